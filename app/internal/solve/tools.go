package solve

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
)

// tools do all that is asked about a formula after its first answer. They have a worker each beside the batch's,
// so that a long search holds up neither a check nor a download.
type tools struct {
	lane    lane          // for work that may be long, and that the user can stop
	counter lane          // for counts, which may never end
	seeker  lane          // for other solutions, which the user waits for click by click
	viewer  *shell.Worker // for pages of clauses and downloads
}

func newTools(workers shell.Workers) *tools {
	return &tools{
		lane: *newThriftyLane(workers), counter: *newThriftyLane(workers),
		seeker: lane{worker: workers.NewWorker()}, viewer: workers.NewWorker(),
	}
}

func (t *tools) stop() {
	t.lane.cancelAll()
	t.counter.cancelAll()
	t.seeker.cancelAll()
	t.seeker.worker.Stop()
	t.viewer.Stop()
}

// exportButton downloads a job's answer, or its formula as understood.
func (t *tools) exportButton(j *job, format protocol.SolveFormat, label msg.Text, id string) app.HTMLButton {
	return j.action(ui.LabelledButton(ui.IconDownload, j.host.Tr(label)), id, func() { t.export(j, format) })
}

func (t *tools) export(j *job, format protocol.SolveFormat) {
	request := protocol.SolveExportRequest{
		Format: format, File: j.source(), Status: j.result.Status, Model: j.result.Model, Solving: j.solving(),
	}
	shell.Call(t.viewer, protocol.SolveExport, request, nil, func(blob protocol.Blob, err error) {
		if !j.host.Failed(err) {
			shell.DownloadBlob(j.downloadName(string(format)), blob)
		}
	})
}
