package play

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/session"
	"github.com/satdoku/satdoku/app/internal/play/setter"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/sudoku"
)

// keypad is the board's keys on the screen: the modes, undo and erase, and the digits.
type keypad struct {
	session.Env
	input  *session.Input
	setter *setter.Setter
	rules  func() *sudoku.Rules // those on show, which come before the first game
}

func (k keypad) renderModes() app.UI {
	if k.Session.Game.Draft {
		return k.setter.RenderTool()
	}
	return k.renderModeChoice(msg.PlayMode, "mode", game.WriteDigit, game.PaintCell)
}

func (k keypad) renderModeChoice(label msg.Text, id string, first, last game.Mode) app.UI {
	var modes []ui.Choice
	for mode := first; mode <= last; mode++ {
		modes = append(modes, ui.Choice{Value: strconv.Itoa(int(mode)), Label: k.Host.Tr(session.ModeNames[mode])})
	}
	return &ui.Segmented{
		Label: k.Host.Tr(label), Options: modes, Value: strconv.Itoa(int(k.input.Mode)), TestID: id,
		OnChange: func(value string) {
			mode, _ := strconv.Atoi(value)
			k.input.SetMode(game.Mode(mode))
		},
	}
}

func (k keypad) erase() {
	if k.setter.Drawing() {
		k.setter.Erase()
	} else {
		k.input.Erase()
	}
}

func (k keypad) renderTools() app.UI {
	return app.Div().Class("play-tools").Body(
		k.renderModes(),
		// These stay focusable when there is nothing to do, so that the last undo does not drop the focus.
		ui.Action(ui.LabelledButton(ui.IconUndo, k.Host.Tr(msg.PlayUndo)), "undo", k.Session.Undo).DataSet("repeats", true).
			Aria("disabled", !k.Session.TakesInput() || k.Session.Game.Moves() == 0),
		ui.Action(ui.LabelledButton(ui.IconRedo, k.Host.Tr(msg.PlayRedo)), "redo", k.Session.Redo).DataSet("repeats", true).
			Aria("disabled", !k.Session.TakesInput() || !k.Session.Game.CanRedo()),
		ui.Action(ui.LabelledButton(ui.IconErase, k.Host.Tr(msg.PlayErase)), "erase", k.erase).DataSet("repeats", true).
			Aria("disabled", !k.Session.TakesMoves()),
		k.renderPen(),
	)
}

func (k keypad) renderKeys() app.UI {
	if k.setter.Drawing() {
		return k.setter.RenderKeys()
	}
	count, open := k.rules().Digits, k.Session.TakesMoves()
	var remaining []int
	seen := k.Session.Seen()
	if k.input.Painting() {
		count = game.Paints
	} else if k.Session.HasGame() && !k.Session.Game.Draft {
		remaining = seen.Remaining()
	}
	var marked sudoku.DigitSet // on a large board the marks themselves are hard to read
	if cursor := k.input.Selection.Cursor(); cursor >= 0 && remaining != nil && seen.Cell(cursor).Digit == 0 {
		marked = seen.Cell(cursor).Centre | seen.Cell(cursor).Corner
	}
	keys := make([]app.UI, count)
	for i := range keys {
		digit := uint8(i + 1)
		symbol := k.rules().Symbol(digit)
		label, left := symbol, ""
		key := app.Button().Type("button").Class("play-key").Disabled(!open)
		switch {
		case k.input.Painting():
			symbol, label = sudoku.Symbol(digit), k.Host.Tr(msg.BoardPaint, digit)
			key.Class("paint-" + symbol)
		case remaining != nil:
			left = strconv.Itoa(max(remaining[i], 0))
			label = k.Host.Tr(msg.PlayKeyLeft, symbol, left)
			key.DataSet("left", left)
		}
		if k.input.Mode == game.ColourMark {
			key.Class(drawing.PenClass(k.input.Pen.Colour))
		}
		if marked.Has(digit) {
			key.Class("marked")
		}
		if k.Preferences.DigitFirst || k.input.Armed != 0 {
			key.Aria("pressed", k.input.Armed == digit)
		}
		key.Aria("label", label).Body(app.Span().Text(symbol+" "), app.Small().Text(left))
		keys[i] = ui.Action(key, "key-"+symbol, func() { k.input.KeypadPressed(digit) })
	}
	return app.Div().Class("play-keypad").Role("group").Aria("label", k.Host.Tr(msg.PlayKeypad)).
		DataSet("repeats", true).DataSet("keys", count).DataSet("mode", int(k.input.Mode)).Body(keys...)
}
