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
	puzzle  sudoku.Puzzle          // with no Rules unless it is a sudoku

	lane         *lane
	task         task
	request      protocol.SolveRequest
	progress     protocol.SolveProgress
	result       protocol.SolveResult
	cores        int // at work now
	mostCores    int
	trueValues   int
	modelVersion int // changes whenever the model does

	checks   []*check  // of the results and proofs that the user brought
	encoding *encoding // nil until the job has been shown
	onStep   func()    // the user has stepped to another solution; set with the sheet
	restarts []func()
	readers  []func()

	sheet    *sheet      // nil until the job has been shown
	asked    askedRecord // what the sheet starts from
	view     view
	proof    shell.File    // our own, once it is made
	stored   protocol.Blob // the record as it is kept; zero when that is out of date
	onChange func()
}

// The values of the verdict's data-status, beside those of cnf.Status.
const (
	statusRunning = "running"
	statusError   = "error"
)

func (j *job) status() string {
	switch {
	case j.task.busy():
		return statusRunning
	case j.task.failed() || j.unreadable():
		return statusError
	}
	return j.result.Status.String()
}

func (j *job) source() protocol.SolveSource {
	return protocol.SolveSource{Blob: j.file.Blob, Name: j.file.Name, Relaxed: j.relaxed}
}

// changed has the job's record kept anew.
func (j *job) changed() {
	j.stored = protocol.Blob{}
	j.onChange()
}

// missing reports whether the file was too large to keep over a reload. What was found out about it is still there.
func (j *job) missing() bool { return j.file.Blob.IsZero() }

func (j *job) resumable() bool { return shell.Stopped(j.task.err) && !j.missing() }

// workedOn reports whether the user has added anything of their own to the formula.
func (j *job) workedOn() bool { return len(j.checks) > 0 || len(j.record().Asked.Pins) > 0 }

// worthless reports whether the job holds nothing but an error message.
func (j *job) worthless() bool { return j.unreadable() && len(j.checks) == 0 }

func (j *job) stop() { j.lane.cancel(&j.task) }

// retire ends all work on the job.
func (j *job) retire() {
	j.stop()
	for _, c := range j.checks {
		c.stop()
	}
	if j.sheet != nil {
		j.sheet.stop()
	}
}

func (j *job) unreadable() bool { return j.result.Problem != nil || j.result.Syntax != nil }

// asItStands reports whether the formula was read in spite of a fault that may change the answer.
func (j *job) asItStands() bool {
	return j.formula != nil && slices.ContainsFunc(j.formula.Warnings, (*dimacs.Problem).Relaxable)
}

// verdict is the job's state in a word or two.
func (j *job) verdict() string {
	switch {
	case j.task.state == taskQueued:
		return j.host.Tr(msg.SolveWaiting)
	case j.task.busy() && j.formula == nil:
		return j.host.Tr(msg.SolveReadingNow)
	case j.task.busy():
		return j.host.Tr(msg.SolveSolvingNow)
	case j.unreadable():
		return j.host.Tr(msg.SolveUnreadable)
	case j.task.failed():
		return j.host.Tr(msg.SolveFailed)
	case j.result.Status == cnf.Sat && j.asItStands():
		return j.host.Tr(msg.SolveSatRelaxed)
	case j.result.Status == cnf.Unsat && j.asItStands():
		return j.host.Tr(msg.SolveUnsatRelaxed)
	case j.result.Status == cnf.Sat:
		return j.host.Tr(msg.SolveSat)
	case j.result.Status == cnf.Unsat:
		return j.host.Tr(msg.SolveUnsat)
	case shell.Stopped(j.task.err):
		return j.host.Tr(msg.SolveStopped)
	}
	return j.host.Tr(msg.SolveTimedOut)
}

// failure says why the job ended in an error, and is empty if it did not.
func (j *job) failure() string {
	switch {
	case j.result.Problem != nil:
		return msg.FileProblem(j.host.Lang(), j.result.Problem)
	case j.result.Syntax != nil:
		return msg.SyntaxError(j.host.Lang(), j.result.Syntax)
	case j.task.failed():
		return j.host.FailureText(j.task.err)
	}
	return ""
}

func (j *job) warnings() []string {
	if j.formula == nil {
		return nil
	}
	var warnings []string
	for _, warning := range j.formula.Warnings {
		warnings = append(warnings, msg.FileProblem(j.host.Lang(), warning))
	}
	return warnings
}

// solving is the time spent after reading, so far or in all.
func (j *job) solving() time.Duration {
	if j.task.succeeded() {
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

func (j *job) stopButton(id string, stop func()) app.HTMLButton {
	return j.action(ui.LabelledButton(ui.IconStop, j.host.Tr(msg.Stop)).Class("danger"), id, stop)
}

// onRestart has forget called whenever the job is solved again, to drop what rests on its last answer.
func (j *job) onRestart(forget func()) { j.restarts = append(j.restarts, forget) }

// whenRead has use called each time the formula has been read, and at once if it has been already.
func (j *job) whenRead(use func()) {
	if j.readers = append(j.readers, use); j.formula != nil && !j.missing() {
		use()
	}
}

func (j *job) restart(request protocol.SolveRequest) {
	for _, forget := range j.restarts {
		forget()
	}
	j.request, j.progress, j.result = request, protocol.SolveProgress{}, protocol.SolveResult{}
	j.cores, j.mostCores, j.asked, j.proof = 1, 1, askedRecord{}, shell.File{}
	j.changed()
}

func (j *job) report(progress protocol.SolveProgress) {
	j.progress = progress
	if progress.Formula == nil {
		return
	}
	j.setFormula(progress.Formula)
	for _, c := range j.checks {
		if c.task.state == taskIdle {
			c.start()
		}
	}
	for _, use := range j.readers {
		use()
	}
}

func (j *job) setFormula(f *protocol.SolveFormula) {
	if j.formula, j.puzzle = f, (sudoku.Puzzle{}); f != nil && f.Puzzle != "" {
		// A line that does not parse leaves no puzzle, and so no grid.
		j.puzzle, _ = sudoku.ParseLine(sudoku.Variant(f.Variant), f.Puzzle)
	}
}

func (j *job) finish(result protocol.SolveResult) {
	j.result = result
	if j.task.succeeded() {
		j.progress.Stats = result.Stats
	}
	if j.unreadable() {
		j.setFormula(nil)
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
