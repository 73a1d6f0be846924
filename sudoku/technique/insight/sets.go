package insight

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// setPair is two lists of as many full houses, and the cells that each has over when the shared ones cancel.
type setPair struct {
	houses [2][]house
	cells  [2][]int
}

// maxSetCells is the Phistomefel ring.
const maxSetCells = 16

func (f *Finder) addPair(left, right []house) {
	p, weights := setPair{houses: [2][]house{left, right}}, make([]int, len(f.options))
	for side, houses := range p.houses {
		for _, h := range houses {
			for _, cell := range h.cells {
				weights[cell] += 1 - 2*side
			}
		}
	}
	for cell, weight := range weights {
		if weight < -1 || weight > 1 {
			return
		} else if weight != 0 {
			p.cells[(1-weight)/2] = append(p.cells[(1-weight)/2], cell)
		}
	}
	if size := len(p.cells[0]); size > 0 && size <= maxSetCells {
		f.pairs = append(f.pairs, p)
	}
}

// allPairs returns the leftovers of any two houses and of bands of lines, and the rings, the smallest first.
func (f *Finder) allPairs() []setPair {
	if f.pairs != nil {
		return f.pairs
	}
	f.pairs = []setPair{}
	var rows, columns, boxes, others []house
	for _, h := range f.houses {
		switch {
		case !h.full:
		case f.rules.IsRegion(h.rule) && f.rules.Regions[h.rule].Kind == rules.Row:
			rows = append(rows, h)
		case f.rules.IsRegion(h.rule) && f.rules.Regions[h.rule].Kind == rules.Column:
			columns = append(columns, h)
		case f.rules.IsRegion(h.rule) && f.rules.Regions[h.rule].Kind == rules.Box:
			boxes = append(boxes, h)
		default:
			others = append(others, h)
		}
	}
	for i, h := range others {
		for _, other := range slices.Concat(rows, columns, boxes, others[:i]) {
			if len(shared(h.cells, other.cells)) > 2 {
				f.addPair([]house{h}, []house{other})
			}
		}
	}
	for _, lines := range [][]house{rows, columns} {
		for size := 2; size < f.rules.Digits && others != nil; size++ {
			for first := 0; first+size <= len(lines); first++ {
				f.addCovered(lines[first:first+size], slices.Concat(boxes, others))
			}
		}
	}
	const mostRingLines = 9 // larger boards have far too many rings
	if len(rows) <= mostRingLines && len(f.bonds) > 0 {
		for _, across := range twos(rows) {
			for _, down := range twos(columns) {
				crossings := shared(slices.Concat(across[0].cells, across[1].cells), slices.Concat(down[0].cells, down[1].cells))
				corners := slices.DeleteFunc(slices.Clone(boxes), func(box house) bool { return !meet(box.cells, crossings) })
				if len(corners) == 4 {
					f.addPair(slices.Concat(across, down), corners)
				}
			}
		}
	}
	slices.SortStableFunc(f.pairs, func(a, b setPair) int { return len(a.cells[0]) - len(b.cells[0]) })
	return f.pairs
}

func shared(a, b []int) []int {
	return slices.DeleteFunc(slices.Clone(a), func(cell int) bool { return !slices.Contains(b, cell) })
}

func twos(houses []house) (all [][]house) {
	for i, h := range houses {
		for _, later := range houses[i+1:] {
			all = append(all, []house{h, later})
		}
	}
	return all
}

// addCovered pairs a band with the houses that cover most of it.
func (f *Finder) addCovered(band, offer []house) {
	var bare []int
	for _, line := range band {
		bare = append(bare, line.cells...)
	}
	var cover []house
	for range band {
		best := slices.MaxFunc(offer, func(a, b house) int { return len(shared(a.cells, bare)) - len(shared(b.cells, bare)) })
		cover, bare = append(cover, best), slices.DeleteFunc(bare, func(cell int) bool { return slices.Contains(best.cells, cell) })
	}
	f.addPair(band, cover)
}

func rulesOf(houses []house) (all []rules.Rule) {
	for _, h := range houses {
		all = append(all, h.rule)
	}
	return all
}

// SameSets finds two sets of at most so many cells that hold the same digits, of which the first has as many cells that
// must be one of some digits as the second has cells that can be. It sets Added and Taken to the houses, a group for
// each set with that count, and Digits.
func (f *Finder) SameSets(mostCells int) *Insight {
	for _, p := range f.allPairs() {
		for side := 0; side < 2 && len(p.cells[0]) <= mostCells; side++ {
			var filled set
			for _, cell := range p.cells[side] {
				if !f.options[cell].IsOpen() {
					filled |= f.options[cell]
				}
			}
			tried := []set{f.union(p.cells[side]), filled}
			for _, cell := range p.cells[side] {
				if !slices.Contains(tried, f.options[cell]) {
					tried = append(tried, f.options[cell])
				}
			}
			for _, digits := range tried {
				if f.balances(p, side, digits) < 0 {
					continue
				}
				if in := repeatable(func() *Insight { return f.sameSets(p, side, digits) }); in != nil {
					return in
				}
			}
		}
	}
	return nil
}

// balances returns how many cells of one side must be among the digits, or -1 if more of the other side can be.
func (f *Finder) balances(p setPair, side int, digits constraint.DigitSet) int {
	must, can := 0, 0
	for i, cell := range p.cells[side] {
		if f.options[cell]&^digits == 0 {
			must++
		}
		if f.options[p.cells[1-side][i]]&digits != 0 {
			can++
		}
	}
	if must < can {
		return -1
	}
	return must
}

func (f *Finder) sameSets(p setPair, side int, digits set) *Insight {
	count := f.balances(p, side, digits)
	if count <= 0 {
		return nil
	}
	in := &Insight{
		Added: rulesOf(p.houses[side]), Taken: rulesOf(p.houses[1-side]), Digits: digits, Cells: slices.Concat(p.cells[0], p.cells[1]),
		Groups: []Group{{Cells: p.cells[side], Count: count}, {Cells: p.cells[1-side], Count: count}},
	}
	in.Rules = slices.Concat(in.Added, in.Taken)
	for i, cell := range p.cells[side] {
		if f.options[cell]&^digits != 0 {
			f.strike(in, cell, digits)
		}
		if other := p.cells[1-side][i]; f.options[other]&digits != 0 {
			f.strike(in, other, ^digits)
		}
	}
	return in
}
