package setter

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/play/diagnosis"
	"github.com/satdoku/satdoku/app/internal/play/session"
	"github.com/satdoku/satdoku/app/internal/play/widget"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/sudoku"
)

// DraftPanel is the panel beside a puzzle that is being typed in or set: what the tool wants, or else the verdict.
type DraftPanel struct {
	session.Env
	Diagnosis *diagnosis.Panel
	Setter    *Setter
	Analysis  *Analysis
	Play      func(sudoku.Puzzle)
}

func (d DraftPanel) Render() app.UI {
	tr, s := d.Host.Tr, d.Setter
	shown, count := d.Diagnosis.Content()
	how := app.P().Class("setter-how").DataSet("testid", "setter-how")
	switch {
	case s.Drawing() && (s.unfinished() || s.misfit || d.Diagnosis.DraftIsBlank()):
		shown.Tone, shown.Body = widget.Accent, []app.UI{how.Class("alone").Text(s.instruction())}
		shown.Actions = []app.UI{
			ui.Action(ui.Button(tr(msg.SetterFinish)).Class("primary"), "setter-finish", s.finish).Disabled(len(s.pen.Stroke) == 0),
			ui.Action(ui.Button(tr(msg.Cancel)), "setter-cancel", s.Lift).Disabled(!s.unfinished() && !s.misfit),
		}
		return shown.Render(d.Host).DataSet("count", count)
	case d.Analysis.sentence() != "":
		shown.Body = []app.UI{app.P().DataSet("testid", "setter-marked").Text(d.Analysis.sentence())}
	}
	start := ui.Action(ui.Button(tr(msg.PlayDraftDone)), "play-draft", func() { d.Play(d.Session.Game.Posed()) }).
		Disabled(d.Diagnosis.DraftIsBlank())
	if s.Drawing() {
		shown.Body = append(shown.Body, how.Text(s.instruction()))
	} else {
		shown.Actions = append(shown.Actions, ui.Action(ui.Button(tr(msg.PlaySkipCell)), "skip-cell", s.input.Skip).DataSet("repeats", true))
	}
	if shown.Tone == widget.Good {
		shown.Actions = slices.Concat([]app.UI{start.Class("primary")}, shown.Actions, d.Analysis.actions())
	} else {
		shown.Actions = slices.Concat(shown.Actions, d.Analysis.actions(), []app.UI{start})
	}
	return shown.Render(d.Host).DataSet("count", count)
}
