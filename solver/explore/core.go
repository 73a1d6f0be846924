package explore

import (
	"context"
	"fmt"
	"slices"

	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
)

// Always is the group of the clauses that hold whichever others do. It is never part of a core.
const Always = -1

// Conflict is a set of clauses, groups or assumptions that cannot hold together.
type Conflict struct {
	// Status is that of the whole. Only when it is Unsat is there a conflict.
	Status cnf.Status
	// Members lists the set, by index and in order.
	Members []int
	// Needed is how many of them are known to be needed: without any one of those, the rest can hold.
	Needed int
}

// Minimal reports whether every member is needed, as it is unless the search was cut short.
func (c Conflict) Minimal() bool { return c.Status == cnf.Unsat && c.Needed == len(c.Members) }

// Core finds a minimal unsatisfiable subset of the formula's clauses.
//
// groups, unless nil, gives each clause the index of its group, or [Always]. A group's clauses are kept or dropped
// together, and the members of the result are groups. progress, which may be nil, is called about four times a second
// with the best so far.
func Core(ctx context.Context, f *cnf.Formula, groups []int, progress func(Conflict)) (Conflict, error) {
	if groups != nil && len(groups) != f.NumClauses() {
		return Conflict{}, fmt.Errorf("there are groups for %d clauses, and the formula has %d", len(groups), f.NumClauses())
	}
	if progress == nil {
		progress = func(Conflict) {}
	}
	// Asking all the engines first spares CDCL the refutation of a formula that is minimal already.
	first, err := solver.Solve(ctx, f, solver.Options{Progress: func(solver.Stats) { progress(Conflict{}) }})
	if first.Status != cnf.Unsat {
		return Conflict{Status: first.Status}, err
	}
	s := newShrinker(f, groups)
	s.run = newRun(ctx, func() { progress(s.conflict()) })
	progress(s.conflict())
	if err := s.shrink(); err != nil {
		return Conflict{}, err
	}
	return s.conflict(), nil
}

// Core is [Core] under the assumptions, which all hold and are never members.
func (s Space) Core(ctx context.Context, groups []int, progress func(Conflict)) (Conflict, error) {
	f, err := s.assumed()
	if err != nil {
		return Conflict{}, err
	}
	if groups == nil && len(s.Assume) > 0 {
		for i := range s.Formula.NumClauses() {
			groups = append(groups, i)
		}
	}
	return Core(ctx, f, append(slices.Clip(groups), slices.Repeat([]int{Always}, len(s.Assume))...), progress)
}

// Conflict finds a minimal set of the assumptions that leaves no model. It is empty if the formula has none at all.
func (s Space) Conflict(ctx context.Context, progress func(Conflict)) (Conflict, error) {
	f, err := s.assumed()
	if err != nil {
		return Conflict{}, err
	}
	groups := make([]int, f.NumClauses())
	for i := range groups {
		groups[i] = max(Always, i-s.Formula.NumClauses())
	}
	return Core(ctx, f, groups, progress)
}
