package check

import (
	"context"
	"errors"
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku"
)

// checker compares one formula with one set of rules, in the inner numbering.
type checker struct {
	*Reading
	*run
	book    *rulebook
	clauses *cnf.Formula
	report  Report

	units   []int            // the clauses that are set aside: the givens, and what they strike out
	isUnit  map[cnf.Lit]bool // their literals, merged
	extras  []extra
	madeUp  []sudoku.Region // that the extra clauses treat as regions
	sound   cnf.Formula     // the rest, less the extra clauses. Every solution of the rules satisfies it
	stated  map[string]bool // the keys of the rules' clauses that sound has
	proved  [][]cnf.Lit     // other clauses of the rules that follow from it
	halves  map[string]int  // by key, the joined clause that holds a clause of the rules
	linksOK bool
}

// Check compares the formula with rules on its board, such as one of r.Rules. The givens are set aside on both sides.
// Progress, if not nil, is told the share of the work that is done. When ctx ends, Check returns its error.
func (r *Reading) Check(ctx context.Context, rules *sudoku.Rules, progress func(share float64)) (Report, error) {
	if r.Doubt.Cause != "" {
		return Report{Doubt: r.Doubt, Undecided: 1}, nil
	}
	run := &run{ctx: ctx, progress: progress}
	if r.byCommentsAlone() {
		return r.checkExport(run, rules)
	}
	c, err := r.newChecker(run, rules)
	if err != nil {
		return Report{}, err
	}
	c.book.load(run.newOracle())
	c.setGivensAside()
	c.findExtras()
	c.findMadeUpRegions()
	missing := c.findMissing()
	whole := c.wholeFormula()
	c.report.Findings = append(c.witnessed(missing, whole), c.groupExtras()...)
	c.advance(0, 0.9, 1, 1)
	c.countSolutions(whole)
	if c.err != nil {
		return Report{}, c.err
	}
	return c.report, nil
}

func (r *Reading) newChecker(run *run, rules *sudoku.Rules) (*checker, error) {
	if !r.fits(rules) {
		return nil, errors.New("the rules are for another board than the formula")
	}
	book, err := newRulebook(r.board, rules)
	c := &checker{
		Reading: r, run: run, book: book, clauses: r.renumbered(),
		isUnit: map[cnf.Lit]bool{}, stated: map[string]bool{}, halves: map[string]int{},
	}
	c.sound.Declare(r.numInner)
	return c, err
}

// wholeFormula is the formula but for its givens, with what has been proved of it to shorten the search.
func (c *checker) wholeFormula() *oracle {
	whole := c.newOracle()
	whole.declare(c.numInner)
	for i, clause := range c.clauses.Clauses() {
		if !c.isSetAside(i) {
			whole.Add(clause...)
		}
	}
	if c.linksOK { // else the proofs took the links for granted
		for _, clause := range c.proved {
			whole.Add(clause...)
		}
	}
	return whole
}

func (c *checker) isSetAside(i int) bool {
	_, found := slices.BinarySearch(c.units, i)
	return found
}

func (c *checker) countSolutions(whole *oracle) {
	for _, i := range c.units {
		whole.Add(c.clauses.Clause(i)...)
	}
	used := make([]bool, c.numInner+1)
	for _, clause := range c.clauses.Clauses() {
		for _, lit := range clause {
			used[lit.Var()] = true
		}
	}
	var vars []cnf.Lit
	for v := cnf.Lit(1); !c.isHelper(v); v++ {
		if used[v] {
			vars = append(vars, v)
		}
	}
	var models []cnf.Model
	models, c.report.Counted = whole.solutions(vars)
	for _, model := range models {
		c.report.Solutions = append(c.report.Solutions, c.innerGrid(model))
	}
}
