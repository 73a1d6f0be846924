package shell

import (
	"time"

	"github.com/satdoku/satdoku/app/internal/protocol"
)

// calmFor is how long no worker must have had work before the page counts as idle.
const calmFor = 100 * time.Millisecond

// warmer uses idle time to spare a solve the browser's compiler, which optimises wasm only once it has run for a while.
// Workers share their code, so the rehearsal has a worker of its own, which any real call ends at once.
type warmer struct {
	solver    *Worker // nil unless a page wants one warm
	rehearsal *Worker
	rehearsed bool
	calls     int // open, in all other workers
	timer     *time.Timer
}

// KeepWarm has the worker started, and the solver's code optimised, whenever the page is idle, until release is called.
func (w *Worker) KeepWarm() (release func()) {
	warmer := w.warmer
	warmer.solver = w
	warmer.awaitCalm()
	return func() {
		warmer.solver = nil
		warmer.giveWay()
	}
}

func (w *warmer) callBegins() {
	w.calls++
	w.giveWay()
}

func (w *warmer) callEnds() {
	w.calls--
	w.awaitCalm()
}

func (w *warmer) giveWay() {
	if w.timer != nil {
		w.timer.Stop()
	}
	if w.rehearsal != nil {
		w.rehearsal.Stop()
	}
}

func (w *warmer) idle() bool { return w.solver != nil && w.calls == 0 }

func (w *warmer) awaitCalm() {
	if w.giveWay(); w.idle() {
		screen := w.solver.screen
		w.timer = time.AfterFunc(calmFor, func() { screen.Update(w.warm) })
	}
}

func (w *warmer) warm() {
	if !w.idle() {
		return
	}
	if w.solver.thread == nil {
		w.solver.makeRoom()
	}
	if w.rehearsed || w.rehearsal != nil {
		return
	}
	w.rehearsal = &Worker{screen: w.solver.screen, warmer: &warmer{}}
	Call(w.rehearsal, protocol.Rehearse, protocol.None{}, nil, func(_ protocol.None, err error) {
		w.rehearsal.Stop()
		w.rehearsal, w.rehearsed = nil, err == nil
	})
}

// makeRoom starts the worker. It is no Call, whose end would have a worker that fails to start tried again and again.
func (w *Worker) makeRoom() {
	if request, err := protocol.Encode(protocol.KindRequest, protocol.MakeRoom.Name, protocol.None{}); err == nil {
		w.calls = append(w.calls, &openCall{request: request, done: func(protocol.Message, error) {}})
		w.send()
	}
}
