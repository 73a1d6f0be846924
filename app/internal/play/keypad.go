package play

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/sudoku"
)

var modeNames = [...]msg.Text{
	game.WriteDigit: msg.PlayModeDigit, game.CornerMark: msg.PlayModeCorner,
	game.CentreMark: msg.PlayModeCentre, game.PaintCell: msg.PlayModePaint,
}

// keypad is the board's keys on the screen: the modes, undo and erase, and the digits.
type keypad struct {
	screen      ui.Screen
	table       *table
	entry       *entry
	setter      *setter
	preferences *preferences
	rules       func() *sudoku.Rules // those on show, which come before the first game
}

func (k keypad) renderModes() app.UI {
	if k.table.game.Draft {
		return k.setter.renderTool()
	}
	modes := make([]ui.Choice, len(modeNames))
	for mode, name := range modeNames {
		modes[mode] = ui.Choice{Value: strconv.Itoa(mode), Label: k.screen.Tr(name)}
	}
	return &ui.Segmented{
		Label: k.screen.Tr(msg.PlayMode), Options: modes, Value: strconv.Itoa(int(k.entry.mode)), TestID: "mode",
		OnChange: func(value string) {
			mode, _ := strconv.Atoi(value)
			k.entry.setMode(game.Mode(mode))
		},
	}
}

func (k keypad) erase() {
	if k.setter.drawing() {
		k.setter.erase()
	} else {
		k.entry.erase()
	}
}

func (k keypad) renderTools() app.UI {
	return app.Div().Class("play-tools").Body(
		k.renderModes(),
		// These stay focusable when there is nothing to do, so that the last undo does not drop the focus.
		ui.Action(ui.LabelledButton(ui.IconUndo, k.screen.Tr(msg.PlayUndo)), "undo", k.table.undo).DataSet("repeats", true).
			Aria("disabled", !k.table.attentive() || k.table.game.Moves() == 0),
		ui.Action(ui.LabelledButton(ui.IconRedo, k.screen.Tr(msg.PlayRedo)), "redo", k.table.redo).DataSet("repeats", true).
			Aria("disabled", !k.table.attentive() || !k.table.game.CanRedo()),
		ui.Action(ui.LabelledButton(ui.IconErase, k.screen.Tr(msg.PlayErase)), "erase", k.erase).DataSet("repeats", true).
			Aria("disabled", !k.table.open()),
	)
}

func (k keypad) renderKeys() app.UI {
	if k.setter.drawing() {
		return k.setter.renderKeys()
	}
	count, open := k.rules().Digits, k.table.open()
	var remaining []int
	if k.entry.painting() {
		count = game.Paints
	} else if k.table.hasGame() && !k.table.game.Draft {
		remaining = k.table.game.Remaining()
	}
	var marked sudoku.DigitSet // on a large board the marks themselves are hard to read
	if cursor := k.entry.selection.Cursor(); cursor >= 0 && remaining != nil && k.table.game.Cell(cursor).Digit == 0 {
		marked = k.table.game.Cell(cursor).Centre | k.table.game.Cell(cursor).Corner
	}
	keys := make([]app.UI, count)
	for i := range keys {
		digit := uint8(i + 1)
		symbol := sudoku.Symbol(digit)
		label, left := symbol, ""
		key := app.Button().Type("button").Class("play-key").Disabled(!open)
		switch {
		case k.entry.painting():
			label = k.screen.Tr(msg.BoardPaint, digit)
			key.Class("paint-" + symbol)
		case remaining != nil:
			left = strconv.Itoa(max(remaining[i], 0))
			label = k.screen.Tr(msg.PlayKeyLeft, symbol, left)
			key.DataSet("left", left)
		}
		if marked.Has(digit) {
			key.Class("marked")
		}
		if k.preferences.DigitFirst || k.entry.armed != 0 {
			key.Aria("pressed", k.entry.armed == digit)
		}
		key.Aria("label", label).Body(app.Span().Text(symbol+" "), app.Small().Text(left))
		keys[i] = ui.Action(key, "key-"+symbol, func() { k.entry.keypadPressed(digit) })
	}
	return app.Div().Class("play-keypad").Role("group").Aria("label", k.screen.Tr(msg.PlayKeypad)).
		DataSet("repeats", true).DataSet("keys", count).DataSet("mode", int(k.entry.mode)).Body(keys...)
}
