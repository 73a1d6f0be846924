// Package setter edits a draft's regions, clues and caption, and asks the solver about it.
package setter

import (
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/board"
	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/play/cluetool"
	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/session"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/app/internal/ui/keys"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/internal/text/phrase"
	"github.com/satdoku/satdoku/sudoku"
)

// Setter draws the regions and clues of a draft. With the tool for givens it leaves the board to the input.
type Setter struct {
	session.Env
	input     *session.Input
	showTools func()

	pen    cluetool.Pen
	misfit bool // the last stroke came to nothing
}

// New takes the way to begin another draft.
func New(e session.Env, input *session.Input, typeIn func(sudoku.Puzzle)) *Setter {
	s := &Setter{Env: e, input: input}
	s.showTools = toolbox{Env: e, setter: s, typeIn: typeIn, caption: newCaption(e)}.show
	return s
}

func (s *Setter) Drawing() bool { return s.Session.Game.Draft && s.pen.Tool != cluetool.Givens }

func (s *Setter) unfinished() bool { return len(s.pen.Stroke) > 0 || s.pen.Waiting() != nil }

func (s *Setter) Take(tool cluetool.Tool) { s.pen, s.misfit = cluetool.Pen{Tool: tool}, false }

func (s *Setter) Lift() { s.Take(s.pen.Tool) }

func (s *Setter) cursor() int { return s.input.Selection.Cursor() }

// apply makes a move of what the pen did to the rules.
func (s *Setter) apply(rules *sudoku.Rules, err error) {
	if s.misfit = err != nil; s.misfit {
		ui.Announce(s.instruction())
		return
	}
	s.Session.Play(func(g game.Game) game.Game { return g.WithRules(rules) })
}

func (s *Setter) Picked(pick drawing.Pick) {
	rules, from := s.Session.Rules(), s.cursor()
	if pick.Keyboard {
		pick.Cell = drawing.Step(rules, from, pick.Direction)
	}
	s.input.SelectCell(pick.Cell)
	s.misfit = false
	switch {
	case pick.Keyboard && pick.Extend:
		if len(s.pen.Stroke) == 0 && from >= 0 {
			s.pen.Lift()
			s.pen.Drag(rules, from)
		}
		s.pen.Drag(rules, pick.Cell)
	case pick.Keyboard:
		s.pen.LetGo()
	case pick.Drag:
		s.pen.Drag(rules, pick.Cell)
	default:
		s.pen.Press(rules, pick.Cell)
	}
}

// Listen finishes a stroke when the pointer comes up, wherever that is. A screen reader's tap is only a click.
func (s *Setter) Listen() ui.Releases {
	released := func(app.Event) {
		if s.Drawing() {
			s.Host.Update(s.release)
		}
	}
	return ui.Releases{ui.Listen(app.Window(), "pointerup", released), ui.Listen(app.Window(), "click", released)}
}

func (s *Setter) release() {
	if rules, err := s.pen.Release(s.Session.Rules()); err != nil || rules != s.Session.Rules() {
		s.apply(rules, err)
	}
}

func (s *Setter) tap() {
	if cell := s.cursor(); cell >= 0 {
		s.pen.Press(s.Session.Rules(), cell)
		s.release()
	}
}

func (s *Setter) finish() { s.apply(s.pen.Finish(s.Session.Rules())) }

func (s *Setter) Erase() { s.apply(s.pen.Erase(s.Session.Rules(), s.cursor())) }

func (s *Setter) typed(digit int) { s.apply(s.pen.Type(s.Session.Rules(), s.cursor(), digit)) }

// Shortcut returns what a key does in a draft, or nil if it does the same as in a game.
func (s *Setter) Shortcut(key keys.Key) func() {
	name := key.Name()
	digit, isDigit := sudoku.ParseSymbol(rune(name[0]))
	switch {
	case !s.Session.Game.Draft || key.Control || key.Alt:
	case name == "T":
		return s.showTools
	case !s.Drawing():
	case name == "Space":
		return s.tap
	case name == "Enter":
		return s.finish
	case name == "Backspace" || name == "Delete" || name == ".":
		return s.Erase
	case name == "Escape" && s.unfinished():
		return s.Lift
	case isDigit && len(name) == 1:
		return func() { s.typed(int(digit)) }
	}
	return nil
}

// instruction says how the tool is used, or what it waits for.
func (s *Setter) instruction() string {
	rules, tr := s.Session.Rules(), s.Host.Tr
	form := s.pen.Form(rules)
	sentences := []string{tr(msg.SetterHow[form.Shape])}
	switch {
	case s.pen.Waiting() != nil:
		return tr(msg.SetterValue)
	case s.pen.Tool == cluetool.Regions:
		sentences[0] = tr(msg.SetterRegionHow, rules.Digits)
	case form.Shape == sudoku.CircleAndShaft:
		sentences = append(sentences, tr(msg.SetterPillHow))
	case form.Usual != nil:
		sentences = append(sentences, tr(msg.SetterValueMay))
	case form.Most > 0:
		sentences = append(sentences, tr(msg.SetterValueHow))
	}
	if s.misfit {
		sentences = slices.Insert(sentences, 0, tr(msg.SetterMisfit))
	}
	return strings.ReplaceAll(strings.Join(sentences, " "), "。 ", "。")
}

// Sketch shows the stroke on the board.
func (s *Setter) Sketch(grid *board.Grid) {
	if !s.Drawing() {
		return
	}
	shape := s.pen.Form(grid.Rules).Shape
	for _, cell := range slices.Concat(s.pen.Stroke, s.pen.Waiting()) {
		grid.Cells[cell].Tint = drawing.Area
	}
	for i := 1; i < len(s.pen.Stroke) && (shape == sudoku.CellLine || shape == sudoku.CircleAndShaft); i++ {
		from, to := drawing.Spot{Cell: s.pen.Stroke[i-1]}, drawing.Spot{Cell: s.pen.Stroke[i]}
		grid.Links = append(grid.Links, drawing.Link{From: from, To: to, Role: drawing.Pattern})
	}
}

func toolName(screen ui.Screen, tool cluetool.Tool) string {
	switch tool {
	case cluetool.Givens:
		return screen.Tr(msg.SetterGivens)
	case cluetool.Regions:
		return screen.Tr(msg.SetterRegions)
	}
	return phrase.ClueKindName(screen.Lang(), sudoku.ClueKind(tool))
}

func toolPicture(tool cluetool.Tool, digits int) app.UI {
	switch tool {
	case cluetool.Givens:
		return ui.Icon(ui.IconPencil)
	case cluetool.Regions:
		return ui.Icon(ui.IconGrid)
	}
	return board.Sample(sudoku.ClueKind(tool), digits)
}

// RenderTool is the button that stands where a game has its modes.
func (s *Setter) RenderTool() app.UI {
	name := toolName(s.Host, s.pen.Tool)
	return ui.Action(app.Button().Type("button").Class("btn setter-tool"), "setter-tool", s.showTools).
		Aria("haspopup", "dialog").Aria("label", s.Host.Tr(msg.SetterToolIs, name)).
		Body(toolPicture(s.pen.Tool, s.Session.Rules().Digits), app.Strong().Text(name), ui.Icon(ui.IconChevronDown))
}

// RenderKeys types a clue's value: a number, or a list of the board's digits.
func (s *Setter) RenderKeys() app.UI {
	form, digits := s.pen.Form(s.Session.Rules()), []int{1, 2, 3, 4, 5, 6, 7, 8, 9, 0}
	if form.Most > 1 {
		digits = nil
		for digit := range s.Session.Rules().AllDigits().All() {
			digits = append(digits, int(digit))
		}
	}
	buttons := make([]app.UI, len(digits))
	for i, digit := range digits {
		symbol := strings.Replace(sudoku.Symbol(uint8(digit)), ".", "0", 1)
		key := app.Button().Type("button").Class("play-key").Disabled(form.Most == 0).Body(app.Span().Text(symbol), app.Small())
		buttons[i] = ui.Action(key, "value-"+symbol, func() { s.typed(digit) })
	}
	return app.Div().Class("play-keypad setter-keypad").Role("group").Aria("label", s.Host.Tr(msg.PlayKeypad)).
		DataSet("repeats", true).DataSet("keys", len(digits)).DataSet("mode", 0).Body(buttons...)
}
