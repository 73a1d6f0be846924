package questions

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/solve/jobs"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// count is the number of solutions, or a lower bound while it runs and after a stop.
type count struct {
	job       *jobs.Job
	solutions *solutions

	task  shell.Task
	found protocol.SolveCount
}

func (c *count) start() {
	jobs.Seek(c.job, c.job.Workers.Counter, &c.task, protocol.SolveHowMany, c.solutions.pins, &c.found, c.headline)
}

func (c *count) forget() {
	c.task.Cancel()
	c.task, c.found = shell.Task{}, protocol.SolveCount{}
	c.job.Changed()
}

func (c *count) headline() string {
	digits := c.found.Digits
	if listed := strconv.Itoa(max(1, len(c.solutions.found))); cmp.Or(len(listed)-len(digits), strings.Compare(listed, digits)) > 0 {
		digits = listed
	}
	switch number, rounded := msg.Huge(digits, !c.found.Exact); {
	case !c.found.Exact:
		return c.job.Host.Tr(msg.SolveAtLeast, number)
	case digits == "1":
		return c.job.Host.Tr(msg.SolveOneSolution)
	case rounded:
		return c.job.Host.Tr(msg.SolveAbout, number)
	default:
		return c.job.Host.Tr(msg.SolveExactly, number)
	}
}

func (c *count) render() app.UI {
	j := c.job
	parts := []app.UI{app.H2().Class("solve-headline").Text(c.headline())}
	switch _, rounded := msg.Huge(c.found.Digits, false); {
	case c.task.Busy():
		parts = append(parts, jobs.RenderWork(j, &c.task, j.Host.Tr(msg.SolveCounting), -1, "stop-count"))
	case !c.task.Succeeded():
		parts = append(parts, jobs.RenderUnfinished(j, &c.task, j.Host.Tr(msg.SolveCountStopped), "count-again", c.start))
	case rounded:
		digits := app.P().Class("mono small solve-wrap solve-digits").TabIndex(0).Text(c.found.Digits)
		parts = append(parts, ui.Fold(j.Host.Tr(msg.SolveEveryDigit), digits))
	}
	return app.Div().Class("stack solve-tight").DataSet("testid", "count").DataSet("status", jobs.TaskStatus(&c.task)).Body(parts...)
}
