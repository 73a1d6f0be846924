package app

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/sudoku"
)

// watchSession is the line to the worker that holds the run. One request is out at a time; the rest wait here.
type watchSession struct {
	worker  worker
	opening int // open requests not yet answered
	waiting bool
	moves   []protocol.WatchMove
	stale   bool // the view has changed since the last request

	revealedTab protocol.WatchTab // the view that was last scrolled to the step
}

// open replaces what is being watched, unless the worker refuses it.
func (p *watchPage) open(input watchInput) {
	view := protocol.WatchView{Tab: protocol.WatchGuideTab, Unit: protocol.WatchByDigit, Picture: input.picture != nil}
	if input.lesson != nil {
		view.Tab = input.lesson.Tab
	} else if !input.source.Formula.IsZero() && input.picture == nil {
		view.Tab = protocol.WatchTrailTab
	}
	p.start(input, view, true)
}

// reopen starts the same input again with another engine, heuristic or encoding.
func (p *watchPage) reopen(change func(*protocol.WatchSource)) {
	before, view := p.input.source, p.view
	change(&p.input.source)
	if p.input.source.Encoding != before.Encoding || p.input.source.OnGrid != before.OnGrid {
		// The variables and clauses are numbered afresh.
		view = protocol.WatchView{Tab: view.Tab, Unit: view.Unit, Picture: view.Picture, Deciding: view.Deciding}
	}
	p.start(p.input, view, p.input.source.OnGrid != before.OnGrid)
}

func (p *watchPage) start(input watchInput, view protocol.WatchView, fresh bool) {
	s := &p.session
	p.pause()
	view.Lang, s.moves, p.problem = lang, nil, nil
	s.opening++
	request := protocol.WatchOpenRequest{Source: input.source, View: view}
	call(&s.worker, protocol.WatchOpen, request, nil, func(opened protocol.WatchOpened, err error) {
		s.opening--
		switch {
		case err != nil:
			p.input = input
			p.fail(err)
		case opened.Refused():
			p.refuse(input, opened)
		default:
			p.input, p.view = input, view
			p.adopt(opened, fresh)
		}
	})
}

func (p *watchPage) adopt(opened protocol.WatchOpened, fresh bool) {
	p.opened, p.puzzle, p.problem = opened, sudoku.Puzzle{}, nil
	if opened.Frame.Grid != nil {
		puzzle, err := sudoku.ParseLine(opened.Variant, opened.Line)
		if err != nil {
			p.fail(err)
			return
		}
		p.puzzle = puzzle
	}
	if fresh {
		p.view.Unit, p.playback.speed = protocol.WatchByEvent, watchFormulaSpeed
		if p.onGrid() {
			p.view.Unit, p.playback.speed = protocol.WatchByDigit, watchGridSpeed
		}
	}
	if !p.hasTab(p.view.Tab) {
		p.view.Tab, p.session.stale = protocol.WatchTrailTab, true
	}
	if p.input.typed && fresh {
		p.dialog = watchNoDialog
	}
	if visit.route == routeWatch && p.session.opening == 0 {
		replaceFragment(p.input.fragment)
	}
	p.comparison.reset()
	p.frame = nil
	p.show(opened.Frame)
}

func (p *watchPage) onGrid() bool { return p.puzzle.Rules != nil }

func (p *watchPage) refuse(input watchInput, opened protocol.WatchOpened) {
	cause := func() string {
		switch {
		case opened.Problem != nil:
			return msg.FileProblem(lang, opened.Problem)
		case opened.Fault != nil:
			return msg.FileFault(lang, opened.Fault)
		}
		return tr(msg.WatchTooLarge, msg.Count(protocol.WatchMaxVars), msg.Count(protocol.WatchMaxLits))
	}
	if input.typed {
		p.forms.formulaProblem = cause()
	} else {
		p.problem = func() string { return tr(msg.WatchRefused, input.name(), cause()) }
	}
	p.refresh()
}

// fail gives up the run when its worker is gone or broken. The input is kept, so it can be started again.
func (p *watchPage) fail(err error) {
	p.pause()
	p.frame, p.session.moves, p.dialog = nil, nil, watchNoDialog
	p.problem = func() string { return failureText(err) }
}

// move pauses playback and makes a move.
func (p *watchPage) move(move protocol.WatchMove) {
	p.pause()
	p.playback.resume = false
	p.enqueue(move)
}

func (p *watchPage) enqueue(move protocol.WatchMove) {
	if move.Action == protocol.WatchSeek {
		p.session.moves = nil // dragging the scrubber makes many, and only the last matters
	}
	p.view.Original.Pinned, p.view.Learned.Pinned, p.view.Trail.Pinned = false, false, false
	p.session.moves = append(p.session.moves, move)
	p.send()
}

func (p *watchPage) seek(step int64) {
	p.move(protocol.WatchMove{Action: protocol.WatchSeek, Step: step})
}

func (p *watchPage) step(action protocol.WatchAction, unit protocol.WatchUnit) {
	p.move(protocol.WatchMove{Action: action, Unit: unit, Count: 1})
}

// halt stops playback, and a long move where it has got to.
func (p *watchPage) halt() {
	p.session.moves = nil
	p.move(protocol.WatchMove{Action: protocol.WatchStay})
}

// refresh asks for a frame that matches the view.
func (p *watchPage) refresh() {
	p.session.stale = true
	p.send()
}

func (p *watchPage) send() {
	s := &p.session
	if s.waiting || s.opening > 0 || p.frame == nil {
		return
	}
	request := protocol.WatchRequest{Move: protocol.WatchMove{Action: protocol.WatchContinue}, View: p.view}
	if len(s.moves) > 0 {
		request.Move, s.moves = s.moves[0], s.moves[1:]
	} else if !p.frame.Busy && !s.stale {
		return
	}
	s.waiting, s.stale = true, false
	call(&s.worker, protocol.WatchShow, request, nil, func(frame protocol.WatchFrame, err error) {
		if s.waiting = false; err != nil {
			p.fail(err)
		} else {
			p.show(&frame)
		}
	})
}

func (p *watchPage) show(frame *protocol.WatchFrame) {
	moved := p.frame == nil || frame.Step != p.frame.Step || p.frame.Busy
	p.frame = frame
	if clauses := frame.Clauses; clauses != nil && !p.session.stale {
		p.view.Original.First, p.view.Learned.First = clauses.Original.Page.First, clauses.Learned.Page.First
	}
	if p.view.Tab == protocol.WatchCompareTab {
		p.compare()
	}
	p.send()
	p.keepPlaying()
	if moved && !frame.Busy && !p.playback.playing && visit.route == routeWatch {
		announce(frame.Sentence)
	}
	ui.Defer(func(app.Context) {
		p.syncScrubber()
		if moved || frame.Tab != p.session.revealedTab {
			p.session.revealedTab = frame.Tab
			watchRevealCurrent()
		}
	})
}

// syncScrubber sets the thumb by hand: once dragged, a range input no longer follows its attribute.
func (p *watchPage) syncScrubber() {
	scrubber := document().Call("querySelector", ".watch-scrubber input")
	if scrubber.Truthy() && p.frame != nil && len(p.session.moves) == 0 && (!p.session.waiting || p.frame.Busy) {
		scrubber.Set("value", strconv.FormatInt(p.frame.Step, 10))
	}
}

// watchRevealCurrent scrolls each view, and never the page, so that what the step is about can be seen.
func watchRevealCurrent() {
	const margin = 40
	views := document().Call("querySelectorAll", ".watch-scroll")
	for i := range views.Length() {
		view := views.Index(i)
		current := view.Call("querySelector", ".current")
		if !current.Truthy() {
			continue
		}
		outer, inner := view.Call("getBoundingClientRect"), current.Call("getBoundingClientRect")
		overhang := func(start, end string) float64 {
			before := inner.Get(start).Float() - margin - outer.Get(start).Float()
			return min(before, max(0, inner.Get(end).Float()+margin-outer.Get(end).Float()))
		}
		view.Call("scrollBy", overhang("left", "right"), overhang("top", "bottom"))
	}
}
