package solve

import (
	"cmp"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
)

// forced finds the variables that have the same value in every solution.
type forced struct {
	job       *job
	solutions *solutions

	task      shell.Task
	found     protocol.SolveBackbone
	variables map[int]bool
	version   int // changes whenever variables does
}

func (f *forced) has(v int) bool { return f.variables[v] }

func (f *forced) start() {
	shell.Start(f.job.workers.general, &f.task, protocol.SolveFixed, f.solutions.space(), f.take, func(found protocol.SolveBackbone) {
		if f.task.Succeeded() {
			f.take(found)
		}
		f.job.changed()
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
	f.job.changed()
}

func (f *forced) render() app.UI {
	j, found := f.job, msg.Count(len(f.variables))
	text := msg.SolveForcedAll
	if len(f.solutions.pins) > 0 {
		text = msg.SolveForcedPinned
	}
	var state app.UI = app.P().Class("small solve-legend").Body(ui.Icon(iconLock), app.Span().Text(j.host.Tr(text, found, msg.Count(j.formula.Vars))))
	if f.task.Busy() {
		left := cmp.Or(f.found.Undecided, j.formula.Vars)
		share := 1 - float64(left)/float64(j.formula.Vars)
		state = renderWork(j, &f.task, j.host.Tr(msg.SolveForcedSoFar, found, msg.Count(left)), share, "stop-forced")
	} else if !f.task.Succeeded() {
		state = renderUnfinished(j, &f.task, j.host.Tr(msg.SolveForcedStopped, found), "forced-again", f.start)
	}
	return app.Div().DataSet("testid", "forced").DataSet("status", taskStatus(&f.task)).Body(state)
}
