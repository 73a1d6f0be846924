package cdcl

import (
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/engine"
)

// Load adds a whole formula and begins a search. It reports false if the run was stopped first.
func (s *Solver) Load(f *cnf.Formula) bool {
	defer s.Land()
	s.Declare(f.NumVars())
	s.arena = withRoom(s.arena, f.NumLits()+headerSize*f.NumClauses())
	for _, clause := range f.Clauses() {
		if s.Ticks++; s.Stopped() {
			return false
		}
		s.Add(clause)
		s.Sweep(len(clause))
	}
	s.begin(nil)
	return true
}

// Absorb adds clauses that follow from the formula, and puts them to use before it searches on. It brings back the
// variables that simplification has removed, so in a proof the original clauses must still stand. No assumption may be set.
func (s *Solver) Absorb(facts *cnf.Formula) {
	if !s.Load(facts) {
		return
	}
	for v := range s.states {
		s.states[v].frozen = false
	}
	s.schedule.next, s.schedule.growth = s.Conflicts, 0
}

// Add adds a clause over declared variables. It may be called between calls of Solve.
func (s *Solver) Add(clause []cnf.Lit) {
	s.backtrack(0)
	if len(s.removed) > 0 {
		s.reinstate(clause)
	}
	var tautology bool
	if s.clause, tautology = engine.ImportClause(s.clause[:0], clause, s.litMarks); !tautology {
		s.addOriginal(s.clause)
	}
}

// addOriginal adds a clause at the root, less what the root's assignments settle. It may reorder lits.
func (s *Solver) addOriginal(lits []lit) {
	open := 0
	for _, l := range lits {
		switch s.values[l] {
		case isTrue:
			return
		case unassigned:
			lits[open] = l
			open++
		}
	}
	if 0 < open && open < len(lits) {
		s.Proof.Add(lits[:open]...)
	}
	switch open {
	case 0:
		s.refute()
	case 1:
		s.Propagations++
		s.addUnit(lits[0])
	default:
		if c := s.store(lits[:open], 0); s.watches.current {
			s.attach(c)
		}
	}
}
