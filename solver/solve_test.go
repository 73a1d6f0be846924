package solver_test

import (
	"context"
	"errors"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/sattest"
)

func everySetting() []solver.Options {
	settings := []solver.Options{{}, {Engine: solver.CDCL}, {Engine: solver.CDCL, Seed: 7}}
	for _, h := range solver.Heuristics() {
		settings = append(settings, solver.Options{Heuristic: h})
	}
	return settings
}

func formulaOf(clauses ...[]cnf.Lit) *cnf.Formula {
	var f cnf.Formula
	for _, clause := range clauses {
		f.Add(clause...)
	}
	return &f
}

func solve(t *testing.T, f *cnf.Formula, opts solver.Options) solver.Result {
	t.Helper()
	result, err := solver.Solve(t.Context(), f, opts)
	if err != nil {
		t.Fatal(err)
	}
	if result.Status == cnf.Sat && (len(result.Model) != f.NumVars() || len(f.Falsified(result.Model)) > 0) {
		t.Fatalf("%+v: the model does not hold", opts)
	}
	return result
}

// hard is far beyond every engine.
func hard() *cnf.Formula { return sattest.Uniform(1, 3, 900, 4500) }

func TestAgreesWithBruteForce(t *testing.T) {
	answers := map[cnf.Status]int{}
	for seed := range uint64(1500) {
		f := sattest.Formula(seed, 1+int(seed/6)%14)
		want := sattest.BruteForce(f)
		answers[want]++
		for _, opts := range everySetting() {
			if got := solve(t, f, opts).Status; got != want {
				t.Fatalf("seed %d, %+v: %v, want %v", seed, opts, got, want)
			}
		}
	}
	if answers[cnf.Sat] < 300 || answers[cnf.Unsat] < 300 {
		t.Errorf("the formulas are one-sided: %v", answers)
	}
}

func TestEdgeFormulas(t *testing.T) {
	declared := formulaOf([]cnf.Lit{-2})
	declared.Declare(5_000_000)
	for name, test := range map[string]struct {
		f    *cnf.Formula
		want cnf.Status
	}{
		"no clauses":       {formulaOf(), cnf.Sat},
		"empty clause":     {formulaOf([]cnf.Lit{1}, nil), cnf.Unsat},
		"tautology":        {formulaOf([]cnf.Lit{1, -1}), cnf.Sat},
		"repeated literal": {formulaOf([]cnf.Lit{1, 1}, []cnf.Lit{-1, -1, -1}), cnf.Unsat},
		"unused variables": {declared, cnf.Sat},
		"sparse variables": {formulaOf([]cnf.Lit{9_000_000, 7}, []cnf.Lit{-7}), cnf.Sat},
	} {
		for _, opts := range everySetting() {
			if got := solve(t, test.f, opts).Status; got != test.want {
				t.Errorf("%s, %+v: %v, want %v", name, opts, got, test.want)
			}
		}
	}
}

func TestUnusedVariablesCostNoDecisions(t *testing.T) {
	var f cnf.Formula
	for range 5000 {
		f.Add(1, 4000, -9000)
	}
	if got := solve(t, &f, solver.Options{}); got.Stats.Decisions > 3 {
		t.Errorf("%d decisions on three variables", got.Stats.Decisions)
	}
}

func TestDepthIsNoLimit(t *testing.T) {
	const depth = 20_000
	var f cnf.Formula
	for v := cnf.Lit(1); v < 2*depth; v += 2 {
		f.Add(v, v+1)
		f.Add(-v, -v-1)
	}
	result := solve(t, &f, solver.Options{Heuristic: solver.First})
	if result.Status != cnf.Sat || result.Stats.Decisions != depth {
		t.Errorf("%v after %d decisions", result.Status, result.Stats.Decisions)
	}
}

func TestStops(t *testing.T) {
	f := hard()
	for _, opts := range everySetting() {
		limited := opts
		limited.MaxConflicts = 1000
		if got := solve(t, f, limited); got.Status != cnf.Unknown || got.Stats.Conflicts != 1000 {
			t.Errorf("%+v: %v after %d conflicts", limited, got.Status, got.Stats.Conflicts)
		}

		ctx, cancel := context.WithCancel(t.Context())
		var reported solver.Stats
		opts.Progress = func(stats solver.Stats) { reported = stats; cancel() }
		got, err := solver.Solve(ctx, f, opts)
		if err != nil || got.Status != cnf.Unknown || reported.Decisions == 0 {
			t.Errorf("%+v: %v, %v, having reported %+v", opts, got.Status, err, reported)
		}
	}
}

// frozenContext has a deadline and no timer, like any context while WebAssembly computes.
type frozenContext struct{ context.Context }

func (frozenContext) Deadline() (time.Time, bool) { return time.Now().Add(10 * time.Millisecond), true }

func TestDeadlineNeedsNoTimer(t *testing.T) {
	if got, err := solver.Solve(frozenContext{t.Context()}, hard(), solver.Options{}); err != nil || got.Status != cnf.Unknown {
		t.Errorf("%v, %v", got.Status, err)
	}
}

func TestSeedDecidesTheRun(t *testing.T) {
	f := sattest.Formula(6, 170)
	run := func(seed uint64) solver.Result { return solve(t, f, solver.Options{Engine: solver.CDCL, Seed: seed}) }
	a, b, other := run(1), run(1), run(2)
	if a.Stats != b.Stats || !slices.Equal(a.Model, b.Model) || a.Stats == other.Stats {
		t.Errorf("seed 1: %+v and %+v; seed 2: %+v", a.Stats, b.Stats, other.Stats)
	}
}

func TestBadOptions(t *testing.T) {
	for want, opts := range map[string]solver.Options{
		`unknown engine "fast": choose from auto, cdcl, dpll`: {Engine: "fast"},
		`unknown heuristic "best"`:                            {Heuristic: "best"},
		`is for the dpll engine`:                              {Engine: solver.CDCL, Heuristic: solver.JW},
	} {
		if _, err := solver.Solve(t.Context(), formulaOf(), opts); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: %v, want %s", opts, err, want)
		}
	}
}

var errDiskFull = errors.New("disk full")

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errDiskFull }

func TestFailedProofEndsTheRun(t *testing.T) {
	if _, err := solver.Solve(t.Context(), hard(), solver.Options{Proof: fullDisk{}}); !errors.Is(err, errDiskFull) {
		t.Errorf("error %v", err)
	}
}
