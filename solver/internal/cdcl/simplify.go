package cdcl

import (
	"slices"
	"time"
)

const (
	// firstSimplification is how many conflicts the search gets before the formula is touched: most formulas are
	// easy, and are solved sooner than they are simplified.
	firstSimplification = 300

	simplifyInterval = 2000 // conflicts, times the number of simplifications
	simplifiers      = Eliminate | Subsume | Equivalence
)

// schedule spaces simplifications out, and keeps what one hands to the next.
type schedule struct {
	count, last, next int64
	eliminationTicks  int64
	units             int // how much of the root's trail the clauses have been cleaned of
	growth            int // by how many clauses eliminating a variable may grow the formula
}

func (s *Solver) simplifying() bool {
	return s.uses(simplifiers) && s.due(s.schedule.next, s.schedule.last-1)
}

// simplify runs the simplifiers at the root. Their work does not count towards the present mode's spell,
// nor does it earn vivification any.
func (s *Solver) simplify() {
	started, startTicks := time.Now(), s.Ticks
	defer func() { s.Simplifying += time.Since(started) }()
	plan := &s.schedule
	s.backtrack(0)
	s.pass(Equivalence, s.substituteEquivalents)
	s.pass(Eliminate|Subsume, s.eliminate)
	plan.count++
	plan.last, plan.next = s.Conflicts, s.Conflicts+simplifyInterval*plan.count
	s.mode.startTicks += s.Ticks - startTicks
	s.vivification.ticks += s.Ticks - startTicks
}

// pass runs one simplifier on a formula in which no assigned variable occurs.
func (s *Solver) pass(technique Technique, run func()) {
	if s.uses(technique) && !s.Stopped() && s.cleanRoot() {
		run()
	}
}

// cleanRoot propagates, then drops satisfied clauses and false literals. It reports whether the formula survives.
func (s *Solver) cleanRoot() bool {
	if !s.propagateRoot() {
		return false
	}
	if s.schedule.units == len(s.trail) {
		return true
	}
	s.releaseReasons()
	s.schedule.units = len(s.trail)
	for c := range s.clauses(garbageFlag) {
		if slices.ContainsFunc(s.lits(c), func(l lit) bool { return s.values[l] != unassigned }) {
			s.dropAssigned(c)
		}
	}
	s.collect()
	return true
}

// releaseReasons turns the root's implied literals into units of the proof, so that their reasons may go.
func (s *Solver) releaseReasons() {
	for _, l := range s.trail[s.schedule.units:] {
		if a := &s.vars[l.Var()]; a.reason != noRef {
			s.Proof.Add(l)
			a.reason = noRef
		}
	}
}

// dropAssigned discards a clause that the root satisfies, or else takes out its false literals.
func (s *Solver) dropAssigned(c ref) {
	open := s.clause[:0]
	for _, l := range s.lits(c) {
		switch s.values[l] {
		case isTrue:
			s.discard(c)
			return
		case unassigned:
			open = append(open, l)
		}
	}
	s.clause = open
	s.replace(c, open)
}

// replace puts a clause that follows from the formula in place of one that is no shorter.
func (s *Solver) replace(c ref, lits []lit) {
	switch len(lits) {
	case 0:
		s.refute()
	case 1:
		s.deriveUnit(lits[0])
		s.discard(c)
	default:
		s.rewrite(c, lits)
	}
}
