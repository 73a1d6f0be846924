package search

import (
	"math"
	"math/bits"
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
)

// maxBalanced is the most digits for which every set of them is worth going through.
const maxBalanced = 9

// gaugeWeight has the search settle a balance's sum before its cells, as that turns every pan into a cage.
const gaugeWeight = 4

// balance propagates groups that all have one sum, such as the stretches of a region-sum line. Taken two at a time
// they only bound each other. Together they share the exact set of sums that each can make.
type balance struct {
	pans  []pan
	cells []int // of all the pans, and the gauge

	// The gauge is a cell beyond the board, whose digit is the sum less the offset. It lets the search branch on the
	// sum, and the rule of 45 use it.
	gauge, offset int
}

// takeBalances turns the clues that it can into balances, and adds what each region says of their sums.
func (p *problem) takeBalances() {
	p.ByClue = slices.DeleteFunc(slices.Clone(p.ByClue), func(rule []constraint.Constraint) bool {
		b := newBalance(rule, *p)
		if b != nil {
			p.Peers, p.Balances = append(p.Peers, nil), append(p.Balances, b)
		}
		return b != nil
	})
	var totals []constraint.Constraint
	for _, region := range p.Regions {
		c := constraint.Constraint{Form: constraint.Linear, Total: p.Digits * (p.Digits + 1) / 2}
		rest := slices.Clone(region)
		for _, b := range p.Balances {
			times := 0
			for _, pan := range b.pans {
				if !slices.ContainsFunc(pan.cells, func(cell int) bool { return !slices.Contains(rest, cell) }) {
					rest = slices.DeleteFunc(rest, func(cell int) bool { return slices.Contains(pan.cells, cell) })
					times++
				}
			}
			if times > 0 {
				c.Cells, c.Weights, c.Total = append(c.Cells, b.gauge), append(c.Weights, times), c.Total-times*b.offset
			}
		}
		if len(rest) <= len(region)/2 {
			c.Cells, c.Weights = append(c.Cells, rest...), append(c.Weights, slices.Repeat([]int{1}, len(rest))...)
			totals = append(totals, c)
		}
	}
	p.ByClue = append(p.ByClue, totals)
}

// pan is cells that all differ, and the sets of digits that they could hold at the last run.
type pan struct {
	cage
	held []set
}

// newBalance returns nil unless the constraints all say that one group of different digits adds up as another does.
func newBalance(rule []constraint.Constraint, p problem) *balance {
	if len(rule) == 0 || p.Digits > maxBalanced {
		return nil
	}
	b := &balance{}
	for i := range rule {
		if rule[i].Form != constraint.Linear || rule[i].Total != 0 {
			return nil
		}
		s, _ := newSum(&rule[i], p.Peers).(*sum)
		if s == nil || len(s.groups) != 2 || s.groups[0].weight*s.groups[1].weight != -1 {
			return nil
		}
		added := 0
		for _, g := range s.groups {
			if !slices.ContainsFunc(b.pans, func(p pan) bool { return slices.Equal(p.cells, g.cells) }) {
				b.pans, b.cells = append(b.pans, pan{cage: *newCage(g.cells, 0, p.Peers)}), append(b.cells, g.cells...)
				added++
			}
		}
		if i > 0 && added == 2 { // nothing ties these two to the others
			return nil
		}
	}
	least, most := 0, math.MaxInt
	for _, pan := range b.pans {
		n := len(pan.cells)
		least, most = max(least, n*(n+1)/2), min(most, n*(2*p.Digits+1-n)/2)
	}
	if most-least >= constraint.MaxDigits {
		return nil
	}
	b.gauge, b.offset = len(p.Peers), least-1
	b.cells = append(b.cells, b.gauge)
	return b
}

// combinations lists the sets of digits by their size, and digitSums adds each up.
var combinations, digitSums = func() (bySize [maxBalanced + 1][]set, sums [1 << maxBalanced]uint8) {
	for digits := set(1); int(digits) < len(sums); digits++ {
		bySize[digits.Len()], sums[digits] = append(bySize[digits.Len()], digits), sums[digits&(digits-1)]+digits.Min()
	}
	bySize[0] = []set{0}
	return bySize, sums
}()

// weigh returns a bit for each sum that the cells may still make.
func (p *pan) weigh(s *Search, here []set) (sums uint64) {
	var buffer [maxBalanced]set
	var placed, offered set
	open := buffer[:0]
	for _, cell := range p.cells {
		if digits := here[cell]; digits&(digits-1) == 0 {
			placed |= digits
		} else {
			open, offered = append(open, digits), offered|digits
		}
	}
	p.held, offered = p.held[:0], offered&^placed
	s.Work += len(combinations[len(open)])
	for _, digits := range combinations[len(open)] {
		if digits&^offered == 0 && !slices.ContainsFunc(open, func(cell set) bool { return cell&digits == 0 }) {
			p.held, sums = append(p.held, digits|placed), sums|1<<digitSums[digits|placed]
		}
	}
	return sums
}

func (b *balance) run(s *Search, here []set) (ok, settled bool) {
	common := uint64(here[b.gauge]) << (b.offset + 1)
	for i := range b.pans {
		common &= b.pans[i].weigh(s, here)
	}
	if common == 0 || !s.narrow(here, b.gauge, set(common>>(b.offset+1))) {
		s.blame(b.cells)
		return false, false
	}
	for i := range b.pans {
		if !b.pans[i].keep(s, here, common) {
			return false, false
		}
	}
	return true, false
}

// keep narrows the cells to the digits of the sets that make one of the sums.
func (p *pan) keep(s *Search, here []set, sums uint64) bool {
	if sums&(sums-1) == 0 {
		p.total = bits.TrailingZeros64(sums)
		ok, _ := p.run(s, here)
		return ok
	}
	used, needed := set(0), ^set(0)
	for _, digits := range p.held {
		if sums>>digitSums[digits]&1 != 0 {
			used, needed = used|digits, needed&digits
		}
	}
	for _, cell := range p.cells {
		if !s.narrow(here, cell, used) {
			return false
		}
	}
	return p.point(s, here, needed)
}
