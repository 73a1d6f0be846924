package questions

import (
	"cmp"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/solve/jobs"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver/explore"
)

// forced finds the variables that have the same value in every solution.
type forced struct {
	job       *jobs.Job
	solutions *solutions

	task      shell.Task
	found     explore.Backbone
	variables map[int]bool // those of found, as last indexed
	searches  int          // how often it has started afresh
}

// has looks at what has been found, which only grows until it is forgotten.
func (f *forced) has(v int) bool {
	if len(f.variables) != len(f.found.Lits) {
		f.variables = make(map[int]bool, len(f.found.Lits))
		for _, l := range f.found.Lits {
			f.variables[l.Var()] = true
		}
	}
	return f.variables[v]
}

func (f *forced) start() {
	jobs.Seek(f.job, f.job.Workers.General, &f.task, protocol.SolveFixed, f.solutions.pins, &f.found, nil)
}

func (f *forced) forget() {
	f.task.Cancel()
	*f = forced{job: f.job, solutions: f.solutions, searches: f.searches + 1}
	f.job.Changed()
}

func (f *forced) render() app.UI {
	j, found := f.job, msg.Count(len(f.found.Lits))
	text := msg.SolveForcedAll
	if len(f.solutions.pins) > 0 {
		text = msg.SolveForcedPinned
	}
	var state app.UI = app.P().Class("small solve-legend").Body(ui.Icon(iconLock), app.Span().Text(j.Host.Tr(text, found, msg.Count(j.Formula.Vars))))
	if f.task.Busy() {
		left := cmp.Or(f.found.Undecided, j.Formula.Vars)
		share := 1 - float64(left)/float64(j.Formula.Vars)
		state = jobs.RenderWork(j, &f.task, j.Host.Tr(msg.SolveForcedSoFar, found, msg.Count(left)), share, "stop-forced")
	} else if !f.task.Succeeded() {
		state = jobs.RenderUnfinished(j, &f.task, j.Host.Tr(msg.SolveForcedStopped, found), "forced-again", f.start)
	}
	return app.Div().DataSet("testid", "forced").DataSet("status", jobs.TaskStatus(&f.task)).Body(state)
}
