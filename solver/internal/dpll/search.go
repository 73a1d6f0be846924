package dpll

import (
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/engine"
	"github.com/satdoku/satdoku/solver/trace"
)

// Solve searches until it knows the answer or the run is stopped.
func (s *Solver) Solve() cnf.Status {
	defer s.Land()
	for s.status == cnf.Unknown && !s.Stopped() {
		s.Step()
	}
	return s.status
}

// Step takes the search one move further, unless it has an answer, and returns what it then knows.
func (s *Solver) Step() cnf.Status {
	switch {
	case s.status != cnf.Unknown:
	case len(s.short) > 0:
		s.propagate()
	case s.open == 0:
		s.status = cnf.Sat
	case len(s.vanished) > 0:
		s.assignPure()
	default:
		s.decide()
	}
	return s.status
}

// propagate assigns the last literal of each unit clause, in the order in which they arose, up to a conflict.
func (s *Solver) propagate() {
	if !s.propagates() {
		s.findConflict()
		return
	}
	if s.log != nil && s.log.ClauseOrder {
		s.propagateInOrder()
		return
	}
	for next := 0; next < len(s.short); next++ {
		c := s.short[next]
		if s.tallies[c].satisfied > 0 {
			continue
		}
		if s.tallies[c].left == 0 {
			s.backtrack(c)
			return
		}
		s.Sweep(len(s.clause(c)))
		for _, l := range s.clause(c) {
			if s.values[l] == engine.Unassigned {
				s.Propagations++
				s.report(trace.Propagate, l, int(c)+1)
				if emptied, ok := s.assign(l); !ok {
					s.backtrack(emptied)
					return
				}
				break
			}
		}
	}
	s.short = s.short[:0]
}

// propagateInOrder stands in for propagate in a run that takes the lowest-numbered unit clause first.
func (s *Solver) propagateInOrder() {
	var units engine.Heap
	for {
		for _, c := range s.short {
			if s.tallies[c].left == 0 {
				s.backtrack(c)
				return
			}
			units.Push(c)
		}
		if s.short = s.short[:0]; len(units) == 0 {
			return
		}
		if c := units.Pop(); s.tallies[c].satisfied == 0 {
			l := s.clause(c)[slices.IndexFunc(s.clause(c), func(l lit) bool { return s.values[l] == engine.Unassigned })]
			s.report(trace.Propagate, l, int(c)+1)
			if emptied, ok := s.assign(l); !ok {
				s.backtrack(emptied)
				return
			}
		}
	}
}

func (s *Solver) propagates() bool { return s.log == nil || !s.log.NoPropagation }

// findConflict stands in for propagate in a run without it: unit clauses wait for a decision.
func (s *Solver) findConflict() {
	short := s.short
	s.short = s.short[:0]
	if at := slices.IndexFunc(short, func(c uint32) bool { return s.tallies[c].left == 0 }); at >= 0 {
		s.backtrack(short[at])
	}
}

// assignPure sets each literal whose negation has left the open clauses. That falsifies no literal that matters.
func (s *Solver) assignPure() {
	if s.log != nil && s.log.NoPure {
		s.vanished = s.vanished[:0]
	}
	for next := 0; next < len(s.vanished); next++ {
		if l := s.vanished[next].Not(); s.values[l] == engine.Unassigned && s.counts[l] > 0 {
			s.report(trace.Pure, l, 0)
			s.assign(l)
		}
	}
	s.vanished = s.vanished[:0]
}

func (s *Solver) decide() {
	s.Decisions++
	l := engine.NoLit
	if s.log != nil {
		l = s.log.Choice(s.Decisions, s.values)
	}
	if l == engine.NoLit {
		l = s.choose()
	}
	s.path, s.marks = append(s.path, engine.Branch{Lit: l}), append(s.marks, len(s.trail))
	s.branch(trace.Decide, l)
}

// branch assigns a decision or its flip. Only without propagation can that falsify a clause.
func (s *Solver) branch(kind trace.Kind, l lit) {
	s.report(kind, l, 0)
	if emptied, ok := s.assign(l); !ok {
		s.short = append(s.short, emptied)
	}
}

// backtrack leaves a falsified clause for the second branch of the deepest decision that has not had it.
func (s *Solver) backtrack(conflict uint32) {
	s.Conflicts++
	if s.log != nil {
		s.log.Emit(trace.Event{Kind: trace.Conflict, Clause: int(conflict) + 1})
	}
	s.path = s.path.Refute(s.Proof)
	depth := len(s.path)
	if depth == 0 {
		s.status = cnf.Unsat
		return
	}
	s.marks = s.marks[:depth]
	s.undo(s.marks[depth-1])
	if s.log != nil {
		s.log.Emit(trace.Event{Kind: trace.Backtrack, Level: depth - 1})
	}
	s.branch(trace.Flip, s.path[depth-1].Lit)
}

func (s *Solver) report(kind trace.Kind, l lit, clause int) {
	if s.log != nil {
		s.log.Emit(trace.Event{Kind: kind, Lit: l.Export(), Level: len(s.path), Clause: clause})
	}
}
