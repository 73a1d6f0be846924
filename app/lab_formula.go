package app

import (
	"fmt"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/sniff"
)

// labFormula is a generated formula that the user can take elsewhere.
type labFormula struct {
	begun   bool
	worker  worker
	problem protocol.LabProblem
	made    *protocol.LabFormula // of problem; nil while there is none
	fault   func() string
}

// begin drops the work in hand. An idle worker is kept, as starting one costs more than most formulas do.
func (f *labFormula) begin() {
	if f.worker.busy() {
		f.worker.stop()
	}
	f.begun, f.fault = true, nil
}

// fail records a failure of the worker, and reports whether there was one.
func (f *labFormula) fail(err error) bool {
	if err != nil && !stopped(err) {
		f.made, f.fault = nil, func() string { return failureText(err) }
	}
	return err != nil
}

func labFile(problem protocol.LabProblem, made protocol.LabFormula) userFile {
	name := fmt.Sprintf("%s-%d.cnf", problem.Kind, problem.N)
	if problem.Kind == protocol.LabKSAT {
		name = fmt.Sprintf("random-%dsat-n%d-m%d.cnf", problem.K, problem.N, problem.Clauses)
	}
	return userFile{Name: name, Blob: made.DIMACS, Kind: sniff.Formula}
}

func (f *labFormula) size() string {
	return tr(msg.LabSize, msg.Count(f.made.Vars), msg.Count(f.made.Clauses))
}

// placeholder stands where the formula will be.
func (f *labFormula) placeholder() app.UI {
	switch {
	case f.fault != nil:
		return labError(f.fault)
	case f.worker.busy():
		return busyState(tr(msg.LabGenerating))
	}
	return emptyState(iconFlask, tr(msg.LabFixForm), tr(msg.LabFixText))
}

// actions hands the formula on. name tells one panel's buttons from another's.
func (f *labFormula) actions(name string, drawing func() picture) app.UI {
	with := func(act func(userFile)) func() {
		return func() {
			if f.made != nil {
				act(labFile(f.problem, *f.made))
			}
		}
	}
	watch := with(func(file userFile) {
		handover := formulaHandover{File: file, Picture: drawing()}
		if handover.Picture != nil {
			handover.Classic = protocol.WatchClassic{Kind: f.problem.Kind, N: f.problem.N}
		}
		openFormulaInWatch(handover)
	})
	return app.Div().Class("row").Body(
		labelledButton(iconEye, tr(msg.LabToWatch)).Class("primary").DataSet("testid", "watch").
			OnClick(func(app.Context, app.Event) { watch() }, app.EventScope(name)),
		labAction(button(tr(msg.LabToSolve)), name+"-solve", with(func(file userFile) { openInSolve(file) })),
		labAction(labelledButton(iconDownload, ".cnf"), name+"-download", with(func(file userFile) {
			downloadBlob(file.Name, file.Blob)
		})).Aria("label", tr(msg.LabDownloadAs, ".cnf")),
	)
}
