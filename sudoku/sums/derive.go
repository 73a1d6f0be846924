package sums

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// The most cells of a total that a player could spot, and of one that a player could write down.
const (
	maxSpottedCells = 8
	maxWrittenCells = 20
)

// Innies returns the classic rule of 45, the fewest regions first. Whole regions have a known sum. Less the cages
// inside them, that is the sum of their other cells, the innies, each of weight 1. Less the cages that cover them, it
// is that of the outies, each of weight -1. Where cages overlap so that a cell would count twice, there is no total.
func Innies(r *rules.Rules) []Total {
	d := newDeriver(r, func(t Total) bool {
		return len(t.Cells) <= maxSpottedCells && abs(t.Weights[0]) == 1 && slices.Min(t.Weights) == slices.Max(t.Weights)
	})
	for i, rule := range r.Constraints {
		if r.IsCage(i) {
			d.addSums(i, rule)
		}
	}
	areas := d.areas()
	slices.SortStableFunc(areas, func(a, b ledger) int { return len(a.rules) - len(b.rules) })
	for _, area := range areas {
		if kind := r.Regions[area.rules[0]].Kind; len(area.rules) <= 2 || kind == rules.Row || kind == rules.Column {
			d.fromSides(area)
		}
	}
	return d.found
}

// Totals returns all the sums that a player could add up from regions and any clues, those of the fewest rules first.
func Totals(r *rules.Rules) []Total {
	d := newDeriver(r, func(t Total) bool { return len(t.Cells) <= maxWrittenCells })
	d.fewRules = 4
	for i, rule := range r.Constraints {
		for _, c := range rule {
			if c.Form == constraint.Binary {
				c = AsSum(c, r.Digits)
			}
			d.addSums(i, []constraint.Constraint{c})
		}
	}
	for _, area := range d.areas() {
		d.fromSides(area)
		d.keepShortened(area, d.sums)
	}
	for _, region := range d.regions {
		d.fromRivals(d.empty.plus(1, region))
	}
	d.fromMeetings()
	d.fromFamilies()
	slices.SortStableFunc(d.found, func(x, y Total) int { return len(x.Rules) - len(y.Rules) })
	return d.found
}

// Telling returns the sums that are worth a search's while: those that are short, or whose total is far from what
// average digits would give. Others seldom rule out a digit. The regions are the rules' own, and perhaps more.
func Telling(r *rules.Rules, regions [][]int) (telling []constraint.Constraint) {
	d := newDeriver(r, func(t Total) bool {
		twiceOff, twiceReach := 2*t.Total, 0
		for _, weight := range t.Weights {
			twiceOff, twiceReach = twiceOff-weight*(r.Digits+1), twiceReach+abs(weight)*(r.Digits-1)
		}
		return len(t.Cells) < r.Digits || 3*abs(twiceOff) >= twiceReach
	})
	for _, cells := range regions[len(r.Regions):] {
		d.addRegion(cells)
	}
	for i, rule := range r.Constraints {
		d.addSums(i, rule)
	}
	for first := range d.regions {
		for _, band := range d.bands(first) {
			d.keepShortened(band, d.sums)
		}
	}
	d.fromFamilies()
	for _, t := range d.found {
		telling = append(telling, t.Constraint)
	}
	return telling
}

// AsSum returns a relation as a Linear if all that it allows has one sum or one difference.
func AsSum(c constraint.Constraint, digits int) constraint.Constraint {
	for _, weight := range []int{1, -1} {
		var totals []int
		for a, supports := range c.Supports[0][:digits] {
			for b := range supports.All() {
				totals = append(totals, a+1+weight*int(b))
			}
		}
		if totals = slices.Compact(totals); len(totals) == 1 {
			return constraint.Constraint{Form: constraint.Linear, Cells: c.Cells, Weights: []int{1, weight}, Total: totals[0]}
		}
	}
	return c
}
