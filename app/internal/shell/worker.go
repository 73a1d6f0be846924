package shell

import (
	"errors"
	"slices"
	"strings"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// Worker is a page's handle on a Web Worker, which starts with the first call. All its calls must be
// of one [protocol.Program]. It is used from the UI loop only.
type Worker struct {
	screen ui.Screen
	warmer *warmer
	thread *workerThread
	calls  []*openCall // oldest first, the order in which they are answered
	unseen bool

	// OnIdle, which may be nil, runs when a task has ended and no call is left.
	OnIdle func()
}

func (s *shell) NewWorker() *Worker { return &Worker{screen: s.screen, warmer: s.warmer} }

// workerThread is one life of a worker, from its start until it is stopped or dies.
type workerThread struct {
	port    app.Value
	release func()
	waiter  chan protocol.Message // set while the UI loop waits for the next message
	queued  int                   // messages on their way through the UI loop
}

type openCall struct {
	request  protocol.Message
	task     bool // it is sent only once the tasks before it have ended
	sent     bool
	ended    bool
	progress func(protocol.Message)
	done     func(protocol.Message, error)
}

func isTask(c *openCall) bool { return c.task }

func (c *openCall) finish(reply protocol.Message, err error) {
	if !c.ended {
		c.ended = true
		c.done(reply, err)
	}
}

// Call asks a worker for a job. progress, which may be nil, and done run on the UI loop; done runs exactly once.
func Call[Request, Progress, Result any](
	w *Worker, job protocol.Call[Request, Progress, Result], request Request,
	progress func(Progress), done func(Result, error),
) {
	open(w, &openCall{}, job, request, progress, done)
}

func open[Request, Progress, Result any](
	w *Worker, call *openCall, job protocol.Call[Request, Progress, Result], request Request,
	progress func(Progress), done func(Result, error),
) {
	w.warmer.callBegins()
	call.done = func(reply protocol.Message, err error) {
		defer w.warmer.callEnds()
		var result Result
		if err == nil {
			result, err = protocol.Decode[Result](reply)
		}
		done(result, err)
	}
	call.progress = func(message protocol.Message) {
		if progress == nil {
			return
		}
		if value, err := protocol.Decode[Progress](message); err == nil {
			progress(value)
		} else {
			w.end(err)
		}
	}
	var err error
	if call.request, err = protocol.Encode(protocol.KindRequest, job.Name, request); err != nil {
		w.screen.Update(func() { call.finish(protocol.Message{}, err) })
		return
	}
	w.calls = append(w.calls, call)
	w.send()
}

// send posts the calls whose turn has come.
func (w *Worker) send() {
	for i, call := range w.calls {
		if call.task && slices.ContainsFunc(w.calls[:i], isTask) {
			return
		}
		if !call.sent {
			w.start(protocol.Program(call.request.Call))
			postMessage(w.thread.port, call.request)
			call.sent, call.request = true, protocol.Message{}
		}
	}
}

func (w *Worker) start(program string) {
	if w.thread != nil {
		return
	}
	thread := &workerThread{port: boot().Call("startWorker", program)}
	thread.release = ui.Listen(thread.port, "message", func(e app.Event) {
		message := receiveMessage(e.Get("data"))
		if waiter := thread.waiter; waiter != nil {
			thread.waiter = nil
			waiter <- message
			return
		}
		thread.queued++
		w.screen.Dispatch(func(ctx app.Context) {
			w.unseen = false
			if thread.queued--; w.thread == thread {
				w.receive(message)
			}
			if w.unseen {
				ctx.PreventUpdate()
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
		w.calls[0].progress(message)
	case protocol.KindResult:
		w.settle(0, 1, message, nil)
	case protocol.Failed:
		w.settle(0, 1, message, message.Failure())
	default:
		w.end(message.Failure())
	}
}

// settle ends the calls in a range of the queue, and goes on with the others.
func (w *Worker) settle(from, to int, reply protocol.Message, err error) {
	ended := slices.Clone(w.calls[from:to])
	w.calls = slices.Delete(w.calls, from, to)
	for _, call := range ended {
		call.finish(reply, err)
	}
	if w.send(); slices.ContainsFunc(ended, isTask) && !w.Busy() && w.OnIdle != nil {
		w.OnIdle()
	}
}

// Unseen is for a call's done function. It says that the answer has changed nothing on show, which spares a render.
func (w *Worker) Unseen() { w.unseen = true }

// Busy reports whether a call is still unanswered.
func (w *Worker) Busy() bool { return len(w.calls) > 0 }

// Stop ends the worker at once, with its state and its memory. Open calls fail before Stop returns,
// and the next call starts a new worker.
func (w *Worker) Stop() {
	w.terminate()
	w.settle(0, len(w.calls), protocol.Message{}, ErrStopped)
}

// end fails the calls that have been sent. Those that wait go to a new worker.
func (w *Worker) end(cause error) {
	w.terminate()
	sent := 0
	for sent < len(w.calls) && w.calls[sent].sent {
		sent++
	}
	w.settle(0, sent, protocol.Message{}, cause)
}

func (w *Worker) terminate() {
	if thread := w.thread; thread != nil {
		w.thread = nil
		thread.release()
		thread.port.Call("terminate")
	}
}

// ErrStopped is the failure of a call that the page has stopped.
var ErrStopped error = &protocol.Failure{Kind: protocol.Stopped}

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
