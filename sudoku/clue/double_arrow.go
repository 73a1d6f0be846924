package clue

import "github.com/satdoku/satdoku/sudoku/constraint"

// The inner cells add up to the same as the two ends.
func init() {
	drawnAs("double-arrow", Look{
		Figure: RingedLine,
		Words:  `double.arrow|sum.*line.*sum.*(circle|ends)|sum.*(circle|ends).*sum.*line|line.*same (sum|total).*circle`,
		Unless: `product|concat`,
	})
	register(Kind{Name: "double-arrow", Noun: "double arrow", Shape: Line, Rule: func(_ *Board, c Clue) constraints {
		ends, inner := endsAndInner(c.Cells)
		return constraints{constraint.EqualSums(ends, inner)}
	}})
}
