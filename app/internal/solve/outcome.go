package solve

import (
	"errors"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
)

// outcome is how a task ended. It is nil for one that has not.
type outcome[T any] struct {
	Found   T
	Failure *protocol.Failure
}

// outcomeOf returns how a task ended, with what it found.
func outcomeOf[T any](t *shell.Task, found T) *outcome[T] {
	if !t.Ended {
		return nil
	}
	failure, known := errors.AsType[*protocol.Failure](t.Err)
	if t.Err != nil && !known {
		failure = &protocol.Failure{Kind: protocol.Failed, Message: t.Err.Error()}
	}
	return &outcome[T]{found, failure}
}

// restore ends the task as it ended before, and reports whether it had.
func (o *outcome[T]) restore(t *shell.Task, found *T) bool {
	if o == nil {
		return false
	}
	if *t, *found = (shell.Task{Ended: true}), o.Found; o.Failure != nil {
		t.Err = o.Failure
	}
	return true
}

// taskStatus names a task's state for tests and styles.
func taskStatus(t *shell.Task) string {
	switch {
	case t.Busy():
		return statusRunning
	case t.Failed():
		return statusError
	case t.Succeeded():
		return "done"
	}
	return "stopped"
}

// renderWork shows a task under way, with its Stop button. A negative share stands for an unknown one.
func renderWork(j *job, t *shell.Task, text string, share float64, stopID string) app.UI {
	if t.Waiting() {
		text = j.host.Tr(msg.SolveWaiting)
	}
	return app.Div().Class("solve-work").Body(
		app.Div().Class("stack solve-tight solve-grow").Body(app.P().Class("small").Text(text), ui.ProgressBar(text, share)),
		j.stopButton(stopID, t.Cancel).Class("small"),
	)
}

// renderUnfinished says that a task was stopped, or why it failed.
func renderUnfinished(j *job, t *shell.Task, stopped, againID string, start func()) app.UI {
	again := j.button(ui.IconRestart, msg.SolveTryAgain, againID, start).Class("small")
	severity := ui.Warning
	if t.Failed() {
		severity, stopped = ui.Error, j.host.FailureText(t.Err)+" "+stopped
	}
	return ui.Callout(severity, app.Div().Class("row").Body(app.Span().Class("solve-grow").Text(stopped), again)).
		Class("solve-waiting")
}
