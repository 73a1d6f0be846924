package share

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/app/internal/watch/run"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// Export downloads the run's trace, which a worker of its own writes.
type Export struct {
	run.Part
	Host   shell.Host
	Worker *shell.Worker
	steps  int64
}

// Render gives the button. makeWay is called before a notice that a dialog would cover.
func (e *Export) Render(makeWay func()) app.UI {
	toggle := func(app.Context, app.Event) { e.toggle(makeWay) }
	if e.Worker.Busy() {
		return ui.LabelledButton(ui.IconStop, e.Tr(msg.WatchExporting, msg.Count(e.steps))).OnClick(toggle)
	}
	return ui.LabelledButton(ui.IconDownload, e.Tr(msg.WatchDownload)).DataSet("testid", "watch-download").OnClick(toggle)
}

func (e *Export) toggle(makeWay func()) {
	if e.Worker.Busy() {
		e.Worker.Stop()
		return
	}
	e.steps = 0
	name, request := e.Run.Input.TraceName(), protocol.WatchExportRequest{Source: e.Run.Input.Source, Plan: e.Run.Frame.Plan}
	shell.Call(e.Worker, protocol.WatchExport, request, func(steps int64) { e.steps = steps },
		func(exported protocol.WatchExported, err error) {
			defer e.Worker.Stop()
			if e.Host.Failed(err) {
				return
			}
			shell.DownloadBlob(name, exported.Trace)
			if exported.Cut {
				makeWay()
				e.Host.Notify(ui.Warning, e.Tr(msg.WatchExportCut, msg.Count(exported.Steps)))
			}
		})
}
