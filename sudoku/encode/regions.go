package encode

import (
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku/rules"
)

func (e *encoder) addGivens(givens rules.Grid) {
	for cell, digit := range givens {
		if digit == 0 {
			continue
		}
		origin := cellOrigin(GivenClause, cell, digit)
		if e.bits == 0 {
			e.add(origin, e.digitLit(cell, digit))
		}
		for bit := range e.bits {
			e.add(origin, e.bitLit(cell, bit, digit))
		}
	}
}

func (e *encoder) addCell(cell int) {
	if e.settled[cell] != 0 {
		return
	}
	if e.bits > 0 {
		e.addRange(cell)
		return
	}
	e.group = e.group[:0]
	for digit := range e.open[cell].All() {
		e.group = append(e.group, e.digitLit(cell, digit))
	}
	e.add(cellOrigin(CellHasDigit, cell, 0), e.group...)
	// A region or a cage has only as many digits as cells, which leaves none of its cells room for two.
	if e.encoding != Minimal || len(e.rules.RegionsOf(cell))+len(e.rules.CagesOf(cell)) == 0 {
		e.atMostOne(cellOrigin(CellHasOneDigit, cell, 0), e.group)
	}
}

// addRange keeps a cell's bits at or below the highest digit's: a bit that is clear in that digit may be set
// only if one of its set bits further up is clear.
func (e *encoder) addRange(cell int) {
	var above []cnf.Lit
	for bit := e.bits - 1; bit >= 0; bit-- {
		if lit := e.bitLit(cell, bit, uint8(e.rules.Digits)); lit > 0 {
			above = append(above, -lit)
		} else {
			e.add(cellOrigin(DigitRange, cell, 0), append(above, lit)...)
		}
	}
}

func (e *encoder) addRegion(index int) {
	cells := e.rules.Regions[index].Cells
	if e.encoding == Extended || e.encoding == Reduced {
		for digit := range (e.rules.AllDigits() &^ e.settled.DigitsIn(cells)).All() {
			for _, cell := range cells {
				e.is(cell, digit)
			}
			e.finish(groupOrigin(RegionHasDigit, index, digit))
		}
	}
	// Minimal and Extended are as the textbooks count them, with a pair in both a row and a box written twice.
	if e.encoding == Minimal || e.encoding == Extended {
		e.addNoRepeats(RegionNoRepeat, index, cells, 0)
	} else {
		e.addNoRepeats(RegionNoRepeat, index, cells, index)
	}
}

// addNoRepeats makes each two of the cells differ, unless they share one of the first done regions.
func (e *encoder) addNoRepeats(kind ClauseKind, index int, cells []int, done int) {
	for i, a := range cells {
		for _, b := range cells[i+1:] {
			// Two equal givens leave an empty clause, which is how Reduced says that they clash.
			common := e.open[a]&e.open[b] | rules.Only(e.settled[a])&rules.Only(e.settled[b])
			if common == 0 || sharedRegion(e.rules, a, b) < done {
				continue
			}
			for rest := common; rest != 0; rest &= rest - 1 {
				origin := Origin{Kind: kind, Digit: rest.Min(), Index: index, Cell: a, Other: b}
				if lit := e.digitLit(a, origin.Digit); lit != 0 {
					e.add(origin, -lit, -e.digitLit(b, origin.Digit)) // most of any formula, so worth a short cut
					continue
				}
				e.isNot(a, origin.Digit)
				e.isNot(b, origin.Digit)
				e.finish(origin)
			}
		}
	}
}

// sharedRegion returns the index of the first region that holds both cells, or the number of regions if none does.
func sharedRegion(r *rules.Rules, a, b int) int {
	for _, region := range r.RegionsOf(a) {
		if slices.Contains(r.RegionsOf(b), region) {
			return region
		}
	}
	return len(r.Regions)
}
