package solve

import (
	"cmp"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/solve/checks"
	"github.com/satdoku/satdoku/app/internal/solve/jobs"
	"github.com/satdoku/satdoku/app/internal/solve/questions"
	"github.com/satdoku/satdoku/app/internal/solve/search"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// A panel is a tab of the details. It is made for one job, and lives as long as that does.
// Its buttons go through Job.Action; Job.OnRestart tells it when the answer is withdrawn.
type panel interface {
	// available reports whether the job, as it stands, gives the panel anything to show.
	Available() bool
	Render() app.UI
}

// jobView is the full view of one job.
type jobView struct {
	job        *entry
	verdict    *verdict
	questions  *questions.Questions
	proof      *checks.Proof
	encoding   *checks.Encoding
	comparison *comparison
	details    *details
}

// newJobView lists the panels, in the order in which they are shown, and takes up where the job's record left off.
func newJobView(j *entry, b *batch, timing *timingSettings) *jobView {
	s := &jobView{job: j, proof: checks.NewProof(j.Job), comparison: &comparison{job: j.Job, settings: timing, rivals: b.pending}}
	s.questions = questions.New(j.Job, b.stay, func(tab string) { s.details.open(tab) })
	s.encoding = checks.NewEncoding(j.Job, j.view.Meant)
	rules := &ruleBox{job: j.Job, typed: j.view.Rules, onRules: func(rules string) { b.setRules(j, rules) }}
	s.verdict = &verdict{job: j, batch: b, questions: s.questions, rules: rules, notes: s.encoding.Notes}
	s.details = &details{job: j.Job, onChange: b.stay, tabs: []tab{{questions.ModelTab, msg.SolveModel, s.questions.Model}}}
	if j.Missing() {
		return s
	}
	s.details.tabs = []tab{
		{"grid", msg.SolveGrid, checks.NewGrid(j.Job, s.encoding, func() []*checks.Check { return j.checks })},
		{questions.ModelTab, msg.SolveModel, s.questions.Model},
		{questions.SolutionsTab, msg.SolveSolutions, s.questions.List},
		{questions.CoreTab, msg.SolveCore, s.questions.Core},
		{"clauses", msg.SolveClauses, &clauses{j.Job, jobs.NewClausePages(j.Job, nil)}},
		{"lines", msg.LogicLines, &convertedLines{job: j.Job}},
		{"compare", msg.SolveCompare, s.comparison},
	}
	s.questions.Restore(j.asked.Record)
	j.asked.Timings.Restore(&s.comparison.task, &s.comparison.SolveCompareProgress)
	s.proof.Restore(j.asked.Proof)
	s.details.chosen, s.questions.Model.Query, s.questions.Model.Filter = j.view.Tab, j.view.Query, cmp.Or(j.view.Filter, search.All)
	if j.view.Variant > 0 || j.view.Meant.Compared != "" {
		s.encoding.Start(j.view.Variant)
	}
	return s
}

func (s *jobView) asked() askedRecord {
	r := askedRecord{Record: s.questions.Record()}
	r.Timings = jobs.OutcomeOf(&s.comparison.task, s.comparison.SolveCompareProgress)
	r.Proof = s.proof.Outcome()
	return r
}

func (s *jobView) view() viewState {
	return viewState{
		Tab: s.details.chosen, Query: s.questions.Model.Query, Filter: s.questions.Model.Filter,
		Variant: s.encoding.Choice, Meant: s.encoding.Meant, Rules: s.verdict.rules.typed,
	}
}

func (s *jobView) stop() {
	s.questions.Stop()
	s.proof.Stop()
	s.comparison.task.Cancel()
}

func (s *jobView) render() app.UI {
	cards := []app.UI{s.verdict.render()}
	for i, c := range s.job.checks {
		cards = append(cards, c.Render(i))
	}
	if s.proof.Available() {
		cards = append(cards, s.proof.Render())
	}
	read := s.job.Formula != nil
	return app.Div().Class("solve-job").Body(
		app.Div().Class("stack").Body(cards...),
		app.If(read && (!s.job.Missing() || s.questions.Model.Available()), s.details.render),
		app.If(read, func() app.UI { return renderFigures(s.job.Job) }),
	)
}

// scrollToVerdict brings the shown formula's answer into view on a small screen, and leaves the focus where it is.
func scrollToVerdict() { ui.ScrollTo(".solve-verdict") }
