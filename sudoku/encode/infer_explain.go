package encode

import (
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
)

// explain finds each clause's origin, and reports whether few enough of them may be a rule that the grid lacks.
func (ev *evidence) explain() bool {
	f := ev.Formula
	known := indexClauses(Encode(ev.Puzzle, Extended))
	ev.origins = make([]Origin, f.NumClauses())
	strays := 0
	var withHelpers []int
	for i, clause := range f.Clauses() {
		ev.origins[i] = unexplained
		if slices.ContainsFunc(clause, func(lit cnf.Lit) bool { return !ev.isDigitVar(lit) }) {
			withHelpers = append(withHelpers, i)
		} else if origin, ok := known.take(ev.inOrderedNumbering(clause)); ok {
			ev.origins[i] = origin
		} else if !ev.isRedundant(clause) {
			strays++
		}
	}
	return strays+ev.markHelpers(withHelpers) <= maxStrays
}

func (ev *evidence) inOrderedNumbering(clause []cnf.Lit) []cnf.Lit {
	lits := make([]cnf.Lit, len(clause))
	for i, lit := range clause {
		m := ev.Var(lit.Var())
		if lits[i] = cnf.Lit(m.Cell*ev.rules.Digits + int(m.Digit)); lit < 0 {
			lits[i] = -lits[i]
		}
	}
	return lits
}

// isRedundant recognises a unit clause that strikes out what a given already excludes, as many encoders add.
func (ev *evidence) isRedundant(clause []cnf.Lit) bool {
	if len(clause) != 1 || clause[0] > 0 {
		return false
	}
	m, givens := ev.Var(clause[0].Var()), ev.Puzzle.Givens
	if given := givens[m.Cell]; given != 0 {
		return given != m.Digit
	}
	return givens.DigitsIn(ev.rules.Peers(m.Cell)).Has(m.Digit)
}

// markHelpers gives the clauses' other variables their meaning, and counts the clauses that are strays.
// A clause is none if its helpers serve one cell alone, or one digit of one region, as those of an at-most-one do.
func (ev *evidence) markHelpers(clauses []int) (strays int) {
	f := ev.Formula
	ev.meanings = append(ev.meanings, slices.Repeat([]Meaning{{Cell: -1}}, f.NumVars()-len(ev.meanings))...)
	gadgets := newPartition(f.NumVars() + 1)
	helperOf := func(clause []cnf.Lit) int {
		return clause[slices.IndexFunc(clause, func(lit cnf.Lit) bool { return !ev.isDigitVar(lit) })].Var()
	}
	for _, i := range clauses {
		helper := helperOf(f.Clause(i))
		for _, lit := range f.Clause(i) {
			if !ev.isDigitVar(lit) {
				ev.meanings[lit.Var()-1].Kind = HelperVar
				gadgets.join(lit.Var(), helper)
			}
		}
	}
	served, size := map[int][]cnf.Lit{}, map[int]int{}
	for _, i := range clauses {
		gadget := gadgets.find(helperOf(f.Clause(i)))
		size[gadget]++
		for _, lit := range f.Clause(i) {
			if ev.isDigitVar(lit) {
				served[gadget] = append(served[gadget], cnf.Lit(lit.Var()))
			}
		}
	}
	for gadget, lits := range served {
		if !ev.areAlternatives(distinct(lits)) {
			strays += size[gadget]
		}
	}
	return strays
}

// areAlternatives reports whether the rules allow at most one of the digit variables to be true.
func (ev *evidence) areAlternatives(lits []cnf.Lit) bool {
	for i, lit := range lits {
		for _, other := range lits[i+1:] {
			a, b := ev.Var(lit.Var()), ev.Var(other.Var())
			if a.Cell != b.Cell && (a.Digit != b.Digit || !ev.rules.Sees(a.Cell, b.Cell)) {
				return false
			}
		}
	}
	return true
}
