package check

import (
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku/encode"
)

// setGivensAside finds the givens, their clashes, and the negative unit clauses that only say what the givens imply.
func (c *checker) setGivensAside() {
	var givens []cnf.Lit
	var places, negatives []int
	for i, clause := range c.clauses.Clauses() {
		if len(clause) != 1 || c.isHelper(clause[0]) {
			continue
		}
		lit := c.merged(clause[0])
		if lit < 0 {
			negatives = append(negatives, i)
			continue
		}
		if !c.isUnit[lit] {
			if at := c.excluder(givens, lit); at >= 0 {
				c.report.Clashes = append(c.report.Clashes, Clash{[2]Fact{c.fact(givens[at]), c.fact(lit)}, [2]int{places[at], i}})
			}
			givens, places = append(givens, lit), append(places, i)
		}
		c.units, c.isUnit[lit] = append(c.units, i), true
	}
	solvable := false
	if len(negatives) > 0 {
		status, _ := c.book.solver.allows(manyTries, givens)
		solvable = status == cnf.Sat
	}
	for _, i := range negatives {
		lit := c.merged(c.clauses.Clause(i)[0])
		if c.excluder(givens, -lit) >= 0 || solvable && len(givens) > 0 && c.isRuledOut(givens, -lit) {
			c.units, c.isUnit[lit] = append(c.units, i), true
		}
	}
	slices.Sort(c.units)
}

func (c *checker) excluder(givens []cnf.Lit, lit cnf.Lit) int {
	return slices.IndexFunc(givens, func(given cnf.Lit) bool { return c.book.excludes(given, lit) })
}

func (c *checker) isRuledOut(givens []cnf.Lit, lit cnf.Lit) bool {
	status, _ := c.book.solver.allows(fewTries, append(slices.Clip(givens), lit))
	return status == cnf.Unsat
}

// isSettled reports whether a unit clause that was set aside satisfies the clause.
func (c *checker) isSettled(clause []cnf.Lit) bool {
	return slices.ContainsFunc(clause, func(lit cnf.Lit) bool { return c.isUnit[lit] })
}

// supplySettled serves the encoders that skip what the givens settle, such as "r1c1 has a digit" where it is given.
// A kind of clause is taken to be skipped if the formula has most of the unsettled ones and none of the settled.
func (c *checker) supplySettled() {
	type tally struct{ settled, settledStated, others, othersStated int }
	tallies := map[encode.ClauseKind]*tally{}
	for _, r := range c.book.list {
		if tallies[r.kind] == nil {
			tallies[r.kind] = &tally{}
		}
		t := tallies[r.kind]
		for _, clause := range r.clauses {
			all, stated := &t.others, &t.othersStated
			if c.isSettled(clause) {
				all, stated = &t.settled, &t.settledStated
			}
			if *all++; c.stated[key(clause)] {
				*stated++
			}
		}
	}
	for _, r := range c.book.list {
		if t := tallies[r.kind]; t.settled < 2 || t.settledStated > 0 || !mostOf(t.othersStated, t.others) {
			continue
		}
		for _, clause := range r.clauses {
			if c.isSettled(clause) {
				c.keep(clause, clause)
			}
		}
	}
}
