package cdcl

import (
	"math"

	"github.com/satdoku/satdoku/solver/internal/engine"
	"github.com/satdoku/satdoku/solver/trace"
)

// Learned clauses fall into three tiers by glue (Oh 2015). The first is kept for good, the second while it is used
// now and then, and the third only from one reduction to the next.
const (
	tier1Glue = 2
	tier2Glue = 6

	reduceInterval = 500 // conflicts, times the square root of the number of reductions
	reducePercent  = 75
)

type reduction struct {
	count, last, next int64
	glueCounts        int64 // stamps level.counted
}

// renew protects a learned clause from the next reductions.
func (s *Solver) renew(c ref) {
	if s.glue(c) <= tier2Glue {
		s.setUsed(c, 2)
	} else {
		s.setUsed(c, 1)
	}
}

// noteUse renews a learned clause that takes part in a conflict, and promotes it if its glue has dropped.
func (s *Solver) noteUse(c ref) {
	old := s.glue(c)
	if old <= tier1Glue {
		return
	}
	s.reduction.glueCounts++
	vars, levels := engine.ViewOf(s.vars), engine.ViewOf(s.levels)
	stamp, glue := s.reduction.glueCounts, -1
	s.levels[0].counted = stamp
	for _, l := range s.lits(c) {
		if at := levels.At(uint(vars.At(uint(l.Var())).level)); at.counted != stamp {
			at.counted = stamp
			if glue++; glue == old {
				break
			}
		}
	}
	s.setGlue(c, max(glue, 0))
	s.renew(c)
}

func (s *Solver) reducing() bool { return s.due(s.reduction.next, s.reduction.last+3) }

// reduce forgets most of the learned clauses that have gone unused, highest glue and longest first.
func (s *Solver) reduce() {
	const field = 1<<16 - 1
	keys := s.keys[:0]
	for c := range s.clauses(garbageFlag) {
		if !s.has(c, learnedFlag) || s.glue(c) <= tier1Glue {
			continue
		}
		if used := s.used(c); used > 0 {
			s.setUsed(c, used-1)
		} else if s.implied(c) == noLit {
			worth := uint64(field-min(s.glue(c), field))<<16 | uint64(field-min(s.size(c), field))
			keys = append(keys, worth<<32|uint64(c))
		}
	}
	s.Sort(keys)
	for _, key := range keys[:len(keys)*reducePercent/100] {
		s.discard(ref(key))
		if s.tracer != nil {
			s.tracer.log.Emit(trace.Event{Kind: trace.Forget, Clause: s.number(ref(key))})
		}
	}
	s.keys = keys
	s.collect()

	r := &s.reduction
	r.count++
	r.last, r.next = s.Conflicts, s.Conflicts+grown(reduceInterval, r.count)
}

// grown is an interval that grows with the square root of the times that it has passed.
func grown(interval, count int64) int64 {
	return int64(float64(interval) * math.Sqrt(float64(count+1)))
}
