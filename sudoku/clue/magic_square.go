package clue

import (
	"strconv"

	"github.com/satdoku/satdoku/sudoku/constraint"
)

// The three rows, the three columns and the two diagonals have the same sum. That sum is always three times the
// middle digit, which gives shorter equations.
func init() {
	drawnAs("magic-square", Look{
		Figure: Shading, Words: `magic square`,
	}, Look{
		Figure: DashedCage, Words: `magic square`,
	}, Look{
		Words: `\bbox(es)? \d.*magic square`, Read: namedBoxes, Details: `\bbox(?:es)? (?:\d\b(?:,| |and|&)*)+`,
	})
	register(Kind{Name: "magic-square", Noun: "magic square", Shape: Block, Rule: func(_ *Board, c Clue) (all constraints) {
		middle := constraint.Term{Weight: -3, Cells: c.Cells[4:5]}
		for _, line := range [][3]int{{0, 1, 2}, {3, 4, 5}, {6, 7, 8}, {0, 3, 6}, {1, 4, 7}, {2, 5, 8}, {0, 4, 8}, {2, 4, 6}} {
			cells := []int{c.Cells[line[0]], c.Cells[line[1]], c.Cells[line[2]]}
			all = append(all, constraint.Weighted(0, constraint.Term{Weight: 1, Cells: cells}, middle))
		}
		return all
	}})
}

// namedBoxes reads "box 3" or "boxes 5 and 9".
func namedBoxes(b *Board, _ []Mark, said Said) (clues []Clue) {
	if said.Details == nil {
		return nil
	}
	for _, c := range said.Details[0][0] {
		if box, err := strconv.Atoi(string(c)); err == nil && box >= 1 && box <= len(b.Boxes) {
			clues = append(clues, Clue{Cells: b.Boxes[box-1]})
		}
	}
	return clues
}
