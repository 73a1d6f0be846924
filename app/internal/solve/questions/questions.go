// Package questions is what can be asked after a verdict: why not, how many, another solution, and what if.
package questions

import (
	"maps"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/solve/jobs"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/explore"
)

// The tabs that a question opens.
const (
	ModelTab     = "model"
	SolutionsTab = "solutions"
	CoreTab      = "core"
)

// Questions are the buttons under a verdict. Each opens its answer among the details, which have no tab for it before.
type Questions struct {
	job       *jobs.Job
	Core      *Core
	solutions *solutions
	List      *SolutionList
	pins      *pins
	Model     *Model
	open      func(tab string)
	onAsk     func()
}

// Record is the questions that have been put, with their answers. Its field names are part of the stored format.
type Record struct {
	WhyNot, HowMany, WhatIf bool
	CountAnyway             bool
	Pins                    []cnf.Lit
	Turned                  map[int]bool
	Locked                  cnf.Lit   `json:",omitzero"`
	CoreOf                  []cnf.Lit `json:",omitzero"`

	Core   *jobs.Outcome[protocol.SolveCore]
	Count  *jobs.Outcome[protocol.SolveCount]
	Forced *jobs.Outcome[explore.Backbone]
}

func New(j *jobs.Job, onAsk func(), open func(tab string)) *Questions {
	s := newSolutions(j)
	// No tab has an empty name, so that opens the first: the grid if there is one, or else the model.
	list := newSolutionList(j, s, func() { open("") })
	core := newCore(j)
	pins := newPins(j, s, func(assume []cnf.Lit) {
		core.ask(assume)
		open(CoreTab)
	})
	return &Questions{job: j, Core: core, solutions: s, List: list, pins: pins, Model: newModel(j, pins), open: open, onAsk: onAsk}
}

// Reasked is the pins and the questions that still make sense of a formula with other rules, without their answers.
func (r Record) Reasked() Record {
	return Record{HowMany: r.HowMany, WhatIf: r.WhatIf, CountAnyway: r.CountAnyway, Pins: r.Pins, Turned: r.Turned}
}

// another goes by the projection, as a count does, so a faulty one has to be accepted first.
func (q *Questions) another() {
	if q.job.Formula.BadProjection && q.List.refused() {
		q.List.ask()
		q.open(SolutionsTab)
	} else {
		q.solutions.next()
	}
}

func (q *Questions) Record() Record {
	count, forced := q.List.count, q.pins.forced
	return Record{
		WhyNot: q.Core.Available(), HowMany: q.List.asked, WhatIf: q.pins.asked, CountAnyway: q.List.anyway,
		Pins: q.solutions.pins, Turned: maps.Clone(q.pins.turned), Locked: q.pins.locked, CoreOf: q.Core.assume,
		Core: jobs.OutcomeOf(&q.Core.task, q.Core.found), Count: jobs.OutcomeOf(&count.task, count.found), Forced: jobs.OutcomeOf(&forced.task, forced.found),
	}
}

// Restore puts back the answers that were found, and seeks again those that were not.
func (q *Questions) Restore(r Record) {
	q.Core.assume, q.pins.locked = r.CoreOf, r.Locked
	if !r.Core.Restore(&q.Core.task, &q.Core.found) && r.WhyNot {
		q.Core.start()
	}
	s, count, forced := q.solutions, q.List.count, q.pins.forced
	s.pins, q.List.asked, q.List.anyway, q.pins.asked = r.Pins, r.HowMany, r.CountAnyway, r.WhatIf
	maps.Copy(q.pins.turned, r.Turned)
	if !s.exist() {
		s.narrow(r.Pins)
		return
	}
	if !r.Forced.Restore(&forced.task, &forced.found) && r.WhatIf {
		forced.start()
	}
	if r.HowMany && !q.List.refused() {
		if s.more(); !r.Count.Restore(&count.task, &count.found) {
			count.start()
		}
	}
}

func (q *Questions) Stop() {
	q.Core.task.Cancel()
	q.solutions.task.Cancel()
	q.List.count.task.Cancel()
	q.List.writing.Cancel()
	q.pins.forced.task.Cancel()
}

func (q *Questions) Render() app.UI {
	j := q.job
	button := func(label msg.Text, id string, ask func()) app.HTMLButton {
		return j.Action(ui.Button(j.Host.Tr(label)), id, func() {
			q.onAsk()
			ask()
		})
	}
	opening := func(tab string, ask func()) func() {
		return func() {
			ask()
			q.open(tab)
		}
	}
	var buttons []app.UI
	switch {
	case j.Missing():
		return app.Div().Class("solve-slot")
	case j.Result.Status == cnf.Unsat:
		buttons = []app.UI{button(msg.SolveWhyNot, "why-not", opening(CoreTab, func() { q.Core.ask(nil) }))}
	case len(j.Result.Model) > 0:
		another := button(msg.SolveAnother, "another", q.another).DataSet("repeats", true)
		if q.solutions.stepping {
			another = j.StopButton("stop-another", q.solutions.task.Cancel)
		}
		buttons = []app.UI{
			another,
			button(msg.SolveHowMany, "how-many", opening(SolutionsTab, q.List.ask)),
			button(msg.SolveWhatIf, "what-if", opening(ModelTab, q.pins.ask)),
		}
	default:
		return app.Div().Class("solve-slot")
	}
	return app.Div().Class("solve-questions").Body(
		app.Div().Role("group").Aria("label", j.Host.Tr(msg.SolveQuestions)).Body(buttons...),
		app.P().Class("small solve-wrap").Role("status").DataSet("testid", "another-note").Text(q.solutions.note()),
	)
}
