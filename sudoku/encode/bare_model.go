package encode

import (
	"errors"
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// fixedNumberings returns the numberings of a board that do not depend on the puzzle: the digits in order, their
// bits, and on a 9x9 also 100r + 10c + d.
func fixedNumberings(r *rules.Rules) []varTable {
	ordered, binary, decimal := newVarTable(r), newVarTable(r), newVarTable(r)
	binary.bits = bitsFor(r.Digits)
	for i := range ordered.digits {
		p := r.Cells[i/r.Digits]
		ordered.digits[i], decimal.digits[i] = cnf.Lit(i+1), cnf.Lit(100*(p.Row+1)+10*(p.Col+1)+i%r.Digits+1)
	}
	if r.Digits == 9 && len(r.Squares) == 1 {
		return []varTable{decimal, ordered, binary}
	}
	return []varTable{ordered, binary}
}

// DecodeModel reads a model without its formula, and returns it as a full grid of variant v. It tries each size and
// each numbering that does not depend on the puzzle, which leaves out [Reduced], and takes the one that puts each
// digit once in every row and column. The grid's other regions are not checked: the formula may have had its own.
func DecodeModel(v rules.Variant, model cnf.Model) (rules.Puzzle, error) {
	v, err := rules.ParseVariant(string(v))
	if err != nil {
		return rules.Puzzle{}, err
	}
	boards := rules.Usual() // the largest first, since the start of its model may pass for a smaller one's
	slices.SortStableFunc(boards, func(a, b *rules.Rules) int { return len(b.Cells)*b.Digits - len(a.Cells)*a.Digits })
	for _, r := range boards {
		// Classic is the default, so it also stands for any board that it has no size for.
		if r.Variant != v && (v != rules.Classic || len(r.Squares) == 1) {
			continue
		}
		for _, t := range fixedNumberings(r) {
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
