package clue

import "github.com/satdoku/satdoku/sudoku/constraint"

// The three rows, the three columns and the two diagonals have the same sum. That sum is always three times the
// middle digit, which gives shorter equations.
func init() {
	register(Kind{Name: "magic-square", Noun: "magic square", Shape: Block, Rule: func(_ *Board, c Clue) (all constraints) {
		middle := constraint.Term{Weight: -3, Cells: c.Cells[4:5]}
		for _, line := range [][3]int{{0, 1, 2}, {3, 4, 5}, {6, 7, 8}, {0, 3, 6}, {1, 4, 7}, {2, 5, 8}, {0, 4, 8}, {2, 4, 6}} {
			cells := []int{c.Cells[line[0]], c.Cells[line[1]], c.Cells[line[2]]}
			all = append(all, constraint.Weighted(0, constraint.Term{Weight: 1, Cells: cells}, middle))
		}
		return all
	}})
}
