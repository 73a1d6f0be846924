package rules

import (
	"slices"
	"sync"

	"github.com/satdoku/satdoku/internal/text/detail"
	"github.com/satdoku/satdoku/sudoku/clue"
)

// IsCage reports whether Clues[index] is a cage with a sum, as a kakuro's runs are too. The sum is its one value.
func (r *Rules) IsCage(index int) bool { return r.isCage(r.Clues[index]) }

func (r *Rules) isCage(c Clue) bool {
	return c.Kind == clue.Cage && len(c.Values) > 0 && !r.onlyDraws(clue.Cage)
}

// WithSums returns the rules with a new sum for each cage that has one, in the order of Clues.
func (r *Rules) WithSums(sums []int) (*Rules, error) {
	derived, next := *r, 0
	derived.Clues = slices.Clone(r.Clues)
	for i := range derived.Clues {
		if r.IsCage(i) {
			derived.Clues[i].Values, next = slices.Clone(sums[min(next, len(sums)):min(next+1, len(sums))]), next+1
		}
	}
	if next != len(sums) || slices.ContainsFunc(sums, func(sum int) bool { return sum < 1 }) {
		return nil, detail.WantSums.Err(next)
	}
	derived.stateClues()
	return &derived, nil
}

// Combinations returns every set of so many digits that makes a sum. The caller must not change the list.
func (r *Rules) Combinations(cells, sum int) []DigitSet {
	return combinationTables[r.Digits]()[cageShape{cells, sum}]
}

// cageViolations is exact, where the cage's two constraints, taken in turn, would miss some sums that are out of reach.
func (r *Rules) cageViolations(g Grid, index int) []Violation {
	cage := r.Clues[index]
	repeats, placed := g.repeats(RepeatInClue, index, cage.Cells), g.DigitsIn(cage.Cells)
	fits := func(set DigitSet) bool { return placed&^set == 0 }
	if len(repeats) > 0 || slices.ContainsFunc(r.Combinations(len(cage.Cells), cage.Values[0]), fits) {
		return repeats
	}
	return []Violation{{Kind: BrokenClue, Index: index, Cells: g.blamed(cage.Cells)}}
}

type cageShape struct{ cells, sum int }

var combinationTables = func() (tables [maxDigits + 1]func() map[cageShape][]DigitSet) {
	for digits := range tables {
		tables[digits] = sync.OnceValue(func() map[cageShape][]DigitSet {
			table := map[cageShape][]DigitSet{}
			for bits := range 1 << digits {
				set := DigitSet(bits)
				shape := cageShape{set.Len(), set.Sum()}
				table[shape] = append(table[shape], set)
			}
			return table
		})
	}
	return tables
}()
