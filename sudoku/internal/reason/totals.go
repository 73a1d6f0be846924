package reason

import (
	"fmt"
	"slices"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/constraint"
)

// maxTotalCells keeps to the totals that a player could write down.
const maxTotalCells = 20

// total is a sum that some rules give together: the rule of 45, for every clue that is a sum.
type total struct {
	constraint.Constraint
	rules []Rule
}

// ledger adds and subtracts totals.
type ledger struct {
	weights []int // by cell
	total   int
	rules   []Rule
}

func (l ledger) plus(times int, t total) ledger {
	l = ledger{slices.Clone(l.weights), l.total + times*t.Total, slices.Concat(l.rules, t.rules)}
	for i, cell := range t.Cells {
		l.weights[cell] += times * t.Weights[i]
	}
	return l
}

func abs(n int) int { return max(n, -n) }

// shortened adds or subtracts the total that cancels the most, if any does.
func (l ledger) shortened(totals []total) (ledger, bool) {
	best, bestTimes, most := 0, 0, 0
	for i, t := range totals {
		for _, times := range [...]int{1, -1} {
			saving := 0
			for j, cell := range t.Cells {
				saving += abs(l.weights[cell]) - abs(l.weights[cell]+times*t.Weights[j])
			}
			if saving > most {
				best, bestTimes, most = i, times, saving
			}
		}
	}
	if most == 0 {
		return l, false
	}
	return l.plus(bestTimes, totals[best]), true
}

// overlap adds up the products of the two's weights. It is 0 if they share no cell.
func (l ledger) overlap(t total) (sum int) {
	for i, cell := range t.Cells {
		sum += l.weights[cell] * t.Weights[i]
	}
	return sum
}

type accountant struct {
	empty                ledger
	regions, sums, found []total
	known                map[string]int // where found has each
}

// findTotals lists the totals of several rules, those of the fewest first.
func (n *network) findTotals() []total {
	a := accountant{empty: ledger{weights: make([]int, len(n.ties))}, sums: n.clueSums(), known: map[string]int{}}
	if len(a.sums) == 0 {
		return nil
	}
	for i, region := range n.rules.Regions {
		a.regions = append(a.regions, total{constraint.Sum(region.Cells, n.rules.AllDigits().Sum()), []Rule{Rule(i)}})
	}
	for i, region := range a.regions {
		a.fromBand(n.rules.Regions[i:], a.regions[i:])
		a.fromRivals(a.empty.plus(1, region))
	}
	a.fromMeetings()
	a.fromFamilies()
	slices.SortStableFunc(a.found, func(x, y total) int { return len(x.rules) - len(y.rules) })
	return a.found
}

func (n *network) clueSums() (sums []total) {
	for clue, all := range n.rules.Constraints {
		for _, c := range all {
			if c.Form == constraint.Binary {
				c = asSum(c, n.rules.Digits)
			}
			if c.Form == constraint.Linear {
				sums = append(sums, total{c, []Rule{n.ruleOfClue(clue)}})
			}
		}
	}
	return sums
}

// asSum returns a relation as a Linear if all that it allows has one sum or one difference.
func asSum(c constraint.Constraint, digits int) constraint.Constraint {
	for _, weight := range []int{1, -1} {
		var totals []int
		for a, supports := range c.Supports[0][:digits] {
			for b := range supports.All() {
				totals = append(totals, a+1+weight*b)
			}
		}
		if totals = slices.Compact(totals); len(totals) == 1 {
			return constraint.Constraint{Form: constraint.Linear, Cells: c.Cells, Weights: []int{1, weight}, Total: totals[0]}
		}
	}
	return c
}

func (a *accountant) keep(l ledger) {
	t := total{constraint.Constraint{Form: constraint.Linear, Total: l.total}, slices.Compact(slices.Sorted(slices.Values(l.rules)))}
	for cell, weight := range l.weights {
		if weight != 0 {
			t.Cells, t.Weights = append(t.Cells, cell), append(t.Weights, weight)
		}
	}
	if len(l.rules) < 2 || len(t.Cells) == 0 || len(t.Cells) > maxTotalCells {
		return
	}
	key := fmt.Sprint(t.Cells, t.Weights)
	if i, known := a.known[key]; !known {
		a.known[key], a.found = len(a.found), append(a.found, t)
	} else if len(t.rules) < len(a.found[i].rules) {
		a.found[i] = t
	}
}

// keepShortened keeps the shortest form of a ledger and, while it has few rules, those on the way.
func (a *accountant) keepShortened(l ledger, by []total) ledger {
	const fewRules = 4
	for next, ok := l.shortened(by); ok; next, ok = l.shortened(by) {
		if l = next; len(l.rules) <= fewRules {
			a.keep(l)
		}
	}
	if len(l.rules) > fewRules && slices.ContainsFunc(l.rules, func(rule Rule) bool { return int(rule) >= len(a.regions) }) {
		a.keep(l)
	}
	return l
}

// fromBand takes the sums from each run of regions that begins with the first, and from that box with each other.
func (a *accountant) fromBand(regions []sudoku.Region, totals []total) {
	band, first := a.empty, regions[0]
	for i, region := range regions {
		if region.Kind != first.Kind || band.overlap(totals[i]) != 0 {
			return
		}
		band = band.plus(1, totals[i])
		a.fromArea(band)
		if i > 1 && (first.Kind == sudoku.Box || first.Kind == sudoku.Jigsaw) {
			a.fromArea(a.empty.plus(1, totals[0]).plus(1, totals[i]))
		}
	}
}

// fromArea keeps an area's innies, its outies, and the shortest mix of the two.
func (a *accountant) fromArea(area ledger) {
	innies, outies := area, area
	for _, sum := range a.sums {
		if times := -max(-1, min(1, area.overlap(sum))); times != 0 {
			outies = outies.plus(times, sum)
			if !slices.ContainsFunc(sum.Cells, func(cell int) bool { return area.weights[cell] == 0 }) {
				innies = innies.plus(times, sum)
			}
		}
	}
	for _, l := range []ledger{innies, outies} {
		if len(l.rules) > len(area.rules) {
			a.keep(l)
		}
	}
	if _, ok := area.shortened(a.sums); ok {
		a.keepShortened(area, a.sums)
	}
}

// fromRivals adds up the sums that reach into one region, where their digits must differ: by twos, and all at once.
func (a *accountant) fromRivals(region ledger) {
	var rivals []ledger
	all := a.empty
	for _, sum := range a.sums {
		if overlap := region.overlap(sum); abs(overlap) >= 2 {
			times := overlap / abs(overlap)
			for _, rival := range rivals {
				a.keep(rival.plus(times, sum))
			}
			rivals, all = append(rivals, a.empty.plus(times, sum)), all.plus(times, sum)
		}
	}
	a.keep(all)
}

// fromMeetings cancels the cells that two sums share.
func (a *accountant) fromMeetings() {
	for i, first := range a.sums {
		l := a.empty.plus(1, first)
		for _, second := range a.sums[:i] {
			if overlap := l.overlap(second); overlap != 0 {
				a.keep(l.plus(-overlap/abs(overlap), second))
			}
		}
	}
}

// fromFamilies takes regions from sets of plain sums that do not overlap, such as parallel diagonals, and from all together.
func (a *accountant) fromFamilies() {
	plain := slices.DeleteFunc(slices.Clone(a.sums), func(t total) bool { return slices.Min(t.Weights) < 1 })
	slices.SortStableFunc(plain, func(x, y total) int { return len(y.Cells) - len(x.Cells) })
	all, taken := a.empty, make([]bool, len(plain))
	for first, seed := range plain {
		if all = all.plus(1, seed); taken[first] {
			continue
		}
		family := a.empty.plus(1, seed)
		for i, other := range plain {
			if family.overlap(other) == 0 {
				family, taken[i] = family.plus(1, other), true
			}
		}
		a.keepShortened(a.keepShortened(family, a.regions), a.sums)
	}
	a.keepShortened(a.keepShortened(all, a.regions), a.sums)
}
