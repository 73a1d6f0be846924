package clue

import "slices"

// Any three cells in a row on an entropic line hold a low, a middle and a high digit. On a modular line they leave
// three different remainders by 3.
func init() {
	drawnAs("entropic", Look{
		Figure: PlainLine, Colours: "orange yellow",
		Words:  `entrop|low.*(mid|medium).*high|high.*(mid|medium).*low|1\W{0,2}2?\W{0,2}3\b.*4\W{0,2}5?\W{0,2}6\b.*7\W{0,2}8?\W{0,2}9\b`,
		Unless: `2x2`,
	})
	drawnAs("modular", Look{
		Figure: PlainLine, Colours: "teal",
		Words:  `\bmodul|\bmod.?3|remainder|1\W{0,2}4\W{0,2}7.*2\W{0,2}5\W{0,2}8`,
		Unless: `2x2`,
	})
	register(Kind{Name: "entropic", Noun: "entropic line", Shape: Line, Rule: func(b *Board, c Clue) constraints {
		outer := (b.Digits + 1) / 3 // the low digits are as many as the high ones
		return b.inThrees(c.Cells, func(digit int) int {
			switch {
			case digit <= outer:
				return 0
			case digit <= b.Digits-outer:
				return 1
			}
			return 2
		})
	}})
	register(Kind{Name: "modular", Noun: "modular line", Shape: Line, Rule: func(b *Board, c Clue) constraints {
		return b.inThrees(c.Cells, func(digit int) int { return digit % 3 })
	}})
}

// inThrees has near cells differ in class. That every third is of the same class follows, but only this says so
// before the cells between are known.
func (b *Board) inThrees(line []int, class func(digit int) int) constraints {
	if closed(line) {
		line = append(slices.Clone(line), line[1])
	}
	var thirds [][2]int
	for i := 3; i < len(line); i++ {
		thirds = append(thirds, [2]int{line[i-3], line[i]})
	}
	return append(
		b.relate(along(line, 2), func(x, y int) bool { return class(x) != class(y) }),
		b.relate(thirds, func(x, y int) bool { return class(x) == class(y) })...)
}
