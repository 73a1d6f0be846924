package explore

import (
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/gauss"
)

// allowance returns the ticks at which a step that prepares a count has to end. Each is sound wherever it ends.
func (x *explorer) allowance() int64 { return x.run.Ticks + 1<<20 + 64*int64(x.NumLits()) }

// withoutXORs returns an explorer without the XOR systems that their rank counts, or nil if there are none. Each of
// its models stands for as many of x's as its free variables have values.
func (x *explorer) withoutXORs() *explorer {
	shown := slices.Clone(x.shown)
	if rest := gauss.Detach(x.run, &x.Formula, shown); rest != nil {
		return newExplorer(x.run, rest, shown, x.witness.values)
	}
	return nil
}

// reduced returns an explorer of a simpler formula, which with its free variables has the count that x has without.
// It returns nil if the run is stopped.
func (x *explorer) reduced() *explorer {
	prober := x.fork()
	prober.fixBackbone()
	f, shown := prober.substituted(prober.equivalents())
	if x.err = prober.err; prober.halted() {
		return nil
	}
	if rest := gauss.Detach(x.run, f, shown); rest != nil {
		f = rest
	}
	return newExplorer(x.run, eliminate(x.run, f, shown, x.allowance()), shown, x.witness.values)
}

// fixBackbone gives the solver, as units, literals that hold in every model.
func (x *explorer) fixBackbone() {
	var candidates []cnf.Lit
	for v := 1; v <= x.NumVars(); v++ {
		candidates = append(candidates, x.witness.values.Lit(v))
	}
	limit := x.allowance()
	for candidates = x.sift(candidates); len(candidates) > 0 && x.run.Ticks < limit && !x.halted(); {
		l := candidates[len(candidates)-1]
		candidates = candidates[:len(candidates)-1]
		if x.solver.Keep(0); !x.isOpen(l.Var()) {
			continue
		}
		for _, other := range candidates {
			x.solver.Prefer(-other)
		}
		x.solver.Push(-l)
		switch x.solver.SearchUntil(limit) {
		case cnf.Sat:
			x.search()
			candidates = x.sift(candidates)
		case cnf.Unsat:
			x.solver.Keep(0)
			x.solver.Add([]cnf.Lit{l})
		case cnf.Unknown:
		}
	}
}

// equivalents returns for each variable v, at v, an earlier literal that propagation shows to equal it, or 0.
func (x *explorer) equivalents() []cnf.Lit {
	equals, limit := make([]cnf.Lit, x.NumVars()+1), x.allowance()
	var implied []cnf.Lit
	for v := cnf.Lit(1); int(v) <= x.NumVars() && x.run.Ticks < limit; v++ {
		if x.solver.Keep(0); !x.solver.Propagate() || equals[v] != 0 || !x.isOpen(int(v)) {
			continue
		}
		x.solver.Changes()
		if x.solver.Push(v); !x.solver.Propagate() {
			continue
		}
		implied = implied[:0]
		for _, l := range x.solver.Changes() {
			implied = append(implied, l.Export())
		}
		x.solver.Keep(0)
		if x.solver.Push(-v); len(implied) < 2 || !x.solver.Propagate() {
			continue
		}
		for _, l := range implied {
			if l.Var() > int(v) && x.solver.Value(l) < 0 {
				equals[l.Var()] = v * signOf(l)
			}
		}
	}
	return equals
}

func signOf(l cnf.Lit) cnf.Lit { return l>>31 | 1 }

// substituted returns the formula and its projection without the variables that are fixed, or equal another.
func (x *explorer) substituted(equals []cnf.Lit) (*cnf.Formula, []bool) {
	x.solver.Keep(0)
	x.solver.Propagate()
	f, shown := &cnf.Formula{}, make([]bool, x.NumVars())
	f.Declare(x.NumVars())
	standIn := func(l cnf.Lit) cnf.Lit {
		if equal := equals[l.Var()]; equal != 0 && x.isOpen(l.Var()) {
			return equal * signOf(l)
		}
		return l
	}
	for v := 1; v <= x.NumVars(); v++ {
		if kept := standIn(cnf.Lit(v)).Var(); x.isShown(v) && x.isOpen(kept) {
			shown[kept-1] = true
		}
	}
	var lits []cnf.Lit
	for _, clause := range x.Clauses() {
		if !spend(x.run, len(clause)) {
			break
		}
		satisfied := false
		lits = lits[:0]
		for _, l := range clause {
			l = standIn(l)
			if satisfied = satisfied || x.solver.Value(l) > 0; x.isOpen(l.Var()) {
				lits = append(lits, l)
			}
		}
		if satisfied {
			continue
		}
		if tidy, tautology := tidied(lits); !tautology {
			f.Add(tidy...)
		}
	}
	return f, shown
}

// tidied sorts a clause by variable and drops its repeated literals, in place.
func tidied(clause []cnf.Lit) (lits []cnf.Lit, tautology bool) {
	slices.SortFunc(clause, func(a, b cnf.Lit) int { return a.Var() - b.Var() })
	lits = slices.Compact(clause)
	for i := 1; i < len(lits); i++ {
		if lits[i] == -lits[i-1] {
			return nil, true
		}
	}
	return lits, false
}
