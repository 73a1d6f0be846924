// Package frames is the worker's end of a watched run: it moves through the run, and makes frames that hold just what
// the page has on show.
package frames

import (
	"iter"
	"time"

	"github.com/satdoku/satdoku/app/internal/layout"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/watch/replay"
	"github.com/satdoku/satdoku/app/internal/watch/subject"
	"github.com/satdoku/satdoku/solver/trace"
)

const (
	// timeSlice is how long a move runs before it reports back, so that the page can show progress or stop it.
	timeSlice = 150 * time.Millisecond
	// A run is scouted this far ahead, so that the scrubber of a short one has its full length from the start.
	scoutSteps = 60_000
	scoutTime  = time.Second
)

// Session is one run being watched.
type Session struct {
	subject.Subject
	timeline *replay.Timeline
	moves    int // of watches, made since the timeline's step
	boardIndex
	slice time.Duration

	// The move under way is a coroutine that gives way whenever its time is up.
	resume   func() (struct{}, bool)
	abandon  func()
	deadline time.Time
	halted   bool

	occurrences *replay.Occurrences // made when first needed
	wholeGraph  []layout.Point
}

// Open starts a session that goes as recorded, and returns with it the move to the record's step.
// The session is nil if the source is refused.
func Open(source protocol.WatchSource, record protocol.WatchRecord) (s *Session, opened protocol.WatchOpened, first protocol.WatchMove, err error) {
	loaded, err := subject.Load(source)
	if err != nil {
		opened, err = subject.Refusal(err)
		return nil, opened, first, err
	}
	plan := replay.Plan{Assume: loaded.Assumption, Choices: record.Choices}
	if decisions := record.Decisions; len(decisions) > 0 {
		if plan, err = plan.Following(decisions[:min(len(decisions), replay.MaxDecisions)], loaded.Formula, loaded.Options); err != nil {
			return nil, opened, first, err
		}
	}
	timeline, err := replay.NewTimeline(loaded.Formula, loaded.Options, plan)
	if err != nil {
		return nil, opened, first, err
	}
	s = &Session{Subject: loaded, timeline: timeline, slice: timeSlice}
	s.indexCells()
	if plan.Assume != 0 {
		timeline.Forward(func(state *replay.State) bool { return state.Value(plan.Assume) != 0 })
	}
	s.scout()
	if record.Step != 0 || record.Check != 0 {
		first = protocol.WatchMove{Action: protocol.WatchSeek, Step: record.Step, Count: record.Move}
	}
	return s, loaded.Describe(), first, nil
}

// Close abandons the move under way, if there is one.
func (s *Session) Close() {
	if s.abandon != nil {
		s.abandon()
		s.resume, s.abandon = nil, nil
	}
}

func (s *Session) scout() {
	t, deadline := s.timeline, time.Now().Add(scoutTime)
	here, proceed := t.State().Step, t.Proceed
	t.Proceed = func() bool { return time.Now().Before(deadline) }
	t.GoTo(here + scoutSteps)
	t.Proceed = nil
	t.GoTo(here)
	t.Proceed = proceed
}

// Show works on a move for one slice of time and returns a frame of where that leads.
func (s *Session) Show(request protocol.WatchRequest) protocol.WatchFrame {
	before, moves := s.timeline.State().Step, s.moves
	if request.Move.Action != protocol.WatchContinue {
		s.begin(request)
	}
	if s.resume != nil {
		s.deadline = time.Now().Add(s.slice)
		if _, unfinished := s.resume(); !unfinished {
			s.Close()
		}
	}
	return s.frame(request.View, s.timeline.State().Step != before || s.moves != moves)
}

func (s *Session) begin(request protocol.WatchRequest) {
	s.Close()
	s.halted = false
	s.resume, s.abandon = iter.Pull(func(yield func(struct{}) bool) {
		abandoned := false
		s.timeline.Proceed = func() bool {
			abandoned = abandoned || time.Now().After(s.deadline) && !yield(struct{}{})
			return !abandoned
		}
		s.move(request.Move, request.View)
	})
}

func (s *Session) move(move protocol.WatchMove, view protocol.WatchView) {
	t, breaks := s.timeline, s.variableSet(view.Breakpoints...)
	halts := func(state *replay.State) bool {
		return len(breaks) > 0 && state.Assigned() && breaks[state.Event.Lit.Var()] || t.Plan().Refuted(state)
	}
	haltsForward := func(state *replay.State) bool { return halts(state) || view.Deciding && t.Next().Kind == trace.Decide }
	switch byMove := move.Unit == protocol.WatchByMove; {
	case byMove && move.Action == protocol.WatchForward:
		for ; move.Count > 0 && !s.halted; move.Count-- {
			s.stepOn(haltsForward)
		}
		return
	case byMove && move.Action == protocol.WatchBack:
		s.stepBack()
		return
	case move.Action != protocol.WatchStay:
		s.moves = 0
	}
	switch move.Action {
	case protocol.WatchForward:
		t.Forward(func(state *replay.State) bool {
			s.halted = haltsForward(state)
			if s.endsUnit(state, move.Unit) {
				move.Count--
			}
			return s.halted || move.Count <= 0
		})
	case protocol.WatchBack:
		t.Back(func(state *replay.State) bool { return s.endsUnit(state, move.Unit) || halts(state) })
	case protocol.WatchToEnd:
		if len(breaks) == 0 && s.Assumption == 0 && !view.Deciding {
			t.GoTo(replay.End)
		} else {
			t.Forward(haltsForward)
		}
	case protocol.WatchSeek:
		if t.GoTo(move.Step); move.Count > 0 && t.State().Step == move.Step {
			s.moves = min(move.Count, len(t.Moves()))
		}
	case protocol.WatchChoose:
		if t.Choose(move.Lit) {
			s.scout()
		}
	case protocol.WatchStay, protocol.WatchContinue:
	}
}

// stepOn makes the next move of a watch or, if none is left before it, takes the next event.
func (s *Session) stepOn(halts func(*replay.State) bool) {
	if s.moves < len(s.timeline.Moves()) {
		s.moves++
		return
	}
	s.moves = 0
	s.timeline.Forward(func(state *replay.State) bool {
		s.halted = halts(state)
		return true
	})
}

// stepBack undoes stepOn.
func (s *Session) stepBack() {
	if s.moves > 0 {
		s.moves--
		return
	}
	previous := s.timeline.State().Step - 1
	if s.timeline.GoTo(previous); s.timeline.State().Step == previous {
		s.moves = len(s.timeline.Moves())
	}
}

func (s *Session) variableSet(targets ...protocol.WatchTarget) map[int]bool {
	variables := map[int]bool{}
	for _, target := range targets {
		for _, v := range s.variablesOf(target) {
			variables[v] = true
		}
	}
	return variables
}

// variablesOf returns the variables that a target stands for: none, if the session has no such thing.
func (s *Session) variablesOf(target protocol.WatchTarget) (variables []int) {
	switch i := target.Index; {
	case target.Kind == protocol.WatchVariable && i >= 1 && i <= s.Formula.NumVars():
		return []int{i}
	case target.Kind == protocol.WatchCell && i >= 0 && i < len(s.cellVars):
		return s.cellVars[i]
	case target.Kind == protocol.WatchClause:
		for _, l := range s.timeline.State().Clause(i) {
			variables = append(variables, l.Var())
		}
	}
	return variables
}
