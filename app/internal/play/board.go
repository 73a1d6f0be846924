package play

import (
	"cmp"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/board"
	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/play/newgame"
	"github.com/satdoku/satdoku/app/internal/play/scene"
	"github.com/satdoku/satdoku/app/internal/play/session"
	"github.com/satdoku/satdoku/app/internal/play/setter"
	"github.com/satdoku/satdoku/app/internal/play/widget"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/sudoku"
)

// boardView is the board, and the card that covers it while it cannot be played.
type boardView struct {
	session.Env
	input     *session.Input
	setter    *setter.Setter
	generator *newgame.Generator
	panels    *panels
	zoom      *zoom
	choose    func()
	pick      func(drawing.Pick)
}

// state names what the stage shows, for the style sheet.
func (s boardView) state() string {
	switch t := s.Session; {
	case t.Generating:
		return "generating"
	case !t.HasGame():
		return "empty"
	case t.Game.Paused:
		return "paused"
	case t.PathShown:
		return "path"
	case t.Game.Draft:
		return "draft"
	case s.panels.finish.won():
		return "won"
	case t.Game.Finished():
		return "finished"
	default:
		return "playing"
	}
}

func (s boardView) render(rules *sudoku.Rules) app.UI {
	shape := ui.StyleNumber("--shape", drawing.MarginOf(cmp.Or(s.Session.Sight().Fog.Over, rules)).Aspect(rules), "")
	return s.zoom.stage(shape).Body(s.renderBoard(), s.renderCover())
}

func (s boardView) renderBoard() app.UI {
	if !s.Session.HasGame() {
		return s.generator.Preview()
	}
	g, e, hint := s.input.Sketched(), s.input, s.panels.hint
	if s.panels.path.Shown() {
		return hint.Reasoning.Pointer.Light(s.panels.path.Grid())
	}
	view := scene.Scene{
		Game: g, Settings: s.Preferences.Settings, Selection: e.Selection, Wrong: s.panels.note.Wrong,
		Doubtful: s.panels.diagnosis.DoubtfulCells(), Hint: hint.Step, Reasoning: hint.Explains(), Picture: hint.Reasoning.Picture(),
	}
	if s.setter.Drawing() {
		view.Settings.ShowRegions, view.Settings.ShowDigit, view.Doubtful = false, false, nil
	}
	if s.Preferences.ShowMistakes {
		view.Wrong = g.Mistakes()
	}
	grid := &board.Grid{Rules: s.Session.Rules(), Fog: s.Session.Sight().Fog, Lang: s.Host.Lang(), Digit: view.Digit(), Cursor: e.Selection.Cursor()}
	grid.Cells, grid.Links = view.Draw()
	grid.Lit = append(view.Hinted(), view.Broken()...)
	grid.Gestures, grid.Scrolls = !g.Draft, s.zoom.on()
	s.zoom.follow(grid.Cursor, hint.Step)
	grid.Nib, grid.OnStroke = e.Nib(), e.Stroked
	grid.OnPick = func(_ app.Context, pick drawing.Pick) { s.pick(pick) }
	if g.Draft {
		s.panels.draft.Analysis.Mark(grid)
		s.setter.Sketch(grid)
	}
	if e.Armed != 0 && s.Preferences.ShowDigit && hint.Step == nil && !e.Painting() {
		grid.Digit = e.Armed
	}
	return hint.Reasoning.Pointer.Light(grid)
}

func (s boardView) renderCover() app.UI {
	var card []app.UI
	switch t, tr := s.Session, s.Host.Tr; {
	case t.Generating:
		card = s.generator.RenderProgress()
	case !t.HasGame():
		card = []app.UI{
			app.H2().Text(tr(msg.PlayNoGame)),
			ui.Action(ui.Button(tr(msg.PlayChoose)).Class("primary"), "choose-puzzle", s.choose),
		}
	case t.Game.Paused:
		resume := ui.LabelledButton(ui.IconPlay, tr(msg.PlayResume)).Class("primary")
		card = []app.UI{app.H2().Text(tr(msg.PlayPaused)), ui.Action(resume, "resume", widget.LeavingPanel(s.Host, t.TogglePause))}
	default:
		return nil
	}
	return app.Div().Class("play-cover").Body(app.Div().Class("card").Body(card...))
}
