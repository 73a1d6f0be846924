package reason

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
)

// ruleSet has a bit for each rule.
type ruleSet []uint64

func (s ruleSet) has(rule Rule) bool { return s[rule>>6]>>(rule&63)&1 != 0 }
func (s ruleSet) flip(rule Rule)     { s[rule>>6] ^= 1 << (rule & 63) }

// witness numbers a grid within the candidates that breaks few rules. No reason against one of its digits can do
// without one of those rules.
type witness int32

// suspect is what is known of a false candidate.
type suspect struct {
	witnesses []witness
	cleared   int // the witnesses show that no reason has so few rules
}

// change is a digit in which a witness differs from the solution.
type change struct {
	cell  uint16
	digit set
}

// evidence is the witnesses so far. Most outlive many steps, since they differ from the solution in few cells.
type evidence struct {
	words    int        // in a ruleSet
	broken   []uint64   // a ruleSet for each witness
	changes  [][]change // by witness; nil once one of them is no candidate
	suspects [][constraint.MaxDigits]suspect
	checked  []set // the candidates that all witnesses are within
}

// maxWitnesses keeps their memory to some ten megabytes.
const maxWitnesses = 100_000

func newEvidence(cells, rules int) *evidence {
	return &evidence{words: rules/64 + 1, suspects: make([][constraint.MaxDigits]suspect, cells), checked: make([]set, cells)}
}

func (e *evidence) brokenBy(w witness) ruleSet { return e.broken[int(w)*e.words:][:e.words] }

func (e *evidence) suspect(cell int, digit set) *suspect { return &e.suspects[cell][digit.Min()-1] }

// keepWithin forgets the witnesses that use a candidate which has gone.
func (e *evidence) keepWithin(candidates []set) {
	bereft := make([]set, len(candidates))
	for cell, digits := range e.checked {
		for digit := range (digits &^ candidates[cell]).All() {
			for _, w := range e.suspects[cell][digit-1].witnesses {
				for _, c := range e.changes[w] {
					bereft[c.cell] |= c.digit
				}
				e.changes[w] = nil
			}
		}
	}
	for cell, digits := range bereft {
		for digit := range digits.All() {
			s := &e.suspects[cell][digit-1]
			*s = suspect{witnesses: slices.DeleteFunc(s.witnesses, func(w witness) bool { return e.changes[w] == nil })}
		}
	}
	copy(e.checked, candidates)
}

// keepWitness files the solver's values under each digit that they change.
func (f *Finder) keepWitness() witness {
	e := f.evidence
	w, changes := witness(len(e.changes)), make([]change, 0, 8)
	e.broken = append(e.broken, make(ruleSet, e.words)...)
	broken := e.brokenBy(w)
	for _, before := range f.trail {
		c := change{uint16(before.Cell), f.left[before.Cell]}
		if !f.displacedAt(before) || slices.Contains(changes, c) {
			continue
		}
		s := e.suspect(before.Cell, c.digit)
		changes, s.witnesses = append(changes, c), append(s.witnesses, w)
		for i := range f.ties[c.cell] {
			if t := &f.ties[c.cell][i]; !f.active[t.rule] && !broken.has(t.rule) && !f.keeps(t, c.digit) {
				broken.flip(t.rule)
			}
		}
	}
	e.changes = append(e.changes, changes)
	return w
}

// keeps reports whether the values meet a tie of a cell that has this digit.
func (s *solver) keeps(t *tie, digit set) bool {
	s.work += len(t.differs) + len(t.pairs)
	for _, other := range t.differs {
		if s.value(other) == digit {
			return false
		}
	}
	for _, p := range t.pairs {
		if p.supports[digit.Min()-1]&s.value(p.other) == 0 {
			return false
		}
	}
	return s.unmetOf(t) == nil
}
