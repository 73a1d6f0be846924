package technique

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/constraint"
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
		if digits.Len() == 1 {
			return b.nakedSingleAt(cell)
		}
	}
	return nil
}

func (b *board) nakedSingleAt(cell int) *Step {
	step := &Step{Look: b.around(cell), Placement: new(candidate(cell, b.digits[cell].Min()))}
	if b.hurried {
		return step
	}
	for digit := range (b.rules.AllDigits() &^ b.digits[cell]).All() {
		if b.addWitness(step, candidate(cell, digit)) {
			step.Digits |= sudoku.Only(digit)
		}
	}
	slices.Sort(step.Cells)
	return step
}

// addWitness makes sure that the step's cells hold a placed digit that rules the candidate out, if there is one.
// It prefers one in a region or cage, which is plainer to see.
func (b *board) addWitness(step *Step, c Candidate) bool {
	rulesOut := func(cell int) bool { return b.grid[cell] == c.digit() && b.sees(cell, c.Cell) }
	plainly := func(cell int) bool { return rulesOut(cell) && b.sharesGroup(cell, c.Cell) }
	for _, suits := range []func(int) bool{plainly, rulesOut} {
		for _, cells := range [][]int{step.Cells, b.rules.Peers(c.Cell)} {
			if i := slices.IndexFunc(cells, suits); i >= 0 {
				if !slices.Contains(step.Cells, cells[i]) {
					step.Cells = append(step.Cells, cells[i])
				}
				b.noteSight(step, cells[i], c.Cell)
				return true
			}
		}
	}
	step.Earlier = true
	b.noteLimit(step, c)
	return false
}

// noteLimit gives the step the clue, if there is one, by which the cell never had the candidate.
func (b *board) noteLimit(step *Step, c Candidate) {
	forbids := func(rule constraint.Constraint) bool {
		return rule.Form == constraint.Unary && rule.Cells[0] == c.Cell && rule.Allowed&sudoku.Only(c.digit()) == 0
	}
	for _, clue := range b.rules.CluesOf(c.Cell) {
		if slices.ContainsFunc(b.rules.Constraints[clue], forbids) && !slices.Contains(step.Clues, clue) {
			step.Clues = append(step.Clues, clue)
		}
	}
}
