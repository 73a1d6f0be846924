package shell

import (
	"slices"

	"github.com/satdoku/satdoku/app/internal/protocol"
)

// Task follows a call that needs none of its worker's state. It can be cancelled alone, and it outlives a call before
// it that is cancelled or that takes the worker down. The zero value is idle.
type Task struct {
	Ended bool
	Err   error // why an ended task has no result

	worker *Worker
	call   *openCall // nil unless it is busy
}

// Start is [Call] for a task. done gets a zero result if t.Err is set.
func Start[Request, Progress, Result any](
	w *Worker, t *Task, job protocol.Call[Request, Progress, Result], request Request,
	progress func(Progress), done func(Result),
) {
	*t = Task{worker: w, call: &openCall{task: true}}
	open(w, t.call, job, request, progress, func(result Result, err error) {
		*t = Task{Ended: true, Err: err}
		done(result)
	})
}

// Idle reports whether the task has never been started.
func (t *Task) Idle() bool { return !t.Busy() && !t.Ended }

// Busy reports whether the task is waiting or running.
func (t *Task) Busy() bool { return t.call != nil }

// Waiting reports whether the task's turn has yet to come.
func (t *Task) Waiting() bool { return t.Busy() && !t.call.sent }

// Running reports whether the worker is at the task now.
func (t *Task) Running() bool { return t.Busy() && t.call.sent }

// Succeeded reports whether the task has a result.
func (t *Task) Succeeded() bool { return t.Ended && t.Err == nil }

// Failed reports whether the task has ended in an error other than being stopped.
func (t *Task) Failed() bool { return t.Err != nil && !Stopped(t.Err) }

// Cancel ends a busy task as stopped, before it returns.
func (t *Task) Cancel() {
	if !t.Busy() {
		return
	}
	switch at := slices.Index(t.worker.calls, t.call); {
	case at < 0: // it is about to fail anyway
		t.call.finish(protocol.Message{}, ErrStopped)
	case t.call.sent:
		t.worker.end(ErrStopped)
	default:
		t.worker.settle(at, at+1, protocol.Message{}, ErrStopped)
	}
}
