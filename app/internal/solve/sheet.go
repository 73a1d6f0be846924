package solve

import (
	"cmp"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/solve/search"
)

// A panel is a tab of the details. It is made for one job, and lives as long as that does.
// Its buttons go through job.action; job.onRestart tells it when the answer is withdrawn.
type panel interface {
	// available reports whether the job, as it stands, gives the panel anything to show.
	available() bool
	render() app.UI
}

// sheet is the full view of one job.
type sheet struct {
	job        *job
	verdict    *verdict
	questions  *questions
	proof      *proof
	model      *model
	comparison *comparison
	details    *details
}

// The tabs that a question opens.
const (
	modelTab     = "model"
	solutionsTab = "solutions"
	coreTab      = "core"
)

// newSheet lists the panels, in the order in which they are shown, and takes up where the job's record left off.
func newSheet(j *job, b *batch, t *tools, timing *timingSettings) *sheet {
	inView := func() bool { return j == b.shown }
	s := &sheet{job: j, proof: newProof(j, &t.lane, inView), comparison: &comparison{job: j, lane: &t.lane, settings: timing, rivals: b.pending}}
	s.questions = newQuestions(j, t, b.stay, func(tab string) { s.details.open(tab) })
	s.model = newModel(j, s.questions.pins)
	encoding := newEncoding(j, &t.lane, inView)
	s.verdict = &verdict{job: j, batch: b, tools: t, questions: s.questions, notes: encoding.notes}
	s.details = &details{job: j, onChange: b.stay, tabs: []tab{{modelTab, msg.SolveModel, s.model}}}
	if j.missing() {
		return s
	}
	s.details.tabs = []tab{
		{"grid", msg.SolveGrid, newGrid(j, encoding)},
		{modelTab, msg.SolveModel, s.model},
		{solutionsTab, msg.SolveSolutions, s.questions.list},
		{coreTab, msg.SolveCore, s.questions.core},
		{"clauses", msg.SolveClauses, newClauses(j, t)},
		{"lines", msg.LogicLines, &lines{job: j, tools: t}},
		{"compare", msg.SolveCompare, s.comparison},
	}
	s.questions.restore(j.asked)
	j.asked.Timings.restore(&s.comparison.task, &s.comparison.SolveCompareProgress)
	j.asked.Proof.restore(&s.proof.check.task, &s.proof.check.found)
	s.details.chosen, s.model.query, s.model.filter = j.view.Tab, j.view.Query, cmp.Or(j.view.Filter, search.All)
	if j.view.Variant > 0 {
		encoding.start(j.view.Variant)
	}
	return s
}

func (s *sheet) asked() askedRecord {
	r := s.questions.record()
	r.Timings = outcomeOf(&s.comparison.task, s.comparison.SolveCompareProgress)
	r.Proof = outcomeOf(&s.proof.check.task, s.proof.check.found)
	return r
}

func (s *sheet) view() view {
	return view{Tab: s.details.chosen, Query: s.model.query, Filter: s.model.filter, Variant: s.job.encoding.choice}
}

func (s *sheet) stop() {
	s.questions.stop()
	s.proof.stop()
	s.comparison.stop()
}

func (s *sheet) putAway() { s.details.putAway() }

func (s *sheet) render() app.UI {
	cards := []app.UI{s.verdict.render()}
	for i, c := range s.job.checks {
		cards = append(cards, c.render(i))
	}
	if s.proof.available() {
		cards = append(cards, s.proof.render())
	}
	read := s.job.formula != nil
	return app.Div().Class("solve-job").Body(
		app.Div().Class("stack").Body(cards...),
		app.If(read && (!s.job.missing() || s.model.available()), s.details.render),
		app.If(read, func() app.UI { return renderFigures(s.job) }),
	)
}
