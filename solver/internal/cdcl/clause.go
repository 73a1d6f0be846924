package cdcl

import "iter"

// ref is a clause's offset in the arena. A clause is a header and then its literals, the watched two first.
// In a traced run one more word follows, with the clause's number. Zeros between clauses are padding.
type ref uint32

const noRef ref = 0

// The words of the header.
const (
	sizeWord   = iota
	infoWord   // flags, uses left and glue
	searchWord // where the last search for a watch ended (Gent 2013); during elimination, a signature
	headerSize
)

// The bits of the info word.
const (
	learnedFlag  lit = 1 << 0
	garbageFlag  lit = 1 << 1
	subsumerFlag lit = 1 << 2 // has been tried as a subsumer since it last changed
	vivifiedFlag lit = 1 << 3
	usedShift        = 4
	usedMask     lit = 3 << usedShift
	glueShift        = 6
	maxGlue          = 1<<(32-glueShift) - 1
)

func (s *Solver) size(c ref) int { return int(s.arena[c+sizeWord]) }

func (s *Solver) lits(c ref) []lit {
	start := c + headerSize
	return s.arena[start : start+ref(s.arena[c+sizeWord])]
}

// read is lits for a clause that may be long, and met again and again for one tick each time.
func (s *Solver) read(c ref) []lit {
	lits := s.lits(c)
	s.unswept += len(lits)
	return lits
}

func (s *Solver) sweepRead() {
	read := s.unswept
	s.unswept = 0
	s.Sweep(read)
}

func (s *Solver) has(c ref, flags lit) bool { return s.arena[c+infoWord]&flags != 0 }
func (s *Solver) set(c ref, flags lit)      { s.arena[c+infoWord] |= flags }
func (s *Solver) unset(c ref, flags lit)    { s.arena[c+infoWord] &^= flags }

func (s *Solver) glue(c ref) int { return int(s.arena[c+infoWord] >> glueShift) }

func (s *Solver) setGlue(c ref, glue int) {
	s.arena[c+infoWord] = s.arena[c+infoWord]&(1<<glueShift-1) | lit(min(glue, maxGlue))<<glueShift
}

// used is the number of reductions that a learned clause survives without being needed again.
func (s *Solver) used(c ref) int { return int(s.arena[c+infoWord] & usedMask >> usedShift) }

func (s *Solver) setUsed(c ref, n int) {
	s.arena[c+infoWord] = s.arena[c+infoWord]&^usedMask | lit(n)<<usedShift
}

// store puts a clause of two literals or more in the arena, unwatched.
func (s *Solver) store(lits []lit, flags lit) ref {
	c := ref(len(s.arena))
	if c >= binaryFlag-ref(len(lits))-2*headerSize {
		panic("cdcl: the clauses take more than 8 GiB")
	}
	s.arena = append(append(withRoom(s.arena, headerSize+len(lits)), lit(len(lits)), flags, 2), lits...)
	if s.tracer != nil {
		s.arena = append(s.arena, lit(s.tracer.clauses))
	}
	return c
}

// end returns the offset just past a clause.
func (s *Solver) end(c ref) ref {
	if s.tracer != nil {
		return c + headerSize + ref(s.arena[c+sizeWord]) + 1
	}
	return c + headerSize + ref(s.arena[c+sizeWord])
}

// clauses yields each clause that has none of the flags, those stored meanwhile too.
func (s *Solver) clauses(without lit) iter.Seq[ref] {
	return func(yield func(ref) bool) {
		for c := ref(0); int(c) < len(s.arena); {
			if s.arena[c] == 0 {
				c++
				continue
			}
			next := s.end(c)
			s.Sweep(int(next - c))
			if !s.has(c, without) && !yield(c) {
				return
			}
			c = next
		}
	}
}

// rewrite replaces a clause in place by two or more literals that follow from the formula, and no more than it had.
// Its watches are wrong until the next collect.
func (s *Solver) rewrite(c ref, lits []lit) {
	old := s.lits(c)
	s.Proof.Add(lits...)
	s.deleteFromProof(c)
	s.unsettle(c)
	clear(old[copy(old, lits):])
	s.arena[c+sizeWord], s.arena[c+searchWord] = lit(len(lits)), 2
	s.unset(c, subsumerFlag)
	s.setGlue(c, min(s.glue(c), len(lits)-1))
}

// discard marks a clause for the next collect. Until then it may still be watched, and it stays in the proof.
func (s *Solver) discard(c ref) {
	s.unsettle(c)
	s.set(c, garbageFlag)
}

func (s *Solver) deleteFromProof(c ref) {
	if !s.SharesProof || s.has(c, learnedFlag) {
		s.Proof.Delete(s.lits(c)...)
	}
}

// unsettle makes the variables of an original clause worth another try at elimination.
func (s *Solver) unsettle(c ref) {
	if !s.has(c, learnedFlag) {
		for _, l := range s.lits(c) {
			s.states[l.Var()].settled = false
		}
	}
}

// collect compacts the arena and lays the watch lists out afresh.
func (s *Solver) collect() {
	to := ref(1)
	for c := range s.clauses(0) {
		if s.has(c, garbageFlag) {
			s.deleteFromProof(c)
			continue
		}
		if l := s.implied(c); l != noLit {
			s.vars[l.Var()].reason = to
		}
		to += ref(copy(s.arena[to:], s.arena[c:s.end(c)]))
	}
	s.arena = s.arena[:to]
	s.watchAll()
}

// implied returns the literal whose reason the clause is, or noLit.
func (s *Solver) implied(c ref) lit {
	for _, l := range s.lits(c)[:2] {
		if s.values[l] == isTrue && s.vars[l.Var()].reason == c {
			return l
		}
	}
	return noLit
}
