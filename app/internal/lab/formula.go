package lab

import (
	"fmt"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/identify"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// formula is a generated formula that the user can take elsewhere.
type formula struct {
	host    shell.Host
	begun   bool
	worker  *shell.Worker
	problem protocol.LabProblem
	made    *protocol.LabFormula // of problem; nil while there is none
	fault   func() string
}

func newFormula(host shell.Host) formula { return formula{host: host, worker: host.NewWorker()} }

// begin drops the work in hand. An idle worker is kept, as starting one costs more than most formulas do.
func (f *formula) begin() {
	if f.worker.Busy() {
		f.worker.Stop()
	}
	f.begun, f.fault = true, nil
}

// fail records a failure of the worker, and reports whether there was one.
func (f *formula) fail(err error) bool {
	if err != nil && !shell.Stopped(err) {
		f.made, f.fault = nil, func() string { return f.host.FailureText(err) }
	}
	return err != nil
}

func fileOf(problem protocol.LabProblem, made protocol.LabFormula) shell.File {
	name := fmt.Sprintf("%s-%d.cnf", problem.Kind, problem.N)
	if problem.Kind == protocol.LabKSAT {
		name = fmt.Sprintf("random-%dsat-n%d-m%d.cnf", problem.K, problem.N, problem.Clauses)
	}
	return shell.File{Name: name, Blob: made.DIMACS, Kind: identify.Formula}
}

// classic says what the formula is a picture of. It is zero for a random one.
func (f *formula) classic() protocol.WatchClassic {
	if f.problem.Kind == protocol.LabKSAT {
		return protocol.WatchClassic{}
	}
	return protocol.WatchClassic{Kind: f.problem.Kind, N: f.problem.N}
}

func (f *formula) size() string {
	return f.host.Tr(msg.LabSize, msg.Count(f.made.Vars), msg.Count(f.made.Clauses))
}

// placeholder stands where the formula will be.
func (f *formula) placeholder() app.UI {
	switch {
	case f.fault != nil:
		return renderFault(f.fault)
	case f.worker.Busy():
		return ui.BusyState(f.host.Tr(msg.LabGenerating))
	}
	return ui.EmptyState(ui.IconFlask, f.host.Tr(msg.LabFixForm), f.host.Tr(msg.LabFixText))
}

// actions hands the formula on. name tells one panel's buttons from another's.
func (f *formula) actions(name string) app.UI {
	with := func(act func(shell.File)) func() {
		return func() {
			if f.made != nil {
				act(fileOf(f.problem, *f.made))
			}
		}
	}
	watch := with(func(file shell.File) {
		f.host.OpenFormulaInWatch(shell.FormulaHandover{File: file, Classic: f.classic()})
	})
	return app.Div().Class("row").Body(
		ui.LabelledButton(ui.IconEye, f.host.Tr(msg.LabToWatch)).Class("primary").DataSet("testid", "watch").
			OnClick(func(app.Context, app.Event) { watch() }, app.EventScope(name)),
		ui.Action(ui.Button(f.host.Tr(msg.LabToSolve)), name+"-solve", with(func(file shell.File) { f.host.OpenInSolve(file) })),
		ui.Action(ui.LabelledButton(ui.IconDownload, ".cnf"), name+"-download", with(func(file shell.File) {
			shell.DownloadBlob(file.Name, file.Blob)
		})).Aria("label", f.host.Tr(msg.LabDownloadAs, ".cnf")),
	)
}
