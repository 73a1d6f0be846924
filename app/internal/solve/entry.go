package solve

import (
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/solve/checks"
	"github.com/satdoku/satdoku/app/internal/solve/jobs"
	"github.com/satdoku/satdoku/app/internal/solve/questions"
	"github.com/satdoku/satdoku/app/internal/solve/search"
	"github.com/satdoku/satdoku/sudoku"
)

// entry is a job of the batch, with what the page holds for it.
type entry struct {
	*jobs.Job
	checks []*checks.Check // of the results and proofs that the user brought

	full    *jobView          // nil until the job has been shown
	asked   askedRecord       // what the panels start from
	carried *questions.Record // what was asked under other rules, until there is a solution to ask it of
	view    viewState
	stored  protocol.Blob // the record as it is kept; zero when that is out of date
}

// workedOn reports whether the user has added anything of their own to the formula.
func (j *entry) workedOn() bool {
	return len(j.checks) > 0 || j.Rules != "" || len(j.record().Asked.Pins) > 0
}

// onlyTyped reports whether the job holds nothing but the answer to the box's text, which an edit outdates.
func (j *entry) onlyTyped() bool { return j.File.Name == typedName && !j.workedOn() }

// worthless reports whether the job holds nothing but an error message.
func (j *entry) worthless() bool { return j.Unreadable() && len(j.checks) == 0 }

// retire ends all work on the job.
func (j *entry) retire() {
	j.Task.Cancel()
	for _, c := range j.checks {
		c.Task.Cancel()
	}
	if j.full != nil {
		j.full.stop()
	}
}

// jobRecord is all that has been found out about a formula. It is stored as JSON, so the names of its fields, and of
// those of the types in it, are part of the format.
type jobRecord struct {
	Request  protocol.SolveRequest
	Formula  *protocol.SolveFormula
	Variant  sudoku.Variant `json:",omitzero"`
	Puzzle   string         `json:",omitzero"` // the line of Formula.Puzzle
	Progress protocol.SolveProgress
	Answer   *jobs.Outcome[protocol.SolveResult]
	Cores    int
	Checks   []*jobs.Outcome[protocol.SolveCheck] // one for each attachment
	Asked    askedRecord
	Carried  *questions.Record `json:",omitzero"`
}

// askedRecord is all that the user has asked about a formula, with the answers.
type askedRecord struct {
	questions.Record
	Timings *jobs.Outcome[protocol.SolveCompareProgress]
	Proof   *jobs.Outcome[protocol.SolveCheck]
}

// viewState is where the user is in a job's details. It changes with every key, so it is stored apart from the record.
type viewState struct {
	Tab     string        `json:",omitzero"`
	Query   string        `json:",omitzero"`
	Filter  search.Filter `json:",omitzero"`
	Variant int           `json:",omitzero"` // of sudoku, that the encoding is checked against
	Meant   checks.Meant  `json:",omitzero"`
	Rules   typed         `json:",omitzero"`
}

func (j *entry) record() jobRecord {
	r := jobRecord{Request: j.Request, Progress: j.Progress, Answer: jobs.OutcomeOf(&j.Task, j.Result), Cores: j.MostCores, Asked: j.asked}
	r.Carried = j.carried
	if r.Progress.Formula = nil; j.Formula != nil {
		r.Formula = new(*j.Formula)
		r.Formula.FirstPage = nil // it is fetched again
	}
	if puzzle := j.Puzzle(); puzzle.Rules != nil {
		r.Variant, r.Puzzle = puzzle.Rules.Variant, puzzle.Line()
	}
	for _, c := range j.checks {
		r.Checks = append(r.Checks, jobs.OutcomeOf(&c.Task, c.Found))
	}
	if j.full != nil && !j.Missing() {
		r.Asked = j.full.asked()
	}
	return r
}

func (j *entry) attachments() (files []checks.Attachment) {
	for _, c := range j.checks {
		files = append(files, c.Attachment)
	}
	return files
}

// revive makes a job of a record. One that was being solved comes back stopped: a second tab, or a visit next week,
// must not set every core to work unasked.
func (b *batch) revive(file shell.File, r jobRecord, attachments []checks.Attachment) *entry {
	j := b.newEntry(file)
	j.Relaxed, j.Request, j.Progress, j.MostCores, j.asked = r.Request.File.Relaxed, r.Request, r.Progress, r.Cores, r.Asked
	j.Rules, j.carried = r.Request.File.Rules, r.Carried
	if !r.Answer.Restore(&j.Task, &j.Result) {
		j.Task = shell.Task{Ended: true, Err: shell.ErrStopped}
	}
	if j.Formula = r.Formula; r.Puzzle != "" {
		// A line that does not parse leaves no puzzle, and so no grid.
		j.Formula.Puzzle, _ = sudoku.ParseLine(r.Variant, r.Puzzle)
	}
	j.SetModel(j.Result.Model, j.Result.Grid)
	for i, a := range attachments {
		c := checks.New(j.Job, a)
		if j.checks = append(j.checks, c); i >= len(r.Checks) || !r.Checks[i].Restore(&c.Task, &c.Found) {
			c.Start()
		}
	}
	return j
}
