package clue

import (
	"slices"
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/internal/lazy"
)

// Neighbours on the line differ by at least its value: on a 9x9, 5 for German whispers and 4 for Dutch.
func init() {
	drawnAs("whispers", Look{
		Figure: PlainLine, Colours: "green", Usual: true, Read: withStatedGap,
		Words:  `whisper|(differ|apart).*(at least|or more|or greater|minimum|[≥>])|(at least|minimum).*(differ|apart)`,
		Unless: `\bdots?\b|diamond|lockout`,
	})
	register(Kind{
		Name: "whispers", Noun: "whispers line", Shape: Line,
		Values: func(digits int) Values { return oneValue(1, digits, (digits+1)/2) },
		Rule: func(b *Board, c Clue) constraints {
			return b.relate(along(c.Cells, 1), func(x, y int) bool { return distance(x, y) >= c.Values[0] })
		},
	})
}

var statedGap = lazy.Regexp(`(?:at least|minimum(?: difference)? of|≥|>=|or equal to) ?(\w+)|(\w+) or (?:more|greater)`)

func withStatedGap(b *Board, marks []Mark, said string) []Clue {
	var gap []int
	if strings.Contains(said, "dutch") {
		gap = []int{(b.Digits+1)/2 - 1}
	}
	for _, found := range slices.Backward(statedGap.Get().FindAllStringSubmatch(said, -1)) {
		word := found[1] + found[2]
		if n, err := strconv.Atoi(word); err == nil {
			gap = []int{n}
		} else if n := slices.Index(strings.Fields("two three four five six seven"), word); n >= 0 {
			gap = []int{n + 2}
		}
	}
	return eachMark(func(m Mark) (Clue, bool) { return Clue{Cells: m.Cells, Values: gap}, true })(b, marks, said)
}
