package cdcl

import "github.com/satdoku/satdoku/solver/internal/engine"

// propagate assigns every literal that the trail forces. It returns a falsified clause, or noRef.
//
// Afterwards, unless there was a conflict, a clause with a false watch has a true literal of no higher level.
// A clause's implied literal is one of its first two.
func (s *Solver) propagate() ref {
	const literalsBetweenPolls = 256
	start, conflict := len(s.trail), noRef
	for conflict == noRef && s.head < len(s.trail) {
		if cap(s.unblocked) < cap(s.watches.pending) {
			s.unblocked = make([]uint32, cap(s.watches.pending))
		}
		if s.inspecting() {
			conflict = s.visitAndRecord()
		} else {
			conflict = s.visitWatches(literalsBetweenPolls)
		}
		s.watches.flushPending()
		s.sweepRead()
		s.Pause()
	}
	s.Propagations += int64(len(s.trail) - start)
	return conflict
}

// visitWatches is where the solver spends its time. It makes no call and no allocation, so its values stay in
// registers; when a watch list is full it leaves the watch pending and returns early, as it does after
// so many literals.
func (s *Solver) visitWatches(literals int) ref {
	values, arena := engine.ViewOf(s.values), engine.ViewOf(s.arena)
	pool, lists := engine.ViewOf(s.watches.pool), engine.ViewOf(s.watches.lists)
	unblocked := engine.ViewOf(s.unblocked)
	conflict, pause := noRef, s.head+literals
	for conflict == noRef && s.head < min(len(s.trail), pause) && len(s.watches.pending) == 0 {
		falsified := engine.ViewOf(s.trail).At(uint(s.head)).Not()
		s.head++
		list := lists.At(uint(falsified))
		start, end := uint(list.start), uint(list.end)
		s.Ticks += int64(1 + (end-start)/8)
		// Whether a blocker is true cannot be predicted, so the watches whose blocker is not are listed without a branch.
		count := uint(0)
		for at := start; at < end; at++ {
			*unblocked.At(count) = uint32(at)
			count += uint(uint8(*values.At(uint(pool.At(at).blocker))-1) >> 7)
		}
		firstMoved := end
		for i := range count {
			place := uint(*unblocked.At(i))
			w := *pool.At(place)
			value := *values.At(uint(w.blocker))
			if value > 0 {
				continue
			}
			other := w.blocker
			if w.clause&binaryFlag == 0 {
				s.Ticks++
				first := uint(w.clause) + headerSize
				other = *arena.At(first) ^ *arena.At(first + 1) ^ falsified
				if value = *values.At(uint(other)); value > 0 {
					pool.At(place).blocker = other
					continue
				}

				// Look for a literal that is not false, from where the last search ended and round again.
				middle := first + uint(*arena.At(first - headerSize + searchWord))
				at, stop := middle, first+uint(*arena.At(first - headerSize + sizeWord))
				for at < stop && *values.At(uint(*arena.At(at))) < 0 {
					at++
				}
				if at == stop {
					s.unswept += int(stop - first) // once a round
					at, stop = first+2, middle
					for at < stop && *values.At(uint(*arena.At(at))) < 0 {
						at++
					}
				}
				if at < stop {
					replacement := *arena.At(at)
					*arena.At(first - headerSize + searchWord) = lit(at - first)
					if *values.At(uint(replacement)) > 0 {
						pool.At(place).blocker = replacement
						continue
					}
					*arena.At(first), *arena.At(first + 1), *arena.At(at) = other, replacement, falsified
					pool.At(place).clause, firstMoved = noRef, min(firstMoved, place)
					if target := lists.At(uint(replacement)); target.end < target.limit {
						*pool.At(uint(target.end)) = watch{other, w.clause}
						target.end++
					} else {
						n := len(s.watches.pending)
						s.watches.pending = s.watches.pending[:n+1]
						s.watches.pending[n] = pendingWatch{replacement, watch{other, w.clause}}
					}
					continue
				}
			}
			if value < 0 {
				conflict = w.clause &^ binaryFlag
				break
			}
			// This is assign, which is too large for the compiler to inline.
			n := len(s.trail)
			*values.At(uint(other)), *values.At(uint(other.Not())) = isTrue, isFalse
			*engine.ViewOf(s.vars).At(uint(other.Var())) = assignment{
				level: uint32(len(s.levels) - 1), position: uint32(n), reason: w.clause &^ binaryFlag,
			}
			*engine.ViewOf(s.trail).At(uint(n)) = other
			s.trail = s.trail[:n+1]
		}
		// The gaps that the moved watches left are closed without a branch too.
		to := firstMoved
		for from := firstMoved + 1; from < end; from++ {
			w := *pool.At(from)
			*pool.At(to) = w
			to += uint((uint64(w.clause) + 1<<32 - 1) >> 32)
		}
		list.end = uint32(to)
	}
	return conflict
}
