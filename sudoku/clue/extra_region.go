package clue

import "github.com/satdoku/satdoku/sudoku/constraint"

// No digit repeats in the cells.
func init() {
	register(Kind{Name: "extra-region", Noun: "extra region", Shape: Group, Rule: func(b *Board, c Clue) constraints {
		return constraints{b.asRegion(constraint.ExtraRegion, c.Cells)}
	}})
}
