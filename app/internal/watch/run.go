package watch

import (
	"cmp"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/app/internal/watch/bookmark"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/encode"
)

// run is what is being watched, and the line to the worker that holds it. This file opens it; moves.go moves in it.
type run struct {
	host   shell.Host
	worker *shell.Worker
	on     runEvents

	input   input
	opened  protocol.WatchOpened
	puzzle  sudoku.Puzzle // of a run on a grid
	view    protocol.WatchView
	frame   *protocol.WatchFrame // nil until something is open
	problem func() string        // why the last thing could not be opened, in the language of the moment
	relaxed *input               // that thing, to be read as it stands, if that would open it
	awaited *bookmark.Bookmark   // a link whose file the user has been asked for

	// One request is out at a time; the rest wait here.
	opening int // open requests not yet answered
	waiting bool
	moves   []protocol.WatchMove
	stale   bool // the view has changed since the last request
}

// runEvents tell the other parts what becomes of the run.
type runEvents struct {
	interrupted func()           // the user has moved, or opened something
	restaged    func()           // a new input is on the stage, or the old one has gone on or off the grid
	begun       func()           // a run is about to show its first frame
	shown       func(moved bool) // a frame has arrived, of another step or the same
	failed      func()           // there is no run any more
}

// part is what each part of the page starts from: the screen that it draws on, and the run that it shows.
type part struct {
	ui.Screen
	run *run
}

// open replaces what is being watched. If the worker refuses it, the page says why and keeps the old run.
func (r *run) open(in input) { r.offer(in, func() {}, r.complainAbout(in)) }

// offer is open for a caller that deals with the outcome itself.
func (r *run) offer(in input, accepted func(), refused func(protocol.WatchOpened)) {
	view := in.view
	view.Lang, view.Tab, view.Picture = r.host.Lang(), in.firstTab(), in.pictured()
	if fromLink := in.record.Check != 0; !fromLink {
		view.Presenting, view.Beside = r.view.Presenting, r.view.Beside
	}
	r.start(in, view, func() {
		r.input, r.view, r.awaited = in, view, nil
		r.restage()
		r.view.Unit = cmp.Or(view.Unit, r.view.Unit)
		accepted()
	}, func(opened protocol.WatchOpened) {
		if opened.Order == nil || in.source.Rules.Order == "" {
			refused(opened)
			return
		}
		// The order of a corrected formula may name a variable that has gone.
		r.host.Notify(ui.Warning, r.host.Tr(msg.WatchOrderDropped, in.source.Rules.Order, refusal(r.host.Lang(), opened)))
		in.source.Rules.Order = ""
		r.offer(in, accepted, refused)
	})
}

// carryOver gives a corrected formula the engine, the rules and the view of the one on show.
func (r *run) carryOver(in input) input {
	if old := r.input.source; in.corrects(r.input) {
		in.source.Engine, in.source.Heuristic, in.source.Rules = old.Engine, old.Heuristic, old.Rules
		in.view = protocol.WatchView{Tab: r.view.Tab, Unit: r.view.Unit, Deciding: r.view.Deciding}
	}
	return in
}

// reopen starts the same input again with another engine, heuristic or encoding, or on or off the grid.
func (r *run) reopen(change func(*protocol.WatchSource)) {
	before, v := r.input.source, &r.view
	change(&r.input.source)
	r.input.record, r.input.unasked = protocol.WatchRecord{}, false
	restaged := r.input.source.OnGrid != before.OnGrid
	if restaged || r.input.source.Encoding != before.Encoding {
		// Cells may be gone, and variables and clauses are numbered afresh.
		*v = protocol.WatchView{
			Lang: r.host.Lang(), Tab: v.Tab, Unit: v.Unit, Picture: v.Picture, Deciding: v.Deciding, Presenting: v.Presenting, Beside: v.Beside,
		}
	}
	r.start(r.input, *v, func() {
		if restaged {
			r.restage()
		}
	}, r.complainAbout(r.input))
}

func (r *run) setEncoding(encoding string) {
	r.reopen(func(s *protocol.WatchSource) { s.Encoding = encode.Encoding(encoding) })
}

// start asks for a new session, and calls accepted before its first frame is shown.
func (r *run) start(in input, view protocol.WatchView, accepted func(), refused func(protocol.WatchOpened)) {
	r.on.interrupted()
	r.moves, r.problem, r.relaxed = nil, nil, nil
	r.opening++
	request := protocol.WatchOpenRequest{Source: in.source, View: view, Record: in.record}
	shell.Call(r.worker, protocol.WatchOpen, request, nil, func(opened protocol.WatchOpened, err error) {
		r.opening--
		var puzzle sudoku.Puzzle
		if err == nil && opened.Frame != nil && opened.Frame.Grid != nil {
			puzzle, err = sudoku.ParseLine(opened.Variant, opened.Line)
		}
		switch {
		case err != nil:
			r.input = in
			r.fail(err)
		case opened.Refused():
			refused(opened)
			r.refresh()
		default:
			r.opened, r.puzzle, r.problem, r.relaxed, r.frame = opened, puzzle, nil, nil, nil
			accepted()
			r.begin()
		}
	})
}

func (r *run) restage() {
	r.view.Unit = protocol.WatchByEvent
	if r.onGrid() {
		r.view.Unit = protocol.WatchByDigit
	}
	r.on.restaged()
}

func (r *run) begin() {
	if !r.hasTab(r.view.Tab) {
		r.view.Tab, r.stale = protocol.WatchTrailTab, true
	}
	if r.view.Unit == protocol.WatchByMove && !r.watches() || r.view.Unit == protocol.WatchByDigit && !r.onGrid() {
		r.view.Unit = protocol.WatchByEvent
	}
	r.on.begun()
	r.show(r.opened.Frame)
}

// vacant reports whether nothing is on show, on its way or refused.
func (r *run) vacant() bool { return r.frame == nil && r.opening == 0 && r.problem == nil }

func (r *run) onGrid() bool { return r.puzzle.Rules != nil }

// watches reports whether the engine watches literals.
func (r *run) watches() bool { return r.input.source.Engine != solver.DPLL }

// hasTab leaves out the clauses when they are on the stage.
func (r *run) hasTab(tab protocol.WatchTab) bool {
	return tab != protocol.WatchClausesTab || r.onGrid() || r.input.pictured()
}

func (r *run) complainAbout(in input) func(protocol.WatchOpened) {
	return func(opened protocol.WatchOpened) {
		r.problem = func() string { return r.host.Tr(msg.WatchRefused, in.name(r.host), refusal(r.host.Lang(), opened)) }
		if relaxable(opened) {
			in.source.Relaxed = true
			r.relaxed = &in
		}
	}
}

func relaxable(opened protocol.WatchOpened) bool {
	return opened.Problem != nil && opened.Problem.Relaxable()
}

// refusal says why the worker would not open something.
func refusal(lang msg.Lang, opened protocol.WatchOpened) string {
	switch {
	case opened.Order != nil && opened.Order.Repeated:
		return msg.WatchOrderRepeated.In(lang, opened.Order.Name)
	case opened.Order != nil && opened.Order.Ambiguous != nil:
		return msg.FileAmbiguous(lang, opened.Order.Ambiguous)
	case opened.Order != nil:
		return msg.WatchOrderUnknown.In(lang, opened.Order.Name)
	case opened.Problem != nil:
		return msg.FileProblem(lang, opened.Problem)
	case opened.Syntax != nil:
		return msg.SyntaxError(lang, opened.Syntax)
	case opened.Fault != nil:
		return msg.FileFault(lang, opened.Fault)
	}
	return msg.WatchTooLarge.In(lang, msg.Count(protocol.WatchMaxVars), msg.Count(protocol.WatchMaxLits))
}

// fail gives up the run when its worker is gone or broken. The input is kept, so it can be started again.
func (r *run) fail(err error) {
	r.on.interrupted()
	r.frame, r.moves, r.relaxed = nil, nil, nil
	r.problem = func() string { return r.host.FailureText(err) }
	r.on.failed()
}
