package game

import (
	"cmp"
	"slices"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// Mode says what a digit key does.
type Mode uint8

// The modes.
const (
	WriteDigit Mode = iota
	CornerMark
	CentreMark
	PaintCell
	DrawLine
	DrawBorder
	ColourMark
)

// UsesPen reports whether the mode is one of the pen's, which have moves of their own.
func (m Mode) UsesPen() bool { return m >= DrawLine }

// Entry is a digit key pressed with some cells selected.
type Entry struct {
	Cells []int
	Mode  Mode
	Digit uint8 // or colour
	Clean bool  // a written digit leaves the marks of the cells that see it
}

// Enter puts a digit, mark or colour in the cells that can take it. If they all have it, it is taken out instead.
func (g Game) Enter(e Entry) Game {
	if g.hasFog() {
		return g.inSight(func(seen Game) Game { return seen.Enter(e) })
	}
	limit := g.Puzzle.Rules.Digits
	if e.Mode == PaintCell {
		limit = Paints
	}
	if e.Digit == 0 || int(e.Digit) > limit {
		return g
	}
	targets := slices.DeleteFunc(slices.Clone(e.Cells), func(cell int) bool { return !g.takes(cell, e.Mode) })
	add := slices.ContainsFunc(targets, func(cell int) bool { return !g.cells[cell].has(e.Mode, e.Digit) })
	return g.play(func(cells []Cell) {
		for _, cell := range targets {
			cells[cell].set(e.Mode, e.Digit, add)
			if add && e.Clean && e.Mode == WriteDigit {
				g.cleanAround(cells, cell)
			}
		}
	})
}

func (g Game) takes(cell int, mode Mode) bool {
	switch mode {
	case PaintCell:
		return true
	case WriteDigit:
		return !g.Given(cell)
	default:
		return g.cells[cell].Digit == 0
	}
}

func (c *Cell) has(mode Mode, digit uint8) bool {
	switch mode {
	case CornerMark:
		return c.Corner.Has(digit)
	case CentreMark:
		return c.Centre.Has(digit)
	case PaintCell:
		return c.Paint.Has(digit)
	default:
		return c.Digit == digit
	}
}

func (c *Cell) set(mode Mode, digit uint8, on bool) {
	mark := sudoku.Only(digit)
	if !on {
		digit = 0
	}
	switch mode {
	case CornerMark:
		c.Corner = c.Corner&^mark | sudoku.Only(digit)
	case CentreMark:
		c.Centre = c.Centre&^mark | sudoku.Only(digit)
	case PaintCell:
		c.Paint = c.Paint&^mark | sudoku.Only(digit)
	default:
		c.Digit = digit
	}
}

func (g Game) cleanAround(cells []Cell, cell int) {
	mark := sudoku.Only(cells[cell].Digit)
	for _, peer := range g.Puzzle.Rules.Peers(cell) {
		cells[peer].Corner &^= mark
		cells[peer].Centre &^= mark
	}
}

// Erase clears one layer of the cells: that of the mode if they have any of it, else the uppermost they have.
func (g Game) Erase(selected []int, mode Mode) Game {
	if g.hasFog() {
		return g.inSight(func(seen Game) Game { return seen.Erase(selected, mode) })
	}
	for _, layer := range []Mode{mode, WriteDigit, CentreMark, CornerMark, PaintCell} {
		erased := g.play(func(cells []Cell) {
			for _, cell := range selected {
				if g.takes(cell, layer) {
					cells[cell].clear(layer)
				}
			}
		})
		if erased.at != g.at {
			return erased
		}
	}
	return g
}

func (c *Cell) clear(mode Mode) {
	switch mode {
	case CornerMark:
		c.Corner = 0
	case CentreMark:
		c.Centre = 0
	case PaintCell:
		c.Paint = 0
	default:
		c.Digit = 0
	}
}

// FillCandidates marks in the centre of each blank cell the digits that no cell it sees holds and that each of its
// clues allows by itself. A cell that has centre marks keeps its eliminations.
func (g Game) FillCandidates() Game {
	if g.hasFog() {
		return g.inSight(func(seen Game) Game { return seen.FillCandidates() })
	}
	possible := technique.Possible(g.Puzzle.Rules, g.Grid())
	return g.play(func(cells []Cell) {
		for cell := range cells {
			if cells[cell].Digit == 0 {
				cells[cell].Centre = cmp.Or(cells[cell].Centre&possible[cell], possible[cell], g.candidates(cell))
			}
		}
	})
}

func (g Game) candidates(cell int) sudoku.DigitSet {
	open := g.Puzzle.Rules.AllDigits()
	for _, peer := range g.Puzzle.Rules.Peers(cell) {
		open &^= sudoku.Only(g.cells[peer].Digit)
	}
	return open
}

// ClearMarks takes out every pencil mark.
func (g Game) ClearMarks() Game {
	return g.play(func(cells []Cell) {
		for cell := range cells {
			cells[cell].Corner, cells[cell].Centre = 0, 0
		}
	})
}

// Again returns a new game of the same puzzle. The player knows it now, so its time is not ranked.
func (g Game) Again() Game {
	again := New(g.Puzzle)
	again.Solution, again.Level, again.Daily, again.Own, again.Timed = g.Solution, g.Level, g.Daily, g.Own, true
	again.Shared = g.Shared // or it would pass for the player's own game of the puzzle
	again.Confirmed = g.Confirmed
	return again
}

// TakeWork makes one move of the digits, marks and colours that were put in by another program; a nil slice leaves
// the board's own. The time spent there is not known, so the game's cannot be ranked.
func (g Game) TakeWork(digits sudoku.Grid, marks []sudoku.Marks) Game {
	g.Timed = true
	written, all := g.WriteDigits(digits), g.Puzzle.Rules.AllDigits()
	return g.play(func(cells []Cell) {
		copy(cells, written.cells)
		for cell, taken := range marks {
			cells[cell].Centre, cells[cell].Corner, cells[cell].Paint = taken.Centre&all, taken.Corner&all, taken.Colours&(1<<Paints-1)
		}
	})
}

// WriteDigits puts a grid's digits and blanks in all cells but the givens, in one move.
func (g Game) WriteDigits(entries sudoku.Grid) Game {
	return g.play(func(cells []Cell) {
		for cell, digit := range entries {
			if !g.Given(cell) {
				cells[cell].Digit = digit
			}
		}
	})
}

// Restart clears the board, in a move that can be undone. The clock runs on.
func (g Game) Restart() Game {
	return g.play(func(cells []Cell) { copy(cells, startingCells(g.Puzzle)) })
}
