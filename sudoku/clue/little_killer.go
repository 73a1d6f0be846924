package clue

import "github.com/satdoku/satdoku/sudoku/constraint"

// The diagonal's digits, which may repeat, add up to the value.
func init() {
	drawnAs("little-killer", Look{
		Figure: DiagonalLabel, Usual: true,
		Words: `little killer|diagonal.*(sum|total|add)|(sum|total|add).*diagonal|outside.*sum.*(arrow|direction)`,
	})
	register(Kind{
		Name: "little-killer", Noun: "little killer", Shape: OutsideDiagonal, Values: aSum,
		Rule: func(_ *Board, c Clue) constraints { return constraints{constraint.Sum(c.Cells, c.Values[0])} },
	})
}
