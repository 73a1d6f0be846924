// Package solver decides whether a formula in conjunctive normal form can be satisfied.
//
// [Solve] answers once, [Incremental] answers again and again as clauses are added and assumptions change, and
// [Stepper] gives each step of a run as an event. No model is returned before it has been checked.
package solver

import (
	"context"
	"fmt"
	"math"
	"time"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/cdcl"
	"github.com/satdoku/satdoku/solver/internal/dpll"
	"github.com/satdoku/satdoku/solver/internal/engine"
)

// Solve decides the formula. When ctx ends first, the status is Unknown and the error nil.
func Solve(ctx context.Context, f *cnf.Formula, opts Options) (Result, error) {
	opts, err := opts.resolved()
	if err != nil {
		return Result{}, err
	}
	if opts, err = opts.resolvedThreads(); err != nil {
		return Result{}, err
	}
	if opts.Threads > 1 {
		return solveInThreads(ctx, f, opts)
	}
	return solveOnce(ctx, f, opts)
}

func solveOnce(ctx context.Context, f *cnf.Formula, opts Options) (Result, error) {
	started, p := time.Now(), newPoller(opts)
	p.run.Team = opts.Team.forRun()
	p.attach(ctx, started)
	result, err := solveIn(p.run, f, opts)
	if err != nil {
		return Result{}, err
	}
	result.Stats, result.Search, result.Threads = p.run.Total(), time.Since(started)-result.Preprocess, 1
	return result, nil
}

// solveIn runs the engine that the options name, and checks its model.
func solveIn(run *engine.Run, f *cnf.Formula, opts Options) (result Result, err error) {
	var formula compacted
	if opts.Proof != nil {
		run.Proof = engine.NewProof(opts.Proof, func(l cnf.Lit) cnf.Lit { return formula.outer(l) })
	}
	run.Disposable()
	switch formula = compact(run, f); {
	case formula.Formula == nil && opts.Engine == DPLL:
		result.Method = ByDPLL
	case formula.Formula == nil:
		result.Method = ByCDCL
	case opts.Engine == DPLL:
		result = solveByDPLL(run, formula.Formula, opts.Heuristic)
	case opts.Engine == CDCL:
		result = solveByCDCL(run, formula.Formula, opts.Seed, func(s *cdcl.Solver) Result {
			return cdclOutcome(s, s.Continue(math.MaxInt64))
		})
	default:
		result = solveByCDCL(run, formula.Formula, opts.Seed, func(s *cdcl.Solver) Result {
			return solveByStructure(s, formula.Formula, opts.Seed)
		})
	}
	if err := run.Proof.Flush(); err != nil {
		return Result{}, fmt.Errorf("writing the proof: %w", err)
	}
	if result.Status == cnf.Sat {
		result.Model, err = formula.checkedModel(result.Model)
	}
	return result, err
}

// outcome returns an engine's answer, with its model if it has one.
func outcome(status cnf.Status, method Method, model func() cnf.Model) Result {
	if status != cnf.Sat {
		return Result{Status: status, Method: method}
	}
	return Result{Status: status, Method: method, Model: model()}
}

func solveByDPLL(run *engine.Run, f *cnf.Formula, heuristic Heuristic) Result {
	started := time.Now()
	s := dpll.New(run, f, dpllHeuristics[heuristic], nil)
	loading := time.Since(started)
	result := Result{Method: ByDPLL}
	if s != nil {
		result = outcome(s.Solve(), ByDPLL, s.Model)
	}
	result.Preprocess = loading
	return result
}

// solveByCDCL loads the formula and leaves it to drive how the solver is run.
func solveByCDCL(run *engine.Run, f *cnf.Formula, seed uint64, drive func(*cdcl.Solver) Result) Result {
	started := time.Now()
	s := cdcl.New(run, cdclConfig(seed))
	loaded := s.Load(f)
	loading := time.Since(started)
	result := Result{Method: ByCDCL}
	if loaded {
		s.Join(engine.Learned, f.NumVars())
		s.TryTrivial()
		result = drive(s)
	}
	result.Preprocess += loading + s.Simplifying
	return result
}

func cdclConfig(seed uint64) cdcl.Config {
	return cdcl.Config{Seed: seed, Techniques: cdcl.AllTechniques}
}

func cdclOutcome(s *cdcl.Solver, status cnf.Status) Result {
	if status == cnf.Sat && s.Walked() {
		return outcome(status, ByWalk, s.Model)
	}
	return outcome(status, ByCDCL, s.Model)
}
