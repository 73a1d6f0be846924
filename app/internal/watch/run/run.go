// Package run is the page's end of a watched run: what is open, the frame on show, and the moves and playback that
// ask the worker for the next one.
package run

import (
	"cmp"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/app/internal/watch/share/bookmark"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/sudoku/encode"
)

// Run is what is being watched, and the line to the worker that holds it. This file opens it; moves.go moves in it.
type Run struct {
	host     shell.Host
	Worker   *shell.Worker
	On       Events
	Playback *Playback

	Input   Input
	Opened  protocol.WatchOpened
	View    protocol.WatchView
	Frame   *protocol.WatchFrame // nil until something is open
	Problem func() string        // why the last thing could not be opened, in the language of the moment
	Relaxed *Input               // that thing, to be read as it stands, if that would open it
	Awaited *bookmark.Bookmark   // a link whose file the user has been asked for

	// One request is out at a time; the rest wait here.
	opening int // open requests not yet answered
	waiting bool
	moves   []protocol.WatchMove
	stale   bool // the view has changed since the last request
}

// Events tell the other parts what becomes of the run.
type Events struct {
	Restaged func()           // a new input is on the stage, or the old one has gone on or off the grid
	Begun    func()           // a run is about to show its first frame
	Shown    func(moved bool) // a frame has arrived, of another step or the same
	Failed   func()           // there is no run any more
}

// Part is what each part of the page starts from: the screen that it draws on, and the run that it shows.
type Part struct {
	ui.Screen
	Run *Run
}

// New returns an empty run, as the start of the page's parts.
func New(host shell.Host) Part {
	r := &Run{host: host, Worker: host.NewWorker()}
	r.Playback = &Playback{Part: Part{host, r}}
	return r.Playback.Part
}

// Open replaces what is being watched. If the worker refuses it, the page says why and keeps the old run.
func (r *Run) Open(in Input) {
	if !in.Unasked {
		r.host.DismissErrors()
	}
	r.Offer(in, func() {}, r.ComplainAbout(in))
}

// Offer is open for a caller that deals with the outcome itself.
func (r *Run) Offer(in Input, accepted func(), refused func(protocol.WatchOpened)) {
	view := in.View
	view.Lang, view.Tab = r.host.Lang(), in.firstTab()
	if fromLink := in.Record.Check != 0; !fromLink {
		view.Presenting, view.Beside = r.View.Presenting, r.View.Beside
	}
	r.start(in, view, func() {
		r.Input, r.View, r.Awaited = in, view, nil
		r.restage()
		r.View.Unit = cmp.Or(view.Unit, r.View.Unit)
		accepted()
	}, func(opened protocol.WatchOpened) {
		if !opened.BadOrder || in.Source.Rules.Order == "" {
			refused(opened)
			return
		}
		// The order of a corrected formula may name a variable that has gone.
		r.host.Notify(ui.Warning, r.host.Tr(msg.WatchOrderDropped, in.Source.Rules.Order, opened.Refusal.In(r.host.Lang())))
		in.Source.Rules.Order = ""
		r.Offer(in, accepted, refused)
	})
}

// CarryOver gives a corrected formula the engine, the rules and the view of the one on show.
func (r *Run) CarryOver(in Input) Input {
	if old := r.Input.Source; in.corrects(r.Input) {
		in.Source.Engine, in.Source.Heuristic, in.Source.Rules = old.Engine, old.Heuristic, old.Rules
		in.View = protocol.WatchView{Tab: r.View.Tab, Unit: r.View.Unit, Deciding: r.View.Deciding, Remaining: r.View.Remaining}
	}
	return in
}

// Reopen starts the same input again with another engine, heuristic or encoding, or on or off the grid.
func (r *Run) Reopen(change func(*protocol.WatchSource)) {
	before, v := r.Input.Source, &r.View
	change(&r.Input.Source)
	r.Input.Record, r.Input.Unasked = protocol.WatchRecord{}, false
	restaged := r.Input.Source.OnGrid != before.OnGrid
	if restaged || r.Input.Source.Encoding != before.Encoding {
		// Cells may be gone, and variables and clauses are numbered afresh.
		*v = protocol.WatchView{
			Lang: r.host.Lang(), Tab: v.Tab, Unit: v.Unit, Deciding: v.Deciding, Presenting: v.Presenting, Beside: v.Beside,
			Remaining: v.Remaining,
		}
	}
	r.start(r.Input, *v, func() {
		if restaged {
			r.restage()
		}
	}, r.ComplainAbout(r.Input))
}

func (r *Run) SetEncoding(encoding string) {
	r.Reopen(func(s *protocol.WatchSource) { s.Encoding = encode.Encoding(encoding) })
}

// SetOrder starts again with a decision order. It changes nothing unless the worker knows every name.
func (r *Run) SetOrder(order string, refused func(why string)) {
	source := r.Input.Source
	source.Rules.Order = order
	accepted := func() { r.Input.Source, r.Input.Record, r.Input.Unasked = source, protocol.WatchRecord{}, false }
	r.start(Input{Source: source}, r.View, accepted, func(opened protocol.WatchOpened) { refused(opened.Refusal.In(r.host.Lang())) })
}

// start asks for a new session, and calls accepted before its first frame is shown.
func (r *Run) start(in Input, view protocol.WatchView, accepted func(), refused func(protocol.WatchOpened)) {
	r.Playback.interrupt()
	r.moves, r.Problem, r.Relaxed = nil, nil, nil
	r.opening++
	request := protocol.WatchOpenRequest{Source: in.Source, View: view, Record: in.Record}
	shell.Call(r.Worker, protocol.WatchOpen, request, nil, func(opened protocol.WatchOpened, err error) {
		r.opening--
		switch {
		case err != nil:
			r.Input = in
			r.fail(err)
		case opened.Refused():
			refused(opened)
			r.Refresh()
		default:
			r.Opened, r.Problem, r.Relaxed, r.Frame = opened, nil, nil, nil
			accepted()
			r.begin()
		}
	})
}

func (r *Run) restage() {
	r.View.Unit = protocol.WatchByEvent
	if r.OnGrid() {
		r.View.Unit = protocol.WatchByDigit
	}
	r.Playback.Speed = firstSpeed
	r.On.Restaged()
}

func (r *Run) begin() {
	if !r.HasTab(r.View.Tab) {
		r.View.Tab, r.stale = protocol.WatchTrailTab, true
	}
	if r.View.Unit == protocol.WatchByMove && !r.Watches() || r.View.Unit == protocol.WatchByDigit && !r.OnGrid() {
		r.View.Unit = protocol.WatchByEvent
	}
	r.On.Begun()
	r.show(r.Opened.Frame)
}

// Opening reports whether another run is on its way.
func (r *Run) Opening() bool { return r.opening > 0 }

// Waiting reports whether the worker owes a frame.
func (r *Run) Waiting() bool { return r.waiting }

// Overtaken reports whether a move has been asked for that the frame on show knows nothing of.
func (r *Run) Overtaken() bool { return len(r.moves) > 0 || r.waiting && !r.Frame.Busy }

// Vacant reports whether nothing is on show, on its way or refused.
func (r *Run) Vacant() bool { return r.Frame == nil && r.opening == 0 && r.Problem == nil }

func (r *Run) OnGrid() bool { return r.Opened.Frame != nil && r.Opened.Frame.Grid != nil }

// Watches reports whether the engine watches literals.
func (r *Run) Watches() bool { return r.Input.Source.Engine != solver.DPLL && !r.Rules().Textbook() }

// Rules returns the switches in force.
func (r *Run) Rules() solver.StepRules { return r.Input.Source.Rules.For(r.Input.Source.Engine) }

// HasTab leaves out the clauses when they are on the stage, and the proof until it is asked for.
func (r *Run) HasTab(tab protocol.WatchTab) bool {
	if tab == protocol.WatchProofTab {
		return r.Rules().Refute
	}
	return tab != protocol.WatchClausesTab || r.OnGrid() || r.Input.Pictured()
}

func (r *Run) ComplainAbout(in Input) func(protocol.WatchOpened) {
	return func(opened protocol.WatchOpened) {
		r.Problem = func() string { return r.host.Tr(msg.WatchRefused, in.Name(r.host), opened.Refusal.In(r.host.Lang())) }
		if Relaxable(opened) {
			in.Source.Relaxed = true
			r.Relaxed = &in
		}
	}
}

func Relaxable(opened protocol.WatchOpened) bool {
	return opened.Refused() && opened.Refusal.Relaxable
}

// fail gives up the run when its worker is gone or broken. The input is kept, so it can be started again.
func (r *Run) fail(err error) {
	r.Playback.interrupt()
	r.Frame, r.moves, r.Relaxed = nil, nil, nil
	r.Problem = func() string { return r.host.FailureText(err) }
	r.On.Failed()
}
