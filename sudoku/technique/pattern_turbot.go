package technique

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku"
)

// arm is a region whose places for a digit lie partly in a bridging region and partly, its tips, outside it.
// Two arms cannot both have the digit in the bridge, so one has it in a tip.
type arm struct {
	region  int
	foot    slots // of the bridge
	tips    []int
	victims []Candidate // those that see all the tips
}

// turbotFish finds the easiest of skyscraper, two-string kite and turbot fish: two arms of two places each.
func (b *board) turbotFish() *Step { return b.bridgedArms(2) }

// groupedTurbotFish finds arms with more places, such as an empty rectangle.
func (b *board) groupedTurbotFish() *Step { return b.bridgedArms(b.rules.Digits) }

func (b *board) bridgedArms(maxPlaces int) *Step {
	var best *Step
	for digit := range b.rules.AllDigits().All() {
		for bridge := range b.places {
			arms := b.arms(bridge, digit, maxPlaces)
			for i, first := range arms {
				for _, second := range arms[i+1:] {
					step := b.joinArms(bridge, digit, first, second)
					if step != nil && (best == nil || step.Rating < best.Rating) {
						best = step
					}
				}
			}
		}
	}
	return best
}

func (b *board) arms(bridge int, digit uint8, maxPlaces int) []arm {
	inBridge := b.placesOf(bridge, digit)
	if inBridge == 0 {
		return nil
	}
	var arms []arm
	for _, shared := range b.overlaps[bridge] {
		at := b.placesOf(shared.other, digit)
		if at&shared.theirs == 0 || at&^shared.theirs == 0 || at.len() > maxPlaces {
			continue
		}
		tips := b.cellsAt(shared.other, at&^shared.theirs)
		if victims := b.seeing(tips, digit); len(victims) > 0 {
			arms = append(arms, arm{shared.other, inBridge & shared.mine, tips, victims})
		}
	}
	return arms
}

func (b *board) joinArms(bridge int, digit uint8, first, second arm) *Step {
	if first.foot&second.foot != 0 {
		return nil
	}
	var victims []Candidate
	for _, victim := range first.victims {
		if slices.Contains(second.victims, victim) {
			victims = append(victims, victim)
		}
	}
	if len(victims) == 0 {
		return nil
	}
	digits, regions := sudoku.Only(digit), []int{first.region, second.region}
	feet, tips := b.cellsAt(bridge, first.foot|second.foot), sortedSet(slices.Concat(first.tips, second.tips))
	step := &Step{
		Look: Area{Regions: regions}, Regions: regions, Covers: []int{bridge}, Digits: digits,
		Cells: sortedSet(slices.Concat(feet, tips)), Eliminations: victims,
		Marks: slices.Concat(b.marks(Pattern, feet, digits), b.marks(Extra, tips, digits)),
	}
	from := candidate(b.groups[bridge][first.foot.first()], digit)
	to := candidate(b.groups[bridge][second.foot.first()], digit)
	step.Links = []Link{
		{candidate(first.tips[0], digit), from, true}, {from, to, false}, {to, candidate(second.tips[0], digit), true},
	}
	lines := b.isLine(first.region) && b.isLine(second.region)
	switch parallel := b.kind(first.region) == b.kind(second.region); {
	case len(feet) > 2 || len(first.tips)+len(second.tips) > 2:
		step.Technique, step.Rating = GroupedTurbotFish, 43
	case lines && parallel && b.isLine(bridge):
		step.Technique, step.Rating = Skyscraper, 40
	case lines && !parallel && b.isBox(bridge):
		step.Technique, step.Rating = Kite, 41
	default:
		step.Technique, step.Rating = TurbotFish, 42
	}
	return step
}
