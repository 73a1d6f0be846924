package clue

import (
	"cmp"

	"github.com/satdoku/satdoku/sudoku/constraint"
)

// The first X digits add up to the value, where X is the first digit.
func init() {
	drawnAs("x-sum", Look{
		Figure: OutsideLabel,
		Words:  `x.?sum|first '?[xn]'? (digits|cells|numbers)`,
	})
	register(Kind{Name: "x-sum", Noun: "X-sum", Shape: Outside, Values: aSum, Rule: func(b *Board, c Clue) constraints {
		const base = constraint.MaxDigits + 1
		// The state is the sum so far as the high place, and X as the low one.
		return constraints{constraint.Accepts(b.Digits, c.Cells, func(state, i, digit int) (int, bool) {
			sum, x := state/base+digit, cmp.Or(state%base, digit)
			switch {
			case i > 0 && digit == x:
				return 0, false // the line holds X only once
			case i >= x:
				return x, true
			case i == x-1:
				return x, sum == c.Values[0]
			}
			return sum*base + x, sum < c.Values[0]
		})}
	}})
}
