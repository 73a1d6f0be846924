package search

import (
	"math/bits"
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
)

// sum propagates any linear constraint. Cells that see each other are taken together, since three of them add up
// to at least 6 rather than 3.
type sum struct {
	cells  []int
	total  int
	groups []group
	open   []term
}

// group is cells of one weight that all differ, and what the last run found of those that are still open.
type group struct {
	weight int
	cells  []int

	open            int
	lowest, highest uint32 // the digits of the least sum, and mirrored those of the greatest
	least, most     int
	loose           [2]int // the bounds that the cells would have if they could repeat
}

type term struct{ cell, weight int }

func newSum(c *constraint.Constraint, peers [][]int) propagator {
	var left []term
	for i, cell := range c.Cells {
		if c.Weights[i] != 0 {
			left = append(left, term{cell, c.Weights[i]})
		}
	}
	p := &sum{cells: c.Cells, total: c.Total}
	for len(left) > 0 {
		g := largestGroup(left, peers)
		p.groups = append(p.groups, g)
		left = slices.DeleteFunc(left, func(t term) bool { return slices.Contains(g.cells, t.cell) })
	}
	if len(p.groups) == 1 && p.groups[0].weight == 1 {
		return newCage(p.groups[0].cells, c.Total, peers)
	}
	return p
}

// largestGroup grows a group from each term in turn, and keeps the largest.
func largestGroup(terms []term, peers [][]int) (largest group) {
	for first, seed := range terms {
		g := group{weight: seed.weight, cells: []int{seed.cell}}
		for _, t := range terms[first+1:] {
			apart := func(cell int) bool { return !sees(peers, cell, t.cell) }
			if t.weight == g.weight && len(g.cells) < constraint.MaxDigits && !slices.ContainsFunc(g.cells, apart) {
				g.cells = append(g.cells, t.cell)
			}
		}
		if len(g.cells) > len(largest.cells) {
			largest = g
		}
	}
	return largest
}

// fewOpen is the most open cells whose digits are all tried.
const fewOpen = 3

func (p *sum) run(s *Search, here []set) (ok, settled bool) {
	s.Work += 6 * len(p.cells)
	rest, low, high := p.total, 0, 0
	var last *group
	p.open = p.open[:0]
	for i := range p.groups {
		g := &p.groups[i]
		if rest -= g.weight * p.survey(g, here); g.open > 0 {
			last = g
			low, high = low+min(g.weight*g.least, g.weight*g.most), high+max(g.weight*g.least, g.weight*g.most)
		}
	}
	switch {
	case rest < low || rest > high:
	case len(p.open) <= fewOpen:
		ok, settled = p.tryAll(s, here, rest), true
	case len(p.open) == last.open:
		ok, settled = p.fitLast(s, here, last, rest), true
	default:
		ok = p.bound(s, here, rest-low, high-rest)
	}
	if !ok {
		s.blame(p.cells)
	}
	return ok, settled
}

// survey bounds the sum of a group's open cells, and returns that of the others.
func (p *sum) survey(g *group, here []set) (placedSum int) {
	var placed set
	first := len(p.open)
	for _, cell := range g.cells {
		if digits := here[cell]; digits&(digits-1) == 0 {
			placed, placedSum = placed|digits, placedSum+int(digits.Min())
		} else {
			p.open = append(p.open, term{cell, g.weight})
		}
	}
	below, above := uint32(placed), mirrored(placed)
	g.open, g.lowest, g.highest, g.least, g.most, g.loose = len(p.open)-first, 0, 0, 0, 0, [2]int{}
	for _, t := range p.open[first:] {
		digits := here[t.cell]
		low, high := firstFree(uint32(digits), below|g.lowest), firstFree(mirrored(digits), above|g.highest)
		g.lowest, g.least = g.lowest|low, g.least+bits.Len32(low)
		g.highest, g.most = g.highest|high, g.most+constraint.MaxDigits+1-bits.Len32(high)
		g.loose[0], g.loose[1] = g.loose[0]+int(digits.Min()), g.loose[1]+int(digits.Max())
	}
	return placedSum
}

func mirrored(digits set) uint32 { return uint32(bits.Reverse16(uint16(digits))) }

// firstFree returns the lowest bit that is not taken, from the lowest of the digits up.
func firstFree(digits, taken uint32) uint32 {
	free := ^(taken | (digits&-digits - 1))
	return free & -free
}

// bound keeps each group within what the total leaves above its least sum and below its greatest.
func (p *sum) bound(s *Search, here []set, overLow, underHigh int) bool {
	open := p.open
	for i := range p.groups {
		g := &p.groups[i]
		cells, up, down := open[:g.open], overLow/g.weight, underHigh/g.weight
		if open = open[g.open:]; g.weight < 0 {
			up, down = -down, -up
		}
		if min(up, down) >= s.problem.Digits {
			continue
		}
		allowed := set(spread(g.lowest, up)) & set(bits.Reverse16(uint16(spread(g.highest, down))))
		for _, t := range cells {
			digits := here[t.cell]
			top, bottom := int(digits.Min())+up+g.least-g.loose[0], int(digits.Max())-down-g.loose[1]+g.most
			within := constraint.UpTo(min(top, constraint.MaxDigits)) &^ constraint.UpTo(max(bottom-1, 0))
			if !s.narrow(here, t.cell, allowed&within) {
				return false
			}
		}
	}
	return true
}

// spread returns the digits that are at most so far above one of these.
func spread(digits uint32, far int) uint32 {
	for far = min(far, constraint.MaxDigits); far > 0; far /= 2 {
		digits |= digits << ((far + 1) / 2)
	}
	return digits
}

func (p *sum) fitLast(s *Search, here []set, g *group, rest int) bool {
	var buffer [constraint.MaxDigits]int
	cells := buffer[:len(p.open)]
	for i, t := range p.open {
		cells[i] = t.cell
	}
	if rest%g.weight != 0 {
		return false
	}
	_, ok := s.fit(here, cells, rest/g.weight)
	return ok
}

// tryAll keeps just the digits of the few open cells that make the rest.
func (p *sum) tryAll(s *Search, here []set, rest int) bool {
	var terms [fewOpen]term
	var digits, used [fewOpen]set
	// Missing cells come first, as a 1 that weighs nothing.
	first := fewOpen - len(p.open)
	copy(terms[first:], p.open)
	for i := range digits {
		if digits[i] = 1; i >= first {
			digits[i] = here[terms[i].cell]
		}
	}
	if first == fewOpen {
		return rest == 0
	}
	clash := func(a, b int) set {
		if a >= first && sees(s.problem.Peers, terms[a].cell, terms[b].cell) {
			return ^set(0)
		}
		return 0
	}
	ab, ac, bc, weight := clash(0, 1), clash(0, 2), clash(1, 2), terms[2].weight
	for as := digits[0]; as != 0; as &= as - 1 {
		a, afterA := as&-as, rest-terms[0].weight*int(as.Min())
		for bs := digits[1] &^ (a & ab); bs != 0; bs &= bs - 1 {
			s.Work += 2
			b, left := bs&-bs, afterA-terms[1].weight*int(bs.Min())
			digit := left * weight
			if weight != 1 && weight != -1 {
				digit = left / weight
			}
			if digit < 1 || digit > constraint.MaxDigits || digit*weight != left {
				continue
			}
			if c := constraint.Only(uint8(digit)) & digits[2] &^ (a & ac) &^ (b & bc); c != 0 {
				used[0], used[1], used[2] = used[0]|a, used[1]|b, used[2]|c
			}
		}
	}
	for i := first; i < fewOpen; i++ {
		if !s.narrow(here, terms[i].cell, used[i]) {
			return false
		}
	}
	return true
}
