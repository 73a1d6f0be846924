package clue

// The cells beside an X add up to 10, and those beside a V to 5. The negative form forbids both sums elsewhere.
func init() {
	addingTo := func(sum int) func(*Board, Clue) constraints {
		return func(b *Board, c Clue) constraints {
			return b.relate(along(c.Cells, 1), func(x, y int) bool { return x+y == sum })
		}
	}
	register(Kind{Name: "xv-x", Noun: "X", Shape: Side, Rule: addingTo(10)})
	register(Kind{Name: "xv-v", Noun: "V", Shape: Side, Rule: addingTo(5)})
	register(Kind{Name: "negative-xv", Noun: "rule that every X and V is given", Rule: func(b *Board, _ Clue) constraints {
		return b.relate(b.unmarkedSides("xv-x", "xv-v"), func(x, y int) bool { return x+y != 5 && x+y != 10 })
	}})
}
