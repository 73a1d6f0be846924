package cdcl

import "github.com/satdoku/satdoku/solver/internal/engine"

// firstModeConflicts is the length of the first focused spell. The work it took is the unit of all later ones.
const firstModeConflicts = 1000

// mode alternates between focused search, which restarts often and suits refutation, and stable search, which
// keeps to promising assignments and suits finding models (Oh 2015). Both get the same work, in growing spells.
type mode struct {
	stable     bool
	switches   int64
	unit       int64
	startTicks int64
	last       int64 // conflicts at the last switch
}

func newMode(run *engine.Run) mode { return mode{startTicks: run.Ticks, last: run.Conflicts} }

func (s *Solver) switchingMode() bool {
	m := &s.mode
	if !s.uses(Modes) {
		return false
	}
	if m.switches == 0 || s.config.Eager {
		return s.due(m.last+firstModeConflicts, m.last+1)
	}
	spell := m.switches/2 + 1
	return s.Ticks-m.startTicks >= m.unit*spell*spell
}

func (s *Solver) switchMode() {
	m := &s.mode
	if m.switches == 0 {
		m.unit = s.Ticks - m.startTicks
	}
	s.backtrack(0)
	m.stable, m.switches, m.startTicks, m.last = !m.stable, m.switches+1, s.Ticks, s.Conflicts
	s.restarts.sinceLast = 0
	s.restarts.luby = luby{}
	s.reopenOrder()
}
