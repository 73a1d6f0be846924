package encode

import "github.com/satdoku/satdoku/sudoku/rules"

// addSign gives each digit on one side its supports on the other, so that propagation narrows both.
// Binary can only forbid pairs.
func (e *encoder) addSign(index int) {
	less, greater, all := e.rules.Clues[index].Cells[0], e.rules.Clues[index].Cells[1], e.rules.AllDigits()
	for digit := range all.All() {
		below := rules.Only(digit) - 1
		upTo := below | rules.Only(digit)
		origin := Origin{Kind: InequalityClause, Digit: digit, Index: index, Cell: less, Other: greater}
		if e.bits > 0 {
			for other := range upTo.All() {
				e.isNot(less, digit)
				e.isNot(greater, other)
				e.finish(origin)
			}
			continue
		}
		e.addSupport(origin, all&^upTo)
		origin.Cell, origin.Other = greater, less
		e.addSupport(origin, below)
	}
}

func (e *encoder) addSupport(origin Origin, supports rules.DigitSet) {
	e.isNot(origin.Cell, origin.Digit)
	for digit := range supports.All() {
		e.is(origin.Other, digit)
	}
	e.finish(origin)
}
