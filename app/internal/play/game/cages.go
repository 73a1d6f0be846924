package game

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/sums"
)

// CagesAt returns the cages with a sum that hold any of the cells. They are a kakuro's runs too.
func (g Game) CagesAt(cells []int) []sudoku.Clue {
	rules := g.Puzzle.Rules
	var cages []sudoku.Clue
	for i, c := range rules.Clues {
		if rules.IsCage(i) && slices.ContainsFunc(c.Cells, func(cell int) bool { return slices.Contains(cells, cell) }) {
			cages = append(cages, c)
		}
	}
	return cages
}

// Total adds up the cages' sums. There is no total if two of them overlap.
func Total(cages []sudoku.Clue) (total int, ok bool) {
	counted := map[int]bool{}
	for _, cage := range cages {
		for _, cell := range cage.Cells {
			if counted[cell] {
				return 0, false
			}
			counted[cell] = true
		}
		total += cage.Values[0]
	}
	return total, true
}

// OpenCombinations returns, in rising order, the sets of digits that can still be laid out in the cage. A blank cell
// takes a digit that it does not see, and only one of its centre marks if it has any.
func (g Game) OpenCombinations(cage sudoku.Clue) []sudoku.DigitSet {
	allowed := make([]sudoku.DigitSet, len(cage.Cells))
	for i, cell := range cage.Cells {
		switch held := g.cells[cell]; {
		case held.Digit != 0:
			allowed[i] = sudoku.Only(held.Digit)
		case held.Centre != 0:
			allowed[i] = g.candidates(cell) & held.Centre
		default:
			allowed[i] = g.candidates(cell)
		}
	}
	open := new(sums.Fitter).Combinations(allowed, cage.Values[0])
	slices.SortFunc(open, func(a, b sudoku.DigitSet) int {
		if a.Has((a ^ b).Min()) {
			return -1
		}
		return 1
	})
	return open
}
