package encode

import (
	"cmp"
	"iter"
	"slices"

	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// Exports yields the formulas that [Encoded.Comments] may have been written for: today's, then an earlier release's.
// It yields none for any other comments.
func Exports(comments []string) iter.Seq[*Encoded] {
	return func(yield func(*Encoded) bool) {
		if p, encoding, ok := parseComments(comments); ok && yield(Encode(p, encoding)) && len(p.Rules.Clues) > 0 {
			yield(encodeWithCagesApart(p, encoding))
		}
	}
}

// encodeWithCagesApart is how released exports have their clues. Only a kakuro's runs, or cages that overlap no
// earlier one, have selectors. Other cages are written from their constraints, and sorted in with the other kinds.
func encodeWithCagesApart(p rules.Puzzle, encoding Encoding) *Encoded {
	var e encoder
	e.encodeGrid(p, encoding)
	r := p.Rules
	var caged, others []int
	isCaged := func(cell int) bool { return r.HasRuns() || slices.Contains(caged, cell) }
	for i, c := range r.Clues {
		switch {
		case r.IsCage(i) && (r.RunOf(c) != rules.NoRun || !slices.ContainsFunc(c.Cells, isCaged)):
			e.addCage(i)
			caged = append(caged, c.Cells...)
		case c.Kind == clue.Inequality:
			e.addSign(i)
		default:
			others = append(others, i)
		}
	}
	slices.SortFunc(others, func(i, j int) int {
		a, b := r.Clues[i], r.Clues[j]
		return cmp.Or(cmp.Compare(a.Kind, b.Kind), slices.Compare(a.Cells, b.Cells), slices.Compare(a.Values, b.Values))
	})
	for _, i := range others {
		e.addClue(i)
	}
	return e.encoded(p)
}
