package shell

import (
	"errors"
	"strings"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text"
)

// Worker is a page's handle on a Web Worker, which starts with the first call. It is used from the UI loop only.
type Worker struct {
	screen ui.Screen
	warmer *warmer
	thread *workerThread
}

func (s *shell) NewWorker() *Worker { return &Worker{screen: s.screen, warmer: s.warmer} }

// workerThread is one life of a worker, from its start until it is stopped or dies.
type workerThread struct {
	port    app.Value
	release func()
	open    []openCall            // oldest first, the order in which they are answered
	waiter  chan protocol.Message // set while the UI loop waits for the next message
	queued  int                   // messages on their way through the UI loop
}

type openCall struct {
	progress func(protocol.Message)
	finish   func(protocol.Message, error)
}

// Call asks a worker for a job. progress, which may be nil, and done run on the UI loop; done runs exactly once.
func Call[Request, Progress, Result any](
	w *Worker, job protocol.Call[Request, Progress, Result], request Request,
	progress func(Progress), done func(Result, error),
) {
	w.warmer.callBegins()
	finish := func(reply protocol.Message, err error) {
		defer w.warmer.callEnds()
		var result Result
		if err == nil {
			result, err = protocol.Decode[Result](reply)
		}
		done(result, err)
	}
	report := func(message protocol.Message) {
		if progress == nil {
			return
		}
		if value, err := protocol.Decode[Progress](message); err == nil {
			progress(value)
		} else {
			w.end(err)
		}
	}
	message, err := protocol.Encode(protocol.KindRequest, job.Name, request)
	if err != nil {
		w.screen.Update(func() { finish(message, err) })
		return
	}
	w.send(message, openCall{progress: report, finish: finish})
}

func (w *Worker) send(request protocol.Message, waiting openCall) {
	w.start()
	w.thread.open = append(w.thread.open, waiting)
	postMessage(w.thread.port, request)
}

func (w *Worker) start() {
	if w.thread != nil {
		return
	}
	thread := &workerThread{port: boot().Call("startWorker")}
	thread.release = ui.Listen(thread.port, "message", func(e app.Event) {
		message := receiveMessage(e.Get("data"))
		if waiter := thread.waiter; waiter != nil {
			thread.waiter = nil
			waiter <- message
			return
		}
		thread.queued++
		w.screen.Update(func() {
			if thread.queued--; w.thread == thread {
				w.receive(message)
			}
		})
	})
	w.thread = thread
}

// Linger holds the UI loop, though not the browser, until the worker's next message, and reports whether one came
// in time. go-app renders 8 ms after the loop wakes, so a quick answer taken now is on show that much sooner.
func (w *Worker) Linger(patience time.Duration) bool {
	thread := w.thread
	if thread == nil || thread.queued > 0 {
		return false
	}
	waiter := make(chan protocol.Message, 1)
	thread.waiter = waiter
	timer := time.AfterFunc(patience, func() {
		if thread.waiter == waiter {
			thread.waiter = nil
			close(waiter)
		}
	})
	defer timer.Stop()
	message, came := <-waiter
	if came {
		w.receive(message)
	}
	return came
}

func (w *Worker) receive(message protocol.Message) {
	switch message.Kind {
	case protocol.KindProgress:
		w.thread.open[0].progress(message)
	case protocol.KindResult:
		w.takeOldest().finish(message, nil)
	case protocol.Failed:
		w.takeOldest().finish(message, message.Failure())
	default:
		w.end(message.Failure())
	}
}

func (w *Worker) takeOldest() openCall {
	oldest := w.thread.open[0]
	w.thread.open = w.thread.open[1:]
	return oldest
}

// Busy reports whether a call is still unanswered.
func (w *Worker) Busy() bool { return w.thread != nil && len(w.thread.open) > 0 }

// Stop ends the worker at once, with its state and its memory. Open calls fail before Stop returns,
// and the next call starts a new worker.
func (w *Worker) Stop() { w.end(&protocol.Failure{Kind: protocol.Stopped}) }

func (w *Worker) end(cause error) {
	thread := w.thread
	if thread == nil {
		return
	}
	w.thread = nil
	thread.release()
	thread.port.Call("terminate")
	for _, waiting := range thread.open {
		waiting.finish(protocol.Message{}, cause)
	}
}

// Stopped reports whether a call failed because the page stopped its worker.
func Stopped(err error) bool {
	failure, ok := errors.AsType[*protocol.Failure](err)
	return ok && failure.Kind == protocol.Stopped
}

var failureTexts = map[protocol.Kind]msg.Text{
	protocol.Stopped:     msg.WorkerStopped,
	protocol.Died:        msg.WorkerDied,
	protocol.OutOfMemory: msg.WorkerOutOfMemory,
	protocol.Unavailable: msg.WorkerUnavailable,
}

func (s *shell) FailureText(err error) string {
	// Errors cross from the worker as text, inside whatever the reader added.
	if strings.Contains(err.Error(), protocol.ErrFileChanged.Error()) {
		return s.Tr(msg.DropChanged)
	}
	if failure, ok := errors.AsType[*protocol.Failure](err); ok {
		if text, known := failureTexts[failure.Kind]; known {
			return s.Tr(text)
		}
	}
	return text.Of(err).In(s.Lang())
}

func (s *shell) Failed(err error) bool {
	if err != nil && !Stopped(err) {
		s.Notify(ui.Error, s.FailureText(err))
	}
	return err != nil
}

// mostWorkers bounds a pool, since each worker has a heap of its own.
const mostWorkers = 8

// WorkerCount is how many workers can usefully run at once.
func WorkerCount() int {
	if cores := app.Window().Get("navigator").Get("hardwareConcurrency"); cores.Truthy() {
		return min(cores.Int(), mostWorkers)
	}
	return 1
}
