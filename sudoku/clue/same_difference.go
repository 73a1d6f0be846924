package clue

import "github.com/satdoku/satdoku/sudoku/constraint"

// All neighbours on the line differ by the same amount.
func init() {
	drawnAs("same-difference", Look{
		Figure: PlainLine, Words: `(same|equal|constant) difference|differ by the same`, Colours: "teal",
	})
	register(Kind{Name: "same-difference", Noun: "same-difference line", Shape: Line, Rule: func(b *Board, c Clue) constraints {
		const base = constraint.MaxDigits + 1
		// The state is the difference as the high place, and the last digit as the low one.
		return constraints{constraint.Accepts(b.Digits, c.Cells, func(state, i, digit int) (int, bool) {
			gap := distance(state%base, digit)
			return gap*base + digit, i < 2 || gap == state/base
		})}
	}})
}
