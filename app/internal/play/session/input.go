package session

import (
	"slices"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/scene"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// Input is the player's hand: the selected cells, the chosen digit and mode, and what they write.
type Input struct {
	Env

	Selection scene.Selection
	Armed     uint8 // the digit chosen on the keypad
	Mode      game.Mode
	Pen       Pen
}

func (e *Input) Reset() {
	e.Selection, e.Armed, e.Mode, e.Pen = nil, 0, game.WriteDigit, Pen{Colour: 1}
}

func (e *Input) Deselect() { e.Selection, e.Armed = nil, 0 }

func (e *Input) SelectCell(cell int) { e.Selection = scene.Selection{cell} }

func (e *Input) SelectAll() { e.Selection = scene.All(len(e.Session.Rules().Cells)) }

func (e *Input) Disarm() { e.Armed = 0 }

func (e *Input) Painting() bool { return e.Mode == game.PaintCell }

func (e *Input) Picked(pick drawing.Pick) {
	if !e.Session.TakesInput() {
		return
	}
	if pick.Alike {
		if !e.Preferences.DigitFirst || e.Armed == 0 { // else the clicks have written
			e.Selection = e.Selection.WithAll(e.Session.Seen().Alike(pick.Cell, e.Mode), pick)
		}
		return
	}
	if pick.Keyboard {
		// The board knows the cursor only as of its last render, and keys can come faster than that.
		pick.Cell = drawing.Step(e.Session.Rules(), e.Selection.Cursor(), pick.Direction)
	}
	if !e.Preferences.DigitFirst || e.Armed == 0 || pick.Keyboard || pick.Extend || pick.Toggle {
		e.Selection = e.Selection.With(pick)
		if !e.Preferences.DigitFirst {
			e.Armed = 0
		}
		return
	}
	// Digit first: a drag spreads a mark or a colour, but never a digit, which would only clash.
	if !pick.Drag || (e.Mode != game.WriteDigit && !slices.Contains(e.Selection, pick.Cell)) {
		e.Selection = e.Selection.With(pick)
		e.put([]int{pick.Cell}, e.Armed, e.Mode)
	}
}

// KeypadPressed enters a digit, or chooses it if the cells come second or none is selected.
func (e *Input) KeypadPressed(digit uint8) {
	if e.Drawing() {
		e.SetMode(game.WriteDigit) // or no cell could be picked for it
	}
	switch {
	case !e.Preferences.DigitFirst && len(e.Selection) > 0:
		e.Enter(digit, e.Mode)
	case e.Armed == digit:
		e.Armed = 0
	default:
		e.Armed, e.Selection = digit, nil
	}
}

func (e *Input) Enter(digit uint8, mode game.Mode) {
	if !e.Session.Game.Draft {
		e.put(e.Selection, digit, mode)
		return
	}
	// Typing a puzzle in is like typing text: a digit never toggles, and the cursor moves on.
	if cursor := e.Selection.Cursor(); cursor >= 0 && int(digit) <= e.Session.Rules().Digits {
		if e.Session.Game.Cell(cursor).Digit != digit {
			e.put([]int{cursor}, digit, game.WriteDigit)
		}
		e.advance()
	}
}

// advance moves on to the next cell of a puzzle that is being typed in.
func (e *Input) advance() {
	if e.Session.Game.Draft {
		e.Selection = scene.Selection{(e.Selection.Cursor() + 1) % len(e.Session.Rules().Cells)}
	}
}

func (e *Input) put(cells []int, digit uint8, mode game.Mode) {
	if mode == game.ColourMark {
		e.Edit(func(g game.Game) game.Game { return g.ColourMark(cells, digit, e.Pen.Colour) })
		return
	}
	if mode.UsesPen() {
		mode = game.WriteDigit
	}
	written := game.Entry{Cells: cells, Mode: mode, Digit: digit, Clean: e.Preferences.AutoClean}
	e.Edit(func(g game.Game) game.Game { return g.Enter(written) })
}

// Edit makes a move if the board takes one, and reads out the selected cell.
func (e *Input) Edit(move func(game.Game) game.Game) {
	if !e.Session.TakesMoves() {
		return
	}
	e.Session.Play(move)
	if cursor := e.Selection.Cursor(); cursor >= 0 && !e.Session.Game.Finished() {
		selector := `.play [data-cell="` + e.Session.Rules().CellName(cursor) + `"]`
		e.Host.AfterRender(func() {
			if cell := ui.Document().Call("querySelector", selector); cell.Truthy() {
				ui.Announce(cell.Call("getAttribute", "aria-label").String())
			}
		})
	}
}

func (e *Input) SetMode(mode game.Mode) {
	if !e.Session.Game.Draft {
		e.Mode, e.Pen.Open = mode, e.Pen.Open || mode.UsesPen()
		ui.Announce(e.Host.Tr(ModeNames[mode]))
	}
}

// Erase steps back first from a blank cell of a puzzle that is being typed in, as Backspace does in a text.
func (e *Input) Erase() {
	if cursor := e.Selection.Cursor(); e.Session.Game.Draft && len(e.Selection) == 1 && cursor > 0 && e.Session.Game.Cell(cursor).Digit == 0 {
		e.Selection = scene.Selection{cursor - 1}
	}
	e.eraseSelection()
}

func (e *Input) Skip() {
	e.eraseSelection()
	e.advance()
}

func (e *Input) eraseSelection() {
	if e.Mode.UsesPen() {
		e.Edit(e.erasePenWork)
		return
	}
	e.Edit(func(g game.Game) game.Game { return g.Erase(e.Selection, e.Mode) })
}

func (e *Input) FillCandidates() {
	if !e.Session.Game.Draft {
		e.Edit(game.Game.FillCandidates)
	}
}

var ModeNames = [...]msg.Text{
	game.WriteDigit: msg.PlayModeDigit, game.CornerMark: msg.PlayModeCorner,
	game.CentreMark: msg.PlayModeCentre, game.PaintCell: msg.PlayModePaint,
	game.DrawLine: msg.PenLines, game.DrawBorder: msg.PenBorders, game.ColourMark: msg.PenMarks,
}
