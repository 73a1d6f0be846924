// Package jobs holds a formula on the Solve page: solving it, wording its answer, and the workers that it may ask.
package jobs

import (
	"path"
	"slices"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/filename"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/sudoku"
	sudokucheck "github.com/satdoku/satdoku/sudoku/check"
)

// Job is a formula on the Solve page, with all that is known of it.
type Job struct {
	Host    shell.Host
	ID      int
	File    shell.File
	Relaxed bool                   // the user has asked for the file as it stands
	Rules   string                 // logic text that the user has added. Other rules make another job
	Formula *protocol.SolveFormula // nil until it has been read
	Workers *Workers
	InView  func() bool // whether it is the job shown

	Task         shell.Task
	Request      protocol.SolveRequest
	Progress     protocol.SolveProgress
	Result       protocol.SolveResult
	cores        int // at work now
	MostCores    int
	ModelVersion int        // changes whenever the model does
	Proof        shell.File // our own, once it is made

	onChange func()
	OnStep   func() // the user has stepped to another solution
	restarts []func()
	readers  []func()
}

// New returns a job that has not been solved. onChange is called whenever there is more to keep.
func New(host shell.Host, w *Workers, id int, file shell.File, inView func() bool, onChange func()) *Job {
	return &Job{Host: host, Workers: w, ID: id, File: file, InView: inView, onChange: onChange}
}

// The values of the verdict's data-status, beside those of cnf.Status.
const (
	StatusRunning = "running"
	StatusError   = "error"
)

func (j *Job) Status() string {
	switch {
	case j.Task.Busy():
		return StatusRunning
	case j.Task.Failed() || j.Unreadable():
		return StatusError
	}
	return j.Result.Status.String()
}

func (j *Job) Source() protocol.SolveSource {
	return protocol.SolveSource{ID: j.ID, Blob: j.File.Blob, Name: j.File.Name, Relaxed: j.Relaxed, Rules: j.Rules}
}

// Changed has the job kept anew.
func (j *Job) Changed() { j.onChange() }

// Missing reports whether the file was too large to keep over a reload. What was found out about it is still there.
func (j *Job) Missing() bool { return j.File.Blob.IsZero() }

func (j *Job) Resumable() bool { return shell.Stopped(j.Task.Err) && !j.Missing() }

func (j *Job) Unreadable() bool { return j.Result.Refusal != nil }

// Puzzle has no Rules unless the formula is a sudoku, or nearly one.
func (j *Job) Puzzle() sudoku.Puzzle {
	if j.Formula == nil {
		return sudoku.Puzzle{}
	}
	return j.Formula.Puzzle
}

// AsItStands reports whether the formula was read in spite of a fault that may change the answer.
func (j *Job) AsItStands() bool {
	return j.Formula != nil && slices.ContainsFunc(j.Formula.Warnings, (*dimacs.Problem).Relaxable)
}

// Solving is the time spent after reading, so far or in all.
func (j *Job) Solving() time.Duration {
	if j.Task.Succeeded() {
		return j.Result.Preprocess + j.Result.Search
	}
	return j.Progress.Solving
}

// Holds reports whether the model, if there is one, makes the literal true.
func (j *Job) Holds(l cnf.Lit) bool {
	return l.Var() <= len(j.Result.Model) && (j.Result.Model[l.Var()-1] == 1) == (l > 0)
}

func (j *Job) DownloadName(extension string) string {
	return filename.Stem(path.Base(j.File.Name)) + extension
}

// Action gives a button its work on this job. Without the job in the handler's scope, go-app would keep the handler of
// the job that was shown before.
func (j *Job) Action(b app.HTMLButton, id string, do func()) app.HTMLButton {
	return b.DataSet("testid", id).OnClick(func(app.Context, app.Event) { do() }, app.EventScope(j.ID, id))
}

// Button is an action with an icon and a label.
func (j *Job) Button(icon ui.IconPath, label msg.Text, id string, do func()) app.HTMLButton {
	return j.Action(ui.LabelledButton(icon, j.Host.Tr(label)), id, do)
}

// StopButton is the button that stops work on this job.
func (j *Job) StopButton(id string, stop func()) app.HTMLButton {
	return j.Button(ui.IconStop, msg.Stop, id, stop).Class("danger")
}

// OnRestart has forget called whenever the job is solved again, to drop what rests on its last answer.
func (j *Job) OnRestart(forget func()) { j.restarts = append(j.restarts, forget) }

// WhenRead has use called each time the formula has been read, and at once if it has been already.
func (j *Job) WhenRead(use func()) {
	if j.readers = append(j.readers, use); j.Formula != nil && !j.Missing() {
		use()
	}
}

// Solve withdraws the answer, and has a worker seek it anew.
func (j *Job) Solve(w *shell.Worker, request protocol.SolveRequest, severalCores bool, done func()) {
	for _, forget := range j.restarts {
		forget()
	}
	j.Request, j.Progress, j.Result = request, protocol.SolveProgress{}, protocol.SolveResult{}
	j.cores, j.MostCores, j.Proof = 1, 1, shell.File{}
	j.Changed()
	team := newTeam(j, severalCores)
	shell.Start(w, &j.Task, protocol.SolveFile, team.request, team.report, func(result protocol.SolveResult) {
		j.finish(team.finish(result))
		done()
	})
}

func (j *Job) report(progress protocol.SolveProgress) {
	j.Progress = progress
	if progress.Formula == nil {
		return
	}
	j.Formula = progress.Formula
	for _, use := range j.readers {
		use()
	}
}

func (j *Job) finish(result protocol.SolveResult) {
	j.Result = result
	if j.Task.Succeeded() {
		j.Progress.Stats = result.Stats
	}
	if j.Unreadable() {
		j.Formula = nil
	}
	j.SetModel(result.Model, result.Grid)
}

// SetModel changes the solution that the job shows and downloads.
func (j *Job) SetModel(model []byte, grid sudokucheck.Grid) {
	j.Result.Model, j.Result.Grid = model, grid
	j.ModelVersion++
	j.Changed()
}
