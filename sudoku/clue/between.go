package clue

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
)

// The inner cells lie strictly between the two ends.
func init() {
	drawnAs("between", Look{
		Figure: RingedLine, Usual: true,
		Words:  `between.?line|(lie|be|are|is|fall|values?|strictly|numerically|in) between|(greater|larger|higher) than.*(less|smaller|lower) than`,
		Unless: `\bsums?\b|sandwich`,
	})
	register(Kind{Name: "between", Noun: "between line", Shape: Line, Rule: func(b *Board, c Clue) constraints {
		return b.byEnds(c.Cells, 0, func(low, high, digit int) bool { return low < digit && digit < high })
	}})
}

// byEnds has a line's ends differ by at least a gap, and tests each inner digit against them.
func (b *Board) byEnds(line []int, gap int, allowed func(low, high, digit int) bool) constraints {
	const base = constraint.MaxDigits + 1
	ends, inner := endsAndInner(line)
	// The ends are read first. The state is the first end, and then both, the lower one as the high place.
	return constraints{constraint.Accepts(b.Digits, slices.Concat(ends, inner), func(state, i, digit int) (int, bool) {
		switch i {
		case 0:
			return digit, true
		case 1:
			return min(state, digit)*base + max(state, digit), distance(state, digit) >= gap
		}
		return state, allowed(state/base, state%base, digit)
	})}
}

func endsAndInner(line []int) (ends, inner []int) {
	last := len(line) - 1
	return []int{line[0], line[last]}, line[1:last]
}
