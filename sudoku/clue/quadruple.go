package clue

import "github.com/satdoku/satdoku/sudoku/constraint"

// Each listed digit is in the four cells at least as often as it is listed.
func init() {
	register(Kind{
		Name: "quadruple", Noun: "quadruple", Shape: Corner,
		Values: func(digits int) Values { return Values{Fewest: 1, Most: 4, Low: 1, High: digits} },
		Rule: func(b *Board, c Clue) constraints {
			// The state has a bit for each value that has been found.
			return constraints{constraint.Accepts(b.Digits, c.Cells, func(found, i, digit int) (int, bool) {
				for bit, value := range c.Values {
					if value == digit && found>>bit&1 == 0 {
						found |= 1 << bit
						break
					}
				}
				return found, i < len(c.Cells)-1 || found == 1<<len(c.Values)-1
			})}
		},
	})
}
