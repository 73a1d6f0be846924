package clue

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
)

// The digits form an unbroken run, in any order: they differ, and by less than there are cells.
func init() {
	drawnAs("renban", Look{
		Figure: PlainLine, Colours: "purple pink", Usual: true, Read: wholeFigures,
		Words:  `renban|contiguous set|consecutive.*(any order|set|sequence|line|group)|(set|sequence|line|group|run).*consecutive`,
		Unless: `\bdots?\b|nabner|no two|not (be |contain )?consecutive|non-?consecutive|thermo|\bcages?\b|differ\b|difference|consecutive (\w+ of )?(3|three|cells)`,
	})
	register(Kind{Name: "renban", Noun: "renban line", Shape: Line, Rule: func(b *Board, c Clue) constraints {
		distinct := constraint.Differ(c.Cells...)
		near := func(x, y int) bool { return x != y && distance(x, y) < len(distinct.Cells) }
		return append(b.relate(among(c.Cells), near), distinct)
	}})
}

// wholeFigures takes lines that branch off one another for one, as suits a kind in which order plays no part. It is
// walked to the end of each branch and back.
func wholeFigures(_ *Board, marks []Mark, _ Said) (clues []Clue) {
	for _, m := range marks {
		line := m.Cells
		clues = slices.DeleteFunc(clues, func(c Clue) (isJoined bool) {
			for _, pair := range [][2][]int{{c.Cells, line}, {line, c.Cells}} {
				trunk, branch, back := pair[0], pair[1], slices.Clone(pair[1])
				if slices.Reverse(back); !slices.Contains(trunk, branch[0]) {
					branch, back = back, branch
				}
				if at := slices.Index(trunk, branch[0]); at >= 0 && len(trunk) <= longestLine {
					line = slices.Concat(trunk[:at], branch, back[1:], trunk[at+1:])
					return true
				}
			}
			return false
		})
		clues = append(clues, Clue{Cells: line})
	}
	return clues
}
