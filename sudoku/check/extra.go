package check

import (
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku"
)

// extra is a clause on digit variables that the formula implies and the rules do not.
type extra struct {
	lits    []cnf.Lit
	from    []int // the clause itself, or the clauses with helper variables that it follows from
	witness sudoku.Grid
	tangled bool // its helper variables serve many rules
}

// findExtras sorts the clauses into extras and sound ones.
func (c *checker) findExtras() {
	var withHelpers []int
	for i, clause := range c.clauses.Clauses() {
		c.advance(0, 0.25, i, c.clauses.NumClauses())
		if c.noteIfJoined(i); slices.ContainsFunc(clause, c.isHelper) {
			withHelpers = append(withHelpers, i)
		} else if !c.isSetAside(i) {
			c.judge(clause, []int{i})
		}
	}
	gadgets := c.gadgets(withHelpers)
	solver := c.newOracle()
	for i, g := range gadgets {
		c.advance(0.25, 0.5, i, len(gadgets))
		c.judgeGadget(g, solver)
	}
}

// judge keeps a clause if it follows from the rules, and reports whether it did. Of an extra one it keeps the rules
// that it is a part of, so that one slip is not reported on both sides.
func (c *checker) judge(clause []cnf.Lit, from []int) (sound bool) {
	lits := c.normal(clause)
	status, witness := c.book.forbids(lits)
	if status == cnf.Unsat {
		c.keep(clause, lits)
		return true
	}
	onlyStruckOut := false
	for _, r := range c.book.shortens(lits) {
		whole := r.clauses[0]
		onlyStruckOut = onlyStruckOut || !slices.ContainsFunc(whole, func(lit cnf.Lit) bool {
			return !slices.Contains(lits, lit) && !c.isUnit[-lit]
		})
		if onlyStruckOut || len(lits) > 2 { // else it is a pair without its minus signs
			c.keep(whole, whole)
		}
	}
	if status == cnf.Unknown {
		c.report.Undecided++
	} else if !onlyStruckOut {
		c.extras = append(c.extras, extra{lits: lits, from: from, witness: witness})
	}
	return false
}

func (c *checker) keep(clause, normal []cnf.Lit) {
	c.sound.Add(clause...)
	c.stated[key(normal)] = true
}

// noteIfJoined looks for a place where a 0 would split the clause into two, each a rule or a given.
// If only one is a rule, it may still be why that rule is missing.
func (c *checker) noteIfJoined(i int) {
	clause := c.clauses.Clause(i)
	if len(clause) < 2 || len(clause) > 2*c.plain.Digits {
		return
	}
	if r := c.withOtherSigns(clause); r != nil && len(r.clauses[0]) == len(clause) {
		return
	}
	isWhole := func(lits []cnf.Lit) bool {
		return c.book.has(lits) || len(lits) == 1 && lits[0] > 0 && !c.isHelper(lits[0])
	}
	for at := 1; at < len(clause); at++ {
		head, tail := c.normal(clause[:at]), c.normal(clause[at:])
		for _, half := range [][]cnf.Lit{head, tail} {
			if len(half) > 2 && c.book.has(half) {
				c.halves[key(half)] = i
			}
		}
		helps := len(head) > 2 && len(tail) > 1 && slices.ContainsFunc(tail, c.isHelper)
		if len(head)+len(tail) == len(clause) && isWhole(head) && (isWhole(tail) || helps) {
			c.report.Joined = append(c.report.Joined, i)
			c.halves[key(head)], c.halves[key(tail)] = i, i
			return
		}
	}
}
