package session

import (
	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/scene"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/sudoku"
)

// Pen is the part of the input that draws, and colours single marks.
type Pen struct {
	Open   bool // its controls are unfolded
	Colour uint8
	stroke drawing.Stroke // not yet lifted
}

// Nib returns what a drag on the board draws.
func (e *Input) Nib() drawing.Nib {
	switch e.Mode {
	case game.DrawLine:
		return drawing.LineNib
	case game.DrawBorder:
		return drawing.BorderNib
	default:
		return drawing.NoNib
	}
}

// Drawing reports whether a drag draws rather than selects.
func (e *Input) Drawing() bool { return e.Nib() != drawing.NoNib }

// NextPenTool takes up the pen, or its next tool.
func (e *Input) NextPenTool() {
	if e.Mode == game.DrawLine || e.Mode == game.DrawBorder {
		e.SetMode(e.Mode + 1)
	} else {
		e.SetMode(game.DrawLine)
	}
}

// NextPenColour changes the colour of an open pen.
func (e *Input) NextPenColour() {
	if e.Pen.Open {
		e.Pen.Colour = e.Pen.Colour%drawing.PenColours + 1
		ui.Announce(e.Host.Tr(msg.PenColours[e.Pen.Colour-1]))
	}
}

// ClosePen folds the pen away. What it drew stays.
func (e *Input) ClosePen() {
	if e.Pen.Open = false; e.Mode.UsesPen() {
		e.SetMode(game.WriteDigit)
	}
}

// Stroked shows a pointer's stroke as it grows, and makes it a move once it is lifted.
func (e *Input) Stroked(stroke drawing.Stroke, lifted bool) {
	e.Deselect()
	if e.Pen.stroke = stroke; lifted {
		e.Pen.stroke = drawing.Stroke{}
		e.draw(stroke)
	}
}

// Sketched returns the game in sight with the stroke that is being drawn.
func (e *Input) Sketched() game.Game {
	if e.Pen.stroke.Spots == nil || !e.Session.TakesMoves() {
		return e.Session.Seen()
	}
	return e.Session.Seen().Draw(e.Pen.stroke, e.Pen.Colour)
}

func (e *Input) draw(stroke drawing.Stroke) {
	e.Edit(func(g game.Game) game.Game { return g.Draw(stroke, e.Pen.Colour) })
}

// DrawTowards draws on one side of the cursor, or leads a line on from it and takes the cursor along.
func (e *Input) DrawTowards(direction sudoku.Pos, cross bool) {
	first, rules, cursor := drawing.LineSlot, e.Session.Rules(), max(e.Selection.Cursor(), 0)
	if cross {
		first = drawing.SideCrossSlot
	} else if e.Mode == game.DrawBorder {
		first = drawing.BorderSlot
	}
	spot, ok := drawing.SpotTowards(rules, rules.Cells[cursor], first, direction)
	if !ok || !e.Session.TakesMoves() {
		return
	}
	if twin, _ := spot.Twin(rules); first == drawing.LineSlot {
		cursor = twin.Cell
	}
	e.SelectCell(cursor)
	e.draw(drawing.Stroke{Spots: []drawing.PenSpot{spot}})
}

// TapCursor does what a tap of the pen in the middle of the cursor's cell does.
func (e *Input) TapCursor() {
	if cursor := e.Selection.Cursor(); cursor >= 0 {
		e.draw(drawing.CentreTap(cursor))
	}
}

// erasePenWork clears the selected cells of the pen's work. A pointer that draws selects none, and so clears all.
func (e *Input) erasePenWork(g game.Game) game.Game {
	switch {
	case !e.Drawing():
		return g.EraseMarkColours(e.Selection)
	case len(e.Selection) == 0:
		return g.EraseDrawing(scene.All(len(g.Puzzle.Givens)))
	default:
		return g.EraseDrawing(e.Selection)
	}
}
