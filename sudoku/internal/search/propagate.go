package search

import "github.com/satdoku/satdoku/sudoku"

// propagate applies the rules until none removes a candidate, cheapest first, and reports whether they can all hold.
func (s *Search) propagate(here state) bool {
	for {
		if !s.clearPeers(here) || !s.placeHiddenSingles(here) {
			return false
		}
		if len(s.pending) > 0 {
			continue
		}
		ordered, ok := s.boundInequalities(here)
		if !ok {
			return false
		}
		fitted, ok := s.fitCages(here)
		if !ok || !ordered && !fitted {
			return ok
		}
	}
}

// narrow keeps only the allowed digits of a cell, and reports whether any is left.
func (s *Search) narrow(here state, cell int, allowed sudoku.DigitSet) bool {
	left := here.cells[cell] & allowed
	if left == 0 {
		s.failures[cell]++
		return false
	}
	if left != here.cells[cell] && left&(left-1) == 0 {
		s.pending = append(s.pending, cell)
	}
	here.cells[cell] = left
	return true
}

func (s *Search) blame(cells []int) {
	for _, cell := range cells {
		s.failures[cell]++
	}
}

func (s *Search) clearPeers(here state) bool {
	cells := here.cells
	for len(s.pending) > 0 {
		cell := s.pending[len(s.pending)-1]
		s.pending = s.pending[:len(s.pending)-1]
		digit := cells[cell]
		for _, peer := range s.rules.Peers(cell) {
			if cells[peer]&digit != 0 && !s.narrow(here, peer, ^digit) {
				s.failures[cell]++
				return false
			}
		}
	}
	return true
}

func (s *Search) placeHiddenSingles(here state) bool {
	cells, all := here.cells, s.rules.AllDigits()
	for i := range s.rules.Regions {
		region := s.rules.Regions[i].Cells
		var once, twice, settled sudoku.DigitSet
		for _, cell := range region {
			digits := cells[cell]
			twice |= once & digits
			once |= digits
			if digits&(digits-1) == 0 {
				settled |= digits
			}
		}
		if once != all {
			s.blame(region)
			return false
		}
		hidden := once &^ twice &^ settled
		if hidden == 0 {
			continue
		}
		for _, cell := range region {
			if digits := cells[cell] & hidden; digits != 0 {
				// A cell that is the last place of two digits keeps one, and the next pass misses the other.
				s.narrow(here, cell, digits&-digits)
			}
		}
	}
	return true
}

func (s *Search) boundInequalities(here state) (changed, ok bool) {
	for _, q := range s.rules.Inequalities {
		less, greater := here.cells[q.Less], here.cells[q.Greater]
		below, above := sudoku.Only(greater.Max())-1, ^(less ^ (less - 1))
		if less&^below == 0 && greater&^above == 0 {
			continue
		}
		if !s.narrow(here, q.Less, below) || !s.narrow(here, q.Greater, above) {
			return false, false
		}
		changed = true
	}
	return changed, true
}

func (s *Search) fitCages(here state) (changed, ok bool) {
	var buffer [16]sudoku.DigitSet
	for i, cage := range s.rules.Cages {
		before, masks := 0, buffer[:len(cage.Cells)]
		for j, cell := range cage.Cells {
			masks[j] = here.cells[cell]
			before += int(masks[j])
		}
		if before == here.cages[i] {
			continue
		}
		if _, ok := s.fitter.Fit(masks, cage.Sum); !ok {
			s.blame(cage.Cells)
			return false, false
		}
		here.cages[i] = 0
		for j, cell := range cage.Cells {
			s.narrow(here, cell, masks[j])
			here.cages[i] += int(masks[j])
		}
		changed = changed || here.cages[i] != before
	}
	return changed, true
}
