package reason

import (
	"iter"
	"slices"

	"github.com/satdoku/satdoku/sudoku/sums"
)

// Sum is an equation that some rules give, and what it rules out.
type Sum struct {
	Rules      []Rule
	Equation   sums.Equation
	Bounds     []sums.Equation // it solved for each cell whose victims that explains
	Victims    []Choice
	Separators []Rule // the other rules that the victims need, by which cells differ
}

// Sums yields what follows from adding up at most so many rules to a sum of at most so many blanks, the fewest rules first.
func (f *Finder) Sums(rules, blanks int) iter.Seq[Sum] {
	if f.totals == nil {
		f.totals = append([]sums.Total{}, sums.Totals(f.rules)...)
	}
	return func(yield func(Sum) bool) {
		for i := 0; i < len(f.totals) && len(f.totals[i].Rules) <= rules; i++ {
			t := &f.totals[i]
			s := sums.New(&t.Constraint, f.left, f.left, f.rules.Sees)
			if s.Blanks() > blanks {
				continue
			}
			if victims := s.Victims(); victims != nil && !yield(f.explain(t, victims)) {
				return
			}
		}
	}
}

func (f *Finder) explain(t *sums.Total, victims []Choice) Sum {
	under := func(rules []Rule) sums.Sum { return sums.New(&t.Constraint, f.left, f.left, f.seeingBy(rules)) }
	rules := f.SeparateCells(t.Rules, f.AllRules(), t.Cells)
	if !slices.Equal(under(rules).Victims(), victims) { // cells with no digit in common make other cliques
		rules = slices.Concat(t.Rules, slices.DeleteFunc(f.AllRules(), func(rule Rule) bool { return slices.Contains(t.Rules, rule) }))
	}
	for i := len(rules) - 1; i >= len(t.Rules); i-- {
		if fewer := slices.Delete(slices.Clone(rules), i, i+1); slices.Equal(under(fewer).Victims(), victims) {
			rules = fewer
		}
	}
	s := under(rules)
	return Sum{t.Rules, *s.Sides(), s.Bounds(victims), victims, rules[len(t.Rules):]}
}
