package clue

import "github.com/satdoku/satdoku/sudoku/constraint"

// The value counts the digits that are higher than all before them.
func init() {
	drawnAs("skyscraper", Look{
		Figure: OutsideLabel,
		Words:  `skyscraper|building|how many.*(seen|visible)`,
	})
	register(Kind{
		Name: "skyscraper", Noun: "skyscraper clue", Shape: Outside,
		Values: func(digits int) Values { return oneValue(1, digits) },
		Rule: func(b *Board, c Clue) constraints {
			const base = constraint.MaxDigits + 1
			// The state is the count so far as the high place, and the highest digit as the low one.
			return constraints{constraint.Accepts(b.Digits, c.Cells, func(state, i, digit int) (int, bool) {
				seen, highest := state/base, state%base
				if digit > highest {
					seen++
				}
				// In a line of different digits none equals the highest, and that is at least their number.
				possible := digit != highest && max(highest, digit) > i
				return seen*base + max(highest, digit), possible && (i < len(c.Cells)-1 || seen == c.Values[0])
			})}
		},
	})
}
