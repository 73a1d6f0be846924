package generate

import (
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// inequalityLayout puts a sign on every side that two cells of a box share, as the puzzle is usually printed.
// Only the two easiest levels are left to need givens as well.
func inequalityLayout(d *draft) (*sudoku.Rules, sudoku.Grid, bool) {
	solution, ok := d.fill(d.base)
	if !ok {
		return nil, nil, false
	}
	boxes := boxPieces(d.base)
	var signs []sudoku.Clue
	for cell, neighbours := range boxes.neighbours {
		for _, other := range neighbours {
			if boxes.of[cell] == boxes.of[other] && solution[cell] < solution[other] {
				signs = append(signs, sudoku.Clue{Kind: clue.Inequality, Cells: []int{cell, other}})
			}
		}
	}
	rules, err := d.base.WithClues(signs)
	if err != nil || d.level == technique.Easy || d.level == technique.Medium {
		return rules, solution, err == nil
	}
	other, decided := d.rival(rules, rules.NewGrid(), solution)
	return rules, solution, other == nil && decided && d.needsNoGivens(rules)
}
