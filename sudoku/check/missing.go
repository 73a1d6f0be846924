package check

import (
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/encode"
)

// prover decides which rules follow from the sound clauses. With the extra ones, which may contradict each other,
// anything might follow.
type prover struct {
	*checker
	solver *oracle
	models []cnf.Model // each breaks some rule, and often others too
}

// stateExclusions notes the pairs that the clauses forbid by way of helper variables.
func (c *checker) stateExclusions(f *cnf.Formula) {
	if c.hasHelpers() {
		c.eachExclusion(f, func(a, b Fact) {
			c.stated[key(c.normal([]cnf.Lit{-c.lit(a.Cell, a.Digit), -c.lit(b.Cell, b.Digit)}))] = true
		})
	}
}

func (c *checker) findMissing() []gap {
	c.stateExclusions(&c.sound)
	c.supplySettled()
	p := &prover{checker: c, solver: c.newOracle()}
	p.solver.declare(c.numInner)
	for _, clause := range c.sound.Clauses() {
		p.solver.Add(clause...)
	}
	links := p.checkLinks()
	for _, r := range c.book.list {
		r.written = !slices.ContainsFunc(r.clauses, func(clause []cnf.Lit) bool { return !c.stated[key(clause)] })
		r.follows = r.written
	}
	p.book.count(p.accept)
	p.tryUnstatedRegions()
	basis := p.basis()
	for pass, tries := range []int{fewTries, manyTries} {
		for i, r := range basis {
			c.advance(0.5, 0.85, pass*len(basis)+i, 2*len(basis))
			p.decide(r, tries)
		}
	}
	for _, r := range basis {
		if r.open() {
			c.report.Undecided++
		}
	}
	c.report.Implied = p.impliedRegions()
	return append(links, c.groupMissing(basis)...)
}

func (p *prover) impliedRegions() (implied []sudoku.Region) {
	for index, region := range p.book.rules.Regions {
		follows, written := true, true
		for digit := range p.plain.AllDigits().All() {
			some, one := p.book.byID[ruleID{encode.RegionHasDigit, index, digit}], p.book.byID[ruleID{encode.RegionNoRepeat, index, digit}]
			follows = follows && some.follows && one.follows
			written = written && (some.written || one.written)
		}
		if follows && !written {
			implied = append(implied, region)
		}
	}
	return implied
}

// basis returns rules from which all others follow, so that a slip is named once: a digit in each cell and none twice
// in a region, or each digit in each region and no two in a cell. It is the one that the formula is nearer to.
func (p *prover) basis() []*rule {
	var bases [2][]*rule
	for _, r := range p.book.list {
		switch {
		case r.follows:
		case r.kind == encode.CellHasDigit || r.kind == encode.RegionNoRepeat:
			bases[0] = append(bases[0], r)
		default:
			bases[1] = append(bases[1], r)
		}
	}
	if len(bases[1]) < len(bases[0]) {
		return bases[1]
	}
	return bases[0]
}

// tryUnstatedRegions proves the regions that follow from their neighbours, as a box does from the rows and the other
// boxes of its band. One clause a digit does it, where the pairs would take a proof each.
func (p *prover) tryUnstatedRegions() {
	for region := range p.book.rules.Regions {
		for digit := range p.plain.AllDigits().All() {
			somewhere := p.book.byID[ruleID{encode.RegionHasDigit, region, digit}]
			if p.book.byID[ruleID{encode.RegionNoRepeat, region, digit}].follows {
				continue
			}
			if p.decide(somewhere, fewTries); !somewhere.follows {
				break
			}
		}
	}
}

// decide proves an open rule or refutes one of its clauses, unless that is too hard.
func (p *prover) decide(r *rule, tries int) {
	if !r.open() {
		return
	}
	for _, model := range p.models {
		if i := slices.IndexFunc(r.clauses, func(c []cnf.Lit) bool { return !slices.ContainsFunc(c, model.Holds) }); i >= 0 {
			r.broken, r.model = r.clauses[i], model
			return
		}
	}
	for _, clause := range r.clauses {
		if p.stated[key(clause)] {
			continue
		}
		switch status, model := p.solver.breaks(tries, clause); status {
		case cnf.Sat:
			r.broken, r.model, p.models = clause, model, append(p.models, model)
			return
		case cnf.Unknown:
			return
		case cnf.Unsat:
		}
	}
	p.accept(r)
	p.book.count(p.accept)
}

func (p *prover) accept(r *rule) {
	r.follows = true
	for _, clause := range r.clauses {
		if !p.stated[key(clause)] {
			p.solver.Add(clause...)
			p.proved = append(p.proved, clause)
		}
	}
}
