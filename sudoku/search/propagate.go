package search

import (
	"math/bits"

	"github.com/satdoku/satdoku/sudoku/constraint"
)

// propagate applies the rules until none removes a candidate, cheapest first, and reports whether they can all hold.
func (s *Search) propagate(here []set) bool {
	for {
		if !s.clearPeers(here) || !s.placeHiddenSingles(here) {
			return false
		}
		if len(s.pending) > 0 {
			continue
		}
		before := s.narrowings
		if !s.runAwake(here) {
			return false
		}
		if s.narrowings == before {
			return true
		}
	}
}

// runAwake runs, in order, the propagators whose cells have changed since they last ran.
func (s *Search) runAwake(here []set) bool {
	for word := range s.awake {
		for passed := uint64(0); s.awake[word]&^passed != 0; {
			bit := bits.TrailingZeros64(s.awake[word] &^ passed)
			passed = 1<<bit | (1<<bit - 1)
			p := s.propagators[64*word+bit]
			s.awake[word] &^= 1 << bit
			ok, settled := p.run(s, here)
			if !ok {
				return false
			}
			if settled {
				s.awake[word] &^= 1 << bit
			}
			if s.thorough && len(s.pending) > 0 {
				return true // a placed digit is far cheaper to follow up than the next sum
			}
		}
	}
	return true
}

// narrow keeps only the allowed digits of a cell, and reports whether any is left.
func (s *Search) narrow(here []set, cell int, allowed set) bool {
	left := here[cell] & allowed
	if left == 0 {
		s.failures[cell]++
		return false
	}
	if left == here[cell] {
		return true
	}
	if left&(left-1) == 0 {
		s.pending = append(s.pending, cell)
	}
	here[cell] = left
	s.narrowings++
	s.wake(cell)
	return true
}

func (s *Search) blame(cells []int) {
	for _, cell := range cells {
		s.failures[cell]++
	}
}

func (s *Search) clearPeers(here []set) bool {
	for len(s.pending) > 0 {
		cell := s.pending[len(s.pending)-1]
		s.pending = s.pending[:len(s.pending)-1]
		digit := here[cell]
		if digit == 0 {
			return false // a given that a clue rules out
		}
		for _, peer := range s.problem.Peers[cell] {
			if here[peer]&digit != 0 && !s.narrow(here, peer, ^digit) {
				s.failures[cell]++
				return false
			}
		}
	}
	return true
}

func (s *Search) placeHiddenSingles(here []set) bool {
	all := constraint.UpTo(s.problem.Digits)
	s.Work += len(s.problem.Regions) * s.problem.Digits
	for _, region := range s.problem.Regions {
		var once, twice, settled set
		for _, cell := range region {
			digits := here[cell]
			twice |= once & digits
			once |= digits
			if digits&(digits-1) == 0 {
				settled |= digits
			}
		}
		if once != all {
			if !s.thorough { // there, the clues are the better guide
				s.blame(region)
			}
			return false
		}
		hidden := once &^ twice &^ settled
		if hidden == 0 {
			continue
		}
		for _, cell := range region {
			if digits := here[cell] & hidden; digits != 0 {
				// A cell that is the last place of two digits keeps one, and the next pass misses the other.
				s.narrow(here, cell, digits&-digits)
			}
		}
	}
	return true
}
