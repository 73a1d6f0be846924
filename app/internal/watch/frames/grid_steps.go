package frames

import (
	"slices"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/watch/replay"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/trace"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/encode"
)

// On a grid a step is a beat: a guess or a digit with the candidates that it rules out, or else a wave of eliminations
// that have other causes. The solver gets to a digit's eliminations only after those of the digits before it, so a
// beat shows them ahead of the trail, and they pass unseen when their turn comes.

// endsUnit reports whether a step by the unit stops at the timeline's state.
func (s *Session) endsUnit(state *replay.State, unit protocol.WatchUnit) bool {
	switch kind := state.Event.Kind; unit {
	case protocol.WatchByConflict:
		return kind == trace.Conflict
	case protocol.WatchByDecision:
		return kind == trace.Decide || kind == trace.Flip
	case protocol.WatchByDigit:
		if !state.Assigned() {
			return kind == trace.Conflict || kind == trace.Learn || kind == trace.Backtrack
		}
		last := len(state.Trail) - 1
		return s.Encoded == nil || state.Previous == trace.Backtrack || s.isBeat(state, state.Trail[last], last) ||
			s.waveStart(state) <= last
	default:
		return true
	}
}

// isBeat reports whether an assignment, at an index of the trail or about to be, has a beat of its own.
func (s *Session) isBeat(state *replay.State, a replay.Assignment, index int) bool {
	if a.IsGuess() {
		return true
	}
	if cell, places := s.places(state, a.Lit, index); places {
		return s.Encoded.Puzzle.Givens[cell] == 0 || s.isCandidate(a.Lit) && !s.isGiven(a.Lit)
	}
	return (a.Kind == trace.Pure || state.IsLearned(int(a.Reason))) && s.narrows(state, a.Lit, index)
}

// waveStart returns the index in the trail of the wave that ends with the timeline's state, or else the trail's length.
func (s *Session) waveStart(state *replay.State) int {
	trail, e := state.Trail, s.timeline.Next()
	next := replay.Assignment{Lit: e.Lit, Reason: int32(e.Clause), Kind: e.Kind}
	if (e.Kind == trace.Propagate || e.Kind == trace.Pure) && !s.isBeat(state, next, len(trail)) {
		return len(trail)
	}
	first, visible := len(trail), false
	for step := state.Step; first > 0 && trail[first-1].Step == step && !s.isBeat(state, trail[first-1], first-1); step-- {
		first--
		visible = visible || s.isGiven(trail[first].Lit) || s.narrows(state, trail[first].Lit, first)
	}
	if !visible {
		return len(trail)
	}
	return first
}

func (s *Session) isGiven(l cnf.Lit) bool {
	m := s.Encoded.Var(l.Var())
	return l > 0 && s.isCandidate(l) && s.Encoded.Puzzle.Givens[m.Cell] == m.Digit
}

// places returns the cell of a literal, and whether it settles a digit there when it comes at an index of the trail.
func (s *Session) places(state *replay.State, l cnf.Lit, index int) (cell int, ok bool) {
	m := s.Encoded.Var(l.Var())
	if m.Kind != encode.BitVar {
		return m.Cell, s.isCandidate(l) && l > 0
	}
	return m.Cell, !slices.ContainsFunc(s.cellVars[m.Cell], func(v int) bool {
		position := state.Position(v)
		return v != l.Var() && s.Encoded.Var(v).Kind == encode.BitVar && (position < 0 || position > index)
	})
}

// narrows reports whether a literal, at an index of the trail, takes a candidate that a blank cell still shows.
func (s *Session) narrows(state *replay.State, l cnf.Lit, index int) bool {
	cell, onBoard := s.cellOf(l.Var())
	if !onBoard || s.Encoded.Puzzle.Givens[cell] != 0 {
		return false
	}
	placed := func(v int) bool { return state.Value(cnf.Lit(v)) > 0 && state.Position(v) < index }
	if s.Encoded.Var(l.Var()).Kind != encode.BitVar && s.Encoded.Encoding != sudoku.Binary {
		return l < 0 && !slices.ContainsFunc(s.excludes[l.Var()], placed) && !slices.ContainsFunc(s.cellVars[cell], placed)
	}
	left := s.Posed.Rules.AllDigits()
	for _, v := range s.cellVars[cell] {
		if a, assigned := state.Assignment(v); assigned && state.Position(v) < index {
			left &^= s.misspelled(a.Lit)
		}
	}
	return left&s.misspelled(l) != 0
}

// misspelled returns the digits that a bit's value rules out, or that of a digit which a clue has had spelled.
func (s *Session) misspelled(l cnf.Lit) (digits sudoku.DigitSet) {
	m := s.Encoded.Var(l.Var())
	for digit := range s.Posed.Rules.AllDigits().All() {
		if set := (digit-1)>>m.Bit&1 == 1; m.Kind == encode.BitVar && set != (l > 0) ||
			m.Kind == encode.DigitVar && digit == m.Digit && l < 0 {
			digits |= sudoku.Only(digit)
		}
	}
	return digits
}
