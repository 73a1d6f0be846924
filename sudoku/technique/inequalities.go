package technique

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku"
)

// above returns the digits greater than the least of a set; below, those less than its greatest.
func above(digits sudoku.DigitSet) sudoku.DigitSet { return ^(digits ^ (digits - 1)) }
func below(digits sudoku.DigitSet) sudoku.DigitSet { return sudoku.Only(digits.Max()) - 1 }

// bounds is what the signs leave of each cell from one side, and the sign that last narrowed it, or -1.
type bounds struct {
	left []sudoku.DigitSet
	by   []int
}

func (b *board) newBounds() bounds {
	s := bounds{make([]sudoku.DigitSet, len(b.grid)), slices.Repeat([]int{-1}, len(b.grid))}
	for cell := range s.left {
		s.left[cell] = b.options(cell)
	}
	return s
}

func (s bounds) narrow(cell, sign int, allowed sudoku.DigitSet) bool {
	if s.left[cell]&^allowed == 0 {
		return false
	}
	s.left[cell], s.by[cell] = s.left[cell]&allowed, sign
	return true
}

// inequalityBounds finds a run of rising cells, through the cell that the signs narrow most.
// The step's cells are in rising order.
func (b *board) inequalityBounds() *Step {
	signs := b.rules.Inequalities
	if !slices.ContainsFunc(signs, func(q sudoku.Inequality) bool {
		less, greater := b.options(q.Less), b.options(q.Greater)
		return less&^below(greater) != 0 || greater&^above(less) != 0
	}) {
		return nil
	}
	low, high := b.newBounds(), b.newBounds()
	for changed := true; changed; {
		changed = false
		for i, q := range signs {
			changed = low.narrow(q.Greater, i, above(low.left[q.Less])) || changed
			changed = high.narrow(q.Less, i, below(high.left[q.Greater])) || changed
		}
	}
	middle, most := 0, 0
	for cell, digits := range b.digits {
		if lost := (digits &^ (low.left[cell] & high.left[cell])).Len(); lost > most {
			middle, most = cell, lost
		}
	}
	step := &Step{Look: b.around(middle), Cells: []int{middle}}
	for sign := low.by[middle]; sign >= 0; sign = low.by[signs[sign].Less] {
		step.Cells, step.Inequalities = slices.Insert(step.Cells, 0, signs[sign].Less), append(step.Inequalities, sign)
	}
	for sign := high.by[middle]; sign >= 0; sign = high.by[signs[sign].Greater] {
		step.Cells, step.Inequalities = append(step.Cells, signs[sign].Greater), append(step.Inequalities, sign)
	}
	b.boundRun(step)
	return step
}

// boundRun fills in what follows from the step's rising cells alone.
func (b *board) boundRun(step *Step) {
	left := make([]sudoku.DigitSet, len(step.Cells))
	for i, cell := range step.Cells {
		left[i] = b.options(cell)
		if i > 0 {
			left[i] &= above(left[i-1])
		}
	}
	for i := len(left) - 2; i >= 0; i-- {
		left[i] &= below(left[i+1])
	}
	for i := range step.Cells {
		step.Marks = append(step.Marks, b.marks(Pattern, step.Cells[i:i+1], left[i])...)
		step.Eliminations = append(step.Eliminations, b.candidatesIn(step.Cells[i:i+1], ^left[i])...)
	}
}
