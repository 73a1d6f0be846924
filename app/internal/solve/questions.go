package solve

import (
	"maps"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/solver/cnf"
)

// questions are the buttons under a verdict. Each opens its answer among the details, which have no tab for it before.
type questions struct {
	job       *job
	core      *core
	solutions *solutions
	list      *solutionList
	pins      *pins
	open      func(tab string)
	onAsk     func()
}

// questionRecord is the questions that have been put, with their answers. Its field names are part of the stored format.
type questionRecord struct {
	WhyNot, HowMany, WhatIf bool
	CountAnyway             bool
	Pins                    []cnf.Lit
	Turned                  map[int]bool

	Core   *outcome[protocol.SolveCore]
	Count  *outcome[protocol.SolveCount]
	Forced *outcome[protocol.SolveBackbone]
}

func newQuestions(j *job, onAsk func(), open func(tab string)) *questions {
	s := newSolutions(j)
	// No tab has an empty name, so that opens the first: the grid if there is one, or else the model.
	list := newSolutionList(j, s, func() { open("") })
	return &questions{job: j, core: newCore(j), solutions: s, list: list, pins: newPins(j, s), open: open, onAsk: onAsk}
}

// another goes by the projection, as a count does, so a faulty one has to be accepted first.
func (q *questions) another() {
	if q.job.formula.BadProjection && q.list.refused() {
		q.list.ask()
		q.open(solutionsTab)
	} else {
		q.solutions.next()
	}
}

func (q *questions) record() questionRecord {
	count, forced := q.list.count, q.pins.forced
	return questionRecord{
		WhyNot: q.core.available(), HowMany: q.list.asked, WhatIf: q.pins.asked, CountAnyway: q.list.anyway,
		Pins: q.solutions.pins, Turned: maps.Clone(q.pins.turned),
		Core: outcomeOf(&q.core.task, q.core.found), Count: outcomeOf(&count.task, count.found), Forced: outcomeOf(&forced.task, forced.found),
	}
}

// restore puts back the answers that were found, and seeks again those that were not.
func (q *questions) restore(r questionRecord) {
	if r.Core.restore(&q.core.task, &q.core.found) {
		q.core.listMembers()
	} else if r.WhyNot {
		q.core.start()
	}
	s, count, forced := q.solutions, q.list.count, q.pins.forced
	s.pins, q.list.asked, q.list.anyway, q.pins.asked = r.Pins, r.HowMany, r.CountAnyway, r.WhatIf
	maps.Copy(q.pins.turned, r.Turned)
	if !s.exist() {
		s.narrow(r.Pins)
		return
	}
	if r.Forced.restore(&forced.task, &forced.found) {
		forced.take(forced.found)
	} else if r.WhatIf {
		forced.start()
	}
	if r.HowMany && !q.list.refused() {
		if s.more(); !r.Count.restore(&count.task, &count.found) {
			count.start()
		}
	}
}

func (q *questions) stop() {
	q.core.task.Cancel()
	q.solutions.task.Cancel()
	q.list.count.task.Cancel()
	q.list.writing.Cancel()
	q.pins.forced.task.Cancel()
}

func (q *questions) render() app.UI {
	j := q.job
	button := func(label msg.Text, id string, ask func()) app.HTMLButton {
		return j.action(ui.Button(j.host.Tr(label)), id, func() {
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
	case j.missing():
		return app.Div().Class("solve-slot")
	case j.result.Status == cnf.Unsat:
		buttons = []app.UI{button(msg.SolveWhyNot, "why-not", opening(coreTab, q.core.ask))}
	case len(j.result.Model) > 0:
		another := button(msg.SolveAnother, "another", q.another).DataSet("repeats", true)
		if q.solutions.stepping {
			another = j.stopButton("stop-another", q.solutions.task.Cancel)
		}
		buttons = []app.UI{
			another,
			button(msg.SolveHowMany, "how-many", opening(solutionsTab, q.list.ask)),
			button(msg.SolveWhatIf, "what-if", opening(modelTab, q.pins.ask)),
		}
	default:
		return app.Div().Class("solve-slot")
	}
	return app.Div().Class("solve-questions").Body(
		app.Div().Role("group").Aria("label", j.host.Tr(msg.SolveQuestions)).Body(buttons...),
		app.P().Class("small solve-wrap").Role("status").DataSet("testid", "another-note").Text(q.solutions.note()),
	)
}
