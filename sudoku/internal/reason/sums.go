package reason

import (
	"iter"
	"slices"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/constraint"
)

// Sum is an equation that some rules give, and what it rules out.
type Sum struct {
	Rules    []Rule
	Equation Balance
	Bounds   []Balance // it solved for each cell whose victims that explains
	Victims  []Choice
	Parting  []Rule // the other rules that the victims need, by which cells differ
}

// maxFitted is as many blanks as a person can try every way to fill.
const maxFitted = 4

// Sums yields what follows from adding up at most so many rules to a sum of at most so many blanks, the fewest rules first.
func (f *Finder) Sums(rules, blanks int) iter.Seq[Sum] {
	if f.totals == nil {
		f.totals = append([]total{}, f.findTotals()...)
	}
	return func(yield func(Sum) bool) {
		for i := 0; i < len(f.totals) && len(f.totals[i].rules) <= rules; i++ {
			t := &f.totals[i]
			s := newSum(&t.Constraint, f.left, f.left, f.rules.Sees)
			if len(s.terms) > blanks {
				continue
			}
			if victims := s.victims(); victims != nil && !yield(f.explain(t, victims)) {
				return
			}
		}
	}
}

// Bounds returns a Linear over its open cells, and solved for each whose victims that explains.
func Bounds(rules *sudoku.Rules, c *constraint.Constraint, options func(cell int) sudoku.DigitSet, victims []Choice) (Balance, []Balance) {
	candidates := make([]set, len(rules.Cells))
	for _, cell := range c.Cells {
		candidates[cell] = set(options(cell))
	}
	s := newSum(c, candidates, candidates, rules.Sees)
	return *s.sides(), s.bounds(victims)
}

func (s sum) bounds(victims []Choice) (bounds []Balance) {
	for _, victim := range victims {
		if balance, removed := s.bound(victim.Cell); victim.Digits&^removed == 0 {
			bounds = append(bounds, *balance)
		}
	}
	return bounds
}

func (f *Finder) explain(t *total, victims []Choice) Sum {
	under := func(rules []Rule) sum { return newSum(&t.Constraint, f.left, f.left, f.seeingBy(rules)) }
	rules := f.Parting(t.rules, f.AllRules(), t.Cells)
	if !slices.Equal(under(rules).victims(), victims) { // cells with no digit in common make other cliques
		rules = slices.Concat(t.rules, slices.DeleteFunc(f.AllRules(), func(rule Rule) bool { return slices.Contains(t.rules, rule) }))
	}
	for i := len(rules) - 1; i >= len(t.rules); i-- {
		if fewer := slices.Delete(slices.Clone(rules), i, i+1); slices.Equal(under(fewer).victims(), victims) {
			rules = fewer
		}
	}
	s := under(rules)
	return Sum{t.rules, *s.sides(), s.bounds(victims), victims, rules[len(t.rules):]}
}

// victims tries every way to fill a few blanks, and goes by bounds where there are more.
func (s sum) victims() (victims []Choice) {
	used := make([]set, len(s.terms))
	if len(s.terms) <= maxFitted {
		s.fill(make([]set, 0, len(s.terms)), s.total, used)
	} else if !s.isTight() {
		return nil
	}
	for i, term := range s.terms {
		removed := s.candidates[term.Cell] &^ used[i]
		if len(s.terms) > maxFitted {
			_, removed = s.bound(term.Cell)
		}
		if removed != 0 {
			victims = append(victims, Choice{term.Cell, removed})
		}
	}
	return victims
}

// isTight reports whether the total is so near an end of its range that one cell could overshoot it.
func (s sum) isTight() bool {
	all, reach := s.side(s.terms, 0), 0
	for _, term := range s.terms {
		least, most := span(term.Weight, s.candidates[term.Cell])
		reach = max(reach, most-least)
	}
	return s.total-all.Least < reach || all.Most-s.total < reach
}

// fill notes in used each way to go on from the chosen digits so that the other terms make rest.
func (s sum) fill(chosen []set, rest int, used []set) {
	if len(chosen) == len(s.terms) {
		for i := 0; i < len(chosen) && rest == 0; i++ {
			used[i] |= chosen[i]
		}
		return
	}
	term := s.terms[len(chosen)]
	free := s.candidates[term.Cell]
	if len(chosen) == len(s.terms)-1 {
		if digit := rest / term.Weight; digit < 1 || digit > constraint.MaxDigits || free&constraint.Only(digit) == 0 {
			return
		}
		free = constraint.Only(rest / term.Weight)
	}
	for i, digit := range chosen {
		if free&digit != 0 && s.sees(term.Cell, s.terms[i].Cell) {
			free &^= digit
		}
	}
	for ; free != 0; free &= free - 1 {
		s.fill(append(chosen, free&-free), rest-term.Weight*free.Min(), used)
	}
}
