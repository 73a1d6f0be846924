package reason

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
	"github.com/satdoku/satdoku/sudoku/sums"
)

func (s *solver) narrow(cell int, allowed set) {
	before := s.left[cell]
	if before&^allowed == 0 || s.broken {
		return
	}
	if before&allowed == 0 {
		s.fail(cell)
		return
	}
	s.trail, s.left[cell] = append(s.trail, Choice{Cell: cell, Digits: before}), before&allowed
	s.work += len(s.ties[cell])
	for i := range s.ties[cell] {
		if t := &s.ties[cell][i]; s.active[t.rule] {
			for _, g := range t.groups {
				if !s.stale[g] {
					s.stale[g], s.pending = true, append(s.pending, g)
				}
			}
		}
	}
}

func (s *solver) fail(cells ...int) {
	s.broken = true
	if s.blame != nil {
		for _, cell := range cells {
			s.blame[cell]++
		}
	}
}

// propagate applies the active rules until none narrows a cell, and reports whether they can still hold.
func (s *solver) propagate() bool {
	for !s.broken {
		if s.told < len(s.trail) {
			s.told++
			s.tell(s.trail[s.told-1].Cell)
			continue
		}
		if len(s.pending) == 0 {
			return true
		}
		index := s.pending[0]
		s.pending = slices.Delete(s.pending, 0, 1)
		g := &s.groups[index]
		s.work += len(g.Cells)
		switch {
		case g.Form == constraint.Distinct:
			s.narrowDistinct(g)
		case g.isCage:
			s.narrowCage(g)
		case g.Form == constraint.Linear:
			s.narrowSum(g)
		default:
			s.narrowAutomaton(g)
		}
		s.stale[index] = false
	}
	return false
}

// tell passes a cell's candidates on to the cells that it is paired with.
func (s *solver) tell(cell int) {
	digits := s.left[cell]
	for i := range s.ties[cell] {
		t := &s.ties[cell][i]
		if !s.active[t.rule] {
			continue
		}
		if !digits.IsOpen() {
			s.work += len(t.differs)
			for _, other := range t.differs {
				if s.left[other]&digits != 0 {
					s.narrow(other, ^digits)
				}
			}
		}
		for _, p := range t.pairs {
			var allowed set
			for rest := digits; rest != 0; rest &= rest - 1 {
				allowed |= p.supports[rest.Min()-1]
			}
			s.work += 2
			s.narrow(p.other, allowed)
		}
	}
}

// narrowDistinct counts digits: with none to spare, one that has a single place goes there.
func (s *solver) narrowDistinct(g *group) {
	var once, twice set
	for _, cell := range g.Cells {
		once, twice = once|s.left[cell], twice|once&s.left[cell]
	}
	if spare := once.Len() - len(g.Cells); spare < 0 {
		s.fail(g.Cells...)
	} else if spare == 0 {
		for _, cell := range g.Cells {
			if alone := s.left[cell] &^ twice; alone.IsOpen() {
				s.fail(cell)
			} else if alone != 0 {
				s.narrow(cell, alone)
			}
		}
	}
}

func (s *solver) gather(cells []int) []set {
	s.sets = s.sets[:0]
	for _, cell := range cells {
		s.sets = append(s.sets, s.left[cell])
	}
	return s.sets
}

func (s *solver) narrowCage(g *group) {
	fitting := s.gather(g.Cells)
	s.work += 4 * len(g.Cells) * len(g.Cells)
	if _, ok := s.fitter.Fit(fitting, g.Total); !ok {
		s.fail(g.Cells...)
		return
	}
	for i, cell := range g.Cells {
		s.narrow(cell, fitting[i])
	}
}

// narrowSum keeps a bit for each sum above the least. Where a word is too short for that, it goes by bounds.
func (s *solver) narrowSum(g *group) {
	slack, room := g.Total, -g.Total
	for i, cell := range g.Cells {
		least, most := sums.Span(g.Weights[i], s.left[cell])
		slack, room = slack-least, room+most
	}
	if slack < 0 || room < 0 {
		s.fail(g.Cells...)
		return
	}
	const word = 64
	s.work += 6 * len(g.Cells)
	s.sums = append(s.sums[:0], 1)
	for i := 0; i < len(g.Cells) && slack < word; i++ {
		var reached uint64
		least, _ := sums.Span(g.Weights[i], s.left[g.Cells[i]])
		for rest := s.left[g.Cells[i]]; rest != 0; rest &= rest - 1 {
			reached |= s.sums[i] << (g.Weights[i]*int(rest.Min()) - least)
		}
		s.sums = append(s.sums, reached)
	}
	wanted := uint64(1) << slack
	for i, cell := range slices.Backward(g.Cells) {
		var allowed set
		var before uint64
		least, most := sums.Span(g.Weights[i], s.left[cell])
		for rest := s.left[cell]; rest != 0; rest &= rest - 1 {
			adds := g.Weights[i] * int(rest.Min())
			from := wanted >> (adds - least)
			if adds-least <= slack && most-adds <= room && (slack >= word || from&s.sums[i] != 0) {
				allowed, before = allowed|rest&-rest, before|from
			}
		}
		s.narrow(cell, allowed)
		wanted = before
	}
}

func (s *solver) narrowAutomaton(g *group) {
	used, work := g.walker.Used(s.left)
	s.work += work
	for i, cell := range slices.Backward(g.Cells) {
		s.narrow(cell, used[i])
	}
}
