package clue

// Odd and even digits take turns along the line.
func init() {
	drawnAs("parity-line", Look{
		Figure: PlainLine, Colours: "red",
		Words: `parity (line|stick)|differ in parity|alternat.*(odd|parity)|(different|opposite) (\S+ )?parit|one (even|odd).*one (even|odd)`,
	})
	register(Kind{Name: "parity-line", Noun: "parity line", Shape: Line, Rule: func(b *Board, c Clue) constraints {
		return b.relate(along(c.Cells, 1), func(x, y int) bool { return x%2 != y%2 })
	}})
}
