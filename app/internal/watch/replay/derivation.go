package replay

import (
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/trace"
)

// Far more is remembered than any drawing holds, and no more, so that a long run stays in bounded memory.
const (
	provedClauses = 200  // the first learned clauses keep their derivations,
	provedChain   = 1024 // if neither these nor the facts of level 0 are more
)

// Derivation is a clause with the resolutions that lead to it. It never changes, so states share it.
type Derivation struct {
	Lits       []cnf.Lit
	Clause     int // its number, or 0 for a resolvent on the way
	Pivot      int
	From, With *Derivation // nil for a clause of the formula, and where they are not remembered
}

func (s *State) premise(number int) *Derivation {
	if i, found := s.learned.find(number); found && s.learned.clauses[i].derivation != nil {
		return s.learned.clauses[i].derivation
	}
	return &Derivation{Lits: s.Clause(number), Clause: number}
}

// derive follows the step that has just been applied.
func (s *State) derive() {
	switch e, a := s.Event, &s.Analysis; e.Kind {
	case trace.Conflict:
		a.Derivation = s.premise(e.Clause)
	case trace.Resolve:
		if len(a.Pivots)%provedChain == 0 {
			a.Derivation = &Derivation{Lits: a.Before}
		}
		a.Derivation = &Derivation{Lits: e.Lits, Pivot: e.Pivot, From: a.Derivation, With: s.premise(e.Clause)}
	case trace.Learn:
		if s.Stats.Learned > provedClauses || len(a.Pivots) > provedChain || s.LevelStart(1) > provedChain {
			return
		}
		learned := *s.withoutRoot(a.Derivation)
		if learned.Clause == 0 { // or else it repeats a clause
			learned.Clause, learned.Lits = e.Clause, e.Lits
		}
		a.Derivation, s.learned.clauses[len(s.learned.clauses)-1].derivation = &learned, &learned
	default:
	}
}

// withoutRoot resolves away the literals of level 0, which a Learn step drops without steps of their own.
func (s *State) withoutRoot(d *Derivation) *Derivation {
	for _, a := range slices.Backward(s.Trail[:s.LevelStart(1)]) {
		if !slices.Contains(d.Lits, -a.Lit) {
			continue
		}
		d = &Derivation{Pivot: a.Lit.Var(), From: d, With: s.premise(int(a.Reason))}
		for _, l := range slices.Concat(d.From.Lits, d.With.Lits) {
			if l.Var() != d.Pivot && !slices.Contains(d.Lits, l) {
				d.Lits = append(d.Lits, l)
			}
		}
	}
	return d
}

// RestsOnGuess reports whether any guess led to the conflict in hand.
func (s *State) RestsOnGuess() bool {
	blamed := map[int]bool{}
	blame := func(node int) {
		for _, cause := range s.causes(node) {
			blamed[cause] = true
		}
	}
	blame(ConflictNode)
	for _, a := range slices.Backward(s.Trail[s.LevelStart(1):]) {
		if !blamed[a.Lit.Var()] {
			continue
		}
		if a.IsGuess() {
			return true
		}
		blame(a.Lit.Var())
	}
	return false
}
