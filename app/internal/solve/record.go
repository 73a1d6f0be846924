package solve

import (
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/solve/search"
	"github.com/satdoku/satdoku/sudoku"
)

// entry is a job of the batch, with what the page holds for it.
type entry struct {
	*job
	checks []*check // of the results and proofs that the user brought

	sheet  *sheet      // nil until the job has been shown
	asked  askedRecord // what the panels start from
	view   view
	stored protocol.Blob // the record as it is kept; zero when that is out of date
}

// workedOn reports whether the user has added anything of their own to the formula.
func (j *entry) workedOn() bool { return len(j.checks) > 0 || len(j.record().Asked.Pins) > 0 }

// worthless reports whether the job holds nothing but an error message.
func (j *entry) worthless() bool { return j.unreadable() && len(j.checks) == 0 }

// retire ends all work on the job.
func (j *entry) retire() {
	j.task.Cancel()
	for _, c := range j.checks {
		c.task.Cancel()
	}
	if j.sheet != nil {
		j.sheet.stop()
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
	Answer   *outcome[protocol.SolveResult]
	Cores    int
	Checks   []*outcome[protocol.SolveCheck] // one for each attachment
	Asked    askedRecord
}

// askedRecord is all that the user has asked about a formula, with the answers.
type askedRecord struct {
	questionRecord
	Timings *outcome[protocol.SolveCompareProgress]
	Proof   *outcome[protocol.SolveCheck]
}

// view is where the user is in a job's details. It changes with every key, so it is stored apart from the record.
type view struct {
	Tab     string        `json:",omitzero"`
	Query   string        `json:",omitzero"`
	Filter  search.Filter `json:",omitzero"`
	Variant int           `json:",omitzero"` // of sudoku, that the encoding is checked against
}

func (j *entry) record() jobRecord {
	r := jobRecord{Request: j.request, Progress: j.progress, Answer: outcomeOf(&j.task, j.result), Cores: j.mostCores, Asked: j.asked}
	if r.Progress.Formula = nil; j.formula != nil {
		r.Formula = new(*j.formula)
		r.Formula.FirstPage = nil // it is fetched again
	}
	if puzzle := j.puzzle(); puzzle.Rules != nil {
		r.Variant, r.Puzzle = puzzle.Rules.Variant, puzzle.Line()
	}
	for _, c := range j.checks {
		r.Checks = append(r.Checks, outcomeOf(&c.task, c.found))
	}
	if j.sheet != nil && !j.missing() {
		r.Asked = j.sheet.asked()
	}
	return r
}

func (j *entry) attachments() (files []attachment) {
	for _, c := range j.checks {
		files = append(files, c.attachment)
	}
	return files
}

// revive makes a job of a record. One that was being solved comes back stopped: a second tab, or a visit next week,
// must not set every core to work unasked.
func (b *batch) revive(file shell.File, r jobRecord, attachments []attachment) *entry {
	j := b.newEntry(file)
	j.relaxed, j.request, j.progress, j.mostCores, j.asked = r.Request.File.Relaxed, r.Request, r.Progress, r.Cores, r.Asked
	if !r.Answer.restore(&j.task, &j.result) {
		j.task = shell.Task{Ended: true, Err: shell.ErrStopped}
	}
	if j.formula = r.Formula; r.Puzzle != "" {
		// A line that does not parse leaves no puzzle, and so no grid.
		j.formula.Puzzle, _ = sudoku.ParseLine(r.Variant, r.Puzzle)
	}
	j.setModel(j.result.Model, j.result.Grid)
	for i, a := range attachments {
		c := newCheck(j.job, a)
		if j.checks = append(j.checks, c); i >= len(r.Checks) || !r.Checks[i].restore(&c.task, &c.found) {
			c.start()
		}
	}
	return j
}
