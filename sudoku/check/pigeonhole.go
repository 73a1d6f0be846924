package check

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku/encode"
)

// count accepts the rules that follow by the pigeonhole principle, on which a SAT solver would take ages.
// A region has as many true variables by cells as by digits. So if each cell has at least one, and each digit but
// one at most one, that digit has at least one; and likewise with "most" for "least", or "digit" for "cell".
func (b *rulebook) count(accept func(*rule)) {
	for again := true; again; {
		again = false
		for index, region := range b.rules.Regions {
			var cells, digits [2][]*rule // at least one, and at most one
			for i, cell := range region.Cells {
				cells[0] = append(cells[0], b.byID[ruleID{encode.CellHasDigit, cell, 0}])
				cells[1] = append(cells[1], b.byID[ruleID{encode.CellHasOneDigit, cell, 0}])
				digits[0] = append(digits[0], b.byID[ruleID{encode.RegionHasDigit, index, uint8(i + 1)}])
				digits[1] = append(digits[1], b.byID[ruleID{encode.RegionNoRepeat, index, uint8(i + 1)}])
			}
			for bound := range 2 {
				again = countAcross(cells[bound], digits[1-bound], digits[bound], accept) || again
				again = countAcross(digits[bound], cells[1-bound], cells[bound], accept) || again
			}
		}
	}
}

// countAcross accepts each goal for which the whole of one side follows, and the opposite bound of all its fellows.
func countAcross(side, opposite, goals []*rule, accept func(*rule)) (found bool) {
	isUnproved := func(r *rule) bool { return !r.follows }
	if slices.ContainsFunc(side, isUnproved) {
		return false
	}
	for i, goal := range goals {
		if !goal.follows && !slices.ContainsFunc(opposite[:i], isUnproved) && !slices.ContainsFunc(opposite[i+1:], isUnproved) {
			accept(goal)
			found = true
		}
	}
	return found
}
