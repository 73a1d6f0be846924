package search

import "github.com/satdoku/satdoku/sudoku/constraint"

// automaton keeps the digits that lie on a path through a decision diagram.
type automaton struct {
	cells  []int
	walker *constraint.Walker
}

func (a *automaton) run(s *Search, here []set) (ok, settled bool) {
	used, work := a.walker.Used(here)
	s.Work += work
	for i, cell := range a.cells {
		if !s.narrow(here, cell, used[i]) {
			s.blame(a.cells)
			return false, false
		}
	}
	return true, false // a cell that is read twice may have more to lose
}
