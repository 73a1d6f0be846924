package clue

// Neighbours on the line differ by at least its value: on a 9x9, 5 for German whispers and 4 for Dutch.
func init() {
	register(Kind{
		Name: "whispers", Noun: "whispers line", Shape: Line,
		Values: func(digits int) Values { return oneValue(1, digits, (digits+1)/2) },
		Rule: func(b *Board, c Clue) constraints {
			return b.relate(along(c.Cells, 1), func(x, y int) bool { return distance(x, y) >= c.Values[0] })
		},
	})
}
