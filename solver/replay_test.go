package solver_test

import (
	"errors"
	"maps"
	"slices"

	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/trace"
)

// replay checks that each event of a trace is justified, knowing nothing of the engines.
type replay struct {
	rules     solver.StepRules
	originals int
	clauses   [][]cnf.Lit // by number, less one
	forgotten map[int]bool
	levelOf   map[cnf.Lit]int // of the true literals
	branches  []trace.Event   // the Decide or Flip of each level
	undone    []trace.Event   // the branches that the last Backtrack took back
	resolvent map[cnf.Lit]bool
	reasons   map[cnf.Lit][]cnf.Lit // of the true literals; nil for a guess or a pure literal
	conflict  []cnf.Lit
	previous  [2]trace.Kind // latest first
}

func newReplay(f *cnf.Formula) *replay {
	r := &replay{originals: f.NumClauses(), forgotten: map[int]bool{}, levelOf: map[cnf.Lit]int{}, reasons: map[cnf.Lit][]cnf.Lit{}}
	for _, clause := range f.Clauses() {
		r.clauses = append(r.clauses, clause)
	}
	return r
}

func (r *replay) holds(l cnf.Lit) bool { _, ok := r.levelOf[l]; return ok }

func (r *replay) allFalse(clause []cnf.Lit, except cnf.Lit) bool {
	return !slices.ContainsFunc(clause, func(l cnf.Lit) bool { return l != except && !r.holds(-l) })
}

func (r *replay) openClauses() [][]cnf.Lit {
	clauses := r.clauses[:r.originals]
	if r.rules.Textbook() { // nothing is forgotten, and no learned clause may be overlooked
		clauses = r.clauses
	}
	return slices.DeleteFunc(slices.Clone(clauses), func(c []cnf.Lit) bool {
		return slices.ContainsFunc(c, r.holds)
	})
}

func setOf(lits []cnf.Lit) map[cnf.Lit]bool {
	set := map[cnf.Lit]bool{}
	for _, l := range lits {
		set[l] = true
	}
	return set
}

func isFirstBranch(e trace.Event) bool { return e.Kind == trace.Decide }

func (r *replay) apply(e trace.Event) error {
	var clause []cnf.Lit
	if e.Clause > 0 && e.Kind != trace.Learn {
		if clause = r.clauses[e.Clause-1]; r.forgotten[e.Clause] {
			return errors.New("the clause was forgotten")
		}
	}
	if !r.justified(e, clause) {
		return errors.New("not justified")
	}
	if e.Lit != 0 {
		if r.holds(e.Lit) || r.holds(-e.Lit) || e.Level != len(r.branches) {
			return errors.New("assigned twice, or at the wrong level")
		}
		r.levelOf[e.Lit], r.reasons[e.Lit] = e.Level, clause
	}
	r.previous = [2]trace.Kind{e.Kind, r.previous[0]}
	return nil
}

func (r *replay) justified(e trace.Event, clause []cnf.Lit) bool {
	switch e.Kind {
	case trace.Decide:
		r.branches = append(r.branches, e)
		least := 2
		if r.rules.NoPropagation {
			least = 1
		}
		return r.followsOrder(e.Lit) && (!r.rules.Pure || !r.hasPure()) && !slices.ContainsFunc(r.openClauses(), func(c []cnf.Lit) bool {
			return len(setOf(slices.DeleteFunc(slices.Clone(c), func(l cnf.Lit) bool { return r.holds(-l) }))) < least
		})
	case trace.Flip:
		r.branches = append(r.branches, e)
		return r.previous == [2]trace.Kind{trace.Backtrack, trace.Conflict} && r.undone[0].Lit == -e.Lit &&
			isFirstBranch(r.undone[0]) && !slices.ContainsFunc(r.undone[1:], isFirstBranch)
	case trace.Propagate:
		return !r.rules.NoPropagation && slices.Contains(clause, e.Lit) && r.allFalse(clause, e.Lit) &&
			(!r.rules.ClauseOrder || r.isLowestUnit(e.Clause))
	case trace.Pure:
		return !r.rules.NoPure &&
			!slices.ContainsFunc(r.openClauses(), func(c []cnf.Lit) bool { return slices.Contains(c, -e.Lit) })
	case trace.Conflict:
		r.resolvent, r.conflict = setOf(clause), clause
		return r.allFalse(clause, 0) &&
			(!r.rules.ClauseOrder || !slices.ContainsFunc(r.clauses[:e.Clause-1], func(c []cnf.Lit) bool { return r.allFalse(c, 0) }))
	case trace.Resolve:
		return (!r.rules.NoMinimise || r.rules.LearnDecisions || len(r.branches) == 0 || !r.atFirstUIP()) && r.resolves(e, clause)
	case trace.Learn:
		r.clauses = append(r.clauses, e.Lits)
		maps.DeleteFunc(r.resolvent, func(l cnf.Lit, _ bool) bool { return r.levelOf[-l] == 0 })
		return e.Clause == len(r.clauses) && maps.Equal(r.resolvent, setOf(e.Lits)) &&
			(r.rules.LearnDecisions && maps.Equal(r.resolvent, r.blamed()) || !r.rules.LearnDecisions && r.atFirstUIP())
	case trace.Backtrack:
		if r.previous[0] == trace.Learn && e.Level != r.jumpTarget() {
			return false
		}
		r.branches, r.undone = r.branches[:e.Level], slices.Clone(r.branches[e.Level:])
		maps.DeleteFunc(r.levelOf, func(_ cnf.Lit, level int) bool { return level > e.Level })
		return len(r.undone) > 0
	case trace.Forget:
		r.forgotten[e.Clause] = true
		return e.Clause > r.originals
	case trace.Result:
		if e.Status == cnf.Sat {
			return len(r.openClauses()) == 0
		}
		if r.rules.Refute {
			return e.Status == cnf.Unsat && r.resolvent != nil && len(r.resolvent) == 0
		}
		return e.Status == cnf.Unsat && r.previous[0] == trace.Conflict &&
			(!slices.ContainsFunc(r.branches, isFirstBranch) || len(r.blamed()) == 0)
	default:
		return e.Kind == trace.Restart
	}
}

func (r *replay) followsOrder(decision cnf.Lit) bool {
	at := slices.IndexFunc(r.rules.Order, func(l cnf.Lit) bool { return !r.holds(l) && !r.holds(-l) })
	return at < 0 || r.rules.Order[at] == decision
}

// atFirstUIP reports whether the resolvent is down to one literal of the present level.
func (r *replay) atFirstUIP() bool {
	earlier := func(l cnf.Lit) bool { return r.levelOf[-l] < len(r.branches) }
	return len(slices.DeleteFunc(slices.Collect(maps.Keys(r.resolvent)), earlier)) == 1
}

func (r *replay) resolves(e trace.Event, clause []cnf.Lit) bool {
	pivot := cnf.Lit(e.Pivot)
	if !r.resolvent[pivot] {
		pivot = -pivot
	}
	if !r.resolvent[pivot] || !slices.Contains(clause, -pivot) {
		return false
	}
	maps.Copy(r.resolvent, setOf(clause))
	delete(r.resolvent, pivot)
	delete(r.resolvent, -pivot)
	return maps.Equal(r.resolvent, setOf(e.Lits)) && r.allFalse(e.Lits, 0)
}

// blamed returns the negation of each assignment without a reason that the latest conflict rests on.
func (r *replay) blamed() map[cnf.Lit]bool {
	blamed, met, pending := map[cnf.Lit]bool{}, map[int]bool{}, slices.Clone(r.conflict)
	for i := 0; i < len(pending); i++ {
		if l := pending[i]; !met[l.Var()] {
			met[l.Var()], pending = true, append(pending, r.reasons[-l]...)
			if r.reasons[-l] == nil {
				blamed[l] = true
			}
		}
	}
	return blamed
}

// jumpTarget returns the level to go back to for the clause that has just been learned.
func (r *replay) jumpTarget() int {
	levels := []int{0}
	for l := range r.resolvent {
		levels = append(levels, r.levelOf[-l])
	}
	if slices.Sort(levels); r.rules.Chronological {
		return levels[len(levels)-1] - 1
	}
	return levels[len(levels)-2]
}

func (r *replay) hasPure() bool {
	open := setOf(slices.Concat(r.openClauses()...))
	return slices.ContainsFunc(slices.Collect(maps.Keys(open)), func(l cnf.Lit) bool { return !open[-l] && !r.holds(-l) })
}

// isLowestUnit reports whether no clause is false, and none before this one is unit. A clause that has just been
// learned goes first all the same.
func (r *replay) isLowestUnit(number int) bool {
	for i, c := range r.clauses {
		left := setOf(slices.DeleteFunc(slices.Clone(c), func(l cnf.Lit) bool { return r.holds(-l) }))
		if len(left) == 0 || i+1 < number && len(left) == 1 && !slices.ContainsFunc(c, r.holds) && r.previous[1] != trace.Learn {
			return false
		}
	}
	return true
}
