package encode

import "github.com/satdoku/satdoku/sudoku/rules"

func (e *encoder) settleGivens(givens rules.Grid) {
	for cell, digit := range givens {
		if digit != 0 {
			e.settle(cell, digit)
		}
	}
}

// settle closes a cell, and its digit in its peers.
func (e *encoder) settle(cell int, digit uint8) {
	e.settled[cell], e.open[cell] = digit, 0
	for _, peer := range e.rules.Peers(cell) {
		e.open[peer] &^= rules.Only(digit)
	}
}

// settleSingles settles each cell with one digit left and each digit with one place left, and reports whether there
// was any. Those would be unit clauses: the solver would do the same, but only after loading all that they satisfy.
// A contradiction is left to show as an empty clause.
func (e *encoder) settleSingles() (found bool) {
	for cell, open := range e.open {
		if open.Len() == 1 {
			e.settle(cell, open.Min())
			found = true
		}
	}
	for _, region := range e.rules.Regions {
		var once, twice rules.DigitSet
		for _, cell := range region.Cells {
			twice |= once & e.open[cell]
			once |= e.open[cell]
		}
		for _, cell := range region.Cells {
			if lone := e.open[cell] & once &^ twice; lone != 0 {
				e.settle(cell, lone.Min())
				found = true
			}
		}
	}
	return found
}
