package clue

import (
	"slices"
	"strconv"
	"strings"
)

// Neighbours on the line differ by at least its value: on a 9x9, 5 for German whispers and 4 for Dutch.
func init() {
	drawnAs("whispers", Look{
		Figure: PlainLine, Colours: "green", Usual: true, Read: withStatedGap,
		Details: `(?:at least|minimum(?: difference)? of|≥|>=|or equal to) ?([\w/]+)|(\w+) or (?:more|greater)`,
		Words:   `whisper|(differ|apart).*(at least|or more|or greater|minimum|[≥>])|(at least|minimum).*(differ|apart)`,
		Unless:  `\bdots?\b|diamond|lockout`,
	})
	register(Kind{
		Name: "whispers", Noun: "whispers line", Shape: Line,
		Values: func(digits int) Values { return oneValue(1, digits, (digits+1)/2) },
		Rule: func(b *Board, c Clue) constraints {
			return b.relate(along(c.Cells, 1), func(x, y int) bool { return distance(x, y) >= c.Values[0] })
		},
	})
}

// withStatedGap goes by the usual colours if the text has several gaps in one breath.
func withStatedGap(b *Board, marks []Mark, said Said) []Clue {
	var gaps []int
	for _, found := range said.Details {
		for word := range strings.SplitSeq(found[1]+found[2], "/") {
			if n, err := strconv.Atoi(word); err == nil {
				gaps = append(gaps, n)
			} else if n := slices.Index(strings.Fields("two three four five six seven"), word); n >= 0 {
				gaps = append(gaps, n+2)
			}
		}
	}
	german := (b.Digits + 1) / 2
	if slices.Sort(gaps); gaps == nil && strings.Contains(said.Text, "dutch") {
		gaps = []int{german - 1}
	} else if gaps = slices.Compact(gaps); len(gaps) > 1 {
		gaps = []int{map[string]int{"green": german, "orange": german - 1}[marks[0].Colour]}
	}
	return eachMark(func(m Mark) (Clue, bool) { return Clue{Cells: m.Cells, Values: gaps}, true })(b, retraced(marks), said)
}

// retraced draws the steps of some lines again, each once and in long strokes. Only neighbours matter on a whisper,
// and setters draw one in pieces that meet or overlap.
func retraced(marks []Mark) (strokes []Mark) {
	next := map[int][]int{}
	for _, m := range marks {
		for _, step := range along(m.Cells, 1) {
			if from, to := step[0], step[1]; !slices.Contains(next[from], to) {
				next[from], next[to] = append(next[from], to), append(next[to], from)
			}
		}
	}
	for _, loops := range []bool{false, true} { // loose ends first
		for _, from := range cellsUnder(marks) {
			if len(next[from]) == 0 || !loops && len(next[from])%2 == 0 {
				continue
			}
			stroke := []int{from}
			for len(next[from]) > 0 {
				to := next[from][0]
				next[from], next[to] = next[from][1:], slices.DeleteFunc(next[to], func(cell int) bool { return cell == from })
				stroke, from = append(stroke, to), to
			}
			strokes = append(strokes, Mark{Cells: stroke})
		}
	}
	return strokes
}
