package cdcl

import (
	"math"

	"github.com/satdoku/satdoku/solver/cnf"
)

// Solve searches for a model in which the assumptions hold, until it knows the answer or the run is stopped.
func (s *Solver) Solve(assumptions []cnf.Lit) cnf.Status {
	s.begin(assumptions)
	return s.Continue(math.MaxInt64)
}

// Continue goes on with the search that Load or Solve began, at most until the run's ticks reach the limit.
func (s *Solver) Continue(limit int64) cnf.Status {
	defer s.Land()
	for s.status == cnf.Unknown && s.Ticks < limit && !s.Stopped() {
		s.Step()
	}
	return s.status
}

func (s *Solver) begin(assumptions []cnf.Lit) {
	s.backtrack(0)
	s.setAssumptions(assumptions)
	s.status, s.phases.walked = cnf.Unknown, false
	if s.refuted {
		s.status = cnf.Unsat
	} else if !s.watches.current {
		s.watchAll()
	}
}

// Step takes the search one move further, unless it has an answer, and returns what it then knows.
func (s *Solver) Step() cnf.Status {
	switch {
	case s.status != cnf.Unknown:
	case s.head < len(s.trail):
		conflict := s.propagate()
		if s.tracer != nil {
			s.tracePropagation(conflict)
		}
		if conflict != noRef {
			s.resolveConflict(conflict)
		}
	case s.level() < len(s.assumptions):
		s.decideAssumption()
	case s.trading():
		s.trade()
	case s.switchingMode():
		s.switchMode()
	case s.restarting():
		s.restart()
	case s.reducing():
		s.reduce()
	case s.rephasing():
		s.rephase()
	case s.simplifying():
		s.simplify()
	case s.vivifying():
		s.vivify()
	default:
		s.decide()
	}
	return s.status
}

// resolveConflict learns a clause, jumps back to the level where it is unit, and assigns its first literal.
func (s *Solver) resolveConflict(conflict ref) {
	s.Conflicts++
	if s.level() == 0 {
		s.refute()
		return
	}
	s.phases.walked = false
	s.noteTarget()
	glue := s.analyze(conflict)
	if s.selectors > 0 {
		glue -= s.ignoreSelectors()
	}
	s.bump()
	s.clearAnalysis()
	s.restarts.observe(glue, s.mode.stable)
	target := s.assertingLevel()
	if s.tracer != nil {
		s.traceLearning(conflict, target)
	}
	s.backtrack(target)
	s.Learned++
	s.Proof.Add(s.clause...)
	reason := noRef
	if len(s.clause) > 1 {
		reason = s.storeLearned(s.clause, glue)
		s.offer(s.clause, glue)
	}
	s.assign(s.clause[0], reason)
	s.Propagations++
}

func (s *Solver) storeLearned(lits []lit, glue int) ref {
	c := s.store(lits, learnedFlag)
	s.setGlue(c, glue)
	s.renew(c)
	s.attach(c)
	return c
}
