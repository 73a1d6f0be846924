package play

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/session"
	"github.com/satdoku/satdoku/app/internal/play/setter"
	"github.com/satdoku/satdoku/app/internal/play/shortcut"
	"github.com/satdoku/satdoku/app/internal/play/widget"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/sudoku"
)

// keyboard turns key presses anywhere on the page into entries and commands.
type keyboard struct {
	session.Env
	input    *session.Input
	setter   *setter.Setter
	pick     func(drawing.Pick)
	commands map[shortcut.Action]func() // those that are no entry on the board
}

func (k keyboard) listen() (release func()) { return ui.Listen(app.Window(), "keydown", k.pressed) }

func (k keyboard) pressed(e app.Event) {
	if ui.TypingIn(e) || k.Dialog.IsOpen() || !k.Session.HasGame() {
		return
	}
	key := ui.KeyOf(e)
	if direction, draws := shortcut.PenDirection(key); draws && k.input.Drawing() {
		e.PreventDefault()
		k.Host.Update(func() { k.input.DrawTowards(direction, key.Control) })
		return
	}
	if direction, isArrow := drawing.Arrow(key.Name()); isArrow && !key.Alt {
		e.PreventDefault()
		k.Host.Update(func() { k.step(direction, key.Shift || key.Control) })
		return
	}
	if name := key.Name(); (name == "Space" || name == "Enter") && ui.Closest(e.Get("target"), "a, button, summary, input").Truthy() {
		return
	}
	if do := k.setter.Shortcut(key); do != nil {
		e.PreventDefault()
		k.Host.Update(do)
		return
	}
	command := shortcut.ReadFor(key, k.Session.Rules(), k.input.Mode)
	if command.Action == shortcut.Nothing || command.Action == shortcut.PenTap && !k.input.Drawing() {
		return
	}
	e.PreventDefault()
	if !e.Get("repeat").Truthy() || command.Action == shortcut.Undo || command.Action == shortcut.Redo {
		k.Host.Update(func() { k.obey(command) })
	}
}

// step serves an arrow key pressed while the focus is off the board, and brings the focus back.
func (k keyboard) step(direction sudoku.Pos, extend bool) {
	k.pick(drawing.Pick{Extend: extend, Keyboard: true, Direction: direction})
	widget.FocusBoard()
}

func (k keyboard) obey(command shortcut.Command) {
	switch e := k.input; command.Action {
	case shortcut.Enter:
		e.Enter(command.Digit, e.Mode)
	case shortcut.EnterAs:
		e.Enter(command.Digit, command.Mode)
	case shortcut.SetMode:
		e.SetMode(command.Mode)
	case shortcut.NextMode:
		e.SetMode((min(e.Mode, game.PaintCell) + 1) % (game.PaintCell + 1))
	case shortcut.PenTool:
		e.NextPenTool()
	case shortcut.PenColour:
		e.NextPenColour()
	case shortcut.PenTap:
		e.TapCursor()
	case shortcut.Erase:
		e.Erase()
	case shortcut.Skip:
		e.Skip()
	case shortcut.SelectAll:
		e.SelectAll()
	case shortcut.Candidates:
		e.FillCandidates()
	case shortcut.Undo:
		k.Session.Undo()
	case shortcut.Redo:
		k.Session.Redo()
	default:
		k.commands[command.Action]()
	}
}
