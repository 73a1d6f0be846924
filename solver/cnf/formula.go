// Package cnf holds formulas in conjunctive normal form and the answers to them.
package cnf

import (
	"iter"
	"slices"
)

// Lit is a literal as DIMACS writes it: v for variable v, -v for its negation. Variables count from 1.
type Lit int32

// Var returns the literal's variable.
func (l Lit) Var() int { return int(max(l, -l)) }

// Formula is a list of clauses, kept exactly as they were added. The zero value has none.
type Formula struct {
	vars int
	lits []Lit
	ends []uint32 // where each clause stops in lits
}

// Add appends a copy of the clause. It panics on the literal 0, which names no variable.
func (f *Formula) Add(clause ...Lit) {
	for _, l := range clause {
		if l.Var() <= 0 {
			panic("cnf: a literal must name a variable")
		}
		f.vars = max(f.vars, l.Var())
	}
	f.lits = append(grown(f.lits, len(clause)), clause...)
	f.ends = append(grown(f.ends, 1), uint32(len(f.lits)))
}

// grown doubles a full slice: append's gentler growth copies a large formula five times over.
func grown[T Lit | uint32](s []T, extra int) []T {
	if len(s)+extra <= cap(s) {
		return s
	}
	return slices.Grow(s, max(extra, len(s)))
}

// Declare makes variables 1 to n part of the formula, even those that no clause uses.
func (f *Formula) Declare(n int) { f.vars = max(f.vars, n) }

// Reset empties the formula and keeps its memory.
func (f *Formula) Reset() { *f = Formula{lits: f.lits[:0], ends: f.ends[:0]} }

// NumVars returns the highest variable used or declared.
func (f *Formula) NumVars() int { return f.vars }

// NumClauses returns the number of clauses.
func (f *Formula) NumClauses() int { return len(f.ends) }

// NumLits returns the total length of the clauses.
func (f *Formula) NumLits() int { return len(f.lits) }

// Clause returns the clause at index i, counting from 0. The caller must not change it.
func (f *Formula) Clause(i int) []Lit {
	start := uint32(0)
	if i > 0 {
		start = f.ends[i-1]
	}
	return f.lits[start:f.ends[i]:f.ends[i]]
}

// Clauses yields each clause with its index.
func (f *Formula) Clauses() iter.Seq2[int, []Lit] {
	return func(yield func(int, []Lit) bool) {
		for i := range f.ends {
			if !yield(i, f.Clause(i)) {
				return
			}
		}
	}
}
