package clue

// Each cell of the first half holds the same digit as its twin in the second.
func init() {
	register(Kind{Name: "clone", Noun: "clone", Shape: Twins, Rule: func(b *Board, c Clue) constraints {
		pairs := make([][2]int, len(c.Cells)/2)
		for i := range pairs {
			pairs[i] = [2]int{c.Cells[i], c.Cells[len(pairs)+i]}
		}
		return b.relate(pairs, equal)
	}})
}
