package cdcl

import (
	"cmp"
	"slices"
)

const (
	vivifyInterval  = 1000 // conflicts, times the square root of the number of rounds
	maxVivifiedGlue = 4
	// The shares of the search's work that go to learned clauses, and to original ones.
	vivifyLearnedPercent  = 20
	vivifyOriginalPercent = 3
	hugeRead              = 1 << 17 // literals, for one candidate
)

// vivification spaces its rounds out.
type vivification struct {
	count, last, next int64
	ticks             int64 // from when the search has earned the next round its budget
}

// candidate is a clause to vivify, with a copy of its literals in the order in which to assume them.
type candidate struct {
	clause ref
	lits   []lit
}

func (s *Solver) vivifying() bool {
	return s.uses(Vivify) && s.due(s.vivification.next, s.vivification.last)
}

// vivify shortens the useful learned clauses, and then original ones: it assumes their literals false one by one, and
// keeps only those that the outcome needed (Luo and others, 2017). It leaves the saved phases as they were.
func (s *Solver) vivify() {
	plan, started := &s.vivification, s.Ticks
	searched := max(s.Ticks-plan.ticks, 10_000)
	if s.backtrack(0); s.propagateRoot() {
		saved := slices.Clone(s.phases.saved)
		s.vivifyAll(searched*vivifyLearnedPercent/100, func(c ref) bool { return s.has(c, learnedFlag) && s.glue(c) <= maxVivifiedGlue })
		s.vivifyAll(searched*vivifyOriginalPercent/100, func(c ref) bool { return !s.has(c, learnedFlag) })
		s.phases.saved = saved
		if !s.refuted {
			s.releaseReasons()
			s.collect()
		}
	}
	plan.count++
	plan.last, plan.next, plan.ticks = s.Conflicts, s.Conflicts+grown(vivifyInterval, plan.count), s.Ticks
	s.mode.startTicks += s.Ticks - started
}

func (s *Solver) vivifyAll(budget int64, wanted func(ref) bool) {
	limit := s.Ticks + budget
	for _, next := range s.vivifyCandidates(wanted, int(budget/16)) {
		if s.refuted || s.Ticks >= limit || s.Stopped() {
			break
		}
		s.vivifyClause(next)
		s.sweepRead()
	}
	s.backtrack(0)
}

// vivifyCandidates picks up to most clauses that have not had their turn. It puts frequent literals first and sorts
// the clauses like words, so that neighbours share their first assumptions.
func (s *Solver) vivifyCandidates(wanted func(ref) bool, most int) []candidate {
	var picked []ref
	counts, total := make([]uint32, len(s.values)), 0
	for c := range s.clauses(garbageFlag | vivifiedFlag) {
		if len(picked) < most && s.size(c) > 2 && wanted(c) {
			picked, total = append(picked, c), total+s.size(c)
			for _, l := range s.lits(c) {
				counts[l]++
			}
		}
	}
	rank := func(l lit) uint64 { return uint64(^counts[l])<<32 | uint64(l) }
	pool, candidates := make([]lit, 0, total), make([]candidate, len(picked))
	for i, c := range picked {
		s.keys = s.keys[:0]
		for _, l := range s.lits(c) {
			s.keys = append(s.keys, rank(l))
		}
		s.Sort(s.keys)
		for _, key := range s.keys {
			pool = append(pool, lit(key))
		}
		candidates[i] = candidate{c, pool[len(pool)-s.size(c):]}
	}
	slices.SortFunc(candidates, func(a, b candidate) int {
		s.Sweep(2)
		for k := range min(len(a.lits), len(b.lits)) {
			if a.lits[k] != b.lits[k] {
				return cmp.Compare(rank(a.lits[k]), rank(b.lits[k]))
			}
		}
		return cmp.Or(len(a.lits)-len(b.lits), cmp.Compare(a.clause, b.clause))
	})
	return candidates
}

func (s *Solver) vivifyClause(next candidate) {
	c := next.clause
	s.set(c, vivifiedFlag)
	s.Sweep(len(next.lits))
	implied, conflict := s.assumeFalse(next.lits)
	var causes []lit
	before := s.unswept
	switch {
	case implied != noLit && s.vars[implied.Var()].level == 0:
		s.discard(c)
		return
	case implied != noLit:
		causes = s.decisionsBehind([]lit{implied})
	default:
		causes = s.decisionsBehind(s.read(cmp.Or(conflict, c)))
	}
	// A huge reason behind many candidates must use the budget up.
	s.Ticks += int64((s.unswept - before) / hugeRead * hugeRead / 8)
	for i, decision := range causes {
		causes[i] = decision.Not()
	}
	follows := false
	if implied != noLit {
		causes, follows = append(causes, implied), s.vars[implied.Var()].reason != c
	}
	if conflict != noRef {
		s.backtrack(s.level() - 1)
	}
	switch {
	case follows && s.has(c, learnedFlag) && s.glue(c) > tier1Glue:
		s.discard(c)
	case len(causes) < len(next.lits):
		s.strengthen(c, causes)
	}
}

// assumeFalse falsifies the literals in order, reusing the levels that already do, until one of them turns out true
// or there is a conflict.
func (s *Solver) assumeFalse(lits []lit) (implied lit, conflict ref) {
	reused := 0
	for _, l := range lits {
		if reused < s.level() {
			if s.trail[s.levels[reused+1].start] == l.Not() {
				reused++
				continue
			}
			if s.values[l] == isFalse && int(s.vars[l.Var()].level) <= reused {
				continue
			}
			s.backtrack(reused)
		}
		switch s.values[l] {
		case isTrue:
			return l, noRef
		case unassigned:
			s.assume(l.Not())
			reused++
			if conflict := s.propagate(); conflict != noRef {
				return noLit, conflict
			}
		}
	}
	return noLit, noRef
}

// strengthen replaces a watched clause by some of its literals, none of which the root has assigned.
func (s *Solver) strengthen(c ref, lits []lit) {
	s.discard(c)
	if len(lits) < 2 {
		s.backtrack(0)
		s.replace(c, lits)
		s.propagateRoot()
		return
	}
	s.Proof.Add(lits...)
	s.makeWatchable(lits)
	shorter := s.store(lits, s.arena[c+infoWord]&^(garbageFlag|subsumerFlag))
	s.setGlue(shorter, min(s.glue(c), len(lits)-1))
	s.attach(shorter)
	s.offer(lits, s.glue(shorter))
}
