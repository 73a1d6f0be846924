package game

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku"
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
	open := slices.DeleteFunc(slices.Clone(g.Puzzle.Rules.Combinations(len(cage.Cells), cage.Values[0])), func(set sudoku.DigitSet) bool {
		return !laysOut(set, allowed)
	})
	slices.SortFunc(open, func(a, b sudoku.DigitSet) int {
		if a.Has((a ^ b).Min()) {
			return -1
		}
		return 1
	})
	return open
}

// laysOut reports whether each cell can have a digit of its own from the set: a matching, by augmenting paths.
func laysOut(set sudoku.DigitSet, allowed []sudoku.DigitSet) bool {
	var taken, tried sudoku.DigitSet
	var holder [17]int // by digit
	var place func(cell int) bool
	place = func(cell int) bool {
		for digit := range (set & allowed[cell]).All() {
			if tried.Has(digit) {
				continue
			}
			tried |= sudoku.Only(digit)
			if !taken.Has(digit) || place(holder[digit]) {
				taken |= sudoku.Only(digit)
				holder[digit] = cell
				return true
			}
		}
		return false
	}
	for cell := range allowed {
		if tried = 0; !place(cell) {
			return false
		}
	}
	return true
}
