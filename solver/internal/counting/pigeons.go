package counting

import (
	"math"
	"slices"

	"github.com/satdoku/satdoku/solver/internal/engine"
)

const (
	maxWeight = 24      // of one constraint in a proof
	maxWays   = 1 << 20 // of all pigeons together
)

// A contradictory sum with whole weights is a pigeonhole formula in disguise. Each clause is a pigeon, as many times
// as its weight, and each group a hole. A literal of a clause that cancels one of a group is a way into that hole.
type (
	pigeon []way

	way struct {
		lit  lit
		hole *hole
	}

	hole struct {
		seats   int
		pigeons []int

		ways  int
		first int   // the place of its first seat among all
		ahead []lit // the ways of the pigeons still to come, in their order
		taken []lit // by those that came, in unary
		limit batch // says that taken and ahead together fit the seats
	}
)

// wholeWeights rounds the present weights to small whole numbers that still give a contradiction, or returns nil.
func (r *relaxation) wholeWeights() []int {
	rough, whole := make([]float64, len(r.ends)), make([]int, len(r.ends))
	for i := range rough {
		lits, shortfall := r.at(i), int64(r.least[i])*r.one
		for _, l := range lits {
			shortfall -= r.ahead[l]
		}
		rough[i] = float64(max(0, shortfall) / int64(max(1, len(lits))))
	}
	heaviest, pull := slices.Max(rough), make([]int, len(r.pull))
	for scale := 1.0; scale <= maxWeight; scale++ {
		clear(pull)
		excess := 0
		for i, weight := range rough {
			if whole[i] = int(math.Round(weight * scale / heaviest)); whole[i] > 0 {
				excess += whole[i] * int(r.least[i])
				for _, l := range r.at(i) {
					pull[l] += whole[i]
				}
			}
		}
		for l := 0; l < len(pull); l += 2 {
			excess -= max(pull[l], pull[l+1])
		}
		if excess > 0 {
			return whole
		}
		r.run.Ticks += int64(len(r.lits)+len(pull)) / 6
		r.run.Pause()
	}
	return nil
}

// pigeonsOf returns more pigeons than their holes have seats, or nil if they would be too many.
func pigeonsOf(run *engine.Run, all *constraints, weights []int, literals int) []pigeon {
	var pigeons []pigeon
	open, ways := make([][]*hole, literals), 0 // by literal: the holes that limit it and have no way for it yet
	for i, weight := range weights {
		lits := all.at(i)
		if ways += weight * len(lits); ways > maxWays {
			return nil
		}
		for range weight {
			run.Sweep(len(lits))
			if all.least[i] == 1 {
				pigeons = append(pigeons, pigeonWith(lits...))
				continue
			}
			h := &hole{seats: len(lits) - int(all.least[i])}
			for _, l := range lits {
				open[l.Not()] = append(open[l.Not()], h)
			}
		}
	}
	spare := make([]int, literals)
	for l, holes := range open {
		spare[l] = len(holes)
	}
	for _, p := range pigeons {
		for _, w := range p {
			spare[w.lit]--
		}
	}
	// A literal and its negation that cancel between two groups make a pigeon, and between two clauses a hole.
	for v := range engine.Var(literals / 2) {
		for range min(spare[v.Pos()], spare[v.Pos().Not()]) {
			pigeons = append(pigeons, pigeonWith(v.Pos(), v.Pos().Not()))
		}
	}
	for i, p := range pigeons {
		run.Sweep(len(p))
		for j := range p {
			l := p[j].lit
			if len(open[l]) == 0 {
				h := &hole{seats: 1}
				open[l], open[l.Not()] = append(open[l], h), append(open[l.Not()], h)
			}
			p[j].hole, open[l] = open[l][0], open[l][1:]
			p[j].hole.pigeons = append(p[j].hole.pigeons, i)
		}
	}
	return neighboursFirst(pigeons)
}

func pigeonWith(lits ...lit) pigeon {
	p := make(pigeon, len(lits))
	for i, l := range lits {
		p[i].lit = l
	}
	return p
}

// neighboursFirst orders the pigeons breadth first, so that on a board or a sparse graph few holes are in play at once.
func neighboursFirst(pigeons []pigeon) []pigeon {
	ordered, seen := make([]pigeon, 0, len(pigeons)), make([]bool, len(pigeons))
	visit := func(i int) {
		if !seen[i] {
			seen[i], ordered = true, append(ordered, pigeons[i])
		}
	}
	for start, done := 0, 0; start < len(pigeons); start++ {
		for visit(start); done < len(ordered); done++ {
			for _, w := range ordered[done] {
				for _, i := range w.hole.pigeons {
					visit(i)
				}
				w.hole.pigeons = nil
			}
		}
	}
	return ordered
}
