package jobs

import (
	"errors"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// Outcome is how a task ended. It is nil for one that has not.
type Outcome[T any] struct {
	Found   T
	Failure *protocol.Failure
}

// OutcomeOf returns how a task ended, with what it found.
func OutcomeOf[T any](t *shell.Task, found T) *Outcome[T] {
	if !t.Ended {
		return nil
	}
	failure, known := errors.AsType[*protocol.Failure](t.Err)
	if t.Err != nil && !known {
		failure = &protocol.Failure{Kind: protocol.Failed, Message: t.Err.Error()}
	}
	return &Outcome[T]{found, failure}
}

// Restore ends the task as it ended before, and reports whether it had.
func (o *Outcome[T]) Restore(t *shell.Task, found *T) bool {
	if o == nil {
		return false
	}
	if *t, *found = (shell.Task{Ended: true}), o.Found; o.Failure != nil {
		t.Err = o.Failure
	}
	return true
}

// About puts a question about the job's formula.
func About[T any](j *Job, asked T) protocol.About[T] {
	return protocol.About[T]{File: j.Source(), Asked: asked}
}

// Seek starts a task whose progress is its answer so far, which stays in found if it is stopped. headline, which may
// be nil, is read out when it succeeds.
func Seek[Asked, T any](
	j *Job, w *shell.Worker, t *shell.Task, call protocol.Call[protocol.About[Asked], T, T], asked Asked, found *T, headline func() string,
) {
	shell.Start(w, t, call, About(j, asked), func(known T) { *found = known }, func(all T) {
		if t.Succeeded() {
			if *found = all; headline != nil {
				ui.Announce(headline())
			}
		}
		j.Changed()
	})
}

// TaskStatus names a task's state for tests and styles.
func TaskStatus(t *shell.Task) string {
	switch {
	case t.Busy():
		return StatusRunning
	case t.Failed():
		return StatusError
	case t.Succeeded():
		return "done"
	}
	return "stopped"
}

// RenderWork shows a task under way, with its Stop button. A negative share stands for an unknown one.
func RenderWork(j *Job, t *shell.Task, text string, share float64, stopID string) app.UI {
	if t.Waiting() {
		text = j.Host.Tr(msg.SolveWaiting)
	}
	return app.Div().Class("solve-work").Body(
		app.Div().Class("stack solve-tight solve-grow").Body(app.P().Class("small").Text(text), ui.ProgressBar(text, share)),
		j.StopButton(stopID, t.Cancel).Class("small"),
	)
}

// RenderUnfinished says that a task was stopped, or why it failed.
func RenderUnfinished(j *Job, t *shell.Task, stopped, againID string, start func()) app.UI {
	again := j.Button(ui.IconRestart, msg.SolveTryAgain, againID, start).Class("small")
	severity := ui.Warning
	if t.Failed() {
		severity, stopped = ui.Error, j.Host.FailureText(t.Err)+" "+stopped
	}
	return ui.Callout(severity, app.Div().Class("row").Body(app.Span().Class("solve-grow").Text(stopped), again)).
		Class("solve-waiting")
}
