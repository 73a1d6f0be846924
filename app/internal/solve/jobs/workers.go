package jobs

import (
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// Workers do all that is asked about a formula after its first answer. They are apart from the batch's worker, so
// that a long search holds up neither a check nor a download. Each keeps the formula that it read last.
type Workers struct {
	General *shell.Worker // for work that may be long, and that the user can stop
	Counter *shell.Worker // for counts, which may never end
	Seeker  *shell.Worker // for other solutions, which the user waits for click by click
	Viewer  *shell.Worker // for pages of clauses and downloads
}

// idleLimit is how long a worker that does hungry work waits for another question. It gives memory back only by ending.
const idleLimit = time.Minute

// NewWorkers starts none before it is needed.
func NewWorkers(host shell.Host) *Workers {
	w := &Workers{host.NewWorker(), host.NewWorker(), host.NewWorker(), host.NewWorker()}
	for _, hungry := range []*shell.Worker{w.General, w.Counter} {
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

// Stop ends all their work, and frees their memory.
func (w *Workers) Stop() {
	for _, worker := range []*shell.Worker{w.General, w.Counter, w.Seeker, w.Viewer} {
		worker.Stop()
	}
}

// ExportButton downloads a job's answer, or its formula as understood.
func (j *Job) ExportButton(format protocol.SolveFormat, label msg.Text, id string) app.HTMLButton {
	return j.Button(ui.IconDownload, label, id, func() { j.export(format) })
}

func (j *Job) export(format protocol.SolveFormat) {
	j.write(format, func(blob protocol.Blob) { shell.DownloadBlob(j.DownloadName(string(format)), blob) })
}

func (j *Job) write(format protocol.SolveFormat, use func(protocol.Blob)) {
	request := protocol.SolveExportRequest{
		Format: format, File: j.Source(), Status: j.Result.Status, Model: j.Result.Model, Solving: j.Solving(),
	}
	if format != protocol.SolveAsDIMACS && len(request.Model) > 0 && j.Formula.Logic {
		request.Names = j.Formula.Names
	}
	shell.Call(j.Workers.Viewer, protocol.SolveExport, request, nil, func(blob protocol.Blob, err error) {
		if !j.Host.Failed(err) {
			use(blob)
		}
	})
}

// Watch opens the formula in Watch, with its added rules.
func (j *Job) Watch() {
	if j.Rules == "" {
		j.Host.OpenFormulaInWatch(shell.FormulaHandover{File: j.File, Relaxed: j.Relaxed})
		return
	}
	j.write(protocol.SolveAsDIMACS, func(blob protocol.Blob) {
		j.Host.OpenFormulaInWatch(shell.FormulaHandover{File: shell.File{Name: j.DownloadName(".rules.cnf"), Blob: blob, Kind: j.File.Kind}})
	})
}
