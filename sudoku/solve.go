package sudoku

import (
	"context"
	"errors"
	"math"

	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku/encode"
	"github.com/satdoku/satdoku/sudoku/format"
)

// Count says how many solutions a puzzle has.
type Count uint8

// A proper puzzle is Unique.
const (
	None Count = iota
	Unique
	Multiple
)

// String returns "none", "unique" or "multiple".
func (c Count) String() string { return [...]string{"none", "unique", "multiple"}[c] }

// Answer is what solving a puzzle finds.
type Answer struct {
	Count    Count
	Solution Grid // unless Count is None
	Other    Grid // a second solution, if Count is Multiple
}

// Solve finds a solution with the SAT solver, and then looks for a second. With clues other than cages and signs,
// a backtracking search takes turns with the solver. If ctx ends first, it returns ctx's error.
func Solve(ctx context.Context, p Puzzle) (Answer, error) { return new(Solver).Solve(ctx, p) }

// ErrUnsettled says that [SolveBriefly] gave up.
var ErrUnsettled = format.ErrUnsettled

// SolveBriefly is [Solve] for one who cannot wait. It gives up after a fixed amount of work, most often under a second's.
func SolveBriefly(ctx context.Context, p Puzzle) (Answer, error) {
	return solveWithin(ctx, p, format.OpeningWork)
}

func solveWithin(ctx context.Context, p Puzzle, work int) (Answer, error) {
	if work == math.MaxInt {
		return Solve(ctx, p)
	}
	if err := checkGivens(p); err != nil {
		return Answer{}, err
	}
	return raceForAnswer(ctx, p, work)
}

// Solver solves puzzles one after another in the same memory. The zero value is ready to use.
type Solver struct {
	clauses *encode.Live
}

// Solve is like the function [Solve].
func (s *Solver) Solve(ctx context.Context, p Puzzle) (Answer, error) {
	if err := checkGivens(p); err != nil {
		return Answer{}, err
	}
	if !p.Rules.Traditional() {
		return raceForAnswer(ctx, p, math.MaxInt)
	}
	s.load(p)
	solution, err := s.next(ctx)
	if err != nil || solution == nil {
		return Answer{}, err
	}
	s.clauses.Forbid(solution)
	other, err := s.next(ctx)
	if err != nil {
		return Answer{}, err
	}
	if other != nil {
		return Answer{Multiple, solution, other}, nil
	}
	return Answer{Count: Unique, Solution: solution}, nil
}

func checkGivens(p Puzzle) error {
	if p.Rules == nil || !p.Rules.Fits(p.Givens) {
		return errors.New("the givens do not fit the puzzle's rules")
	}
	return p.Rules.CheckSize()
}

func raceForAnswer(ctx context.Context, p Puzzle, budget int) (Answer, error) {
	r := newRace(p)
	r.budget = budget
	found, err := r.solutions(ctx, 2)
	if err != nil {
		return Answer{}, err
	}
	count := Count(len(found))
	found = append(found, nil, nil)
	return Answer{count, found[0], found[1]}, nil
}

func (s *Solver) load(p Puzzle) {
	if s.clauses == nil {
		s.clauses = encode.NewLive(solver.Options{})
	}
	s.clauses.Load(p)
}

// next returns a solution that has not been forbidden, or nil if there is none.
func (s *Solver) next(ctx context.Context) (Grid, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	solution, result, err := s.clauses.Next(ctx, 0, 0)
	if err == nil && result.Status == cnf.Unknown {
		return nil, endOf(ctx)
	}
	return solution, err
}
