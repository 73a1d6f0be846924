package clue

import "github.com/satdoku/satdoku/sudoku/constraint"

// No two digits anywhere on the line are equal or consecutive.
func init() {
	register(Kind{Name: "nabner", Noun: "nabner line", Shape: Line, Rule: func(b *Board, c Clue) constraints {
		apart := b.relate(among(c.Cells), func(x, y int) bool { return distance(x, y) > 1 })
		return append(apart, constraint.Differ(c.Cells...))
	}})
}
