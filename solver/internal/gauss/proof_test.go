package gauss

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/corpus"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/engine"
	"github.com/satdoku/satdoku/solver/internal/sattest"
)

func same(l cnf.Lit) cnf.Lit { return l }

// proved demands the answer that is given without a proof, and that a refutation checks.
func proved(t *testing.T, seed uint64, f *cnf.Formula, oracle func() cnf.Status) bool {
	t.Helper()
	want := agree(t, f, oracle)
	return sattest.Proved(t, fmt.Sprint("seed ", seed), f, func(run *engine.Run) bool {
		got, _ := Solve(run, f)
		if got != want {
			t.Fatalf("seed %d: %v with a proof, %v without", seed, got, want)
		}
		return got == cnf.Unsat
	})
}

func TestProofsOfXORsOfEverySize(t *testing.T) {
	refuted := 0
	for seed := range uint64(260) {
		random, f := rand.New(rand.NewPCG(seed, 0)), &cnf.Formula{}
		vars := 1 + int(seed%13)
		for range vars + 1 {
			var set []int
			for v := range vars {
				if random.IntN(2) == 0 && len(set) < maxSize {
					set = append(set, v+1)
				}
			}
			if len(set) > 0 {
				spell(f, set, random.IntN(2))
			}
		}
		if proved(t, seed, f, func() cnf.Status { return sattest.BruteForce(f) }) {
			refuted++
		}
	}
	if refuted < 60 {
		t.Errorf("only %d were refuted", refuted)
	}
}

func spell(f *cnf.Formula, vars []int, parity int) {
	for signs := range 1 << len(vars) {
		clause, negated := make([]cnf.Lit, len(vars)), 0
		for i, v := range vars {
			clause[i], negated = literal(v, signs>>i&1 != 0), negated+signs>>i&1
		}
		if negated%2 == parity {
			f.Add(clause...)
		}
	}
}

func TestProofsOnRowsOfSeveralWords(t *testing.T) {
	for seed := range uint64(8) {
		f := sattest.Formula(6*seed+sattest.XORs, 100+4*int(seed))
		proved(t, seed, f, func() cnf.Status { return sattest.AskPeer(t, corpus.Peer(t, "cadical"), f) })
		if !proved(t, seed, corpus.Shuffled(sattest.Parity(seed, 10+12*int(seed)), seed), func() cnf.Status { return cnf.Unsat }) {
			t.Errorf("parity %d was not refuted", seed)
		}
	}
}

func TestAHugeProofIsNotBegun(t *testing.T) {
	var log bytes.Buffer
	run := &engine.Run{Proof: engine.NewProof(&log, same)}
	if prove(run, slices.Repeat([]xor{{vars: []int{1, 2, 3}}}, 100_000), 3) || run.Proof.Flush() != nil || log.Len() > 0 {
		t.Errorf("%d bytes were written", log.Len())
	}
}

type stopper struct{ written bool }

func (s *stopper) Write(p []byte) (int, error) {
	s.written = true
	return len(p), nil
}

func TestStoppingWithinAProofGivesNoAnswer(t *testing.T) {
	var out stopper
	run := &engine.Run{Proof: engine.NewProof(&out, same), Poll: func() bool { return out.written }}
	run.Disposable()
	if got, _ := Solve(run, sattest.Parity(1, 300)); got != cnf.Unknown || !out.written {
		t.Errorf("%v, written %t", got, out.written)
	}
}
