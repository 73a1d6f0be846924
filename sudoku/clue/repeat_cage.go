package clue

import "github.com/satdoku/satdoku/sudoku/constraint"

// The digits add up to the value, and may repeat.
func init() {
	drawnAs("repeat-cage", Look{
		Figure: DashedCage, Words: `cage.*\b(may|can) (be )?repeat|\b(may|can) (be )?repeat.*cage|repeats (are )?allowed.*cage`,
		Unless: `values (may|can) repeat`,
	})
	register(Kind{
		Name: "repeat-cage", Noun: "cage with repeats", Shape: Group, Repeats: true, Values: aSum,
		Rule: func(_ *Board, c Clue) constraints { return constraints{constraint.Sum(c.Cells, c.Values[0])} },
	})
}
