package search

import (
	"math/bits"

	"github.com/satdoku/satdoku/sudoku/constraint"
)

// supportTable gives the digits that go with any of a set, a byte of the set at a time.
type supportTable [2][256]set

func (t *supportTable) of(digits set) set { return t[0][digits&0xff] | t[1][digits>>8] }

// pair propagates a relation between two cells.
type pair struct {
	first, second int
	supports      *[2]supportTable
}

func newPair(c *constraint.Constraint, known map[[2][constraint.MaxDigits]set]*[2]supportTable) *pair {
	tables := known[*c.Supports]
	if tables == nil {
		tables = new([2]supportTable)
		for side, supports := range c.Supports {
			for half := range 2 {
				table := &tables[side][half]
				for digits := 1; digits < len(table); digits++ {
					table[digits] = table[digits&(digits-1)] | supports[8*half+bits.TrailingZeros(uint(digits))]
				}
			}
		}
		known[*c.Supports] = tables
	}
	return &pair{c.Cells[0], c.Cells[1], tables}
}

func (p *pair) run(s *Search, here []set) (ok, settled bool) {
	s.Work += 4
	first, second := p.supports[1].of(here[p.second]), p.supports[0].of(here[p.first])
	return s.narrow(here, p.first, first) && s.narrow(here, p.second, second), true
}
