// Package picture puts on a board the grids of a formula that may be wrong, with their faults marked.
package picture

import (
	"slices"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/check"
)

// Faults counts the cells that are marked, by the reason.
type Faults struct{ Clashing, Empty, Crowded, Altered int }

// plain shows a cell's several digits as candidates.
func plain(grid check.Grid) []drawing.Cell {
	cells := make([]drawing.Cell, len(grid))
	for i, digits := range grid {
		if digits.Len() == 1 {
			cells[i].Digit = digits.Min()
		} else {
			cells[i].Marks.Candidates = digits
		}
	}
	return cells
}

// Answer draws an assignment, and marks each way in which it is no solution of the puzzle.
func Answer(puzzle sudoku.Puzzle, grid check.Grid) ([]drawing.Cell, Faults) {
	cells, singles := plain(grid), puzzle.Rules.NewGrid()
	for i, cell := range cells {
		singles[i] = cell.Digit
	}
	var faults Faults
	for i, clashes := range puzzle.Rules.Clashes(singles) {
		cell, given := &cells[i], puzzle.Givens[i]
		switch {
		case grid[i] == 0:
			cell.Tint, cell.Ring = drawing.Conflict, drawing.Linked
			faults.Empty++
		case grid[i].Len() > 1:
			cell.Tint, cell.Ring = drawing.Conflict, drawing.Extra
			for digit := range grid[i].All() {
				cell.Marks.Show(digit, drawing.Conflict)
			}
			faults.Crowded++
		case clashes:
			cell.Tint, cell.Ink = drawing.Conflict, drawing.Conflict
			faults.Clashing++
		}
		if cell.Given = given != 0 && cell.Digit == given; given != 0 && !grid[i].Has(given) {
			cell.Ring = drawing.Conflict
			faults.Altered++
		}
	}
	return cells, faults
}

// Another is Answer, with a tint on the cells that differ from an earlier one.
func Another(puzzle sudoku.Puzzle, grid, earlier check.Grid) ([]drawing.Cell, Faults) {
	cells, faults := Answer(puzzle, grid)
	for i := range cells {
		if cells[i].Tint = drawing.None; grid[i] != earlier[i] {
			cells[i].Tint = drawing.Area
		}
	}
	return cells, faults
}

// Finding draws the witness, with a tint on the cells that the finding is about and a ring where it breaks a clause.
func Finding(f check.Finding) []drawing.Cell {
	cells := plain(f.Witness)
	for _, cell := range focus(f) {
		cells[cell].Tint = drawing.Area
	}
	for _, fact := range f.Broken {
		mark(&cells[fact.Cell], fact)
	}
	return cells
}

// focus keeps to the one region that the witness is about, where a tint on all would say nothing.
func focus(f check.Finding) []int {
	for _, region := range f.Regions {
		if !slices.ContainsFunc(f.Broken, func(fact check.Fact) bool { return !slices.Contains(region.Cells, fact.Cell) }) {
			return region.Cells
		}
	}
	if len(f.Cells) == len(f.Witness) {
		return nil
	}
	return f.Cells
}

func mark(cell *drawing.Cell, fact check.Fact) {
	cell.Ring = drawing.Conflict
	if fact.Not && cell.Digit != 0 {
		cell.Ink = drawing.Conflict
	} else if cell.Marks.Candidates.Has(fact.Digit) {
		cell.Marks.Show(fact.Digit, drawing.Conflict)
	}
}

// Clash draws the givens, with two that clash marked.
func Clash(puzzle sudoku.Puzzle, clash check.Clash) []drawing.Cell {
	cells := drawing.Plain(puzzle, nil)
	a, b := clash.Givens[0], clash.Givens[1]
	for _, given := range clash.Givens {
		cell := &cells[given.Cell]
		cell.Digit, cell.Ink, cell.Ring = given.Digit, drawing.Conflict, drawing.Conflict
		if a.Cell == b.Cell {
			cell.Digit, cell.Given = 0, false
			cell.Marks.Show(given.Digit, drawing.Conflict)
		}
	}
	return cells
}

// Differences draws the givens, with a ring on each cell in which another was meant.
func Differences(puzzle sudoku.Puzzle, differences []check.Difference) []drawing.Cell {
	cells := drawing.Plain(puzzle, nil)
	for _, d := range differences {
		cells[d.Cell].Ink, cells[d.Cell].Ring = drawing.Conflict, drawing.Conflict
	}
	return cells
}
