package textbook

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"github.com/satdoku/satdoku/solver/internal/engine"
)

const (
	decay       = 0.95
	maxActivity = 1e150
)

// ranking decides as the usual engine does: the most active variable, with the value that it last had.
type ranking struct {
	order     []engine.Var // by activity, and then by number
	next      int          // all before it are assigned
	activity  []float64
	increment float64
	saved     []lit
}

func newRanking(variables int, seed uint64) ranking {
	r, random := ranking{activity: make([]float64, variables), increment: 1}, rand.NewPCG(seed, 0)
	for v := range engine.Var(variables) {
		r.order, r.saved = append(r.order, v), append(r.saved, v.Pos())
		if seed != 0 {
			r.activity[v], r.saved[v] = float64(random.Uint64())/(1<<64), v.Pos()^lit(random.Uint64()&1)
		}
	}
	slices.SortFunc(r.order, r.compare)
	return r
}

func (r *ranking) compare(a, b engine.Var) int {
	return cmp.Or(cmp.Compare(r.activity[b], r.activity[a]), cmp.Compare(a, b))
}

func (r *ranking) clone() ranking {
	return ranking{slices.Clone(r.order), r.next, slices.Clone(r.activity), r.increment, slices.Clone(r.saved)}
}

// restore takes back a literal that is no longer assigned.
func (r *ranking) restore(l lit) { r.saved[l.Var()], r.next = l, 0 }

func (r *ranking) bump(variables []engine.Var) {
	for _, v := range variables {
		from, _ := slices.BinarySearchFunc(r.order, v, r.compare)
		r.activity[v] += r.increment
		to, _ := slices.BinarySearchFunc(r.order[:from], v, r.compare)
		copy(r.order[to+1:], r.order[to:from])
		r.order[to] = v
	}
	if r.increment /= decay; r.increment > maxActivity {
		for v := range r.activity {
			r.activity[v] /= maxActivity
		}
		r.increment /= maxActivity
		slices.SortFunc(r.order, r.compare) // the smallest may have become equal
	}
}

// best returns the next decision. Some variable must be unassigned.
func (r *ranking) best(values []int8, records *engine.Inspection) lit {
	for values[r.order[r.next].Pos()] != engine.Unassigned {
		r.next++
	}
	for _, v := range r.order[r.next:] {
		score := r.activity[v] / (r.increment * decay)
		if !records.Inspecting || !records.Admits(score) {
			break
		}
		if values[v.Pos()] == engine.Unassigned {
			records.Consider(r.saved[v], score)
		}
	}
	return r.saved[r.order[r.next]]
}
