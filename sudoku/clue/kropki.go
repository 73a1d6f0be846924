package clue

import (
	"slices"
	"strings"
)

// A white dot's cells differ by its value, and of a black dot's one is its value times the other. The negative
// forms forbid the usual dots' relations between neighbours that no dot of either colour joins.
func init() {
	const double = `(double|twice|1 ?: ?2|2 ?: ?1|ratio|half)`
	drawnAs("difference", Look{
		Figure: WhiteDot, Usual: true,
		Words: `kropki|(dot|white circle).*(consecutive|differ)|(consecutive|differ).*(dot|white circle)`,
	})
	drawnAs("ratio", Look{
		Figure: BlackDot, Usual: true,
		Words: `kropki|(dot|black circle).*` + double + `|` + double + `.*(dot|black circle)`,
	})
	drawnAs("non-consecutive", Look{
		Usual:  true,
		Words:  `non-?consecutive|(adjacent|neighbo|share|touch|next to).*` + denied + `.*consecutive|` + denied + `.*(adjacent|neighbo|domino).*consecutive|consecutive.*` + denied + `.*(adjacent|neighbo|touch)`,
		Unless: `\b(lines?|cages?|loop|path|thermo\w*|renban|nabner|necessarily|diagonally)\b`,
	})
	drawnAs("non-consecutive", Look{
		Usual: true, Read: allDots("difference", "white", "black"),
		Words:  allGiven,
		Unless: someGiven,
	})
	drawnAs("negative-ratio", Look{
		Words:  `(adjacent|neighbo).*` + denied + `.*` + double + `|` + denied + `.*(adjacent|neighbo).*` + double,
		Unless: `\b(lines?|cages?|loop|path|necessarily)\b`,
	})
	drawnAs("negative-ratio", Look{
		Usual: true, Read: allDots("ratio", "black", "white"),
		Words:  allGiven,
		Unless: someGiven,
	})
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

// allDots reads "all dots are given" as the negative rule of one colour, if that is named, or is drawn and neither is.
func allDots(dot Name, colour, other string) func(*Board, []Mark, Said) []Clue {
	return func(b *Board, _ []Mark, said Said) []Clue {
		has := func(word string) bool { return strings.Contains(said.Text, word) }
		isAboutDots := said.Text == "" || has("dot") || has("kropki")
		if isAboutDots && (has(colour) || !has(other) && b.has(dot)) {
			return []Clue{{}}
		}
		return nil
	}
}
