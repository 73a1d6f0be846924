package search

import (
	"fmt"
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
)

// withImplied adds what players call the rule of 45: regions and the clues' sums overlap, and their difference is a sum
// that may say more than any of them.
func withImplied(problem problem) problem {
	d := deriver{digits: problem.Digits, cells: len(problem.Peers), known: map[string]bool{}}
	problem.Regions = slices.Clip(problem.Regions)
	for _, rule := range problem.ByClue {
		for _, c := range rule {
			if c.Form == constraint.Linear {
				d.sums = append(d.sums, c)
			} else if c.Form == constraint.Distinct && c.Region == constraint.NoRegion && len(c.Cells) == problem.Digits {
				problem.Regions = append(problem.Regions, c.Cells)
			}
		}
	}
	if len(d.sums) == 0 {
		return problem
	}
	for _, region := range problem.Regions {
		d.regions = append(d.regions, constraint.Sum(region, d.digits*(d.digits+1)/2))
	}
	d.fromBands()
	d.fromFamilies()
	problem.ByClue = append(slices.Clip(problem.ByClue), d.implied)
	return problem
}

type deriver struct {
	digits, cells          int
	sums, regions, implied []constraint.Constraint
	known                  map[string]bool
}

// fromBands takes the clues' sums from each run of regions. Rows, columns and boxes are each listed in order.
func (d *deriver) fromBands() {
	for first := range d.regions {
		band := equation{weights: make([]int, d.cells)}
		for _, region := range d.regions[first:] {
			if band.overlaps(region) {
				break
			}
			band.subtract(-1, region)
			if rest, shortened := band.shortenedBy(d.sums); shortened {
				d.keepIfTelling(rest)
			}
		}
	}
}

// fromFamilies takes regions from sets of sums that do not overlap, such as parallel diagonals, and from all together.
func (d *deriver) fromFamilies() {
	plain := slices.DeleteFunc(slices.Clone(d.sums), func(c constraint.Constraint) bool { return slices.Min(c.Weights) < 1 })
	slices.SortStableFunc(plain, func(a, b constraint.Constraint) int { return len(b.Cells) - len(a.Cells) })
	derive := func(family equation) {
		if rest, shortened := family.shortenedBy(d.regions); shortened {
			d.keepIfTelling(rest)
			rest, _ = rest.shortenedBy(d.sums)
			d.keepIfTelling(rest)
		}
	}
	all, inFamily := equation{weights: make([]int, d.cells)}, make([]bool, len(plain))
	for first, seed := range plain {
		if all.subtract(-1, seed); inFamily[first] {
			continue
		}
		family := equation{weights: make([]int, d.cells)}
		family.subtract(-1, seed)
		for i, other := range plain {
			if !family.overlaps(other) {
				family.subtract(-1, other)
				inFamily[i] = true
			}
		}
		derive(family)
	}
	derive(all)
}

// keepIfTelling keeps a sum that is short, or whose total is far from what average digits would give. Others seldom
// rule out a digit.
func (d *deriver) keepIfTelling(e equation) {
	var terms []constraint.Term
	twiceOff, twiceReach := 2*e.total, 0
	for cell, weight := range e.weights {
		if weight != 0 {
			terms = append(terms, constraint.Term{Weight: weight, Cells: []int{cell}})
			twiceOff, twiceReach = twiceOff-weight*(d.digits+1), twiceReach+abs(weight)*(d.digits-1)
		}
	}
	if len(terms) == 0 || len(terms) >= d.digits && 3*abs(twiceOff) < twiceReach {
		return
	}
	c := constraint.Weighted(e.total, terms...)
	if key := fmt.Sprint(c.Cells, c.Weights); !d.known[key] {
		d.known[key], d.implied = true, append(d.implied, c)
	}
}

func abs(n int) int { return max(n, -n) }

// equation is a linear constraint with a weight for every cell.
type equation struct {
	weights []int
	total   int
}

func (e *equation) overlaps(c constraint.Constraint) bool {
	return slices.ContainsFunc(c.Cells, func(cell int) bool { return e.weights[cell] != 0 })
}

func (e *equation) subtract(times int, c constraint.Constraint) {
	for i, cell := range c.Cells {
		e.weights[cell] -= times * c.Weights[i]
	}
	e.total -= times * c.Total
}

// saving says how much less the cells weigh once a sum is subtracted.
func (e *equation) saving(times int, c constraint.Constraint) (weight int) {
	for i, cell := range c.Cells {
		weight += abs(e.weights[cell]) - abs(e.weights[cell]-times*c.Weights[i])
	}
	return weight
}

// shortenedBy adds or subtracts the sum that saves the most for as long as one saves any, and reports whether one did.
func (e equation) shortenedBy(sums []constraint.Constraint) (rest equation, shortened bool) {
	e.weights = slices.Clone(e.weights)
	for {
		best, bestTimes, most := 0, 0, 0
		for i, sum := range sums {
			for _, times := range [...]int{1, -1} {
				if saving := e.saving(times, sum); saving > most {
					best, bestTimes, most = i, times, saving
				}
			}
		}
		if most == 0 {
			return e, shortened
		}
		e.subtract(bestTimes, sums[best])
		shortened = true
	}
}
