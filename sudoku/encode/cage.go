package encode

import (
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// addCage has a selector variable for each combination of digits that makes the sum. Exactly one is true.
func (e *encoder) addCage(index int) {
	cage := e.rules.Clues[index]
	e.addNoRepeats(CageNoRepeat, index, cage.Cells, len(e.rules.Regions))

	sets := e.openCombinations(cage)
	e.group = e.group[:0]
	for _, set := range sets {
		e.group = append(e.group, e.newVar(Meaning{Kind: CombinationVar, Cell: -1, Clue: index, Digits: set}))
	}
	selectors := e.group
	e.add(groupOrigin(CageHasCombination, index, 0), selectors...)
	e.atMostOne(groupOrigin(CageHasOneCombination, index, 0), selectors)

	for digit := range e.rules.AllDigits().All() {
		e.addCageAllows(index, digit, sets, selectors)
		if e.encoding == Minimal || e.encoding == Binary {
			continue
		}
		for i, set := range sets {
			if set.Has(digit) {
				e.clause = append(e.clause, -selectors[i])
				for _, cell := range cage.Cells {
					e.is(cell, digit)
				}
				e.finish(groupOrigin(CageHasDigit, index, digit))
			}
		}
	}
}

// openCombinations returns the cage's combinations that the settled givens allow.
func (e *encoder) openCombinations(cage rules.Clue) []rules.DigitSet {
	given := e.settled.DigitsIn(cage.Cells)
	available := given
	for _, cell := range cage.Cells {
		available |= e.open[cell]
	}
	return slices.DeleteFunc(slices.Clone(e.rules.Combinations(len(cage.Cells), cage.Values[0])), func(set rules.DigitSet) bool {
		return given&^set != 0 || set&^available != 0
	})
}

// addCageAllows lets a digit into the cage only with a combination that has it.
func (e *encoder) addCageAllows(index int, digit uint8, sets []rules.DigitSet, selectors []cnf.Lit) {
	if !slices.ContainsFunc(sets, func(set rules.DigitSet) bool { return !set.Has(digit) }) {
		return
	}
	for _, cell := range e.rules.Clues[index].Cells {
		e.isNot(cell, digit)
		for i, set := range sets {
			if set.Has(digit) {
				e.clause = append(e.clause, selectors[i])
			}
		}
		e.finish(Origin{Kind: CageAllowsDigit, Digit: digit, Index: index, Cell: cell, Other: -1})
	}
}
