package solve

import (
	"errors"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/solve/search"
	"github.com/satdoku/satdoku/solver/cnf"
)

// jobRecord is all that has been found out about a formula. It is stored as JSON, so the names of its fields, and of
// those of the types in it, are part of the format.
type jobRecord struct {
	Request  protocol.SolveRequest
	Formula  *protocol.SolveFormula
	Progress protocol.SolveProgress
	Answer   *outcome[protocol.SolveResult]
	Cores    int
	Checks   []*outcome[protocol.SolveCheck] // one for each attachment
	Asked    askedRecord
}

// askedRecord is the questions that the user has put about a formula, with their answers.
type askedRecord struct {
	WhyNot, HowMany, WhatIf bool
	CountAnyway             bool
	Pins                    []cnf.Lit
	Turned                  map[int]bool

	Core    *outcome[protocol.SolveCore]
	Count   *outcome[protocol.SolveCount]
	Forced  *outcome[protocol.SolveBackbone]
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

// outcome is how a task ended. It is nil for one that has not.
type outcome[T any] struct {
	Found   T
	Failure *protocol.Failure
}

func outcomeOf[T any](t *task, found T) *outcome[T] {
	if t.state != taskFinished {
		return nil
	}
	failure, known := errors.AsType[*protocol.Failure](t.err)
	if t.err != nil && !known {
		failure = &protocol.Failure{Kind: protocol.Failed, Message: t.err.Error()}
	}
	return &outcome[T]{found, failure}
}

// restore ends the task as it ended before, and reports whether it had.
func (o *outcome[T]) restore(t *task, found *T) bool {
	if o == nil {
		return false
	}
	if *t, *found = (task{state: taskFinished}), o.Found; o.Failure != nil {
		t.err = o.Failure
	}
	return true
}

func (j *job) record() jobRecord {
	r := jobRecord{Request: j.request, Progress: j.progress, Answer: outcomeOf(&j.task, j.result), Cores: j.mostCores, Asked: j.asked}
	if r.Progress.Formula = nil; j.formula != nil {
		r.Formula = new(*j.formula)
		r.Formula.FirstPage = nil // it is fetched again
	}
	for _, c := range j.checks {
		r.Checks = append(r.Checks, outcomeOf(&c.task, c.found))
	}
	if j.sheet != nil && !j.missing() {
		r.Asked = j.sheet.asked()
	}
	return r
}

func (j *job) attachments() (files []attachment) {
	for _, c := range j.checks {
		files = append(files, c.attachment)
	}
	return files
}

// revive makes a job of a record. One that was being solved comes back stopped: a second tab, or a visit next week,
// must not set every core to work unasked.
func (b *batch) revive(file shell.File, r jobRecord, attachments []attachment) *job {
	j := b.newJob(file)
	j.relaxed, j.request, j.progress, j.mostCores, j.asked = r.Request.File.Relaxed, r.Request, r.Progress, r.Cores, r.Asked
	if !r.Answer.restore(&j.task, &j.result) {
		j.task = task{state: taskFinished, err: &protocol.Failure{Kind: protocol.Stopped}}
	}
	j.setFormula(r.Formula)
	j.setModel(j.result.Model, j.result.Grid)
	for i, a := range attachments {
		c := b.newCheck(j, a)
		if j.checks = append(j.checks, c); i >= len(r.Checks) || !r.Checks[i].restore(&c.task, &c.found) {
			c.start()
		}
	}
	return j
}
