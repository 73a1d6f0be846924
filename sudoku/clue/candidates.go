package clue

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
)

// The cell holds one of the listed digits, as in a sukaku.
func init() {
	register(Kind{
		Name: "candidates", Noun: "list of candidates", Shape: OneCell,
		Values: func(digits int) Values { return Values{Fewest: 1, Most: digits, Low: 1, High: digits} },
		Rule: func(b *Board, c Clue) constraints {
			listed := func(digit int) bool { return slices.Contains(c.Values, digit) }
			return constraints{constraint.Cell(b.Digits, c.Cells[0], listed)}
		},
	})
}
