package solver

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/cdcl"
	"github.com/satdoku/satdoku/solver/internal/engine"
)

// Incremental is a CDCL solver that keeps what it has learned from one call of Solve to the next.
// Its memory grows with the highest variable used.
type Incremental struct {
	opts    Options
	poller  *poller
	solver  *cdcl.Solver
	formula cnf.Formula // as given, to check models against
	loaded  int         // how many of its clauses the solver has
}

// NewIncremental returns a solver with no clauses. Of the options, Seed, Progress and MaxConflicts apply.
func NewIncremental(opts Options) *Incremental {
	p := newPoller(opts)
	return &Incremental{opts: opts, poller: p, solver: cdcl.New(p.run, cdclConfig(opts.Seed))}
}

// Add adds a clause for good.
func (s *Incremental) Add(clause ...cnf.Lit) { s.formula.Add(clause...) }

// Reset drops every clause and keeps the memory, which pays when solving many small formulas.
func (s *Incremental) Reset() {
	s.formula.Reset()
	s.loaded = 0
	*s.poller.run = engine.Run{Poll: s.poller.run.Poll}
	s.solver.Reset(cdclConfig(s.opts.Seed))
}

// Reseed changes the seed, for the variables that are new at the next Solve and after any Reset.
func (s *Incremental) Reseed(seed uint64) {
	s.opts.Seed = seed
	s.solver.Reseed(seed)
}

// Solve decides the clauses together with the assumptions, which hold for this call only.
// The result's counters and times are this call's.
func (s *Incremental) Solve(ctx context.Context, assumptions ...cnf.Lit) (Result, error) {
	if slices.Contains(assumptions, 0) {
		return Result{}, errors.New("the assumption 0 names no variable")
	}
	started, run, simplified := time.Now(), s.poller.run, s.solver.Simplifying
	before := run.Stats
	if s.opts.MaxConflicts > 0 {
		run.MaxConflicts = run.Conflicts + s.opts.MaxConflicts
	}
	s.poller.attach(ctx, started)
	result := Result{Method: ByCDCL}
	if s.load(assumptions) {
		result = cdclOutcome(s.solver, s.solver.Solve(assumptions))
	}
	if result.Status == cnf.Sat {
		if err := s.check(result.Model, assumptions); err != nil {
			return Result{}, err
		}
	}
	result.Stats = run.Since(before)
	result.Preprocess = s.solver.Simplifying - simplified
	result.Search = time.Since(started) - result.Preprocess
	return result, nil
}

// load reports false if the run is stopped first. The next call then goes on with the rest.
func (s *Incremental) load(assumptions []cnf.Lit) bool {
	for _, l := range assumptions {
		s.formula.Declare(l.Var())
	}
	s.solver.Declare(s.formula.NumVars())
	for ; s.loaded < s.formula.NumClauses(); s.loaded++ {
		clause := s.formula.Clause(s.loaded)
		if s.solver.Sweep(1 + len(clause)); s.solver.Stopped() {
			return false
		}
		s.solver.Add(clause)
	}
	return true
}

func (s *Incremental) check(model cnf.Model, assumptions []cnf.Lit) error {
	for _, l := range assumptions {
		if !model.Holds(l) {
			return fmt.Errorf("internal error: the solver's model falsifies the assumption %d", l)
		}
	}
	return checkModel(&s.formula, model)
}

// Failed returns, after Solve has said Unsat, assumptions that cannot hold together. If it returns none, the clauses
// are unsatisfiable by themselves.
func (s *Incremental) Failed() []cnf.Lit { return s.solver.Failed() }
