package clue

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
)

// widestPill is the most cells of a circle: no shaft adds up to a number of five digits.
const widestPill = 4

// The shaft's digits add up to the circle. The value counts the circle's cells, which are read as a decimal number.
func init() {
	drawnAs("arrow", Look{
		Figure: ArrowLine, Usual: true, Read: eachMark(func(m Mark) (Clue, bool) { return Clue{Cells: m.Cells, Values: []int{m.Head}}, true }),
		Words:  `arrow.*(sum|add|total)|(sum|add|total).*arrow|(normal|standard|usual).*arrow|arrow.*rules`,
		Unless: `outside|diagonal\b`,
	})
	register(Kind{
		Name: "arrow", Noun: "arrow", Shape: Arrow,
		Values: func(int) Values { return oneValue(1, widestPill, 1) },
		Rule: func(_ *Board, c Clue) constraints {
			circle, shaft := c.Cells[:c.Values[0]], c.Cells[c.Values[0]:]
			terms, weight := []constraint.Term{{Weight: -1, Cells: shaft}}, 1
			for _, cell := range slices.Backward(circle) {
				terms, weight = append(terms, constraint.Term{Weight: weight, Cells: []int{cell}}), 10*weight
			}
			slices.Reverse(terms)
			return constraints{constraint.Weighted(0, terms...)}
		},
	})
}
