package solve

import (
	"strconv"
	"strings"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/solve/jobs"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/compare"
	"github.com/satdoku/satdoku/internal/csvsafe"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// comparison is a timing of every heuristic and engine. A stopped one keeps its finished rows.
type comparison struct {
	job      *jobs.Job
	settings *timingSettings
	rivals   func() int // how many searches are under way or due

	protocol.SolveCompareProgress
	task shell.Task
	runs int
}

// timingSettings are the numbers of a comparison as they were typed. They carry over from job to job.
type timingSettings struct{ Runs, Limit string }

func newTimingSettings() *timingSettings {
	return &timingSettings{Runs: strconv.Itoa(compare.DefaultRuns), Limit: strconv.Itoa(int(compare.DefaultTimeout.Seconds()))}
}

func (c *comparison) Available() bool { return true }

func (c *comparison) request() (request protocol.SolveCompareRequest, runsProblem, limitProblem string) {
	request.Timeout, limitProblem = readSeconds(c.job.Host, c.settings.Limit)
	if request.Runs, _ = strconv.Atoi(strings.TrimSpace(c.settings.Runs)); request.Runs < 1 {
		runsProblem = c.job.Host.Tr(msg.SolveBadRuns)
	}
	return request, runsProblem, limitProblem
}

func (c *comparison) startOrStop() {
	if c.task.Busy() {
		c.task.Cancel()
		return
	}
	request, _, _ := c.request()
	c.SolveCompareProgress, c.runs = protocol.SolveCompareProgress{}, request.Runs
	headline := func() string { return c.job.Host.Tr(msg.SolveCompared) }
	jobs.Seek(c.job, c.job.Workers.General, &c.task, protocol.SolveCompare, request, &c.SolveCompareProgress, headline)
}

func (c *comparison) download() {
	table := compare.Table(c.Rows)
	rate := len(table[0]) - 1
	for _, line := range table[1:] {
		line[rate] = strings.TrimSuffix(line[rate], "%") // so that a negative rate is a plain number
	}
	table[0][rate] += " %"
	shell.Download(c.job.DownloadName(".compare.csv"), "text/csv", csvsafe.Table(table))
}

func (c *comparison) Render() app.UI {
	j, s := c.job, c.settings
	_, runsProblem, limitProblem := c.request()
	// Timings mean little beside another search.
	crowded := c.rivals() > 0
	action := ui.LabelledButton(ui.IconChart, c.job.Host.Tr(msg.SolveRunComparison)).Class("primary").
		Disabled(crowded || runsProblem != "" || limitProblem != "")
	if c.task.Busy() {
		action = ui.LabelledButton(ui.IconStop, c.job.Host.Tr(msg.Stop)).Class("danger").Disabled(false)
	}
	return app.Div().Class("stack").Body(
		app.P().Class("muted small").Text(c.job.Host.Tr(msg.SolveCompareText)),
		app.Div().Class("solve-controls").Body(
			&ui.TextField{
				Label: c.job.Host.Tr(msg.SolveRuns), Value: s.Runs, Type: "number", Problem: runsProblem, TestID: "compare-runs",
				OnInput: func(value string) { s.Runs = value },
			},
			&ui.TextField{
				Label: c.job.Host.Tr(msg.SolveRunLimit), Value: s.Limit, Type: "number", Placeholder: c.job.Host.Tr(msg.SolveNoLimit),
				Problem: limitProblem, TestID: "compare-limit", OnInput: func(value string) { s.Limit = value },
			},
			j.Action(action, "compare", c.startOrStop),
		),
		app.Div().Class("stack solve-tight solve-slot").Body(c.renderState(crowded)...),
		app.If(len(c.Rows) > 0, func() app.UI {
			return app.Div().Class("stack").Body(c.renderChart(), c.renderTable(), app.Div().Class("row").Body(
				app.P().Class("muted small solve-grow").Text(c.job.Host.Tr(msg.SolveRateText)),
				j.Button(ui.IconDownload, msg.SolveDownloadCSV, "compare-csv", c.download).Class("small"),
			))
		}),
	)
}

func (c *comparison) renderState(crowded bool) []app.UI {
	switch {
	case c.task.Busy():
		text := c.job.Host.Tr(msg.SolveWaiting)
		if c.Run > 0 {
			text = c.job.Host.Tr(msg.SolveComparing, c.Next.Name(), c.Run, c.runs)
		}
		done := (float64(len(c.Rows)) + float64(max(0, c.Run-1))/float64(c.runs)) / float64(len(compare.Contenders()))
		return []app.UI{app.P().Class("small").Text(text), ui.ProgressBar(c.job.Host.Tr(msg.SolveCompare), done)}
	case c.task.Failed():
		return []app.UI{ui.Callout(ui.Error, app.Text(c.job.Host.FailureText(c.task.Err)))}
	case crowded:
		return []app.UI{ui.Callout(ui.Info, app.Text(c.job.Host.Tr(msg.SolveCompareLater)))}
	}
	return nil
}

// renderChart draws the times that the table gives, so it is hidden from screen readers.
func (c *comparison) renderChart() app.UI {
	slowest, fastest := time.Duration(1), c.Rows[0].Time
	for _, row := range c.Rows {
		slowest, fastest = max(slowest, row.Time), min(fastest, row.Time)
	}
	var cells []app.UI
	for _, row := range c.Rows {
		bar := app.Span().Class("solve-bar").Attr("style", ui.StyleNumber("--share", float64(row.Time)/float64(slowest), ""))
		if row.TimedOut() {
			bar.Class("bound")
		} else if row.Time == fastest {
			bar.Class("best")
		}
		cells = append(cells, app.Span().Text(row.Name()),
			app.Div().Body(bar, app.Span().Class("muted").Text(row.Bounded(msg.Millis(row.Time)))))
	}
	return app.Div().Class("solve-chart").Aria("hidden", true).DataSet("testid", "compare-chart").Body(cells...)
}

func (c *comparison) renderTable() app.UI {
	var rows []app.UI
	for _, row := range c.Rows {
		rows = append(rows, app.Tr().Body(
			app.Th().Scope("row").Text(row.Name()),
			numberCell(row.Rate(c.Rows[0])),
			numberCell(row.Bounded(msg.Millis(row.Time))),
			numberCell(row.Bounded(msg.Count(row.Stats.Decisions))),
			numberCell(row.Bounded(msg.Count(row.Stats.Conflicts))),
		))
	}
	headings := tableHeadings(c.job.Host, 1, msg.SolveSolver, msg.SolveRate, msg.SolveMedian, msg.SolveDecisions, msg.SolveConflicts)
	return renderTable(c.job.Host.Tr(msg.SolveCompare), headings, rows).DataSet("testid", "compare-table")
}
