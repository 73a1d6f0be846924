package clue

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
)

// The inner cells lie strictly between the two ends.
func init() {
	register(Kind{Name: "between", Noun: "between line", Shape: Line, Rule: func(b *Board, c Clue) constraints {
		const base = constraint.MaxDigits + 1
		ends, inner := endsAndInner(c.Cells)
		// The ends are read first. The state is the first end, and then both, the lower one as the high place.
		return constraints{constraint.Accepts(b.Digits, slices.Concat(ends, inner), func(state, i, digit int) (int, bool) {
			switch i {
			case 0:
				return digit, true
			case 1:
				return min(state, digit)*base + max(state, digit), true
			}
			return state, state/base < digit && digit < state%base
		})}
	}})
}

func endsAndInner(line []int) (ends, inner []int) {
	last := len(line) - 1
	return []int{line[0], line[last]}, line[1:last]
}
