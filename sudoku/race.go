package sudoku

import (
	"cmp"
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku/encode"
	"github.com/satdoku/satdoku/sudoku/search"
)

// The search and the SAT solver take turns, as each is hopeless on some puzzles that the other finds easy. Turns are
// measured in counted work, so that a puzzle always gives the same answer.
const (
	searchHeadStart = 2_000_000 // about what it costs to write the clauses
	turnConflicts   = 200
	// workPerPropagation gives the search, which wins more often, about two thirds of the time.
	workPerPropagation = 40
	// clausesPerWork prices a conflict by the formula's size, as propagations in a large one are far dearer than they count.
	clausesPerWork = 4
	pollWork       = 200_000
)

// race finds solutions of one puzzle.
type race struct {
	puzzle  Puzzle
	search  *search.Search
	sat     *encode.Live // nil until its first turn
	turnAt  int          // the search's work at which the next turn is due
	pollAt  int
	satWork int        // the price of its turns so far; it has no more once that reaches the budget
	budget  int        // the search's work at which both give up
	rng     *rand.Rand // may be nil

	question
	ctx  context.Context
	seen map[string]bool // the solutions in found
	err  error
}

type question struct {
	limit   int
	cell    int
	digit   uint8 // in that cell, unless it is 0
	found   []Grid
	blocked int // how many of found the clauses forbid
}

func newRace(p Puzzle) *race {
	return &race{puzzle: p, search: search.NewThorough(p.Rules), turnAt: searchHeadStart, budget: math.MaxInt}
}

// solutions returns the puzzle's solutions, up to a limit, or with an error those found so far.
// It uses the race up, as the clauses come to forbid them.
func (r *race) solutions(ctx context.Context, limit int) ([]Grid, error) {
	r.run(ctx, question{limit: limit})
	return r.found, r.err
}

// other returns a solution other than a known one, or nil. It uses the race up.
func (r *race) other(ctx context.Context, known Grid) (Grid, error) {
	r.run(ctx, question{limit: 2, found: []Grid{known}})
	return append(r.found, nil)[1], r.err
}

// with returns a solution that has a digit in a blank cell, or nil. It may be asked again and again.
func (r *race) with(ctx context.Context, cell int, digit uint8) (Grid, error) {
	r.run(ctx, question{limit: 1, cell: cell, digit: digit})
	return append(r.found, nil)[0], r.err
}

func (r *race) run(ctx context.Context, q question) {
	r.question, r.ctx, r.seen, r.err = q, ctx, map[string]bool{}, ctx.Err()
	for _, solution := range q.found {
		r.seen[string(solution)] = true
	}
	givens := slices.Clone(r.puzzle.Givens)
	if q.digit != 0 {
		givens[q.cell] = q.digit
	}
	if r.err == nil {
		r.search.Each(givens, r.rng, r)
	}
}

// Found takes a solution from either side, once the rules themselves have passed it.
func (r *race) Found(solution []uint8) (goOn bool) {
	if !r.puzzle.Rules.Solved(solution) || !Grid(solution).Keeps(r.puzzle.Givens) {
		r.err = errors.New("internal error: the search found a grid that is no solution")
		return false
	}
	if !r.seen[string(solution)] {
		r.seen[string(solution)], r.found = true, append(r.found, solution)
	}
	return len(r.found) < r.limit
}

// Poll gives the SAT solver its turn when that is due.
func (r *race) Poll() (goOn bool) {
	if r.search.Work >= r.pollAt {
		r.pollAt, r.err = r.search.Work+pollWork, r.ctx.Err()
	}
	if r.err == nil && r.search.Work >= r.budget {
		r.err = ErrUnsettled
	}
	if r.err == nil && r.search.Work >= r.turnAt && r.satWork < r.budget {
		return r.satTurn()
	}
	return r.err == nil
}

func (r *race) satTurn() (goOn bool) {
	if r.sat == nil {
		r.sat = encode.NewLive(solver.Options{MaxConflicts: turnConflicts})
		r.sat.Load(r.puzzle)
	}
	if r.satWork += turnConflicts * r.sat.NumClauses() / clausesPerWork; r.satWork >= r.budget {
		return true
	}
	for ; r.blocked < len(r.found); r.blocked++ {
		r.sat.Forbid(r.found[r.blocked])
	}
	solution, result, err := r.sat.Next(r.ctx, r.cell, r.digit)
	r.turnAt = r.search.Work + workPerPropagation*(int(result.Stats.Propagations)+r.sat.NumVars())
	switch {
	case err != nil || result.Status == cnf.Unsat:
		r.err = err
		return false
	case result.Status == cnf.Unknown && result.Stats.Conflicts < turnConflicts:
		r.err = endOf(r.ctx)
		return false
	case result.Status == cnf.Unknown:
		return true
	}
	return r.Found(solution)
}

// endOf says why a solver was cut short. In a browser it sees the deadline pass before the context's own timer can run.
func endOf(ctx context.Context) error { return cmp.Or(ctx.Err(), context.DeadlineExceeded) }
