package clue

import "slices"

// A white dot's cells differ by its value, and of a black dot's one is its value times the other. The negative
// forms forbid the usual dots' relations between neighbours that no dot of either colour joins.
func init() {
	register(Kind{
		Name: "difference", Noun: "white dot", Shape: Side,
		Values: func(digits int) Values { return oneValue(0, digits, 1) },
		Rule: func(b *Board, c Clue) constraints {
			return b.relate(along(c.Cells, 1), func(x, y int) bool { return distance(x, y) == c.Values[0] })
		},
	})
	register(Kind{
		Name: "ratio", Noun: "black dot", Shape: Side,
		Values: func(digits int) Values { return oneValue(1, digits, 2) },
		Rule: func(b *Board, c Clue) constraints {
			return b.relate(along(c.Cells, 1), func(x, y int) bool { return max(x, y) == c.Values[0]*min(x, y) })
		},
	})
	register(Kind{Name: "non-consecutive", Noun: "non-consecutive rule", Rule: func(b *Board, _ Clue) constraints {
		return b.relate(b.unmarkedSides("difference", "ratio"), func(x, y int) bool { return distance(x, y) != 1 })
	}})
	register(Kind{Name: "negative-ratio", Noun: "rule that all black dots are given", Rule: func(b *Board, _ Clue) constraints {
		return b.relate(b.unmarkedSides("difference", "ratio"), func(x, y int) bool { return max(x, y) != 2*min(x, y) })
	}})
	register(Kind{Name: "negative-dot-ratios", Noun: "rule that all ratios are given", Rule: func(b *Board, _ Clue) constraints {
		ratios := DotRatios(b.Clues)
		return b.relate(b.unmarkedSides("difference", "ratio"), func(x, y int) bool {
			return !slices.ContainsFunc(ratios, func(ratio int) bool { return max(x, y) == ratio*min(x, y) })
		})
	}})
}

// DotRatios returns the different ratios that the black dots have, or 2 if there are none.
func DotRatios(clues []Clue) (ratios []int) {
	for _, c := range clues {
		if c.Kind == "ratio" {
			ratios = append(ratios, c.Values...)
		}
	}
	if ratios == nil {
		return []int{2}
	}
	slices.Sort(ratios)
	return slices.Compact(ratios)
}
