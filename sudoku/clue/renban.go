package clue

import "github.com/satdoku/satdoku/sudoku/constraint"

// The digits form an unbroken run, in any order: they differ, and by less than there are cells.
func init() {
	register(Kind{Name: "renban", Noun: "renban line", Shape: Line, Rule: func(b *Board, c Clue) constraints {
		distinct := constraint.Differ(c.Cells...)
		near := func(x, y int) bool { return x != y && distance(x, y) < len(distinct.Cells) }
		return append(b.relate(among(c.Cells), near), distinct)
	}})
}
