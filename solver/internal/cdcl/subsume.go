package cdcl

import "slices"

// maxSubsumeOccurrences skips a clause whose rarest variable is still too common to scan.
const maxSubsumeOccurrences = 1000

// subsumeQueued tries each new or changed clause against the others (Eén and Biere 2005).
func (e *eliminator) subsumeQueued() {
	for e.propagateUnits(); len(e.subsumers) > 0 && !e.exhausted(); e.propagateUnits() {
		c := e.subsumers[len(e.subsumers)-1]
		e.subsumers = e.subsumers[:len(e.subsumers)-1]
		if !e.has(c, garbageFlag|subsumerFlag) {
			e.set(c, subsumerFlag)
			e.subsumeWith(c)
		}
	}
}

// subsumeWith discards the clauses that hold all of c, and shortens those that hold all of it with one sign changed.
func (e *eliminator) subsumeWith(c ref) {
	lits := e.lits(c)
	e.Sweep(len(lits))
	occurrences := func(l lit) int { return len(e.occurs[l]) + len(e.occurs[l.Not()]) }
	rarest := lits[0]
	for _, l := range lits[1:] {
		if occurrences(l) < occurrences(rarest) {
			rarest = l
		}
	}
	if occurrences(rarest) > maxSubsumeOccurrences {
		return
	}
	e.snapshot = append(append(e.snapshot[:0], e.occurs[rarest]...), e.occurs[rarest.Not()]...)
	e.Ticks += int64(1 + len(e.snapshot))
	e.markLits(lits, true)
	signature := e.arena[c+searchWord]
	for _, other := range e.snapshot {
		if signature&^e.arena[other+searchWord] != 0 || other == c || e.has(other, garbageFlag) {
			continue
		}
		same, opposed, clash := 0, 0, noLit
		for _, l := range e.read(other) {
			if e.litMarks[l] {
				same++
			} else if e.litMarks[l.Not()] {
				opposed, clash = opposed+1, l
			}
		}
		if same == len(lits) {
			e.discard(other)
		} else if same == len(lits)-1 && opposed == 1 {
			e.removeLit(other, clash)
			// The latest subsumers go first, so the clause is mostly near the end of a long list.
			list, at := e.occurs[clash], len(e.occurs[clash])-1
			for list[at] != other {
				at--
			}
			e.Ticks += int64((len(list) - at) / 8)
			e.Pause()
			e.occurs[clash] = slices.Delete(list, at, at+1)
		}
	}
	e.markLits(lits, false)
}
