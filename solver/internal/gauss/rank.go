package gauss

import (
	"math/bits"
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/engine"
)

// Detach takes from a satisfiable formula each system of XORs that its own variables, those in no other clause, can
// always meet. shown says of each variable v, at v-1, whether it tells models apart. As many as the system determines
// are struck from it, so the rest has the same count. Detach returns nil, and strikes none, if there is no such system.
func Detach(run *engine.Run, f *cnf.Formula, shown []bool) (rest *cnf.Formula) {
	var xors []xor
	inXOR := make([]bool, f.NumClauses())
	eachGroup(run, f, func(group []signedSet) {
		if found, covered := xorsOver(group); covered == len(group) {
			xors = append(xors, found...)
			for _, set := range group {
				inXOR[set.index] = true
			}
		}
	})
	shared := make([]bool, f.NumVars()+1)
	for i, clause := range f.Clauses() {
		for _, l := range clause {
			shared[l.Var()] = shared[l.Var()] || !inXOR[i]
		}
	}
	detached, columns := make([]bool, f.NumVars()+1), make([]int, f.NumVars()+1)
	for _, system := range systemsOf(xors, f.NumVars()) {
		determined, ok := pivots(run, system, columns, shown, shared)
		if !ok {
			continue
		}
		for _, v := range determined {
			shown[v-1] = false
		}
		for _, x := range system {
			for _, v := range x.vars {
				detached[v] = true
			}
		}
	}
	if !slices.Contains(detached, true) {
		return nil
	}
	rest = &cnf.Formula{}
	rest.Declare(f.NumVars())
	for i, clause := range f.Clauses() {
		if !inXOR[i] || !detached[clause[0].Var()] {
			rest.Add(clause...)
		}
	}
	return rest
}

// systemsOf groups the XORs so that no two groups share a variable.
func systemsOf(xors []xor, vars int) (systems [][]xor) {
	holders, taken := make([][]int, vars+1), make([]bool, len(xors))
	for i, x := range xors {
		for _, v := range x.vars {
			holders[v] = append(holders[v], i)
		}
	}
	for first := range xors {
		if taken[first] {
			continue
		}
		system := []xor{xors[first]}
		taken[first] = true
		for next := 0; next < len(system); next++ {
			for _, v := range system[next].vars {
				for _, i := range holders[v] {
					if !taken[i] {
						taken[i], system = true, append(system, xors[i])
					}
				}
				holders[v] = nil
			}
		}
		systems = append(systems, system)
	}
	return systems
}

// pivots solves a system for variables that are not shared, the hidden ones first, and returns those. It reports false
// if the system constrains the shared variables, makes a shown one depend on a hidden one, or is too large.
func pivots(run *engine.Run, system []xor, columns []int, shown, shared []bool) (determined []int, ok bool) {
	var ownHidden, ownShown, others []int
	for _, x := range system {
		for _, v := range x.vars {
			switch {
			case columns[v] != 0:
			case shared[v]:
				others = append(others, v)
			case shown[v-1]:
				ownShown = append(ownShown, v)
			default:
				ownHidden = append(ownHidden, v)
			}
			columns[v] = -1
		}
	}
	m, own := &matrix{vars: slices.Concat(ownHidden, ownShown, others), columns: columns}, len(ownHidden)+len(ownShown)
	m.words, m.rows = len(m.vars)/64+1, make([][]uint64, len(m.vars))
	budget := int64(wholeBudget)
	if len(others) > 0 {
		budget = partialBudget
	}
	if own == 0 || m.words > min(maxWords, int(budget/8))/len(system) {
		return nil, false
	}
	for column, v := range m.vars {
		columns[v] = column + 1
	}
	limit := run.Ticks + budget/wordsPerTick
	for _, x := range system {
		if run.Ticks > limit || run.Stopped() || !m.add(run, x) {
			return nil, false
		}
	}
	for column, r := range m.rows {
		if r == nil {
			continue
		}
		if column >= own {
			return nil, false
		}
		determined = append(determined, m.vars[column])
		for w := own / 64; w < len(r) && column >= len(ownHidden); w++ {
			for word := r[w]; word != 0; word &= word - 1 {
				if at := 64*w + bits.TrailingZeros64(word); at < len(m.vars) && !shown[m.vars[at]-1] {
					return nil, false
				}
			}
		}
	}
	return determined, true
}
