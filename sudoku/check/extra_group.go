package check

import (
	"cmp"
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/encode"
)

// slip is what the extra clauses of one finding have in common.
type slip struct {
	kind   Kind
	detail int
}

// groupExtras returns the findings in the order of their first clauses.
func (c *checker) groupExtras() []Finding {
	slices.SortStableFunc(c.extras, func(a, b extra) int { return cmp.Compare(a.from[0], b.from[0]) })
	var findings []Finding
	index := map[slip]int{}
	for _, e := range c.extras {
		s, about := c.slipOf(e)
		if _, ok := index[s]; !ok {
			index[s] = len(findings)
			findings = append(findings, Finding{Kind: s.kind, Witness: gridOf(e.witness), Broken: c.facts(e.lits)})
		}
		f := &findings[index[s]]
		cells, digits := c.span(about)
		if s.kind == ExtraRegion {
			f.Regions, cells = []sudoku.Region{c.madeUp[s.detail]}, c.madeUp[s.detail].Cells
		}
		f.Cells, f.Digits, f.Clauses = append(f.Cells, cells...), f.Digits|digits, append(f.Clauses, e.from...)
	}
	for i := range findings {
		findings[i].Cells, findings[i].Clauses = distinct(findings[i].Cells), distinct(findings[i].Clauses)
	}
	return findings
}

// slipOf also returns the variables that the finding is about.
func (c *checker) slipOf(e extra) (slip, []cnf.Lit) {
	switch first := c.clauses.Clause(e.from[0]); {
	case e.tangled:
		return slip{kind: ExtraHelpers}, e.lits
	case len(e.lits) == 0 && len(first) == 0:
		return slip{kind: ExtraEmpty}, nil
	case len(e.lits) == 1 && e.lits[0] < 0 && len(e.from) == 1 && len(first) > 1:
		return slip{kind: ExtraSelfPair}, e.lits
	case len(e.lits) == 1 && e.lits[0] < 0:
		return slip{kind: ExtraRuledOut}, e.lits
	}
	if r := c.withOtherSigns(e.lits); r != nil {
		return slip{ExtraSign, int(r.kind)}, e.lits
	}
	if rules := c.book.shortens(e.lits); len(rules) > 0 {
		left := slices.DeleteFunc(slices.Clone(rules[0].clauses[0]), func(l cnf.Lit) bool { return slices.Contains(e.lits, l) })
		if rules[0].kind == encode.CellHasDigit {
			return slip{kind: ExtraFewDigits}, left
		}
		return slip{kind: ExtraFewPlaces}, left
	}
	if cells, ok := c.asRegionClause(e.lits); ok {
		holds := func(g sudoku.Region) bool {
			return !slices.ContainsFunc(cells, func(cell int) bool { return !slices.Contains(g.Cells, cell) })
		}
		if i := slices.IndexFunc(c.madeUp, holds); i >= 0 {
			return slip{ExtraRegion, i}, e.lits
		} else if e.lits[0] < 0 {
			return slip{kind: ExtraPairs}, e.lits
		}
	}
	shape := 0 // clauses of one loop have the same signs
	if slices.ContainsFunc(e.lits, isNegative) {
		shape++
	}
	if slices.ContainsFunc(e.lits, isPositive) {
		shape += 2
	}
	return slip{ExtraOther, shape}, e.lits
}

// withOtherSigns returns a rule that has a clause on the same variables.
func (c *checker) withOtherSigns(clause []cnf.Lit) *rule {
	vars := make([]cnf.Lit, len(clause))
	for i, lit := range clause {
		vars[i] = max(lit, -lit)
	}
	return cmp.Or(c.book.ruleOf(c.normal(vars)), c.book.ruleOf(c.normal(negated(vars))))
}

// asRegionClause returns the cells of a clause that says "not twice" or "somewhere" of one digit.
func (c *checker) asRegionClause(clause []cnf.Lit) ([]int, bool) {
	cells, digits := c.span(clause)
	notTwice := len(clause) == 2 && !slices.ContainsFunc(clause, isPositive)
	somewhere := len(clause) > 2 && !slices.ContainsFunc(clause, isNegative)
	return cells, digits.Len() == 1 && (notTwice || somewhere)
}

func gridOf(solution sudoku.Grid) Grid {
	grid := make(Grid, len(solution))
	for cell, digit := range solution {
		grid[cell] = sudoku.Only(digit)
	}
	return grid
}
