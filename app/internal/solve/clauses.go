package solve

import (
	"fmt"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/solver/cnf"
)

// clauses lists a job's clauses.
type clauses struct {
	job   *job
	pages *clausePages
}

func (c *clauses) available() bool { return true }

func (c *clauses) putAway() { c.pages = newClausePages(c.job, nil) }

func (c *clauses) render() app.UI {
	j, f, host := c.job, c.job.formula, c.job.host
	note := msg.SolveClausesText
	if j.result.Status == cnf.Sat {
		note = msg.SolveClausesModelText
	}
	row := func(i int) app.UI {
		clause, ok := c.pages.at(i)
		if !ok {
			return app.Div().Class("solve-clause").Body(clauseNumber(i), app.Span().Class("muted").Text("…"))
		}
		return clauseRow(j, clause, j.holds)
	}
	return app.Div().Class("stack").Body(
		app.Div().Class("stats").DataSet("testid", "solve-size").Body(
			ui.Stat(host.Tr(msg.SolveLiterals), msg.Count(f.Literals)),
			ui.Stat(host.Tr(msg.SolveClauseLength), countRange(f.Shortest, f.Longest)),
			ui.Stat(host.Tr(msg.SolveRatio), fmt.Sprintf("%.2f", float64(f.Clauses)/float64(max(1, f.Vars)))),
		),
		c.pages.renderFailure(),
		app.Div().Attr("style", ui.StyleNumber("--rows", float64(f.Clauses), "")).Body(&ui.WindowedList{
			Label: host.Tr(msg.SolveClauses), Count: f.Clauses, RowHeight: rowHeight, Row: row,
			Class: "solve-list", TestID: "solve-clauses",
		}),
		app.Div().Class("row").Body(
			app.P().Class("muted small solve-grow").Text(host.Tr(note)),
			j.exportButton(protocol.SolveAsDIMACS, msg.SolveDownloadClean, "download-cnf").Class("small"),
		),
		app.If(len(f.Comments) > 0, func() app.UI {
			lines := make([]app.UI, len(f.Comments))
			for i, comment := range f.Comments {
				lines[i] = app.Div().Text("c " + comment)
			}
			return ui.Fold(host.Tr(msg.SolveComments), app.Div().Class("mono small solve-wrap").Body(lines...)).
				DataSet("testid", "solve-comments")
		}),
	)
}
