package play

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/sudoku"
)

// draft is the panel beside a puzzle that is being typed in or set: what the tool wants, or else the verdict.
type draft struct {
	screen    ui.Screen
	table     *table
	verdict   *verdict
	setter    *setter
	inspector *inspector
	skipCell  func()
	play      func(sudoku.Puzzle)
}

func (d draft) render() app.UI {
	tr, s := d.screen.Tr, d.setter
	shown, count := d.verdict.content()
	how := app.P().Class("setter-how").DataSet("testid", "setter-how")
	switch {
	case s.drawing() && (s.unfinished() || s.misfit || d.verdict.draftIsBlank()):
		shown.tone, shown.body = accent, []app.UI{how.Class("alone").Text(s.instruction())}
		shown.actions = []app.UI{
			ui.Action(ui.Button(tr(msg.SetterFinish)).Class("primary"), "setter-finish", s.finish).Disabled(len(s.pen.Stroke) == 0),
			ui.Action(ui.Button(tr(msg.Cancel)), "setter-cancel", s.lift).Disabled(!s.unfinished() && !s.misfit),
		}
		return shown.render(d.screen).DataSet("count", count)
	case d.inspector.sentence() != "":
		shown.body = []app.UI{app.P().DataSet("testid", "setter-marked").Text(d.inspector.sentence())}
	}
	start := ui.Action(ui.Button(tr(msg.PlayDraftDone)), "play-draft", func() { d.play(d.table.game.Posed()) }).
		Disabled(d.verdict.draftIsBlank())
	if s.drawing() {
		shown.body = append(shown.body, how.Text(s.instruction()))
	} else {
		shown.actions = append(shown.actions, ui.Action(ui.Button(tr(msg.PlaySkipCell)), "skip-cell", d.skipCell).DataSet("repeats", true))
	}
	if shown.tone == good {
		shown.actions = slices.Concat([]app.UI{start.Class("primary")}, shown.actions, d.inspector.actions())
	} else {
		shown.actions = slices.Concat(shown.actions, d.inspector.actions(), []app.UI{start})
	}
	return shown.render(d.screen).DataSet("count", count)
}
