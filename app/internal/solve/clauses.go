package solve

import (
	"fmt"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/solve/jobs"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver/cnf"
)

// clauses lists a job's clauses.
type clauses struct {
	job   *jobs.Job
	pages *jobs.ClausePages
}

func (c *clauses) Available() bool { return true }

func (c *clauses) PutAway() { c.pages = jobs.NewClausePages(c.job, nil) }

func (c *clauses) Render() app.UI {
	j, f, host := c.job, c.job.Formula, c.job.Host
	note := msg.SolveClausesText
	if j.Result.Status == cnf.Sat {
		note = msg.SolveClausesModelText
	}
	row := func(i int) app.UI {
		clause, ok := c.pages.At(i)
		if !ok {
			return app.Div().Class("solve-clause").Body(jobs.ClauseNumber(i), app.Span().Class("muted").Text("…"))
		}
		return jobs.ClauseRow(j, clause, j.Holds)
	}
	return app.Div().Class("stack").Body(
		app.Div().Class("stats").DataSet("testid", "solve-size").Body(
			ui.Stat(host.Tr(msg.SolveLiterals), msg.Count(f.Literals)),
			ui.Stat(host.Tr(msg.SolveClauseLength), countRange(f.Shortest, f.Longest)),
			ui.Stat(host.Tr(msg.SolveRatio), fmt.Sprintf("%.2f", float64(f.Clauses)/float64(max(1, f.Vars)))),
		),
		c.pages.RenderFailure(),
		app.Div().Attr("style", ui.StyleNumber("--rows", float64(f.Clauses), "")).Body(&ui.WindowedList{
			Label: host.Tr(msg.SolveClauses), Count: f.Clauses, RowHeight: jobs.RowHeight, Row: row,
			Class: "solve-list", TestID: "solve-clauses",
		}),
		app.Div().Class("row").Body(
			app.P().Class("muted small solve-grow").Text(host.Tr(note)),
			j.ExportButton(protocol.SolveAsDIMACS, msg.SolveDownloadClean, "download-cnf").Class("small"),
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
