package clue

import (
	"cmp"

	"github.com/satdoku/satdoku/sudoku/constraint"
)

// The digits multiply to the value, and may repeat.
func init() {
	drawnAs("product", Look{
		Figure: DashedCage, Words: `cage.*(product|multipl(y|ied))|(product|multipl(y|ied)).*cage`, Unless: `same product`,
	})
	const highestProduct = 999_999_999
	register(Kind{
		Name: "product", Noun: "product cage", Shape: Group, Repeats: true,
		Values: func(int) Values { return oneValue(1, highestProduct) },
		Rule: func(b *Board, c Clue) constraints {
			// The state is what the remaining digits must multiply to.
			return constraints{constraint.Accepts(b.Digits, c.Cells, func(state, i, digit int) (int, bool) {
				left := cmp.Or(state, c.Values[0])
				return left / digit, left%digit == 0 && (i < len(c.Cells)-1 || left == digit)
			})}
		},
	})
}
