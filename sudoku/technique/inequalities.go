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
	return bounds{b.allOptions(), slices.Repeat([]int{-1}, len(b.grid))}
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
	lesser := func(sign int) int { return b.rules.Clues[sign].Cells[0] }
	greater := func(sign int) int { return b.rules.Clues[sign].Cells[1] }
	if !slices.ContainsFunc(b.signs, func(sign int) bool {
		low, high := b.options(lesser(sign)), b.options(greater(sign))
		return low&^below(high) != 0 || high&^above(low) != 0
	}) {
		return nil
	}
	low, high := b.newBounds(), b.newBounds()
	for changed := true; changed; {
		changed = false
		for _, i := range b.signs {
			changed = low.narrow(greater(i), i, above(low.left[lesser(i)])) || changed
			changed = high.narrow(lesser(i), i, below(high.left[greater(i)])) || changed
		}
	}
	middle, most := 0, 0
	for cell, digits := range b.digits {
		if lost := (digits &^ (low.left[cell] & high.left[cell])).Len(); lost > most {
			middle, most = cell, lost
		}
	}
	step := &Step{Look: b.around(middle), Cells: []int{middle}}
	for sign := low.by[middle]; sign >= 0; sign = low.by[lesser(sign)] {
		step.Cells, step.Clues = slices.Insert(step.Cells, 0, lesser(sign)), append(step.Clues, sign)
	}
	for sign := high.by[middle]; sign >= 0; sign = high.by[greater(sign)] {
		step.Cells, step.Clues = append(step.Cells, greater(sign)), append(step.Clues, sign)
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
