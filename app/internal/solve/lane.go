package solve

import (
	"slices"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
)

// task is one call to a worker, from the queue to its end.
type task struct {
	state taskState
	err   error // why a finished task has no result
	start func()
	abort func()
}

type taskState uint8

const (
	taskIdle taskState = iota
	taskQueued
	taskRunning
	taskFinished
)

func (t *task) busy() bool { return t.state == taskQueued || t.state == taskRunning }

func (t *task) succeeded() bool { return t.state == taskFinished && t.err == nil }

func (t *task) failed() bool { return t.err != nil && !shell.Stopped(t.err) }

// lane runs tasks in turn on one worker. Unlike the worker's own queue, it outlives a task that is stopped
// or that takes the worker down.
type lane struct {
	worker *shell.Worker
	tasks  []*task // the first one is running
	onIdle func()  // may be nil
}

// newThriftyLane is for work that is rare and hungry: a worker gives memory back only by ending.
func newThriftyLane(workers shell.Workers) *lane {
	worker := workers.NewWorker()
	return &lane{worker: worker, onIdle: worker.Stop}
}

// enqueue makes t stand for a call. done runs exactly once, with a zero result if t.err is set.
func enqueue[Request, Progress, Result any](
	l *lane, t *task, call protocol.Call[Request, Progress, Result], request Request,
	progress func(Progress), done func(Result),
) {
	finish := func(result Result, err error) {
		t.state, t.err = taskFinished, err
		l.tasks = slices.DeleteFunc(l.tasks, func(other *task) bool { return other == t })
		done(result)
		l.advance()
	}
	*t = task{
		state: taskQueued,
		start: func() { shell.Call(l.worker, call, request, progress, finish) },
		abort: func() {
			var none Result
			finish(none, &protocol.Failure{Kind: protocol.Stopped})
		},
	}
	l.tasks = append(l.tasks, t)
	l.advance()
}

func (l *lane) advance() {
	switch {
	case len(l.tasks) == 0 && l.onIdle != nil:
		l.onIdle()
	case len(l.tasks) > 0 && l.tasks[0].state == taskQueued:
		l.tasks[0].state = taskRunning
		l.tasks[0].start()
	}
}

func (l *lane) cancel(t *task) {
	switch t.state {
	case taskRunning:
		l.worker.Stop()
	case taskQueued:
		t.abort()
	case taskIdle, taskFinished:
	}
}

// cancelAll goes from the back, so that no task starts on the way.
func (l *lane) cancelAll() {
	for _, t := range slices.Backward(slices.Clone(l.tasks)) {
		l.cancel(t)
	}
}
