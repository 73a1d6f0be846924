// Package engine holds what the solving engines share: literals, counters, the proof log and the trace log.
package engine

import "github.com/satdoku/satdoku/solver/cnf"

// Var is a variable, counted from 0.
type Var uint32

// Lit is twice its variable, plus one if negated, so that it can index an array.
type Lit uint32

// NoLit stands for the absence of a literal.
const NoLit = ^Lit(0)

// The values of a literal.
const (
	False      int8 = -1
	Unassigned int8 = 0
	True       int8 = 1
)

// Import converts a DIMACS literal.
func Import(l cnf.Lit) Lit { return Lit(l.Var()-1)<<1 | Lit(uint32(l)>>31) }

// Export converts back to DIMACS.
func (l Lit) Export() cnf.Lit { return cnf.Lit(l.Var()+1) * cnf.Lit(l.Sign()) }

// Var returns the literal's variable.
func (l Lit) Var() Var { return Var(l >> 1) }

// Not returns the negation.
func (l Lit) Not() Lit { return l ^ 1 }

// Sign returns the value that the variable has when the literal is true.
func (l Lit) Sign() int8 { return 1 - 2*int8(l&1) }

// Pos returns the literal that says v is true.
func (v Var) Pos() Lit { return Lit(v << 1) }

// Lit returns the literal that says v has the value, which is True or False.
func (v Var) Lit(value int8) Lit { return v.Pos() | Lit(uint8(value)>>7) }

// ImportClause appends the clause to dst without its repeated literals, and reports whether it is a tautology.
// marks has an entry a literal, all false before and after.
func ImportClause(dst []Lit, clause []cnf.Lit, marks []bool) (lits []Lit, tautology bool) {
	start := len(dst)
	for _, external := range clause {
		if l := Import(external); !marks[l] {
			marks[l] = true
			tautology = tautology || marks[l.Not()]
			dst = append(dst, l)
		}
	}
	for _, l := range dst[start:] {
		marks[l] = false
	}
	return dst, tautology
}

// ModelOf reads a model from the values of the literals. An unassigned variable is false in it.
func ModelOf(values []int8) cnf.Model {
	model := make(cnf.Model, len(values)/2)
	for v := range model {
		model[v] = values[2*v] == True
	}
	return model
}
