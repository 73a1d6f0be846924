package clue

// Cells that are a knight's move apart differ, or those a king's move apart. Rows and columns cover a king's other moves.
func init() {
	drawnAs("anti-knight", Look{
		Usual: true,
		Words: `knight.*` + differs + `|` + differs + `.*knight`,
	})
	drawnAs("anti-king", Look{
		Usual:  true,
		Words:  `(\bking|touch\w* diagonally|diagonally (adjacent|touch)).*` + differs + `|` + differs + `.*(\bking|touch\w* (\w+ ){0,3}diagonally)|antiking`,
		Unless: `\b(loop|path|snake|shaded|cage)`,
	})
	register(Kind{Name: "anti-knight", Noun: "anti-knight rule", Rule: func(b *Board, _ Clue) constraints {
		return differing(b.apart([]Pos{{1, -2}, {1, 2}, {2, -1}, {2, 1}}))
	}})
	register(Kind{Name: "anti-king", Noun: "anti-king rule", Rule: func(b *Board, _ Clue) constraints {
		return differing(b.apart([]Pos{{1, -1}, {1, 1}}))
	}})
}
