package app

import (
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/dimacs"
)

func watchEngineName(engine solver.Engine) string { return strings.ToUpper(string(engine)) }

func (p *watchPage) renderHead() app.UI {
	if p.frame == nil {
		return app.Header().Class("watch-head").Body(app.H1().Text(tr(msg.FrameWatch)))
	}
	about := tr(msg.WatchSize, msg.Count(p.opened.Vars), msg.Count(p.opened.Clauses))
	if l := p.input.lesson; l != nil {
		about = tr(l.Teaches)
	}
	var engines []choice
	for _, engine := range []solver.Engine{solver.DPLL, solver.CDCL} {
		engines = append(engines, choice{string(engine), watchEngineName(engine)})
	}
	return app.Header().Class("watch-head").Body(
		app.Div().Class("watch-title").Body(
			app.H1().DataSet("testid", "watch-title").Text(p.input.name()),
			app.P().Class("muted small").Text(about),
		),
		app.Span().Class("spinner").Hidden(p.session.opening == 0),
		&segmented{
			Label: tr(msg.WatchEngine), Options: engines, Value: string(p.input.source.Engine), TestID: "watch-engine",
			OnChange: func(engine string) {
				if solver.Engine(engine) != p.input.source.Engine {
					p.reopen(func(s *protocol.WatchSource) { s.Engine = solver.Engine(engine) })
				}
			},
		},
		p.examplesButton(),
		iconButton(iconSettings, tr(msg.WatchOptions)).DataSet("testid", "watch-options").
			OnClick(func(app.Context, app.Event) { p.dialog = watchOptionsDialog }),
	)
}

func (p *watchPage) examplesButton() app.HTMLButton {
	return labelledButton(iconBulb, tr(msg.WatchExamples)).Class("watch-examples").DataSet("testid", "watch-examples").
		OnClick(func(app.Context, app.Event) { p.dialog = watchExamplesDialog })
}

// renderNotes says what the user should know about the input before trusting the run.
func (p *watchPage) renderNotes() (notes []app.UI) {
	if p.frame == nil {
		return nil
	}
	if p.problem != nil {
		notes = append(notes, callout(noticeError, app.Text(p.problem())).Role("alert").DataSet("testid", "watch-problem"))
	}
	for _, warning := range p.opened.Warnings {
		if !p.input.typed || warning.Cause != dimacs.NoHeader {
			notes = append(notes, callout(noticeWarning, app.Text(msg.FileProblem(lang, warning))))
		}
	}
	if p.input.source.Assume != nil && !p.opened.Assumed {
		notes = append(notes, callout(noticeWarning, app.Text(tr(msg.WatchNoAssumption))))
	}
	if p.opened.Line != "" && !p.input.source.Formula.IsZero() && p.input.picture == nil {
		notes = append(notes, callout(noticeInfo, app.Div().Class("row-between").Body(
			app.Text(tr(msg.WatchRecognised)+extraClausesNote(p.opened.ExtraClauses)),
			&toggle{
				Label: tr(msg.WatchOnGrid), Checked: p.input.source.OnGrid, TestID: "watch-on-grid",
				OnChange: func(on bool) { p.reopen(func(s *protocol.WatchSource) { s.OnGrid = on }) },
			},
		)))
	}
	return notes
}

// extraClausesNote follows a sentence that says that a formula is a sudoku.
func extraClausesNote(count int) string {
	if count == 0 {
		return ""
	}
	return " " + tr(msg.WatchExtraClauses, count)
}
