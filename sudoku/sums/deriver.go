package sums

import (
	"fmt"
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// deriver adds and subtracts regions and the clues' sums, and keeps the results that are wanted.
type deriver struct {
	rules                *rules.Rules
	wanted               func(Total) bool
	fewRules             int // a total of no more is kept even if it can be shortened
	empty                ledger
	regions, sums, found []Total
	known                map[string]int // where found has each
}

func newDeriver(r *rules.Rules, wanted func(Total) bool) *deriver {
	d := &deriver{rules: r, wanted: wanted, empty: ledger{weights: make([]int, len(r.Cells))}, known: map[string]int{}}
	for _, region := range r.Regions {
		d.addRegion(region.Cells)
	}
	return d
}

func (d *deriver) addRegion(cells []int) {
	d.regions = append(d.regions, Total{constraint.Sum(cells, d.rules.AllDigits().Sum()), []rules.Rule{rules.Rule(len(d.regions))}})
}

func (d *deriver) addSums(clue int, rule []constraint.Constraint) {
	for _, c := range rule {
		if c.Form == constraint.Linear {
			d.sums = append(d.sums, Total{c, []rules.Rule{d.rules.RuleOfClue(clue)}})
		}
	}
}

func (d *deriver) keep(l ledger) {
	t := Total{Constraint: constraint.Constraint{Form: constraint.Linear, Total: l.total}}
	for cell, weight := range l.weights {
		if weight != 0 {
			t.Cells, t.Weights = append(t.Cells, cell), append(t.Weights, weight)
		}
	}
	if len(l.rules) < 2 || len(t.Cells) == 0 || !d.wanted(t) {
		return
	}
	t.Rules = slices.Compact(slices.Sorted(slices.Values(l.rules)))
	key := fmt.Sprint(t.Cells, t.Weights)
	if i, known := d.known[key]; !known {
		d.known[key], d.found = len(d.found), append(d.found, t)
	} else if len(t.Rules) < len(d.found[i].Rules) {
		d.found[i] = t
	}
}

// keepShortened keeps the shortest form of a ledger and, while it has few rules, those on the way.
func (d *deriver) keepShortened(l ledger, by []Total) ledger {
	before := len(l.rules)
	for next, ok := l.shortened(by); ok; next, ok = l.shortened(by) {
		if l = next; len(l.rules) <= d.fewRules {
			d.keep(l)
		}
	}
	if len(l.rules) > max(before, d.fewRules) {
		d.keep(l)
	}
	return l
}

// bands returns the runs of regions that begin with one and do not overlap. Rows, columns and boxes are each listed
// in order. With no sums to take from them, there are none.
func (d *deriver) bands(first int) (bands []ledger) {
	band := d.empty
	for _, region := range d.regions[first:] {
		if len(d.sums) == 0 || band.overlap(region) != 0 {
			break
		}
		band = band.plus(1, region)
		bands = append(bands, band)
	}
	return bands
}

// areas returns what a player would add up: the bands of one kind of region, and the pairs of boxes.
func (d *deriver) areas() (areas []ledger) {
	for first, region := range d.rules.Regions {
		bands := d.bands(first)
		for i := 0; i < len(bands) && d.rules.Regions[first+i].Kind == region.Kind; i++ {
			if areas = append(areas, bands[i]); i > 1 && (region.Kind == rules.Box || region.Kind == rules.Jigsaw) {
				areas = append(areas, bands[0].plus(1, d.regions[first+i]))
			}
		}
	}
	return areas
}

// fromSides keeps an area's innies and its outies.
func (d *deriver) fromSides(area ledger) {
	innies, outies := area.clone(), area.clone()
	for _, sum := range d.sums {
		if times := -max(-1, min(1, area.overlap(sum))); times != 0 {
			outies.add(times, sum)
			if !slices.ContainsFunc(sum.Cells, func(cell int) bool { return area.weights[cell] == 0 }) {
				innies.add(times, sum)
			}
		}
	}
	for _, l := range []ledger{innies, outies} {
		if len(l.rules) > len(area.rules) {
			d.keep(l)
		}
	}
}

// fromRivals adds up the sums that reach into one region, where their digits must differ: by twos, and all at once.
func (d *deriver) fromRivals(region ledger) {
	var rivals []ledger
	all := d.empty
	for _, sum := range d.sums {
		if overlap := region.overlap(sum); abs(overlap) >= 2 {
			times := overlap / abs(overlap)
			for _, rival := range rivals {
				d.keep(rival.plus(times, sum))
			}
			rivals, all = append(rivals, d.empty.plus(times, sum)), all.plus(times, sum)
		}
	}
	d.keep(all)
}

// fromMeetings cancels the cells that two sums share.
func (d *deriver) fromMeetings() {
	for i, first := range d.sums {
		l := d.empty.plus(1, first)
		for _, second := range d.sums[:i] {
			if overlap := l.overlap(second); overlap != 0 {
				d.keep(l.plus(-overlap/abs(overlap), second))
			}
		}
	}
}

// fromFamilies takes regions from sets of plain sums that do not overlap, such as parallel diagonals, and from all together.
func (d *deriver) fromFamilies() {
	plain := slices.DeleteFunc(slices.Clone(d.sums), func(t Total) bool { return slices.Min(t.Weights) < 1 })
	slices.SortStableFunc(plain, func(x, y Total) int { return len(y.Cells) - len(x.Cells) })
	all, taken := d.empty, make([]bool, len(plain))
	for first, seed := range plain {
		if all = all.plus(1, seed); taken[first] {
			continue
		}
		family := d.empty.plus(1, seed)
		for i, other := range plain {
			if family.overlap(other) == 0 {
				family, taken[i] = family.plus(1, other), true
			}
		}
		d.keepShortened(d.keepShortened(family, d.regions), d.sums)
	}
	d.keepShortened(d.keepShortened(all, d.regions), d.sums)
}
