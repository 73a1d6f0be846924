package clue

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
)

// Groups with the same value, which only tells their families apart, have the same sum. Digits may repeat.
func init() {
	drawnAs("equal-sum", Look{
		Figure: DashedCage, Words: `\b(all|each|every|the) (\w+ )?cages?\b.*(same|equal) (sum|total)`,
		Unless: `adjacent|touch|chain|join|connect|pair|segment|position`, Read: oneFamily,
	}, Look{
		Figure: DashedCage, Words: `cages?\b.*(letter|label|marked with).*(same|equal) (sum|total)`,
		Read: eachMark(func(m Mark) (Clue, bool) {
			if len(m.Label) != 1 {
				return Clue{}, false
			}
			return Clue{Cells: m.Cells, Values: []int{int(m.Label[0]) - 'A' + 1}}, true
		}),
	})
	const families = 26 // each is shown as a letter
	register(Kind{
		Name: "equal-sum", Noun: "equal-sum cage", Shape: Group, Repeats: true,
		Values: func(int) Values { return oneValue(1, families, 1) },
		Rule: func(b *Board, c Clue) constraints {
			var smallest []int // it bounds the sum most tightly
			for _, other := range b.Clues {
				if other.Kind == c.Kind && other.Values[0] == c.Values[0] && (smallest == nil || len(other.Cells) < len(smallest)) {
					smallest = other.Cells
				}
			}
			if smallest == nil || slices.Equal(smallest, c.Cells) {
				return nil
			}
			return constraints{constraint.EqualSums(smallest, c.Cells)}
		},
	})
}

// oneFamily reads marks that have no label as groups with one sum.
func oneFamily(_ *Board, marks []Mark, _ Said) (clues []Clue) {
	for _, m := range marks {
		if m.Label != "" {
			return nil
		}
		clues = append(clues, Clue{Cells: constraint.Differ(m.Cells...).Cells})
	}
	return clues
}
