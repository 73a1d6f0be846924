// Package reason finds few rules that together rule a candidate out, and the argument by which they do. This is the
// method of Espasa, Gent, Hoffmann, Jefferson and others, "Using Small MUSes to Explain How to Solve Pen and Paper
// Puzzles" (2021). It goes by constraints alone, so it serves every kind of clue.
//
// The known solution steers the searches, but no reason rests on it.
package reason

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/constraint"
	"github.com/satdoku/satdoku/sudoku/rules"
	"github.com/satdoku/satdoku/sudoku/sums"
)

type set = constraint.DigitSet

// Rule is a region or a clue.
type Rule = rules.Rule

// Choice is some digits of a cell.
type Choice = sums.Choice

// network is a puzzle's rules, arranged by cell.
type network struct {
	rules   *sudoku.Rules
	cellsOf [][]int // by rule
	ties    [][]tie // by cell
	groups  []group
}

// tie is all that one rule asks of one cell.
type tie struct {
	rule    Rule
	differs []int
	pairs   []pair
	groups  []int
}

// pair is a relation to another cell.
type pair struct {
	other    int
	supports *[constraint.MaxDigits]set
}

// group is a constraint that is applied to all its cells at once.
type group struct {
	constraint.Constraint
	rule   Rule
	isCage bool               // a Linear whose cells differ
	walker *constraint.Walker // of an Automaton
}

func newNetwork(rules *sudoku.Rules) *network {
	n := &network{
		rules: rules, cellsOf: make([][]int, len(rules.Regions)+len(rules.Clues)), ties: make([][]tie, len(rules.Cells)),
	}
	for i, region := range rules.Regions {
		n.add(Rule(i), constraint.Differ(region.Cells...))
	}
	for clue, all := range rules.Constraints {
		for _, c := range all {
			// A clue's regions are listed above, and what it asks of one cell is in the candidates.
			if c.Form != constraint.Unary && c.Region == constraint.NoRegion {
				n.add(Rule(len(rules.Regions)+clue), c)
			}
		}
	}
	return n
}

func (n *network) add(rule Rule, c constraint.Constraint) {
	whole := c.Form != constraint.Binary && (c.Form != constraint.Distinct || len(c.Cells) > 2)
	for i, cell := range c.Cells {
		t := n.tieOf(cell, rule)
		switch c.Form {
		case constraint.Distinct:
			t.differs = slices.Concat(t.differs, c.Cells[:i], c.Cells[i+1:])
		case constraint.Binary:
			t.pairs = append(t.pairs, pair{c.Cells[1-i], &c.Supports[i]})
		}
		if whole {
			t.groups = append(t.groups, len(n.groups))
		}
	}
	if whole {
		n.groups = append(n.groups, n.newGroup(rule, c))
	}
}

// tieOf finds or makes a tie. Rules are added in order.
func (n *network) tieOf(cell int, rule Rule) *tie {
	if ties := n.ties[cell]; len(ties) == 0 || ties[len(ties)-1].rule != rule {
		n.ties[cell], n.cellsOf[rule] = append(ties, tie{rule: rule}), append(n.cellsOf[rule], cell)
	}
	return &n.ties[cell][len(n.ties[cell])-1]
}

func (n *network) newGroup(rule Rule, c constraint.Constraint) group {
	g := group{Constraint: c, rule: rule}
	g.isCage = c.Form == constraint.Linear && n.rules.IsCage(int(rule)-len(n.rules.Regions))
	if c.Form == constraint.Automaton {
		g.walker = c.Walker()
	}
	return g
}
