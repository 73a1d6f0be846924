package rules

import (
	"fmt"
)

// Grid holds a digit for each of Rules.Cells, with 0 for a blank.
type Grid []uint8

// NewGrid returns a grid of blanks.
func (r *Rules) NewGrid() Grid { return make(Grid, len(r.Cells)) }

// Filled returns the number of cells that are not blank.
func (g Grid) Filled() int {
	n := 0
	for _, digit := range g {
		if digit != 0 {
			n++
		}
	}
	return n
}

// Puzzle is a set of rules and the digits given at the start.
type Puzzle struct {
	Rules  *Rules
	Givens Grid
}

// WithVariant returns the same givens, jigsaw pieces and clues under another variant of the same size.
func (p Puzzle) WithVariant(v Variant) (Puzzle, error) {
	v, err := ParseVariant(string(v))
	if err != nil {
		return Puzzle{}, err
	}
	other, err := ParseLine(v, p.Line())
	if err != nil || other.Rules.Variant != v {
		return Puzzle{}, fmt.Errorf("the puzzle does not fit the board of %s", v)
	}
	return other, nil
}

// Keeps reports whether the grid has every given.
func (g Grid) Keeps(givens Grid) bool {
	for cell, given := range givens {
		if given != 0 && g[cell] != given {
			return false
		}
	}
	return true
}
