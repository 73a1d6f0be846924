package technique

import (
	"fmt"
	"slices"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/constraint"
)

// Position is how far a player has come.
type Position struct {
	Grid     sudoku.Grid // the givens and the player's digits
	Excluded []Candidate // what has been ruled out; digits that a placed peer rules out need not be listed
}

// Apply returns the position after a step that was made for it.
func (p Position) Apply(step Step) Position {
	next := Position{Grid: slices.Clone(p.Grid)}
	for _, cell := range step.Erase {
		next.Grid[cell] = 0
	}
	if step.Placement != nil {
		next.Grid[step.Placement.Cell] = step.Placement.digit()
	}
	next.Excluded = slices.DeleteFunc(slices.Concat(p.Excluded, step.Eliminations), func(c Candidate) bool {
		return next.Grid[c.Cell] != 0 || slices.Contains(step.Restore, c)
	})
	return next
}

// Candidates returns the digits that each blank cell may still hold, as hints see them.
func Candidates(rules *sudoku.Rules, p Position) [][]int {
	lists := make([][]int, len(rules.Cells))
	for cell, digits := range p.candidates(rules, make([]sudoku.DigitSet, len(rules.Cells))) {
		for digit := range digits.All() {
			lists[cell] = append(lists[cell], int(digit))
		}
	}
	return lists
}

func (p Position) candidates(rules *sudoku.Rules, into []sudoku.DigitSet) []sudoku.DigitSet {
	for cell, digit := range p.Grid {
		into[cell] = 0
		if digit == 0 {
			into[cell] = unseenDigits(rules, p.Grid, cell)
		}
	}
	// A clue that only says which digits a cell may hold is as good as given.
	for _, rule := range rules.Constraints {
		for i := range rule {
			if c := &rule[i]; c.Form == constraint.Unary {
				into[c.Cells[0]] &= c.Allowed
			}
		}
	}
	for _, c := range p.Excluded {
		into[c.Cell] &^= sudoku.Only(c.digit())
	}
	return into
}

// unseenDigits returns the digits that no peer of the cell holds.
func unseenDigits(rules *sudoku.Rules, grid sudoku.Grid, cell int) sudoku.DigitSet {
	digits := rules.AllDigits()
	for _, peer := range rules.Peers(cell) {
		digits &^= sudoku.Only(grid[peer])
	}
	return digits
}

func (p Position) check(rules *sudoku.Rules) error {
	if len(p.Grid) != len(rules.Cells) {
		return fmt.Errorf("the position has %d cells, not %d", len(p.Grid), len(rules.Cells))
	}
	for _, c := range p.Excluded {
		if c.Cell < 0 || c.Cell >= len(rules.Cells) || c.Digit < 1 || c.Digit > rules.Digits {
			return fmt.Errorf("the position excludes digit %d of cell %d, which the board lacks", c.Digit, c.Cell)
		}
	}
	return nil
}
