package solver

import (
	"bytes"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/corpus"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/engine"
	"github.com/satdoku/satdoku/solver/internal/sattest"
	"github.com/satdoku/satdoku/solver/proof"
)

func TestAutoCounts(t *testing.T) {
	for _, f := range []*cnf.Formula{sattest.Pigeons(13, 6, 2), sattest.Pigeons(41, 40, 1), sattest.RestingPigeons(20, 20, 19)} {
		result, err := solveIn(&engine.Run{MaxConflicts: 100_000}, corpus.Shuffled(f, 1), resolved(t, Options{}))
		if err != nil || result.Status != cnf.Unsat || result.Method != ByCounting {
			t.Errorf("%d variables: %v by %s, %v", f.NumVars(), result.Status, result.Method, err)
		}
	}
}

// The formulas have a switch that a unit turns off, and so many unused variables that they are renumbered.
func TestAutoProvesParityAndCounting(t *testing.T) {
	for i, f := range []*cnf.Formula{sattest.Parity(1, 60), sattest.Pigeons(17, 16, 1), sattest.Pigeons(13, 6, 2), sattest.RestingPigeons(12, 14, 11)} {
		const gap = 50
		spread, want := &cnf.Formula{}, ByGauss
		var prefix []cnf.Lit
		if i > 0 {
			prefix, want = []cnf.Lit{1}, ByCounting
			spread.Add(-1)
		}
		for _, clause := range corpus.Shuffled(f, 1).Clauses() {
			lits := prefix
			for _, l := range clause {
				lits = append(lits, gap*l)
			}
			spread.Add(lits...)
		}
		var log bytes.Buffer
		result, err := solveIn(&engine.Run{MaxConflicts: 100_000}, spread, resolved(t, Options{Proof: &log}))
		if _, refusal := proof.Check(t.Context(), spread, &log, proof.Options{}); err != nil || refusal != nil || result.Method != want {
			t.Errorf("formula %d: %s, %v, %v", i, result.Method, err, refusal)
		}
	}
}

// The search that comes first has eliminated variables by the time that the gates are merged.
func TestAutoProvesAMiter(t *testing.T) {
	for seed := range uint64(3) {
		var log bytes.Buffer
		f := corpus.Shuffled(sattest.MultiplierMiter(0, 12), seed)
		result, err := solveIn(&engine.Run{MaxConflicts: 20_000}, f, resolved(t, Options{Proof: &log}))
		if _, refusal := proof.Check(t.Context(), f, &log, proof.Options{}); err != nil || refusal != nil {
			t.Errorf("shuffle %d: %v, %v, %v", seed, result.Status, err, refusal)
		}
	}
}
