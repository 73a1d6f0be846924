package clue

import "slices"

// A minimum is below each side neighbour that is not itself a minimum, and a maximum above each that is not a maximum.
func init() {
	const neighbours = ` than.*(adjacent|neighbo|surround|orthogonal)`
	drawnAs("minimum", Look{
		Figure: Shading, Read: eachCell,
		Words: `minimum.*cell|\bmin\b|(less|lower|smaller)` + neighbours,
	})
	drawnAs("maximum", Look{
		Figure: Shading, Read: eachCell,
		Words: `maximum.*cell|\bmax\b|fortress|(greater|higher|larger|bigger)` + neighbours,
	})
	extreme := func(related func(own, neighbour int) bool) func(*Board, Clue) constraints {
		return func(b *Board, c Clue) constraints {
			var pairs [][2]int
			for _, step := range []Pos{{-1, 0}, {0, -1}, {0, 1}, {1, 0}} {
				neighbour, ok := b.moved(c.Cells[0], step)
				alike := func(other Clue) bool { return other.Kind == c.Kind && other.Cells[0] == neighbour }
				if ok && !slices.ContainsFunc(b.Clues, alike) {
					pairs = append(pairs, [2]int{c.Cells[0], neighbour})
				}
			}
			return b.relate(pairs, related)
		}
	}
	register(Kind{Name: "minimum", Noun: "minimum", Shape: OneCell, Rule: extreme(less)})
	register(Kind{Name: "maximum", Noun: "maximum", Shape: OneCell, Rule: extreme(func(x, y int) bool { return x > y })})
}
