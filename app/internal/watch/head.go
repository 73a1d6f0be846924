package watch

import (
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/dimacs"
)

// head names what is being watched, and holds the choice of engine and the ways into the dialogs.
type head struct {
	part
	examplesButton         func() app.HTMLButton
	showOptions, showShare func()
	presenting             func() app.UI
}

func (h *head) render() app.UI {
	if h.run.frame == nil {
		return app.Header().Class("watch-head").Body(app.H1().Text(h.Tr(msg.FrameWatch)))
	}
	about := h.Tr(msg.WatchSize, msg.Count(h.run.opened.Vars), msg.Count(h.run.opened.Clauses))
	if l := h.run.input.lesson; l != nil && l.Intro.En == "" && l.Runs(h.run.input.source) {
		about = h.Tr(l.Teaches)
	}
	var engines []ui.Choice
	for _, engine := range []solver.Engine{solver.DPLL, solver.CDCL} {
		engines = append(engines, ui.Choice{Value: string(engine), Label: engineName(engine)})
	}
	return app.Header().Class("watch-head").Body(
		app.Div().Class("watch-title").Body(
			app.H1().DataSet("testid", "watch-title").Text(h.run.input.name(h)),
			app.P().Class("muted small").Text(about),
			app.P().Class("small watch-in-force").DataSet("testid", "watch-in-force").
				Text(strings.Join(rulesInForce(h, h.run.input.source), " · ")),
		),
		app.Span().Class("spinner").Hidden(h.run.opening == 0),
		&ui.Segmented{
			Label: h.Tr(msg.WatchEngine), Options: engines, Value: string(h.run.input.source.Engine), NoArrows: true, TestID: "watch-engine",
			OnChange: func(engine string) {
				if solver.Engine(engine) != h.run.input.source.Engine {
					h.run.reopen(func(s *protocol.WatchSource) { s.Engine = solver.Engine(engine) })
				}
			},
		},
		h.examplesButton(),
		ui.Action(ui.IconButton(ui.IconLink, h.Tr(msg.WatchShare)), "watch-share", h.showShare),
		ui.IconButton(ui.IconSettings, h.Tr(msg.WatchOptions)).DataSet("testid", "watch-options").
			OnClick(func(app.Context, app.Event) { h.showOptions() }),
		h.presenting(),
	)
}

// renderNotes says what the user should know about the input before trusting the run.
func (h *head) renderNotes() (notes []app.UI) {
	if h.run.frame == nil {
		return nil
	}
	if h.run.problem != nil {
		notes = append(notes, ui.Callout(ui.Error, app.Div().Class("row-between").Body(
			app.Text(h.run.problem()), h.relaxButton().Class("small"),
		)).Role("alert").DataSet("testid", "watch-problem"))
	}
	for _, warning := range h.run.opened.Warnings {
		if !h.run.input.typed || warning.Cause != dimacs.NoHeader {
			notes = append(notes, ui.Callout(ui.Warning, app.Text(msg.FileProblem(h.Lang(), warning))))
		}
	}
	if h.run.input.source.Assume != nil && !h.run.opened.Assumed {
		notes = append(notes, ui.Callout(ui.Warning, app.Text(h.Tr(msg.WatchNoAssumption))))
	}
	if h.run.opened.Line != "" && !h.run.input.source.Formula.IsZero() && !h.run.input.pictured() {
		notes = append(notes, ui.Callout(ui.Info, app.Div().Class("row-between").Body(
			app.Text(h.Tr(msg.WatchRecognised)+msg.ExtraClausesNote(h.Lang(), h.run.opened.ExtraClauses)),
			&ui.Toggle{
				Label: h.Tr(msg.WatchOnGrid), Checked: h.run.input.source.OnGrid, TestID: "watch-on-grid",
				OnChange: func(on bool) { h.run.reopen(func(s *protocol.WatchSource) { s.OnGrid = on }) },
			},
		)))
	}
	return notes
}

// relaxButton opens the refused file as it stands, if that can be done.
func (h *head) relaxButton() app.HTMLButton {
	return ui.Action(ui.Button(h.Tr(msg.WatchAsItStands)), "watch-relax", func() {
		if in := h.run.relaxed; in != nil {
			h.run.open(*in)
		}
	}).Hidden(h.run.relaxed == nil)
}
