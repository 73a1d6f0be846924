package solver_test

import (
	"bytes"
	"context"
	"strings"
	"testing"
	"time"

	"github.com/satdoku/satdoku/internal/dev/corpus"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/internal/sattest"
	"github.com/satdoku/satdoku/solver/proof"
)

func mustProve(t *testing.T, f *cnf.Formula, opts solver.Options) solver.Result {
	t.Helper()
	var log bytes.Buffer
	opts.Proof = &log
	result := solve(t, f, opts)
	if result.Status == cnf.Unsat {
		if _, err := proof.Check(t.Context(), f, &log, proof.Options{}); err != nil {
			t.Fatalf("%s %s: %v", opts.Engine, opts.Heuristic, err)
		}
	}
	return result
}

func TestEveryEngineProvesItsRefutations(t *testing.T) {
	for seed := range uint64(120) {
		f := sattest.Formula(seed, 5+int(seed/4))
		want := sattest.AskPeer(t, corpus.Peer(t, "cadical"), f)
		for _, opts := range everySetting() {
			if got := mustProve(t, f, opts).Status; got != want {
				t.Fatalf("seed %d, %+v: %v, want %v", seed, opts, got, want)
			}
		}
	}
}

func TestAutoChoosesByStructure(t *testing.T) {
	for want, f := range map[solver.Method]*cnf.Formula{
		solver.ByGauss: sattest.Parity(1, 400),
		solver.ByDPLL:  sattest.Uniform(1, 3, 190, 880),
		solver.ByCDCL:  sattest.Uniform(1, 3, 600, 18000),
		solver.ByWalk:  sattest.Uniform(1, 3, 2000, 7900),

		solver.ByGaussThenCDCL: sattest.Nonlinear(1, 600, 580, 0),
	} {
		if got := solve(t, f, solver.Options{}); got.Method != want || got.Status == cnf.Unknown {
			t.Errorf("%v by %s, want %s", got.Status, got.Method, want)
		}
	}
}

func TestRacingEnginesShareOneProof(t *testing.T) {
	if got := mustProve(t, sattest.Uniform(1, 3, 190, 880), solver.Options{}); got.Method != solver.ByDPLL {
		t.Errorf("answered by %s", got.Method)
	}
	if got := mustProve(t, sattest.Parity(1, 20), solver.Options{}); got.Status != cnf.Unsat || got.Method != solver.ByGauss {
		t.Errorf("%v by %s", got.Status, got.Method)
	}
}

// No peer solves these in reasonable time. Solve has checked the models.
func TestHardParityFiles(t *testing.T) {
	for name, want := range map[string]cnf.Status{"8": cnf.Unsat, "10": cnf.Sat, "12": cnf.Sat} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			file, err := dimacs.Read(bytes.NewReader(corpus.Read(t, "cnf/hard/"+name+".cnf.xz")), dimacs.Options{})
			if err != nil {
				t.Fatal(err)
			}
			if got := solve(t, file.Formula, solver.Options{MaxConflicts: 2_000_000}); got.Status != want {
				t.Errorf("%v after %d conflicts, want %v", got.Status, got.Stats.Conflicts, want)
			}
		})
	}
}

// The application files take minutes, so they are left to the benchmark, which checks their answers too.
func TestCorpus(t *testing.T) {
	for _, row := range corpus.Rows(t, "cnf/answers.tsv")[1:] {
		if strings.HasPrefix(row[0], "application/") {
			continue
		}
		t.Run(row[0], func(t *testing.T) {
			t.Parallel()
			file, err := dimacs.Read(bytes.NewReader(corpus.Read(t, "cnf/"+row[0])), dimacs.Options{})
			if err != nil {
				t.Fatal(err)
			}
			ctx, cancel := context.WithTimeout(t.Context(), 5*time.Minute)
			defer cancel()
			got, err := solver.Solve(ctx, file.Formula, solver.Options{})
			if err != nil || got.Status.String() != strings.ToLower(row[1]) {
				t.Fatalf("%v, %v; want %s", got.Status, err, row[1])
			}
			if got.Status == cnf.Unsat && got.Method == solver.ByCDCL {
				mustProve(t, file.Formula, solver.Options{})
			}
		})
	}
}
