package solve

import (
	"path"
	"slices"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/filename"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/sudoku"
	sudokucheck "github.com/satdoku/satdoku/sudoku/check"
)

// job is a formula on the Solve page, with all that is known of it.
type job struct {
	host    shell.Host
	id      int
	file    shell.File
	relaxed bool                   // the user has asked for the file as it stands
	formula *protocol.SolveFormula // nil until it has been read
	workers *workers
	inView  func() bool // whether it is the job shown

	task         shell.Task
	request      protocol.SolveRequest
	progress     protocol.SolveProgress
	result       protocol.SolveResult
	cores        int // at work now
	mostCores    int
	trueValues   int
	modelVersion int        // changes whenever the model does
	proof        shell.File // our own, once it is made

	onChange func()
	onStep   func() // the user has stepped to another solution
	restarts []func()
	readers  []func()
}

// newJob returns a job that has not been solved. onChange is called whenever there is more to keep.
func newJob(host shell.Host, w *workers, id int, file shell.File, inView func() bool, onChange func()) *job {
	return &job{host: host, workers: w, id: id, file: file, inView: inView, onChange: onChange}
}

// The values of the verdict's data-status, beside those of cnf.Status.
const (
	statusRunning = "running"
	statusError   = "error"
)

func (j *job) status() string {
	switch {
	case j.task.Busy():
		return statusRunning
	case j.task.Failed() || j.unreadable():
		return statusError
	}
	return j.result.Status.String()
}

func (j *job) source() protocol.SolveSource {
	return protocol.SolveSource{ID: j.id, Blob: j.file.Blob, Name: j.file.Name, Relaxed: j.relaxed}
}

// changed has the job kept anew.
func (j *job) changed() { j.onChange() }

// missing reports whether the file was too large to keep over a reload. What was found out about it is still there.
func (j *job) missing() bool { return j.file.Blob.IsZero() }

func (j *job) resumable() bool { return shell.Stopped(j.task.Err) && !j.missing() }

func (j *job) unreadable() bool { return j.result.Problem != nil || j.result.Syntax != nil }

// puzzle has no Rules unless the formula is a sudoku, or nearly one.
func (j *job) puzzle() sudoku.Puzzle {
	if j.formula == nil {
		return sudoku.Puzzle{}
	}
	return j.formula.Puzzle
}

// asItStands reports whether the formula was read in spite of a fault that may change the answer.
func (j *job) asItStands() bool {
	return j.formula != nil && slices.ContainsFunc(j.formula.Warnings, (*dimacs.Problem).Relaxable)
}

// solving is the time spent after reading, so far or in all.
func (j *job) solving() time.Duration {
	if j.task.Succeeded() {
		return j.result.Preprocess + j.result.Search
	}
	return j.progress.Solving
}

// holds reports whether the model, if there is one, makes the literal true.
func (j *job) holds(l cnf.Lit) bool {
	return l.Var() <= len(j.result.Model) && (j.result.Model[l.Var()-1] == 1) == (l > 0)
}

func (j *job) downloadName(extension string) string {
	return filename.Stem(path.Base(j.file.Name)) + extension
}

// action gives a button its work on this job. Without the job in the handler's scope, go-app would keep the handler of
// the job that was shown before.
func (j *job) action(b app.HTMLButton, id string, do func()) app.HTMLButton {
	return b.DataSet("testid", id).OnClick(func(app.Context, app.Event) { do() }, app.EventScope(j.id, id))
}

// button is an action with an icon and a label.
func (j *job) button(icon ui.IconPath, label msg.Text, id string, do func()) app.HTMLButton {
	return j.action(ui.LabelledButton(icon, j.host.Tr(label)), id, do)
}

// stopButton is the button that stops work on this job.
func (j *job) stopButton(id string, stop func()) app.HTMLButton {
	return j.button(ui.IconStop, msg.Stop, id, stop).Class("danger")
}

// onRestart has forget called whenever the job is solved again, to drop what rests on its last answer.
func (j *job) onRestart(forget func()) { j.restarts = append(j.restarts, forget) }

// whenRead has use called each time the formula has been read, and at once if it has been already.
func (j *job) whenRead(use func()) {
	if j.readers = append(j.readers, use); j.formula != nil && !j.missing() {
		use()
	}
}

// solve withdraws the answer, and has a worker seek it anew.
func (j *job) solve(w *shell.Worker, request protocol.SolveRequest, severalCores bool, done func()) {
	for _, forget := range j.restarts {
		forget()
	}
	j.request, j.progress, j.result = request, protocol.SolveProgress{}, protocol.SolveResult{}
	j.cores, j.mostCores, j.proof = 1, 1, shell.File{}
	j.changed()
	team := newTeam(j, severalCores)
	shell.Start(w, &j.task, protocol.SolveFile, team.request, team.report, func(result protocol.SolveResult) {
		j.finish(team.finish(result))
		done()
	})
}

func (j *job) report(progress protocol.SolveProgress) {
	j.progress = progress
	if progress.Formula == nil {
		return
	}
	j.formula = progress.Formula
	for _, use := range j.readers {
		use()
	}
}

func (j *job) finish(result protocol.SolveResult) {
	j.result = result
	if j.task.Succeeded() {
		j.progress.Stats = result.Stats
	}
	if j.unreadable() {
		j.formula = nil
	}
	j.setModel(result.Model, result.Grid)
}

// setModel changes the solution that the job shows and downloads.
func (j *job) setModel(model []byte, grid sudokucheck.Grid) {
	j.result.Model, j.result.Grid, j.trueValues = model, grid, 0
	j.modelVersion++
	j.changed()
	for _, value := range model {
		j.trueValues += int(value)
	}
}
