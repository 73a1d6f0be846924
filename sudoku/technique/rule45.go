package technique

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/constraint"
)

// maxTotalCells keeps to the totals that a player could spot.
const maxTotalCells = 8

// total is a sum known by the rule of 45. Whole regions have a known sum; taking away the cages inside them leaves
// that of their other cells, the innies. Taking it from the cages that cover them leaves that of the outies.
type total struct {
	technique Technique
	regions   []int
	cages     []int
	cells     []int
	sum       int
}

// findTotals lists the totals of runs of rows, runs of columns, other regions and pairs of boxes, smallest area first.
func (g *geometry) findTotals() []total {
	if len(g.rules.Cages) == 0 {
		return nil
	}
	var areas [][]int
	for region := range g.rules.Regions {
		areas = append(areas, []int{region})
		for other := range region {
			if g.isBox(region) && g.isBox(other) && g.joinedByCage(region, other) {
				areas = append(areas, []int{other, region})
			}
		}
	}
	for _, s := range g.squares {
		for length := 2; length < g.rules.Digits; length++ {
			for from := 0; from+length <= g.rules.Digits; from++ {
				areas = append(areas, s.rows[from:from+length], s.columns[from:from+length])
			}
		}
	}
	slices.SortStableFunc(areas, func(a, b []int) int { return len(a) - len(b) })
	var totals []total
	for _, regions := range areas {
		totals = append(totals, g.totalsOf(regions)...)
	}
	return totals
}

func (g *geometry) joinedByCage(a, b int) bool {
	for _, cell := range g.groups[a] {
		for _, cage := range g.rules.CagesOf(cell) {
			for _, other := range g.rules.Cages[cage].Cells {
				if slices.Contains(g.rules.RegionsOf(other), b) {
					return true
				}
			}
		}
	}
	return false
}

func (g *geometry) totalsOf(regions []int) []total {
	area := Area{Regions: regions}.AllCells(g.rules)
	if len(area) != len(regions)*g.rules.Digits {
		return nil // overlapping regions would count a cell twice
	}
	inside := make([]bool, len(g.rules.Cells))
	whole := len(regions) * g.rules.AllDigits().Sum()
	innies := total{technique: Innies, regions: regions, sum: whole}
	outies := total{technique: Outies, regions: regions, sum: -whole}
	for _, cell := range area {
		inside[cell] = true
		if len(g.rules.CagesOf(cell)) == 0 {
			innies.cells = append(innies.cells, cell)
		}
	}
	covered := len(innies.cells) == 0
	for i, cage := range g.rules.Cages {
		if !slices.ContainsFunc(cage.Cells, func(cell int) bool { return inside[cell] }) {
			continue
		}
		outies.cages, outies.sum = append(outies.cages, i), outies.sum+cage.Sum
		before := len(outies.cells)
		for _, cell := range cage.Cells {
			if !inside[cell] {
				outies.cells = append(outies.cells, cell)
			}
		}
		if sticksOut := outies.cells[before:]; len(sticksOut) > 0 {
			innies.cells = append(innies.cells, without(cage.Cells, sticksOut)...)
		} else {
			innies.cages, innies.sum = append(innies.cages, i), innies.sum-cage.Sum
		}
	}
	totals := []total{innies}
	if covered {
		totals = append(totals, outies)
	}
	return slices.DeleteFunc(totals, func(t total) bool {
		return len(t.cages) == 0 || len(t.cells) == 0 || len(t.cells) > maxTotalCells
	})
}

// ruleOf45 finds a total with at most so many blanks that places a digit or removes candidates.
// The step's cells are all the innies or outies, filled or not.
func ruleOf45(maxBlanks int) finder {
	return func(b *board) *Step {
		for _, t := range b.totals {
			if count := b.countBlanks(t.cells); count == 0 || count > maxBlanks {
				continue
			}
			blanks, rest := b.remainder(t.cells, t.sum)
			slices.Sort(blanks)
			fitting := make([]sudoku.DigitSet, len(blanks))
			b.addUp(blanks, make([]uint8, 0, len(blanks)), rest, fitting)
			if len(blanks) > 1 && slices.Equal(fitting, b.digitsOf(blanks, nil)) {
				continue
			}
			step := &Step{
				Technique: t.technique, Look: Area{Regions: slices.Clone(t.regions)}, Regions: slices.Clone(t.regions),
				Cages: slices.Clone(t.cages), Cells: slices.Sorted(slices.Values(t.cells)), Sum: rest,
			}
			if len(blanks) == 1 {
				step.Placement = &Candidate{blanks[0], rest}
				return step
			}
			for i := range blanks {
				step.Marks = append(step.Marks, b.marks(Pattern, blanks[i:i+1], fitting[i])...)
				step.Eliminations = append(step.Eliminations, b.candidatesIn(blanks[i:i+1], ^fitting[i])...)
			}
			b.bound(step, new(constraint.Sum(blanks, rest)))
			return step
		}
		return nil
	}
}

// addUp notes in fitting each way to go on from the chosen digits so that the other cells make rest.
// Unlike a cage's, these cells may repeat a digit where they do not see each other.
func (b *board) addUp(cells []int, chosen []uint8, rest int, fitting []sudoku.DigitSet) {
	if len(chosen) == len(cells) {
		for i, digit := range chosen {
			fitting[i] |= sudoku.Only(digit)
		}
		return
	}
	cell, after := cells[len(chosen)], len(cells)-len(chosen)-1
	free := b.digits[cell]
	for i, digit := range chosen {
		if b.sees(cell, cells[i]) {
			free &^= sudoku.Only(digit)
		}
	}
	for ; free != 0; free &= free - 1 {
		if left := rest - int(free.Min()); left >= after && left <= after*b.rules.Digits {
			b.addUp(cells, append(chosen, free.Min()), left, fitting)
		}
	}
}
