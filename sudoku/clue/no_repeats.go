package clue

import "github.com/satdoku/satdoku/sudoku/constraint"

// NoRepeats is a row, a column or an outlined region with fewer cells than there are digits. The board itself shows
// it, so it has no drawing and no tool.
const NoRepeats Name = "no-repeats"

func init() {
	register(Kind{Name: NoRepeats, Noun: "row, column or region", Shape: Group, Rule: func(_ *Board, c Clue) constraints {
		return constraints{constraint.Differ(c.Cells...)}
	}})
}
