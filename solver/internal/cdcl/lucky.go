package cdcl

import (
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
)

// TryTrivial gives the variables one value, in the file's order or backwards, with propagation between them. Some
// formulas that are hard to search have such a model, as the inputs of a circuit often come first or last. If it finds
// none it leaves the search as it was.
func (s *Solver) TryTrivial() {
	defer s.Land()
	if !s.uses(Trivial) || s.status != cnf.Unknown || !s.propagateRoot() {
		return
	}
	saved := slices.Clone(s.phases.saved)
	for _, backwards := range [...]bool{false, true} {
		for _, value := range [...]int8{isFalse, isTrue} {
			if s.assignAll(value, backwards) {
				s.status = cnf.Sat
				return
			}
			s.backtrack(0)
		}
	}
	s.phases.saved = saved
}

// assignAll takes the other value where the wanted one fails at once, and gives up where both do.
func (s *Solver) assignAll(value int8, backwards bool) bool {
	holds := func(l lit) bool {
		s.Decisions++
		if s.assume(l); s.propagate() == noRef {
			return true
		}
		s.backtrack(s.level() - 1)
		return false
	}
	limit := s.Ticks + int64(len(s.arena))
	for i := range variable(len(s.vars)) {
		v := i
		if backwards {
			v = variable(len(s.vars)) - 1 - i
		}
		if s.isOpen(v) && (s.Ticks > limit || s.Stopped() || !holds(v.Lit(value)) && !holds(v.Lit(-value))) {
			return false
		}
	}
	return true
}
