package textbook

import (
	"slices"

	"github.com/satdoku/satdoku/solver/internal/engine"
	"github.com/satdoku/satdoku/solver/trace"
)

func (s *Solver) level() int { return len(s.starts) }

func (s *Solver) levelOf(l lit) int { return int(s.vars[l.Var()].level) }

func (s *Solver) assign(kind trace.Kind, l lit, reason uint32) {
	s.log.Emit(trace.Event{Kind: kind, Lit: l.Export(), Level: s.level(), Clause: int(reason)})
	s.values[l], s.values[l.Not()] = engine.True, engine.False
	s.vars[l.Var()], s.trail = assignment{uint32(s.level()), reason}, append(s.trail, l)
	for _, c := range s.occurs[l] {
		if s.tallies[c].satisfied++; s.tallies[c].satisfied == 1 {
			s.close(c)
		}
	}
	for _, c := range s.occurs[l.Not()] {
		t := &s.tallies[c]
		if t.left--; t.unit() {
			s.enqueue(c)
		} else if t.left == 0 && s.conflict == 0 {
			s.conflict = c
		}
	}
}

// backtrack undoes the levels above target. After chronological backtracking a literal may stand at a higher level
// than its reason needs, so undoing it can leave that clause unit again.
func (s *Solver) backtrack(target int) {
	s.log.Emit(trace.Event{Kind: trace.Backtrack, Level: target})
	var reopened []uint32
	for _, l := range s.trail[s.starts[target]:] {
		s.values[l], s.values[l.Not()] = engine.Unassigned, engine.Unassigned
		s.ranking.restore(l)
		s.suspectPure(l)
		for _, c := range s.occurs[l.Not()] {
			s.tallies[c].left++
		}
		for _, c := range s.occurs[l] {
			if s.tallies[c].satisfied--; s.tallies[c].satisfied == 0 {
				s.open(c)
				reopened = append(reopened, c)
			}
		}
	}
	units := slices.DeleteFunc(slices.Concat(reopened, s.units, []uint32{s.conflict}), func(c uint32) bool { return !s.tallies[c].unit() })
	slices.Sort(units) // which makes a heap as well as a queue
	s.trail, s.starts, s.units, s.conflict = s.trail[:s.starts[target]], s.starts[:target], slices.Compact(units), 0
}

func (s *Solver) open(c uint32) {
	for _, l := range s.clauses[c] {
		if s.counts[l]++; s.counts[l] == 1 {
			s.suspectPure(l)
		}
	}
}

func (s *Solver) close(c uint32) {
	for _, l := range s.clauses[c] {
		if s.counts[l]--; s.counts[l] == 0 {
			s.suspectPure(l)
		}
	}
}

func (s *Solver) suspectPure(l lit) {
	if v := l.Var(); s.log.Pure && !s.suspect[v] {
		s.suspect[v] = true
		s.suspects.Push(uint32(v))
	}
}
