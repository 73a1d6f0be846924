package technique

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku"
)

// lastCell finds a region with one blank.
func (b *board) lastCell() *Step {
	for region := range b.places {
		var blanks slots
		for _, at := range b.places[region][:b.rules.Digits] {
			blanks |= at
		}
		if blanks.len() == 1 {
			cell := b.groups[region][blanks.first()]
			return &Step{
				Look: b.groupArea(region), Regions: []int{region},
				Placement: new(candidate(cell, b.digits[cell].Min())),
			}
		}
	}
	return nil
}

const inBoxes, elsewhere = true, false

// hiddenSingle finds a digit with one place in a region.
func hiddenSingle(boxes bool) finder {
	return func(b *board) *Step {
		for region := range b.places {
			if b.isBox(region) != boxes {
				continue
			}
			for i, at := range b.places[region][:b.rules.Digits] {
				if at != 0 && at&(at-1) == 0 {
					return b.hiddenSingleAt(region, candidate(b.groups[region][at.first()], uint8(i+1)))
				}
			}
		}
		return nil
	}
}

func (b *board) hiddenSingleAt(region int, single Candidate) *Step {
	step := &Step{Look: b.groupArea(region), Regions: []int{region}, Placement: &single}
	for _, cell := range b.groups[region] {
		if b.grid[cell] == 0 && cell != single.Cell {
			b.addWitness(step, candidate(cell, single.digit()))
		}
	}
	slices.Sort(step.Cells)
	return step
}

// nakedSingle finds a cell with one candidate.
func (b *board) nakedSingle() *Step {
	for cell, digits := range b.digits {
		if digits.Len() != 1 {
			continue
		}
		step := &Step{Look: b.around(cell), Placement: new(candidate(cell, digits.Min()))}
		var seen sudoku.DigitSet
		for digit := range (b.rules.AllDigits() &^ digits).All() {
			if b.addWitness(step, candidate(cell, digit)) {
				seen |= sudoku.Only(digit)
			}
		}
		step.Digits = seen
		slices.Sort(step.Cells)
		return step
	}
	return nil
}

// addWitness makes sure that the step's cells hold a placed digit that rules the candidate out, if there is one.
func (b *board) addWitness(step *Step, c Candidate) bool {
	rulesOut := func(cell int) bool { return b.grid[cell] == c.digit() && b.sees(cell, c.Cell) }
	if slices.ContainsFunc(step.Cells, rulesOut) {
		return true
	}
	peers := b.rules.Peers(c.Cell)
	i := slices.IndexFunc(peers, rulesOut)
	if i < 0 {
		step.Earlier = true
		return false
	}
	step.Cells = append(step.Cells, peers[i])
	return true
}
