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
	if !throughLongTie && f.reason != bySum && f.reason != noSum && f.reason != bySign {
		return premises
	}
	for i := len(premises) - 1; i >= 0; i-- { // the latest rest on the most
		if fewer := slices.Delete(slices.Clone(premises), i, i+1); m.follows(f, fewer) {
			premises = fewer
		}
	}
	return premises
}

// follows reports whether the fact's cage, sign or long tie gives it from the position and these eliminations.
func (m *implications) follows(f fact, eliminations []int) bool {
	options := m.ties.options
	for cell := range options {
		options[cell] = m.b.options(cell)
	}
	for _, at := range eliminations {
		options[m.facts[at].cell] &^= sudoku.Only(m.facts[at].digit)
	}
	switch cell, index := int(f.cell), int(f.index); f.reason {
	case bySign:
		if sign := m.b.rules.Inequalities[index]; sign.Greater == cell {
			return !above(options[sign.Less]).Has(f.digit)
		}
		return !below(options[m.b.rules.Inequalities[index].Greater]).Has(f.digit)
	case bySum, noSum:
		fitting, _, ok := m.b.fit(index, options)
		return !ok || f.reason == bySum && !fitting[slices.Index(m.b.rules.Cages[index].Cells, cell)].Has(f.digit)
	default:
		return !m.ties.narrow(index) || f.reason == byClue && !options[cell].Has(f.digit)
	}
}
