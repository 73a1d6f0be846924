package sudoku

import (
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
)

func (e *encoder) addGivens(givens Grid) {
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
	if e.encoding != Minimal || len(e.rules.regionsOf[cell])+len(e.rules.cagesOf[cell]) == 0 {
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
		for digit := range (e.rules.AllDigits() &^ e.settled.digitsIn(cells)).All() {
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
			common := e.open[a]&e.open[b] | Only(e.settled[a])&Only(e.settled[b])
			if common == 0 || e.rules.sharedRegion(a, b) < done {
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
func (r *Rules) sharedRegion(a, b int) int {
	for _, region := range r.regionsOf[a] {
		if slices.Contains(r.regionsOf[b], region) {
			return region
		}
	}
	return len(r.Regions)
}

// addCage has a selector variable for each combination of digits that makes the sum. Exactly one is true.
func (e *encoder) addCage(index int) {
	cage := e.rules.Cages[index]
	e.addNoRepeats(CageNoRepeat, index, cage.Cells, len(e.rules.Regions))

	sets := e.openCombinations(cage)
	e.group = e.group[:0]
	for _, set := range sets {
		e.group = append(e.group, e.newVar(Meaning{Kind: CombinationVar, Cell: -1, Cage: index, Digits: set}))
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
func (e *encoder) openCombinations(cage Cage) []DigitSet {
	given := e.settled.digitsIn(cage.Cells)
	available := given
	for _, cell := range cage.Cells {
		available |= e.open[cell]
	}
	return slices.DeleteFunc(slices.Clone(e.rules.Combinations(cage)), func(set DigitSet) bool {
		return given&^set != 0 || set&^available != 0
	})
}

// addCageAllows lets a digit into the cage only with a combination that has it.
func (e *encoder) addCageAllows(index int, digit uint8, sets []DigitSet, selectors []cnf.Lit) {
	if !slices.ContainsFunc(sets, func(set DigitSet) bool { return !set.Has(digit) }) {
		return
	}
	for _, cell := range e.rules.Cages[index].Cells {
		e.isNot(cell, digit)
		for i, set := range sets {
			if set.Has(digit) {
				e.clause = append(e.clause, selectors[i])
			}
		}
		e.finish(Origin{Kind: CageAllowsDigit, Digit: digit, Index: index, Cell: cell, Other: -1})
	}
}

// addInequality gives each digit on one side its supports on the other, so that propagation narrows both.
// Binary can only forbid pairs.
func (e *encoder) addInequality(index int, q Inequality) {
	all := e.rules.AllDigits()
	for digit := range all.All() {
		below := Only(digit) - 1
		upTo := below | Only(digit)
		origin := Origin{Kind: InequalityClause, Digit: digit, Index: index, Cell: q.Less, Other: q.Greater}
		if e.bits > 0 {
			for other := range upTo.All() {
				e.isNot(q.Less, digit)
				e.isNot(q.Greater, other)
				e.finish(origin)
			}
			continue
		}
		e.addSupport(origin, all&^upTo)
		origin.Cell, origin.Other = q.Greater, q.Less
		e.addSupport(origin, below)
	}
}

func (e *encoder) addSupport(origin Origin, supports DigitSet) {
	e.isNot(origin.Cell, origin.Digit)
	for digit := range supports.All() {
		e.is(origin.Other, digit)
	}
	e.finish(origin)
}
