package solve

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/solve/jobs"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// convertedLines shows which clauses came from which line of logic text, or from which XOR line.
type convertedLines struct {
	job *jobs.Job

	shown    *protocol.SolveLinePage // nil until the first has come
	page     int
	fetching bool
	err      error
}

func (l *convertedLines) Available() bool { return l.job.Formula != nil && l.job.Formula.Converted }

func (l *convertedLines) PutAway() { l.err = nil }

func (l *convertedLines) fetch(page int) {
	l.fetching = true
	shell.Call(l.job.Workers.Viewer, protocol.SolveLines, jobs.About(l.job, page), nil, func(shown protocol.SolveLinePage, err error) {
		if l.fetching, l.err = false, err; err == nil {
			l.shown, l.page = &shown, page
		}
	})
}

func (l *convertedLines) Render() app.UI {
	host := l.job.Host
	switch {
	case l.err != nil:
		return ui.Callout(ui.Error, app.Text(host.FailureText(l.err)))
	case l.shown == nil:
		if !l.fetching {
			l.fetch(0)
		}
		return ui.BusyState(host.Tr(msg.LogicLinesBusy))
	}
	var rows []app.UI
	for _, line := range l.shown.Lines {
		rows = append(rows, l.renderLine(line))
	}
	return app.Div().Class("stack").Body(
		app.P().Class("muted small").Text(host.Tr(msg.LogicLinesText)),
		app.P().Class("muted small logic-helpers").Hidden(l.job.Formula.Helpers == 0).Text(host.Tr(msg.LogicHelpers)),
		app.Ul().Class("logic-lines").DataSet("testid", "solve-lines").Body(rows...),
		app.If(l.shown.Total > protocol.SolveLinesPerPage, func() app.UI {
			return renderPager(host, "lines", l.job.ID, l.page, protocol.SolveLinesPerPage, l.shown.Total, l.turn)
		}),
	)
}

func (l *convertedLines) renderLine(line protocol.SolveLine) app.UI {
	host := l.job.Host
	place := msg.LogicLine
	if line.Added {
		place = msg.SolveRuleLine
	}
	var clauses []app.UI
	for i, clause := range line.Clauses {
		clauses = append(clauses, app.Li().Body(
			app.Span().Class("logic-number").Text(msg.Count(line.First+i+1)+" "),
			app.Span().Body(l.renderLits(clause)...),
		))
	}
	if len(line.Clauses) < line.End-line.First {
		clauses = append(clauses, app.Li().Body(app.Span(), app.Em().Text(host.Tr(msg.LogicMoreClauses, msg.Count(line.End)))))
	}
	return app.Li().Body(
		app.Div().Class("logic-source").Body(
			app.Span().Class("muted small").Text(host.Tr(place, msg.Count(line.Number))+" "),
			app.Code().Text(line.Text),
		),
		app.Ul().Class("logic-clauses").Body(clauses...),
	)
}

func (l *convertedLines) renderLits(clause []protocol.SolveLineLit) (parts []app.UI) {
	if len(clause) == 0 {
		return []app.UI{app.Em().Text(l.job.Host.Tr(msg.SolveEmptyClause))}
	}
	for i, lit := range clause {
		if i > 0 {
			parts = append(parts, app.Span().Class("muted").Text(" ∨ "))
		}
		text, class := lit.Name, "logic-lit"
		if lit.Negated {
			text = "¬" + text
		} else if text == "" {
			text = "…"
		}
		if lit.Helper {
			class += " helper"
		}
		parts = append(parts, app.Span().Class(class).Text(text))
	}
	return parts
}

func (l *convertedLines) turn(by int) {
	if page := l.page + by; !l.fetching && page >= 0 && page*protocol.SolveLinesPerPage < l.shown.Total {
		l.fetch(page)
	}
}
