package watch

import (
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/app/internal/watch/run"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/dimacs"
)

// header names what is being watched, and holds the choice of engine and the ways into the dialogs.
type header struct {
	run.Part
	examplesButton         func() app.HTMLButton
	showOptions, showShare func()
	presenting             func() app.UI
}

func (h *header) render() app.UI {
	if h.Run.Frame == nil {
		return app.Header().Class("watch-head").Body(app.H1().Text(h.Tr(msg.FrameWatch)))
	}
	about := h.Tr(msg.WatchSize, msg.Count(h.Run.Opened.Vars), msg.Count(h.Run.Opened.Clauses))
	if l := h.Run.Input.Lesson; l != nil && l.Intro.En == "" && l.Runs(h.Run.Input.Source) {
		about = h.Tr(l.Teaches)
	}
	engines := []ui.Choice{{Value: string(solver.DPLL), Label: "DPLL"}, {Value: string(solver.CDCL), Label: "CDCL"}}
	return app.Header().Class("watch-head").Body(
		app.Div().Class("watch-title").Body(
			app.H1().DataSet("testid", "watch-title").Text(h.Run.Input.Name(h)),
			app.P().Class("muted small").Text(about),
			app.P().Class("small watch-in-force").DataSet("testid", "watch-in-force").
				Text(strings.Join(rulesInForce(h, h.Run.Input.Source), " · ")),
		),
		app.Span().Class("spinner").Hidden(!h.Run.Opening()),
		&ui.Segmented{
			Label: h.Tr(msg.WatchEngine), Options: engines, Value: string(h.Run.Input.Source.Engine), NoArrows: true, TestID: "watch-engine",
			OnChange: func(engine string) {
				if solver.Engine(engine) != h.Run.Input.Source.Engine {
					h.Run.Reopen(func(s *protocol.WatchSource) { s.Engine = solver.Engine(engine) })
				}
			},
		},
		h.examplesButton(),
		ui.Action(ui.IconButton(ui.IconLink, h.Tr(msg.WatchShare)), "watch-share", h.showShare),
		ui.Action(ui.IconButton(ui.IconSettings, h.Tr(msg.WatchOptions)), "watch-options", h.showOptions),
		h.presenting(),
	)
}

// renderNotes says what the user should know about the input before trusting the run.
func (h *header) renderNotes() (notes []app.UI) {
	if h.Run.Frame == nil {
		return nil
	}
	if h.Run.Problem != nil {
		notes = append(notes, ui.Callout(ui.Error, app.Div().Class("row-between").Body(
			app.Text(h.Run.Problem()), h.relaxButton().Class("small"),
		)).Role("alert").DataSet("testid", "watch-problem"))
	}
	for _, warning := range h.Run.Opened.Warnings {
		if !h.Run.Input.Typed || warning.Cause != dimacs.NoHeader {
			notes = append(notes, ui.Callout(ui.Warning, app.Text(warning.Sentence().In(h.Lang()))))
		}
	}
	if h.Run.Input.Source.Assume != nil && !h.Run.Opened.Assumed {
		notes = append(notes, ui.Callout(ui.Warning, app.Text(h.Tr(msg.WatchNoAssumption))))
	}
	if h.Run.Opened.Puzzle.Rules != nil && !h.Run.Input.Source.Formula.IsZero() && !h.Run.Input.Pictured() {
		notes = append(notes, ui.Callout(ui.Info, app.Div().Class("row-between").Body(
			app.Text(h.Tr(msg.WatchRecognised)+msg.ExtraClausesNote(h.Lang(), h.Run.Opened.ExtraClauses)),
			&ui.Toggle{
				Label: h.Tr(msg.WatchOnGrid), Checked: h.Run.Input.Source.OnGrid, TestID: "watch-on-grid",
				OnChange: func(on bool) { h.Run.Reopen(func(s *protocol.WatchSource) { s.OnGrid = on }) },
			},
		)))
	}
	return notes
}

// relaxButton opens the refused file as it stands, if that can be done.
func (h *header) relaxButton() app.HTMLButton {
	return ui.Action(ui.Button(h.Tr(msg.WatchAsItStands)), "watch-relax", func() {
		if in := h.Run.Relaxed; in != nil {
			h.Run.Open(*in)
		}
	}).Hidden(h.Run.Relaxed == nil)
}
