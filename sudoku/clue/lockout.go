package clue

// The ends differ by at least the value, which is 4 on a 9x9. The inner cells are below both ends or above both.
func init() {
	drawnAs("lockout", Look{
		Figure: DiamondLine, Words: `lock[ -]?out|diamonds.*(outside|(not|n't).*between)`, Colours: "blue",
	})
	register(Kind{
		Name: "lockout", Noun: "lockout line", Shape: Line,
		Values: func(digits int) Values { return oneValue(1, digits, digits/2) },
		Rule: func(b *Board, c Clue) constraints {
			return b.byEnds(c.Cells, c.Values[0], func(low, high, digit int) bool { return digit < low || digit > high })
		},
	})
}
