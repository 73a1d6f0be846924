package cdcl

import "slices"

const rephaseInterval = 1000 // conflicts, times the number of rephases

// phases chooses a decision's sign: the value that the variable last had (Pipatsrisawat and Darwiche 2007) or, in
// stable mode, its value in the longest trail without a conflict (Biere and Fleury 2020).
type phases struct {
	saved, target, best  []int8
	targetSize, bestSize int
	count, last, next    int64
	walkTicks            int64 // when local search last ran
	// walked says that local search has left a model in the saved phases, and the search is only following it.
	walked bool
}

func (p *phases) emptied() phases {
	return phases{saved: p.saved[:0], target: p.target[:0], best: p.best[:0]}
}

func (p *phases) clone() phases {
	c := *p
	c.saved, c.target, c.best = slices.Clone(p.saved), slices.Clone(p.target), slices.Clone(p.best)
	return c
}

func (p *phases) extend(n int) {
	old := len(p.saved)
	p.saved, p.target, p.best = extended(p.saved, n), extended(p.target, n), extended(p.best, n)
	fill(p.saved[old:], isTrue)
}

func fill(values []int8, value int8) {
	for i := range values {
		values[i] = value
	}
}

func (s *Solver) phase(v variable) int8 {
	if s.mode.stable && s.phases.target[v] != unassigned {
		return s.phases.target[v]
	}
	return s.phases.saved[v]
}

// noteTarget remembers the trail below the conflict's level if it is the longest yet.
func (s *Solver) noteTarget() {
	if !s.mode.stable || !s.uses(Rephase) {
		return
	}
	p, consistent := &s.phases, s.trail[:s.levels[s.level()].start]
	if len(consistent) > p.targetSize {
		p.targetSize = len(consistent)
		record(p.target, consistent)
		s.Sweep(len(consistent))
	}
	if len(consistent) > p.bestSize {
		p.bestSize = len(consistent)
		record(p.best, consistent)
		s.Sweep(len(consistent))
	}
}

func record(phases []int8, lits []lit) {
	for _, l := range lits {
		phases[l.Var()] = l.Sign()
	}
}

func (s *Solver) rephasing() bool {
	return s.mode.stable && s.uses(Rephase) && s.due(s.phases.next, s.phases.last)
}

// rephase moves the search elsewhere: in turn to the best trail, to where local search leads, and far away.
func (s *Solver) rephase() {
	s.backtrack(0)
	p := &s.phases
	switch p.count % 6 {
	case 0, 3:
		if s.uses(Walk) {
			s.walk()
		}
	case 1, 4:
		for v, value := range p.best {
			if value != unassigned {
				p.saved[v] = value
			}
		}
		p.bestSize = 0
	case 2:
		fill(p.saved, isFalse)
	case 5:
		fill(p.saved, isTrue)
	}
	copy(p.target, p.saved)
	p.targetSize = 0
	p.count++
	p.last, p.next = s.Conflicts, s.Conflicts+rephaseInterval*p.count
}

// Walked reports whether it was local search that found the model.
func (s *Solver) Walked() bool { return s.phases.walked }
