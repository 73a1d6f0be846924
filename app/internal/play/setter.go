package play

import (
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/board"
	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/scene"
	"github.com/satdoku/satdoku/app/internal/play/setting"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/app/internal/ui/keys"
	"github.com/satdoku/satdoku/internal/phrase"
	"github.com/satdoku/satdoku/sudoku"
)

// setter draws the regions and clues of a draft. With the tool for givens it leaves the board to the entry.
type setter struct {
	screen    ui.Screen
	table     *table
	entry     *entry
	showTools func()

	pen    setting.Pen
	misfit bool // the last stroke came to nothing
}

func (s *setter) drawing() bool { return s.table.game.Draft && s.pen.Tool != setting.Givens }

func (s *setter) unfinished() bool { return len(s.pen.Stroke) > 0 || s.pen.Waiting() != nil }

func (s *setter) take(tool setting.Tool) { s.pen, s.misfit = setting.Pen{Tool: tool}, false }

func (s *setter) lift() { s.take(s.pen.Tool) }

func (s *setter) cursor() int { return s.entry.selection.Cursor() }

// apply makes a move of what the pen did to the rules.
func (s *setter) apply(rules *sudoku.Rules, err error) {
	if s.misfit = err != nil; s.misfit {
		ui.Announce(s.instruction())
		return
	}
	s.table.play(func(g game.Game) game.Game { return g.WithRules(rules) })
}

func (s *setter) picked(pick drawing.Pick) {
	rules, from := s.table.rules(), s.cursor()
	if pick.Keyboard {
		pick.Cell = drawing.Step(rules, from, pick.Direction)
	}
	s.entry.selection, s.misfit = scene.Selection{pick.Cell}, false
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

// listen finishes a stroke when the pointer comes up, wherever that is. A screen reader's tap is only a click.
func (s *setter) listen() ui.Releases {
	released := func(app.Event) {
		if s.drawing() {
			s.screen.Update(s.release)
		}
	}
	return ui.Releases{ui.Listen(app.Window(), "pointerup", released), ui.Listen(app.Window(), "click", released)}
}

func (s *setter) release() {
	if rules, err := s.pen.Release(s.table.rules()); err != nil || rules != s.table.rules() {
		s.apply(rules, err)
	}
}

func (s *setter) tap() {
	if cell := s.cursor(); cell >= 0 {
		s.pen.Press(s.table.rules(), cell)
		s.release()
	}
}

func (s *setter) finish() { s.apply(s.pen.Finish(s.table.rules())) }

func (s *setter) erase() { s.apply(s.pen.Erase(s.table.rules(), s.cursor())) }

func (s *setter) typed(digit int) { s.apply(s.pen.Type(s.table.rules(), s.cursor(), digit)) }

// shortcut returns what a key does in a draft, or nil if it does the same as in a game.
func (s *setter) shortcut(key keys.Key) func() {
	name := key.Name()
	digit, isDigit := sudoku.ParseSymbol(rune(name[0]))
	switch {
	case !s.table.game.Draft || key.Control || key.Alt:
	case name == "T":
		return s.showTools
	case !s.drawing():
	case name == "Space":
		return s.tap
	case name == "Enter":
		return s.finish
	case name == "Backspace" || name == "Delete" || name == ".":
		return s.erase
	case name == "Escape" && s.unfinished():
		return s.lift
	case isDigit && len(name) == 1:
		return func() { s.typed(int(digit)) }
	}
	return nil
}

// instruction says how the tool is used, or what it waits for.
func (s *setter) instruction() string {
	rules, tr := s.table.rules(), s.screen.Tr
	form := s.pen.Form(rules)
	sentences := []string{tr(msg.SetterHow[form.Shape])}
	switch {
	case s.pen.Waiting() != nil:
		return tr(msg.SetterValue)
	case s.pen.Tool == setting.Regions:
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

// sketch shows the stroke on the board.
func (s *setter) sketch(grid *board.Grid) {
	if !s.drawing() {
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

func toolName(screen ui.Screen, tool setting.Tool) string {
	switch tool {
	case setting.Givens:
		return screen.Tr(msg.SetterGivens)
	case setting.Regions:
		return screen.Tr(msg.SetterRegions)
	}
	return phrase.ClueKindName(screen.Lang(), sudoku.ClueKind(tool))
}

func toolPicture(tool setting.Tool, digits int) app.UI {
	switch tool {
	case setting.Givens:
		return ui.Icon(ui.IconPencil)
	case setting.Regions:
		return ui.Icon(ui.IconGrid)
	}
	return board.Sample(sudoku.ClueKind(tool), digits)
}

// renderTool is the button that stands where a game has its modes.
func (s *setter) renderTool() app.UI {
	name := toolName(s.screen, s.pen.Tool)
	return ui.Action(app.Button().Type("button").Class("btn setter-tool"), "setter-tool", s.showTools).
		Aria("haspopup", "dialog").Aria("label", s.screen.Tr(msg.SetterToolIs, name)).
		Body(toolPicture(s.pen.Tool, s.table.rules().Digits), app.Strong().Text(name), ui.Icon(ui.IconChevronDown))
}

// renderKeys types a clue's value: a number, or a list of the board's digits.
func (s *setter) renderKeys() app.UI {
	form, digits := s.pen.Form(s.table.rules()), []int{1, 2, 3, 4, 5, 6, 7, 8, 9, 0}
	if form.Most > 1 {
		digits = nil
		for digit := range s.table.rules().AllDigits().All() {
			digits = append(digits, int(digit))
		}
	}
	buttons := make([]app.UI, len(digits))
	for i, digit := range digits {
		symbol := strings.Replace(sudoku.Symbol(uint8(digit)), ".", "0", 1)
		key := app.Button().Type("button").Class("play-key").Disabled(form.Most == 0).Body(app.Span().Text(symbol), app.Small())
		buttons[i] = ui.Action(key, "value-"+symbol, func() { s.typed(digit) })
	}
	return app.Div().Class("play-keypad setter-keypad").Role("group").Aria("label", s.screen.Tr(msg.PlayKeypad)).
		DataSet("repeats", true).DataSet("keys", len(digits)).DataSet("mode", 0).Body(buttons...)
}
