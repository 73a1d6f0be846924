package app

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/sniff"
)

var solveSamples = []struct {
	kind        protocol.SolveSampleKind
	icon        iconPath
	title, text msg.Text
}{
	{protocol.SolveRandomSample, iconFlask, msg.SolveRandomTitle, msg.SolveRandomText},
	{protocol.SolvePigeonSample, iconBulb, msg.SolvePigeonTitle, msg.SolvePigeonText},
	{protocol.SolveSudokuSample, iconGrid, msg.SolveSudokuTitle, msg.SolveSudokuText},
}

func (p *solvePage) renderEmpty() app.UI {
	var samples []app.UI
	for _, sample := range solveSamples {
		samples = append(samples, app.Button().Type("button").Class("solve-sample").DataSet("sample", string(sample.kind)).
			OnClick(func(app.Context, app.Event) { p.openSample(sample.kind) }, app.EventScope(sample.kind)).
			Body(icon(sample.icon), app.Strong().Text(tr(sample.title)), app.Span().Text(tr(sample.text))))
	}
	return app.Section().Class("stack").Aria("label", tr(msg.SolveDropTitle)).Body(
		emptyState(iconUpload, tr(msg.SolveDropTitle), tr(msg.SolveDropText),
			labelledButton(iconFile, tr(msg.SolveChoose)).Class("primary").OnClick(p.onPick),
		).Class("solve-drop"),
		app.H2().Class("solve-subhead").Text(tr(msg.SolveSamples)),
		app.Div().Class("solve-samples").Body(samples...),
	)
}

func (p *solvePage) openSample(kind protocol.SolveSampleKind) {
	call(&p.solver.worker, protocol.SolveSample, kind, nil, func(blob protocol.Blob, err error) {
		switch {
		case err != nil && !stopped(err):
			notify(noticeError, failureText(err))
		case err == nil && p.job == nil:
			p.open([]userFile{{Name: string(kind) + ".cnf", Blob: blob, Kind: sniff.Formula}})
			afterRender(func() { focusOn(".solve-verdict") })
		}
	})
}

// renderWaiting asks for the formula of each result or proof that came without one.
func (p *solvePage) renderWaiting() []app.UI {
	var notes []app.UI
	for i, file := range p.waiting {
		asFormula := func(app.Context, app.Event) { p.open(slices.Clone(p.waiting[i : i+1])) }
		dismiss := func(app.Context, app.Event) { p.waiting = slices.Delete(p.waiting, i, i+1) }
		notes = append(notes, callout(noticeInfo, app.Div().Class("row").Body(
			app.Span().Class("solve-grow").Text(tr(msg.SolveNeedsFormula, file.Name)),
			button(tr(msg.SolveAsFormula)).Class("small").OnClick(asFormula, app.EventScope(i)),
			iconButton(iconClose, tr(msg.FrameDismiss)).Class("small quiet").OnClick(dismiss, app.EventScope(i)),
		)).Class("solve-waiting").DataSet("testid", "solve-waiting"))
	}
	return notes
}
