package search

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
)

// cage propagates the sum of cells that all differ, and keeps just the digits that some filling of them has.
type cage struct {
	cells []int
	total int
	seen  []int // the other cells that see them all
}

func newCage(cells []int, total int, peers [][]int) *cage {
	seen := slices.DeleteFunc(slices.Clone(peers[cells[0]]), func(other int) bool {
		return slices.ContainsFunc(cells, func(cell int) bool { return !sees(peers, cell, other) })
	})
	return &cage{cells, total, seen}
}

func (c *cage) run(s *Search, here []set) (ok, settled bool) {
	needed, ok := s.fit(here, c.cells, c.total)
	if !ok {
		s.blame(c.cells)
		return false, false
	}
	ok = c.point(s, here, needed)
	return ok, ok
}

// point takes the digits that the cage needs from the cells that see all of it.
func (c *cage) point(s *Search, here []set, needed set) bool {
	return !s.thorough || needed == 0 || !slices.ContainsFunc(c.seen, func(cell int) bool { return !s.narrow(here, cell, ^needed) })
}

// fit narrows cells that all differ to the digits that can make a total, and returns those that every filling needs.
func (s *Search) fit(here []set, cells []int, total int) (needed set, ok bool) {
	var buffer [constraint.MaxDigits]set
	masks := buffer[:len(cells)]
	for i, cell := range cells {
		masks[i] = here[cell]
	}
	s.Work += 4 * len(cells) * len(cells)
	if needed, ok = s.fitter.Fit(masks, total); ok {
		for i, cell := range cells {
			s.narrow(here, cell, masks[i])
		}
	}
	return needed, ok
}
