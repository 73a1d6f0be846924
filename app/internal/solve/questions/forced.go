package questions

import (
	"cmp"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/solve/jobs"
	"github.com/satdoku/satdoku/app/internal/ui"
)

// forced finds the variables that have the same value in every solution.
type forced struct {
	job       *jobs.Job
	solutions *solutions

	task      shell.Task
	found     protocol.SolveBackbone
	variables map[int]bool
	version   int // changes whenever variables does
}

func (f *forced) has(v int) bool { return f.variables[v] }

func (f *forced) start() {
	shell.Start(f.job.Workers.General, &f.task, protocol.SolveFixed, f.solutions.space(), f.take, func(found protocol.SolveBackbone) {
		if f.task.Succeeded() {
			f.take(found)
		}
		f.job.Changed()
	})
}

func (f *forced) take(found protocol.SolveBackbone) {
	f.found, f.variables, f.version = found, make(map[int]bool, len(found.Lits)), f.version+1
	for _, l := range found.Lits {
		f.variables[l.Var()] = true
	}
}

func (f *forced) forget() {
	f.task.Cancel()
	f.task = shell.Task{}
	f.take(protocol.SolveBackbone{})
	f.job.Changed()
}

func (f *forced) render() app.UI {
	j, found := f.job, msg.Count(len(f.variables))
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
