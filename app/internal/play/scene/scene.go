// Package scene works out what the board shows of a game: its digits and marks, the selection, faults and hints.
package scene

import (
	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/store"
	"github.com/satdoku/satdoku/internal/text/hinttext"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// Scene is a game and how it is being looked at.
type Scene struct {
	Game      game.Game
	Settings  store.Settings
	Selection Selection
	Wrong     []int // mistakes to point at
	Doubtful  []int // cells that two solutions disagree on

	Hint      *technique.Step
	Reasoning bool              // the hint is shown in full, not only where to look
	Picture   *hinttext.Picture // of the frame that is being read
}

// Draw returns the board's cells and the links over them.
func (s Scene) Draw() ([]drawing.Cell, []drawing.Link) {
	rules := s.Game.Puzzle.Rules
	cells := make([]drawing.Cell, len(rules.Cells))
	for i, clash := range rules.Clashes(s.Game.Grid()) {
		cells[i] = s.cell(i)
		if clash {
			cells[i].Ink = drawing.Conflict
		}
	}
	if s.Hint == nil && s.Settings.ShowRegions && len(s.Selection) == 1 {
		tint(cells, rules.Peers(s.Selection[0]), drawing.Peer)
	}
	for _, cell := range s.Selection {
		cells[cell].Selected = true
	}
	for _, cell := range s.Wrong {
		cells[cell].Ink, cells[cell].Tint = drawing.Conflict, drawing.Conflict
	}
	for _, cell := range s.Doubtful {
		cells[cell].Ring = drawing.Extra
	}
	switch {
	case s.Hint == nil:
		return cells, nil
	case s.Reasoning:
		return cells, s.drawReasoning(cells)
	default:
		tint(cells, s.Hint.Look.AllCells(rules), drawing.Area)
		return cells, nil
	}
}

// Broken returns the clues that the digits break, to be lit.
func (s Scene) Broken() (lit []drawing.Lit) {
	rules := s.Game.Puzzle.Rules
	if len(rules.Clues) == 0 {
		return nil
	}
	for _, violation := range rules.Violations(s.Game.Grid()) {
		if violation.Kind != sudoku.RepeatInRegion {
			lit = append(lit, drawing.Lit{Clue: violation.Index, Role: drawing.Conflict})
		}
	}
	return lit
}

func (s Scene) cell(i int) drawing.Cell {
	cell := s.Game.Cell(i)
	view := drawing.Cell{Digit: cell.Digit, Paint: cell.Paint, Given: s.Game.Given(i) || (s.Game.Draft && cell.Digit != 0)}
	view.Pen, view.Marks.Colours = cell.Pen, cell.MarkColours
	switch {
	case cell.Digit != 0:
		view.Trial = s.Game.OnTrial(i) && !s.Reasoning && !s.Game.Finished()
	case s.Settings.FixedMarks && cell.Corner == 0:
		view.Marks.Candidates = cell.Centre
	default:
		view.Marks.Corner, view.Marks.Centre = cell.Corner, cell.Centre
	}
	return view
}

// Digit returns the digit to highlight: the one that all the selected cells hold, or 0.
func (s Scene) Digit() uint8 {
	if !s.Settings.ShowDigit || s.Hint != nil || len(s.Selection) == 0 {
		return 0
	}
	digit := s.Game.Cell(s.Selection[0]).Digit
	for _, cell := range s.Selection {
		if s.Game.Cell(cell).Digit != digit {
			return 0
		}
	}
	return digit
}

func tint(cells []drawing.Cell, which []int, role drawing.Role) {
	for _, cell := range which {
		cells[cell].Tint = role
	}
}
