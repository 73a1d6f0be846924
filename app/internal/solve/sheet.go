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
	job        *entry
	verdict    *verdict
	questions  *questions
	proof      *proof
	model      *model
	encoding   *encoding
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
func newSheet(j *entry, b *batch, timing *timingSettings) *sheet {
	s := &sheet{job: j, proof: newProof(j.job), comparison: &comparison{job: j.job, settings: timing, rivals: b.pending}}
	s.questions = newQuestions(j.job, b.stay, func(tab string) { s.details.open(tab) })
	s.model, s.encoding = newModel(j.job, s.questions.pins), newEncoding(j.job)
	s.verdict = &verdict{job: j, batch: b, questions: s.questions, notes: s.encoding.notes}
	s.details = &details{job: j.job, onChange: b.stay, tabs: []tab{{modelTab, msg.SolveModel, s.model}}}
	if j.missing() {
		return s
	}
	s.details.tabs = []tab{
		{"grid", msg.SolveGrid, newGrid(j.job, s.encoding, func() []*check { return j.checks })},
		{modelTab, msg.SolveModel, s.model},
		{solutionsTab, msg.SolveSolutions, s.questions.list},
		{coreTab, msg.SolveCore, s.questions.core},
		{"clauses", msg.SolveClauses, &clauses{j.job, newClausePages(j.job, nil)}},
		{"lines", msg.LogicLines, &lines{job: j.job}},
		{"compare", msg.SolveCompare, s.comparison},
	}
	s.questions.restore(j.asked.questionRecord)
	j.asked.Timings.restore(&s.comparison.task, &s.comparison.SolveCompareProgress)
	j.asked.Proof.restore(&s.proof.check.task, &s.proof.check.found)
	s.details.chosen, s.model.query, s.model.filter = j.view.Tab, j.view.Query, cmp.Or(j.view.Filter, search.All)
	if j.view.Variant > 0 {
		s.encoding.start(j.view.Variant)
	}
	return s
}

func (s *sheet) asked() askedRecord {
	r := askedRecord{questionRecord: s.questions.record()}
	r.Timings = outcomeOf(&s.comparison.task, s.comparison.SolveCompareProgress)
	r.Proof = outcomeOf(&s.proof.check.task, s.proof.check.found)
	return r
}

func (s *sheet) view() view {
	return view{Tab: s.details.chosen, Query: s.model.query, Filter: s.model.filter, Variant: s.encoding.choice}
}

func (s *sheet) stop() {
	s.questions.stop()
	s.proof.stop()
	s.comparison.task.Cancel()
}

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
		app.If(read, func() app.UI { return renderFigures(s.job.job) }),
	)
}
