package check

import (
	"cmp"
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/encode"
)

// maxApart is how many regions of a kind are listed one by one when they lack the same thing.
const maxApart = 4

// gap is a finding of missing rules, before it has its witness.
type gap struct {
	Finding
	clauses [][]cnf.Lit // that the formula does not state
	broken  []cnf.Lit   // one of them,
	model   cnf.Model   // and a model of the sound clauses that falsifies it
}

func (g *gap) add(other gap) {
	if g.model == nil {
		g.broken, g.model = other.broken, other.model
	}
	g.Regions, g.Cells = append(g.Regions, other.Regions...), distinct(append(g.Cells, other.Cells...))
	g.Digits, g.Partly, g.clauses = g.Digits|other.Digits, g.Partly || other.Partly, append(g.clauses, other.clauses...)
}

// groupMissing makes a gap of each kind of cell rule, and of each region.
func (c *checker) groupMissing(rules []*rule) []gap {
	empty, crowded := gap{Finding: Finding{Kind: MissingDigit}}, gap{Finding: Finding{Kind: MissingOneDigit}}
	regions := make([]gap, len(c.book.rules.Regions))
	for _, r := range rules {
		switch {
		case r.broken == nil:
		case r.kind == encode.CellHasDigit:
			empty.add(c.gapOf(r))
		case r.kind == encode.CellHasOneDigit:
			crowded.add(c.gapOf(r))
		default:
			g := &regions[r.place]
			g.add(c.gapOf(r))
			g.Kind, g.Regions = MissingRegion, []sudoku.Region{c.book.rules.Regions[r.place]}
		}
	}
	isNone := func(g gap) bool { return g.model == nil }
	dropCovered(regions)
	return append(slices.DeleteFunc([]gap{empty, crowded}, isNone), mergeAlike(slices.DeleteFunc(regions, isNone))...)
}

func (c *checker) gapOf(r *rule) gap {
	g := gap{broken: r.broken, model: r.model}
	for _, clause := range r.clauses {
		if !c.stated[key(clause)] {
			g.clauses = append(g.clauses, clause)
		} else if r.kind == encode.RegionNoRepeat && c.isOwnPair(clause) {
			g.Partly = true
		}
	}
	g.Cells, g.Digits = c.span(slices.Concat(g.clauses...))
	if r.kind == encode.RegionNoRepeat && !g.Partly {
		g.Cells = slices.Clone(c.book.rules.Regions[r.place].Cells)
	}
	return g
}

// isOwnPair reports whether only one region can have asked for the clause, counting those that the formula makes up.
func (c *checker) isOwnPair(clause []cnf.Lit) bool {
	a, b := c.fact(clause[0]).Cell, c.fact(clause[1]).Cell
	shared := 0
	for _, region := range slices.Concat(c.book.rules.Regions, c.madeUp) {
		if slices.Contains(region.Cells, a) && slices.Contains(region.Cells, b) {
			shared++
		}
	}
	return shared == 1
}

// dropCovered empties the gaps whose clauses all belong to larger ones, as a pair does to both a row and a box.
func dropCovered(gaps []gap) {
	order := make([]*gap, len(gaps))
	for i := range gaps {
		order[i] = &gaps[i]
	}
	slices.SortStableFunc(order, func(a, b *gap) int { return cmp.Compare(len(b.clauses), len(a.clauses)) })
	covered := map[string]bool{}
	for _, g := range order {
		before := len(covered)
		for _, clause := range g.clauses {
			covered[key(clause)] = true
		}
		if len(covered) == before {
			*g = gap{}
		}
	}
}

// mergeAlike joins the regions of a kind that lack the same digits, if they are so many that one loop wrote them.
func mergeAlike(gaps []gap) []gap {
	var merged []gap
	for len(gaps) > 0 {
		first := gaps[0]
		isAlike := func(g gap) bool { return g.Regions[0].Kind == first.Regions[0].Kind && g.Digits == first.Digits }
		alike := slices.DeleteFunc(slices.Clone(gaps), func(g gap) bool { return !isAlike(g) })
		if len(alike) <= maxApart {
			merged, gaps = append(merged, first), gaps[1:]
			continue
		}
		for _, g := range alike[1:] {
			first.add(g)
		}
		merged, gaps = append(merged, first), slices.DeleteFunc(gaps, isAlike)
	}
	return merged
}

// witnessed gives each gap a grid that the whole formula allows, extra clauses included, if it can find one.
// It drops a gap that the extra clauses close without a contradiction.
func (c *checker) witnessed(gaps []gap, whole *oracle) []Finding {
	consistent := cnf.Unknown
	if len(gaps) > 0 && len(c.extras) > 0 {
		consistent, _ = whole.allows(manyTries, nil)
	}
	var findings []Finding
	for _, g := range gaps {
		status := cnf.Unknown
		if consistent == cnf.Sat {
			status = g.refuteIn(whole)
		}
		if status == cnf.Unsat {
			continue
		}
		g.WithoutExtra = len(c.extras) > 0 && status != cnf.Sat
		g.Witness, g.Broken = c.innerGrid(g.model), c.facts(c.normal(g.broken))
		for _, clause := range g.clauses {
			if i, ok := c.halves[key(clause)]; ok {
				g.Clauses = append(g.Clauses, i)
			}
		}
		g.Clauses = distinct(g.Clauses)
		findings = append(findings, g.Finding)
	}
	return findings
}

func (g *gap) refuteIn(whole *oracle) cnf.Status {
	const patience = 4
	outcome, unknown := cnf.Unsat, 0
	for _, clause := range append([][]cnf.Lit{g.broken}, g.clauses...) {
		switch status, model := whole.breaks(fewTries, clause); status {
		case cnf.Sat:
			g.broken, g.model = clause, model
			return status
		case cnf.Unknown:
			if outcome, unknown = status, unknown+1; unknown > patience {
				return status
			}
		case cnf.Unsat:
		}
	}
	return outcome
}
