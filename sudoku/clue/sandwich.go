package clue

import "github.com/satdoku/satdoku/sudoku/constraint"

// The digits between the 1 and the highest digit, the crusts, add up to the value.
func init() {
	drawnAs("sandwich", Look{
		Figure: OutsideLabel, Usual: true,
		Words: `sandwich|between (the )?(digits )?1 and (the )?[69]`,
	})
	register(Kind{
		Name: "sandwich", Noun: "sandwich", Shape: Outside,
		Values: func(int) Values { return oneValue(0, highestSum) },
		Rule: func(b *Board, c Clue) constraints {
			// Between the crusts, the state is twice the sum so far, plus 1 after the low crust or 2 after the high one.
			const before, after = 0, -1
			crusts := map[int]int{1: 1, b.Digits: 2}
			return constraints{constraint.Accepts(b.Digits, c.Cells, func(state, i, digit int) (next int, ok bool) {
				crust, sum, opened := crusts[digit], (state-1)/2, (state-1)%2+1
				switch {
				case state == before:
					next, ok = crust, true
				case state == after:
					next, ok = after, crust == 0
				case crust != 0:
					next, ok = after, crust != opened && sum == c.Values[0]
				default:
					next, ok = state+2*digit, sum+digit <= c.Values[0]
				}
				return next, ok && (i < len(c.Cells)-1 || next == after)
			})}
		},
	})
}
