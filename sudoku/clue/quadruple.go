package clue

import (
	"unicode"

	"github.com/satdoku/satdoku/sudoku/constraint"
)

// Each listed digit is in the four cells at least as often as it is listed.
func init() {
	drawnAs("quadruple", Look{
		Figure: CornerCircle, Usual: true, Read: eachMark(listedDigits),
		Words:  `quad|circle.*(surround|four|\b4\b|2x2|touch|around|adjacent|neighbo)|(surround|four cells|2x2).*circle`,
		Unless: `\bsums?\b`,
	})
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

func listedDigits(m Mark) (Clue, bool) {
	c := Clue{Cells: m.Cells}
	for _, symbol := range m.Label {
		if symbol >= '0' && symbol <= '9' {
			c.Values = append(c.Values, int(symbol-'0'))
		} else if symbol != ',' && !unicode.IsSpace(symbol) {
			return c, false
		}
	}
	return c, true
}
