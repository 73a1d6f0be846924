package clue

import "github.com/satdoku/satdoku/sudoku/constraint"

// The inner cells add up to the same as the two ends.
func init() {
	register(Kind{Name: "double-arrow", Noun: "double arrow", Shape: Line, Rule: func(_ *Board, c Clue) constraints {
		ends, inner := endsAndInner(c.Cells)
		return constraints{constraint.EqualSums(ends, inner)}
	}})
}
