package trace

import (
	"iter"
	"maps"
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
)

// Ledger follows the events of a run, to know its clauses and its assignments.
type Ledger struct {
	formula  *cnf.Formula
	learned  map[int][]cnf.Lit
	trail    []assigned
	conflict int // the latest
}

type assigned struct {
	lit           cnf.Lit
	level, reason int
}

// NewLedger returns the ledger before the first event.
func NewLedger(f *cnf.Formula) *Ledger { return &Ledger{formula: f, learned: map[int][]cnf.Lit{}} }

// Apply takes in the next event.
func (g *Ledger) Apply(e Event) {
	switch e.Kind {
	case Decide, Flip, Propagate, Pure:
		g.trail = append(g.trail, assigned{e.Lit, e.Level, e.Clause})
	case Backtrack:
		for len(g.trail) > 0 && g.trail[len(g.trail)-1].level > e.Level {
			g.trail = g.trail[:len(g.trail)-1]
		}
	case Conflict:
		g.conflict = e.Clause
	case Learn:
		g.learned[e.Clause] = e.Lits
	case Forget:
		delete(g.learned, e.Clause)
	case Resolve, Restart, Result:
	}
}

// Clone returns a ledger that goes on independently.
func (g *Ledger) Clone() *Ledger {
	return &Ledger{g.formula, maps.Clone(g.learned), slices.Clone(g.trail), g.conflict}
}

// Clause returns the literals of a clause, counting from 1, or nil if it is forgotten.
func (g *Ledger) Clause(number int) []cnf.Lit {
	if number <= g.formula.NumClauses() {
		return g.formula.Clause(number - 1)
	}
	return g.learned[number]
}

// Remaining yields the number of each clause that has no true literal, with its literals that are not false.
func (g *Ledger) Remaining() iter.Seq2[int, []cnf.Lit] {
	return func(yield func(int, []cnf.Lit) bool) {
		holds := map[cnf.Lit]bool{}
		for _, a := range g.trail {
			holds[a.lit] = true
		}
		visit := func(number int, clause []cnf.Lit) bool {
			return slices.ContainsFunc(clause, func(l cnf.Lit) bool { return holds[l] }) ||
				yield(number, slices.DeleteFunc(slices.Clone(clause), func(l cnf.Lit) bool { return holds[-l] }))
		}
		for i, clause := range g.formula.Clauses() {
			if !visit(i+1, clause) {
				return
			}
		}
		for _, number := range slices.Sorted(maps.Keys(g.learned)) {
			if !visit(number, g.learned[number]) {
				return
			}
		}
	}
}

// Refutation returns the Resolve steps from the latest conflict, which must rest on no decision, to the empty clause.
// Their Lits are only those that each brings in, and the first's include the conflict's.
func (g *Ledger) Refutation() (steps []Event) {
	seen := map[int]bool{}
	unseen := func(lits []cnf.Lit, number int) []cnf.Lit {
		for _, l := range g.Clause(number) {
			if !seen[l.Var()] {
				seen[l.Var()], lits = true, append(lits, l)
			}
		}
		return lits
	}
	added := unseen(nil, g.conflict)
	for _, a := range slices.Backward(g.trail) {
		if seen[a.lit.Var()] {
			steps, added = append(steps, Event{Kind: Resolve, Clause: a.reason, Pivot: a.lit.Var(), Lits: unseen(added, a.reason)}), nil
		}
	}
	return steps
}
