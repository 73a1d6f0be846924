package run

import (
	"slices"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
)

// move pauses playback and makes a move.
func (r *Run) move(move protocol.WatchMove) {
	r.Playback.interrupt()
	r.enqueue(move)
}

func (r *Run) enqueue(move protocol.WatchMove) {
	if move.Action == protocol.WatchSeek {
		r.moves = nil // dragging the scrubber makes many, and only the last matters
	}
	r.View.Original.Pinned, r.View.Learned.Pinned, r.View.Trail.Pinned = false, false, false
	r.moves = append(r.moves, move)
	r.send()
}

func (r *Run) GoTo(step int64) {
	r.move(protocol.WatchMove{Action: protocol.WatchSeek, Step: step})
}

func (r *Run) Step(action protocol.WatchAction, unit protocol.WatchUnit) {
	r.move(protocol.WatchMove{Action: action, Unit: unit, Count: 1})
}

// Halt stops playback, and a long move where it has got to.
func (r *Run) Halt() {
	r.moves = nil
	r.move(protocol.WatchMove{Action: protocol.WatchStay})
}

// Refresh asks for a frame that matches the view.
func (r *Run) Refresh() {
	r.stale = true
	r.send()
}

func (r *Run) send() {
	if r.waiting || r.opening > 0 || r.Frame == nil {
		return
	}
	request := protocol.WatchRequest{Move: protocol.WatchMove{Action: protocol.WatchContinue}, View: r.View}
	if len(r.moves) > 0 {
		request.Move, r.moves = r.moves[0], r.moves[1:]
	} else if !r.Frame.Busy && !r.stale {
		return
	}
	r.waiting, r.stale = true, false
	shell.Call(r.Worker, protocol.WatchShow, request, nil, func(frame protocol.WatchFrame, err error) {
		if r.waiting = false; err != nil {
			r.fail(err)
		} else {
			r.show(&frame)
		}
	})
}

func (r *Run) show(frame *protocol.WatchFrame) {
	moved := r.Frame == nil || frame.Step != r.Frame.Step || frame.Move != r.Frame.Move || r.Frame.Busy
	r.Frame = frame
	if clauses := frame.Clauses; clauses != nil && !r.stale {
		r.View.Original.First, r.View.Learned.First = clauses.Original.Page.First, clauses.Learned.Page.First
	}
	if frame.Trail != nil && !r.stale {
		r.View.Trail.First = frame.Trail.Page.First
	}
	r.send()
	r.On.Shown(moved)
}

// FollowLanguage asks for the frame again when the page has changed its language.
func (r *Run) FollowLanguage() {
	if r.Frame != nil && r.View.Lang != r.host.Lang() {
		r.View.Lang = r.host.Lang()
		r.host.Update(r.Refresh)
	}
}

func (r *Run) SelectTarget(target protocol.WatchTarget) {
	r.View.Selection = target
	r.View.Original.Pinned, r.View.Learned.Pinned, r.View.Trail.Pinned = false, false, false
	if target.Kind == "" && r.View.Filter == protocol.WatchSelectedFilter {
		r.View.Filter = ""
	}
	r.Refresh()
}

func (r *Run) ToggleBreakpoint(target protocol.WatchTarget) {
	if target.Kind != protocol.WatchVariable && target.Kind != protocol.WatchCell {
		return
	}
	breakpoints := slices.Clone(r.View.Breakpoints)
	if at := slices.Index(breakpoints, target); at >= 0 {
		r.View.Breakpoints = slices.Delete(breakpoints, at, at+1)
	} else {
		r.View.Breakpoints = append(breakpoints, target)
	}
	r.Refresh()
}
