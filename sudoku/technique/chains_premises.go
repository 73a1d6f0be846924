package technique

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/constraint"
)

// fewestPremises returns premises of which the fact needs every one. The search blames a sum on all that its cells
// have lost, which is quick and does for a rating, but would have a hint tell links that lead nowhere.
func (m *implications) fewestPremises(at int) []int {
	premises, f := sortedSet(m.premises(at)), m.facts[at]
	throughLongTie := (f.reason == byClue || f.reason == brokenClue) && m.ties.all[f.index].Form != constraint.Binary
	if !throughLongTie {
		return premises
	}
	for i := len(premises) - 1; i >= 0; i-- { // the latest rest on the most
		if fewer := slices.Delete(slices.Clone(premises), i, i+1); m.follows(f, fewer) {
			premises = fewer
		}
	}
	return premises
}

// follows reports whether the fact's long tie gives it from the position and these eliminations.
func (m *implications) follows(f fact, eliminations []int) bool {
	options := m.ties.options
	for cell := range options {
		options[cell] = m.b.options(cell)
	}
	for _, at := range eliminations {
		options[m.facts[at].cell] &^= sudoku.Only(m.facts[at].digit)
	}
	return !m.ties.narrow(int(f.index)) || f.reason == byClue && !options[f.cell].Has(f.digit)
}
