package encode

import (
	"errors"
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// numberings returns the ways in which a formula without comments may number its digit variables,
// each with the first variant of its board. Larger boards come first.
func numberings() []varTable {
	tables := []varTable{decimalNumbering(rules.MustRules(rules.Classic, 9))}
	for _, r := range rules.Usual() {
		if !slices.ContainsFunc(tables[1:], func(t varTable) bool { return sameBoard(t.rules, r) }) {
			tables = append(tables, orderedNumbering(r))
		}
	}
	slices.SortStableFunc(tables, func(a, b varTable) int { return len(b.digits) - len(a.digits) })
	return tables
}

func sameBoard(r, other *rules.Rules) bool {
	return r.Digits == other.Digits && slices.Equal(r.Cells, other.Cells)
}

func newVarTable(r *rules.Rules) varTable {
	return varTable{rules: r, digits: make([]cnf.Lit, len(r.Cells)*r.Digits), settled: r.NewGrid()}
}

// orderedNumbering is (r-1)*81 + (c-1)*9 + d, and its like on other boards.
func orderedNumbering(r *rules.Rules) varTable {
	t := newVarTable(r)
	for i := range t.digits {
		t.digits[i] = cnf.Lit(i + 1)
	}
	return t
}

// decimalNumbering is 100r + 10c + d.
func decimalNumbering(r *rules.Rules) varTable {
	t := newVarTable(r)
	for i := range t.digits {
		p := r.Cells[i/r.Digits]
		t.digits[i] = cnf.Lit(100*(p.Row+1) + 10*(p.Col+1) + i%r.Digits + 1)
	}
	return t
}

// DecodeModel reads a model without its formula, and returns it as a full grid of variant v. It tries each size and
// each numbering that does not depend on the puzzle, which leaves out [Reduced], and takes the one that puts each
// digit once in every row and column. The grid's other regions are not checked: the formula may have had its own.
func DecodeModel(v rules.Variant, model cnf.Model) (rules.Puzzle, error) {
	v, err := rules.ParseVariant(string(v))
	if err != nil {
		return rules.Puzzle{}, err
	}
	for _, table := range numberings() {
		r := table.rules
		if own, err := rules.NewRules(v, r.Digits); err == nil && sameBoard(own, r) {
			r = own
		} else if v != rules.Classic {
			continue
		}
		binary := newVarTable(r)
		binary.bits = bitsFor(r.Digits)
		for _, t := range []varTable{table, binary} {
			if g, err := t.grid(model); err == nil && isLatin(r, g) {
				return rules.Puzzle{Rules: r, Givens: g}, nil
			}
		}
	}
	return rules.Puzzle{}, errors.New("the model is not a " + string(v) + " grid in any fixed numbering")
}

func isLatin(r *rules.Rules, g rules.Grid) bool {
	return !slices.ContainsFunc(r.Regions, func(region rules.Region) bool {
		return region.Kind <= rules.Column && g.DigitsIn(region.Cells) != r.AllDigits()
	})
}
