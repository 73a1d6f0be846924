package clue

import "github.com/satdoku/satdoku/sudoku/constraint"

// Cells equally far from the middle have one common sum, which is the middle cell's digit if there is one.
func init() {
	drawnAs("zipper", Look{
		Figure: PlainLine, Colours: "purple blue",
		Words: `zipper|(equal distance|equidistant|same distance|equally far).*(sum|add)|(sum|add).*(equal distance|equidistant|same distance)`,
	})
	register(Kind{Name: "zipper", Noun: "zipper line", Shape: Line, Rule: func(_ *Board, c Clue) constraints {
		pairs := mirrored(c.Cells)
		common := c.Cells[len(pairs):][:1]
		if len(c.Cells)%2 == 0 {
			common, pairs = pairs[0][:], pairs[1:]
		}
		var all constraints
		for _, pair := range pairs {
			all = append(all, constraint.EqualSums(common, pair[:]))
		}
		return all
	}})
}
