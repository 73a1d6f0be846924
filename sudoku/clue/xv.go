package clue

// The cells beside an X add up to 10, and those beside a V to 5. The negative form forbids both sums elsewhere.
func init() {
	drawnAs("xv-x", Look{
		Figure: SideLabel, Usual: true, Read: lettered("X"),
		Words: `\bxv\b|\bx('?s)?\b.*\b(10|ten)\b|\b(10|ten)\b.*\bx\b`,
	})
	drawnAs("xv-v", Look{
		Figure: SideLabel, Usual: true, Read: lettered("V"),
		Words: `\bxv\b|\bv('?s)?\b.*\b(5|five)\b|\b(5|five)\b.*\bv\b`,
	})
	drawnAs("negative-xv", Look{
		Usual:  true,
		Words:  `\b(all|every)\b.{0,25}\b(xv|v'?s?)\b.{0,25}\b(given|shown|marked|indicated)|negative.*\bxv\b|\bxv\b.*negative|` + denied + `.*(sum|add).*\b(5 n?or (to )?10|10 n?or (to )?5|5, or sum to 10)\b`,
		Unless: `not (necessarily )?(all|every)|no negative|necessarily|not appl`,
	})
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
