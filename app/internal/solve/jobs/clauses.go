package jobs

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver/cnf"
)

const RowHeight = 30 // as in solve.css

func ClauseNumber(index int) app.HTMLSpan {
	return app.Span().Class("solve-clause-number").Text(strconv.Itoa(index+1) + " ")
}

// Place names a line of the file, or of the added rules.
func (j *Job) Place(line int, added bool) string {
	if added {
		return j.Host.Tr(msg.SolveRuleLine, msg.Count(line))
	}
	return j.Host.Tr(msg.SolveLine, msg.Count(line))
}

// ClauseRow shows a clause, and the user's line if it is the first that came of one. holds may be nil.
func ClauseRow(j *Job, clause protocol.SolveClause, holds func(cnf.Lit) bool) app.UI {
	lits := ClauseLits(j, clause, holds)
	if clause.Text != "" {
		lits = append(lits, app.Em().Class("solve-origin").Text(j.Host.Tr(msg.SolveFromPlace, j.Place(clause.Line, clause.Added), clause.Text)))
	}
	return app.Div().Class("solve-clause").Body(
		ClauseNumber(clause.Index).Title("%s", j.Place(clause.Line, clause.Added)),
		app.Span().Class("solve-lits").Body(lits...),
	)
}

// ClauseLits marks the literals that hold.
func ClauseLits(j *Job, clause protocol.SolveClause, holds func(cnf.Lit) bool) []app.UI {
	var lits []app.UI
	for i, l := range clause.Lits {
		text := app.Text(strconv.Itoa(int(l)))
		if clause.Labels != nil {
			text = app.Text(clause.Labels[i])
		}
		if holds != nil && holds(l) {
			lits = append(lits, app.Mark().Body(text), app.Text(" "))
		} else {
			lits = append(lits, app.Span().Body(text), app.Text(" "))
		}
	}
	if len(clause.Lits) == 0 {
		lits = append(lits, app.Em().Text(j.Host.Tr(msg.SolveEmptyClause)))
	} else if clause.More > 0 {
		lits = append(lits, app.Em().Text(j.Host.Tr(msg.SolveMoreLits, msg.Count(clause.More))))
	}
	return lits
}

const keptPages = 64

// ClausePages fetches a job's clauses a page at a time.
type ClausePages struct {
	job  *Job
	only []int // the clauses to page through; nil for all

	byNumber map[int][]protocol.SolveClause
	fetching bool
	err      error
}

// NewClausePages pages through the given clauses, or through all if they are nil.
func NewClausePages(j *Job, only []int) *ClausePages { return &ClausePages{job: j, only: only} }

// At returns a clause if it is at hand, and otherwise sends for its page.
func (p *ClausePages) At(i int) (protocol.SolveClause, bool) {
	number, offset := i/protocol.SolvePageSize, i%protocol.SolvePageSize
	if p.job.Formula == nil {
		return protocol.SolveClause{}, false
	}
	if p.only != nil {
		i = p.only[i]
	}
	if first := p.job.Formula.FirstPage; i < len(first) {
		return first[i], true
	}
	if page, ok := p.byNumber[number]; ok {
		return page[offset], true
	}
	// One page at a time: a fast scroll then skips those it has passed.
	if !p.fetching && p.err == nil {
		p.fetch(number)
	}
	return protocol.SolveClause{}, false
}

func (p *ClausePages) fetch(number int) {
	p.fetching = true
	first := number * protocol.SolvePageSize
	var wanted []int
	if p.only != nil {
		wanted = p.only[first:min(len(p.only), first+protocol.SolvePageSize)]
	} else {
		for i := first; i < min(p.job.Formula.Clauses, first+protocol.SolvePageSize); i++ {
			wanted = append(wanted, i)
		}
	}
	shell.Call(p.job.Workers.Viewer, protocol.SolveClauses, About(p.job, wanted), nil, func(page []protocol.SolveClause, err error) {
		p.fetching, p.err = false, err
		if p.byNumber == nil || len(p.byNumber) == keptPages {
			p.byNumber = map[int][]protocol.SolveClause{}
		}
		if err == nil {
			p.byNumber[number] = page
		}
	})
}

func (p *ClausePages) RenderFailure() app.UI {
	return app.Div().Class("solve-slot").Body(app.If(p.err != nil, func() app.UI {
		return ui.Callout(ui.Error, app.Text(p.job.Host.FailureText(p.err)))
	}))
}
