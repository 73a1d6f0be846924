package dense

import (
	"math/bits"

	"github.com/satdoku/satdoku/solver/internal/engine"
)

// withLength returns the block's open clauses that have exactly n literals left.
func (b *block) withLength(n uint64) uint64 {
	// A digit of n less one is all ones where n has a 0, which asks for the complement.
	return b.open & (b.ones ^ (n&1 - 1)) & (b.twos ^ (n>>1&1 - 1)) & (b.fours ^ (n>>2&1 - 1)) & (b.eights ^ (n>>3 - 1))
}

// selectLength marks the open clauses of that length in s.selected, and reports whether there are any.
func (s *Solver) selectLength(n uint64) bool {
	var found uint64
	for i := range s.blocks {
		s.selected[i] = s.blocks[i].withLength(n)
		found |= s.selected[i]
	}
	return found != 0
}

// count returns how many of the selected clauses hold the literal, and how many its negation.
func (s *Solver) count(l lit) (own, not int) {
	selected := engine.ViewOf(s.selected)
	for _, in := range s.incidences[l] {
		mask := *selected.At(uint(in.block))
		own += bits.OnesCount64(in.own & mask)
		not += bits.OnesCount64(in.not & mask)
	}
	return own, not
}

// moms returns the variable with the largest (2p+1)(2n+1) over the shortest clauses, in its more frequent sign.
func (s *Solver) moms() lit {
	for n := uint64(2); !s.selectLength(n); {
		n++
	}
	best, highest := engine.NoLit, 0
	for l := lit(0); int(l) < len(s.values); l += 2 {
		if s.values[l] != engine.Unassigned {
			continue
		}
		s.Ticks += int64(1 + len(s.incidences[l])/8)
		p, n := s.count(l)
		if score := (2*p + 1) * (2*n + 1); score > highest {
			if best, highest = l, score; n > p {
				best = l.Not()
			}
		}
	}
	return best
}
