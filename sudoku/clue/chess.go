package clue

// Cells that are a knight's move apart differ, or those a king's move apart. Rows and columns cover a king's other moves.
func init() {
	register(Kind{Name: "anti-knight", Noun: "anti-knight rule", Rule: func(b *Board, _ Clue) constraints {
		return differing(b.apart([]Pos{{1, -2}, {1, 2}, {2, -1}, {2, 1}}))
	}})
	register(Kind{Name: "anti-king", Noun: "anti-king rule", Rule: func(b *Board, _ Clue) constraints {
		return differing(b.apart([]Pos{{1, -1}, {1, 1}}))
	}})
}
