package clue

// The value is the Xth digit, where X is the first digit.
func init() {
	drawnAs("numbered-room", Look{
		Figure: OutsideLabel, Words: `numbered room|\b[nx]['-]?th (cell|position|digit).*first (cell|digit)`,
	})
	register(Kind{
		Name: "numbered-room", Noun: "numbered room", Shape: Outside,
		Values: func(digits int) Values { return oneValue(1, digits) },
		Rule: func(b *Board, c Clue) constraints {
			var all constraints
			for i, cell := range c.Cells {
				points := func(first, digit int) bool { return (first == i+1) == (digit == c.Values[0]) }
				all = append(all, b.relate([][2]int{{c.Cells[0], cell}}, points)...)
			}
			return all
		},
	})
}
