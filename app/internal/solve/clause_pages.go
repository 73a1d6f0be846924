package solve

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
)

const keptPages = 64

// clausePages fetches a job's clauses a page at a time.
type clausePages struct {
	job    *job
	viewer *shell.Worker
	only   []int // the clauses to page through; nil for all

	byNumber map[int][]protocol.SolveClause
	fetching bool
	err      error
}

// at returns a clause if it is at hand, and otherwise sends for its page.
func (p *clausePages) at(i int) (protocol.SolveClause, bool) {
	number, offset := i/protocol.SolvePageSize, i%protocol.SolvePageSize
	if p.job.formula == nil {
		return protocol.SolveClause{}, false
	}
	if p.only != nil {
		i = p.only[i]
	}
	if first := p.job.formula.FirstPage; i < len(first) {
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

func (p *clausePages) fetch(number int) {
	p.fetching = true
	request := protocol.SolveClausesRequest{ID: p.job.id, File: p.job.source(), Page: number}
	if p.only != nil {
		request.Only = p.only[number*protocol.SolvePageSize : min(len(p.only), (number+1)*protocol.SolvePageSize)]
	}
	shell.Call(p.viewer, protocol.SolveClauses, request, nil, func(page []protocol.SolveClause, err error) {
		p.fetching, p.err = false, err
		if p.byNumber == nil || len(p.byNumber) == keptPages {
			p.byNumber = map[int][]protocol.SolveClause{}
		}
		if err == nil {
			p.byNumber[number] = page
		}
	})
}

func (p *clausePages) renderFailure() app.UI {
	return app.Div().Class("solve-slot").Body(app.If(p.err != nil, func() app.UI {
		return ui.Callout(ui.Error, app.Text(p.job.host.FailureText(p.err)))
	}))
}
