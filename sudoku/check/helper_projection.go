package check

import (
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
)

// projection finds what a gadget says of the digit variables that it serves.
type projection struct {
	*checker
	solver  *oracle
	served  []cnf.Lit
	local   map[int]cnf.Lit // the solver's small numbers: the served variables in order, then the helpers
	implied [][]cnf.Lit
	seen    map[string]bool
	tried   int
	gaveUp  bool
}

func (c *checker) newProjection(g gadget, solver *oracle) *projection {
	p := &projection{checker: c, solver: solver, local: map[int]cnf.Lit{}, seen: map[string]bool{}}
	for i, v := range c.varsOf(g) {
		if p.local[v] = cnf.Lit(i + 1); !c.isHelper(cnf.Lit(v)) {
			p.served = append(p.served, cnf.Lit(v))
		}
	}
	solver.Reset()
	var lits []cnf.Lit
	for _, i := range g {
		lits = lits[:0]
		for _, lit := range c.clauses.Clause(i) {
			lits = append(lits, signed(p.local[lit.Var()], lit))
		}
		solver.Add(lits...)
	}
	return p
}

// try makes just the chosen ones true, given as places in served. If the gadget refuses, it notes the clause that
// says why, and reports whether that is the chosen ones' doing alone.
func (p *projection) try(chosen ...int) (tooMany bool) {
	p.tried++
	lits := make([]cnf.Lit, 0, len(p.served))
	for _, i := range chosen {
		lits = append(lits, cnf.Lit(i+1))
	}
	for i := range p.served {
		if !slices.Contains(chosen, i) {
			lits = append(lits, cnf.Lit(-i-1))
		}
	}
	status, _ := p.solver.allows(manyTries, lits)
	if status != cnf.Unsat {
		p.gaveUp = p.gaveUp || status == cnf.Unknown
		return false
	}
	clause := negated(p.solver.Failed())
	for i, lit := range clause {
		clause[i] = signed(p.served[lit.Var()-1], lit)
	}
	slices.Sort(clause)
	if k := key(clause); !p.seen[k] {
		p.seen[k], p.implied = true, append(p.implied, clause)
	}
	return !slices.ContainsFunc(clause, isPositive)
}

// tryAll tries each pair, and each set in which no two exclude each other. It reports whether it got through them.
func (p *projection) tryAll() bool {
	p.try()
	together := make([][]int, len(p.served)) // for each, the later ones that may be true with it
	for i, a := range p.served {
		p.try(i)
		for j := i + 1; j < len(p.served); j++ {
			if !p.try(i, j) && !p.book.excludes(p.merged(a), p.merged(p.served[j])) {
				together[i] = append(together[i], j)
			}
		}
	}
	var extend func(chosen, options []int)
	extend = func(chosen, options []int) {
		for _, i := range options {
			more := append(slices.Clip(chosen), i)
			if p.gaveUp = p.gaveUp || p.tried > maxPatterns; p.gaveUp || len(more) > 2 && p.try(more...) {
				continue
			}
			extend(more, slices.DeleteFunc(slices.Clone(together[i]), func(j int) bool { return !slices.Contains(options, j) }))
		}
	}
	for i := range p.served {
		extend([]int{i}, together[i])
	}
	return !p.gaveUp
}

// spotCheck tries solutions of the rules until the gadget refuses one.
func (p *projection) spotCheck() {
	known := len(p.implied)
	for i := 0; i < spotChecks && len(p.implied) == known && len(p.served) > 0; i++ {
		_, grid := p.book.forbids([]cnf.Lit{-p.merged(p.served[i*len(p.served)/spotChecks])})
		if grid == nil {
			return
		}
		var chosen []int
		for at, v := range p.served {
			if fact := p.fact(p.merged(v)); grid[fact.Cell] == fact.Digit {
				chosen = append(chosen, at)
			}
		}
		p.try(chosen...)
	}
}
