package textbook

import (
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/engine"
	"github.com/satdoku/satdoku/solver/trace"
)

// Step takes the search one move further, unless it has an answer, and returns what it then knows.
func (s *Solver) Step() cnf.Status {
	switch {
	case s.status != cnf.Unknown:
	case s.conflict != 0:
		s.resolveConflict()
	case len(s.units) > 0:
		s.propagate(s.dequeue())
	case len(s.suspects) > 0:
		s.assignIfPure(engine.Var(s.suspects.Pop()))
	case len(s.trail) == len(s.vars):
		s.status = cnf.Sat
	default:
		s.decide()
	}
	return s.status
}

func (s *Solver) enqueue(c uint32) {
	if s.log.ClauseOrder {
		s.units.Push(c)
	} else {
		s.units = append(s.units, c)
	}
}

func (s *Solver) dequeue() (c uint32) {
	if s.log.ClauseOrder {
		return s.units.Pop()
	}
	c, s.units = s.units[0], s.units[1:]
	return c
}

func (s *Solver) propagate(c uint32) {
	if !s.tallies[c].unit() {
		return
	}
	for _, l := range s.clauses[c] {
		if s.values[l] == engine.Unassigned {
			s.assign(trace.Propagate, l, c)
		}
	}
}

// assignIfPure counts learned clauses too. So the negation of a pure literal is in no clause that can force or fail
// while it stands, and conflict analysis never asks for its reason.
func (s *Solver) assignIfPure(v engine.Var) {
	s.suspect[v] = false
	for _, l := range [2]lit{v.Pos(), v.Pos().Not()} {
		if s.values[l] == engine.Unassigned && s.counts[l] > 0 && s.counts[l.Not()] == 0 {
			s.assign(trace.Pure, l, 0)
		}
	}
}

func (s *Solver) decide() {
	s.decisions++
	l := s.log.Choice(s.decisions, s.values)
	if l == engine.NoLit {
		l = s.ranking.best(s.values, &s.log.Inspection)
	}
	s.starts = append(s.starts, len(s.trail))
	s.assign(trace.Decide, l, 0)
}

// resolveConflict learns a clause and goes back to a level where it is unit.
func (s *Solver) resolveConflict() {
	s.log.Emit(trace.Event{Kind: trace.Conflict, Clause: int(s.conflict)})
	learned := s.analyse()
	if len(learned) == 0 {
		s.status = cnf.Unsat
		return
	}
	event := trace.Event{Kind: trace.Learn, Clause: len(s.clauses)}
	for _, l := range learned {
		event.Lits = append(event.Lits, l.Export())
	}
	s.log.Emit(event)
	target := 0
	if s.log.Chronological {
		target = s.levelOf(learned[0]) - 1
	} else if len(learned) > 1 {
		target = s.levelOf(learned[1])
	}
	s.backtrack(target)
	s.propagate(s.add(learned))
}
