package solve

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/identify"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// emptyPage invites a first formula, and offers samples.
type emptyPage struct {
	host      shell.Host
	worker    *shell.Worker
	onFormula func(shell.File)
}

var samples = []struct {
	kind        protocol.SolveSampleKind
	icon        ui.IconPath
	title, text msg.Text
}{
	{protocol.SolveRandomSample, ui.IconFlask, msg.SolveRandomTitle, msg.SolveRandomText},
	{protocol.SolvePigeonSample, ui.IconBulb, msg.SolvePigeonTitle, msg.SolvePigeonText},
	{protocol.SolveSudokuSample, ui.IconGrid, msg.SolveSudokuTitle, msg.SolveSudokuText},
}

func (e *emptyPage) render() app.UI {
	var buttons []app.UI
	for _, sample := range samples {
		buttons = append(buttons, app.Button().Type("button").Class("solve-sample").DataSet("sample", string(sample.kind)).
			OnClick(func(app.Context, app.Event) { e.openSample(sample.kind) }, app.EventScope(sample.kind)).
			Body(ui.Icon(sample.icon), app.Strong().Text(e.host.Tr(sample.title)), app.Span().Text(e.host.Tr(sample.text))))
	}
	return app.Section().Class("stack").Aria("label", e.host.Tr(msg.SolveDropTitle)).Body(
		ui.EmptyState(ui.IconUpload, e.host.Tr(msg.SolveDropTitle), e.host.Tr(msg.SolveDropText),
			ui.LabelledButton(ui.IconFile, e.host.Tr(msg.SolveChoose)).Class("primary").
				OnClick(func(app.Context, app.Event) { e.host.PickFiles(nil) }),
		).Class("solve-drop"),
		app.H2().Class("solve-subhead").Text(e.host.Tr(msg.SolveSamples)),
		app.Div().Class("solve-samples").Body(buttons...),
	)
}

func (e *emptyPage) openSample(kind protocol.SolveSampleKind) {
	shell.Call(e.worker, protocol.SolveSample, kind, nil, func(blob protocol.Blob, err error) {
		if !e.host.Failed(err) {
			e.onFormula(shell.File{Name: string(kind) + ".cnf", Blob: blob, Kind: identify.Formula})
		}
	})
}
