package game

import (
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// Position returns what a hint starts from: the digits, and in a cell with centre marks, those alone as candidates.
func (g Game) Position() technique.Position {
	position := technique.Position{Grid: g.Grid()}
	for i, cell := range g.cells {
		if cell.Digit != 0 || cell.Centre == 0 {
			continue
		}
		for digit := range (g.candidates(i) &^ cell.Centre).All() {
			position.Excluded = append(position.Excluded, technique.Candidate{Cell: i, Digit: int(digit)})
		}
	}
	return position
}

// Apply makes a hint's step in one move. An elimination is written down as the cell's centre marks,
// so that the next hint rests on nothing that the player cannot see.
func (g Game) Apply(step technique.Step, clean bool) Game {
	if g.hasFog() {
		return g.inSight(func(seen Game) Game { return seen.Apply(step, clean) })
	}
	candidates := technique.Candidates(g.Puzzle.Rules, technique.Position{Grid: g.Grid()})
	return g.play(func(cells []Cell) {
		for _, cell := range step.Erase {
			cells[cell].Digit = 0
		}
		for _, c := range step.Restore {
			cells[c.Cell].Centre |= sudoku.Only(uint8(c.Digit))
		}
		for _, c := range step.Eliminations {
			cell := &cells[c.Cell]
			if cell.Centre == 0 {
				for _, digit := range candidates[c.Cell] {
					cell.Centre |= sudoku.Only(uint8(digit))
				}
			}
			cell.Centre &^= sudoku.Only(uint8(c.Digit))
			cell.Corner &^= sudoku.Only(uint8(c.Digit))
		}
		if c := step.Placement; c != nil {
			cells[c.Cell].Digit = uint8(c.Digit)
			if clean {
				g.cleanAround(cells, c.Cell)
			}
		}
	})
}
