package frames

import (
	"github.com/satdoku/satdoku/app/internal/watch/replay"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
)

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

// watches returns the two literals that each clause watches, or zeros.
func (sc scene) watches(clauses []int) [][2]cnf.Lit {
	if sc.Options.Engine != solver.CDCL {
		return make([][2]cnf.Lit, len(clauses))
	}
	return sc.timeline.Watches(clauses, sc.moves)
}
