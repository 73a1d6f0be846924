package clue

// The first cell's digit is below the second's.
func init() {
	register(Kind{Name: Inequality, Noun: "sign", Shape: Side, Rule: func(b *Board, c Clue) constraints {
		return b.relate(along(c.Cells, 1), less)
	}})
}
