package solve

import (
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
)

// workers do all that is asked about a formula after its first answer. They are apart from the batch's worker, so
// that a long search holds up neither a check nor a download. Each keeps the formula that it read last.
type workers struct {
	general *shell.Worker // for work that may be long, and that the user can stop
	counter *shell.Worker // for counts, which may never end
	seeker  *shell.Worker // for other solutions, which the user waits for click by click
	viewer  *shell.Worker // for pages of clauses and downloads
}

// idleLimit is how long a worker that does hungry work waits for another question. It gives memory back only by ending.
const idleLimit = time.Minute

// newWorkers starts none before it is needed.
func newWorkers(host shell.Host) *workers {
	w := &workers{host.NewWorker(), host.NewWorker(), host.NewWorker(), host.NewWorker()}
	for _, hungry := range []*shell.Worker{w.general, w.counter} {
		timer := time.AfterFunc(idleLimit, func() {
			host.Update(func() {
				if !hungry.Busy() {
					hungry.Stop()
				}
			})
		})
		timer.Stop()
		hungry.OnIdle = func() { timer.Reset(idleLimit) }
	}
	return w
}

// stop ends all their work, and frees their memory.
func (w *workers) stop() {
	for _, worker := range []*shell.Worker{w.general, w.counter, w.seeker, w.viewer} {
		worker.Stop()
	}
}

// exportButton downloads a job's answer, or its formula as understood.
func (j *job) exportButton(format protocol.SolveFormat, label msg.Text, id string) app.HTMLButton {
	return j.button(ui.IconDownload, label, id, func() { j.export(format) })
}

func (j *job) export(format protocol.SolveFormat) {
	request := protocol.SolveExportRequest{
		Format: format, File: j.source(), Status: j.result.Status, Model: j.result.Model, Solving: j.solving(),
	}
	shell.Call(j.workers.viewer, protocol.SolveExport, request, nil, func(blob protocol.Blob, err error) {
		if !j.host.Failed(err) {
			shell.DownloadBlob(j.downloadName(string(format)), blob)
		}
	})
}
