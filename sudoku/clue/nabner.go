package clue

import "github.com/satdoku/satdoku/sudoku/constraint"

// No two digits anywhere on the line are equal or consecutive.
func init() {
	drawnAs("nabner", Look{
		Figure: PlainLine, Colours: "yellow orange", Read: wholeFigures,
		Words: `nabner|no two digits.*line.*consecutive|line.*no two digits.*consecutive|line.*not (be )?consecutive`,
	})
	register(Kind{Name: "nabner", Noun: "nabner line", Shape: Line, Rule: func(b *Board, c Clue) constraints {
		apart := b.relate(among(c.Cells), func(x, y int) bool { return distance(x, y) > 1 })
		return append(apart, constraint.Differ(c.Cells...))
	}})
}
