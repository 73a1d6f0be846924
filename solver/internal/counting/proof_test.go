package counting

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/corpus"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/engine"
	"github.com/satdoku/satdoku/solver/internal/sattest"
)

func proves(t *testing.T, name string, f *cnf.Formula) bool {
	t.Helper()
	return sattest.Proved(t, name, f, func(run *engine.Run) bool { return refutesIn(run, f, nothingFixed) })
}

// compare demands a checked proof of nearly all that is refuted without one, and the oracle's word on each.
func compare(t *testing.T, seeds uint64, formula func(seed uint64) *cnf.Formula, oracle func(*cnf.Formula) cnf.Status) {
	t.Helper()
	var refuted, proved uint64
	for seed := range seeds {
		f := formula(seed)
		off, on := refutes(f, nothingFixed), proves(t, fmt.Sprint("seed ", seed), f)
		if on && !off || off && oracle(f) != cnf.Unsat {
			t.Fatalf("seed %d: refuted %t, proved %t", seed, off, on)
		}
		if off {
			refuted++
		}
		if on {
			proved++
		}
	}
	if t.Logf("%d refuted, %d proved", refuted, proved); refuted < seeds/20 || 100*proved < 97*refuted {
		t.Error("too few")
	}
}

func TestProofsAgreeWithBruteForce(t *testing.T) {
	compare(t, 1000, func(seed uint64) *cnf.Formula { return sattest.Cardinalities(seed, 4+int(seed%9)) },
		func(f *cnf.Formula) cnf.Status { return sattest.BruteForce(f) })
}

// Literals are shared between clauses and between groups, in both signs, so the weights are seldom all the same.
func TestProofsOfUnevenSumsAgreeWithCadical(t *testing.T) {
	compare(t, 50, func(seed uint64) *cnf.Formula {
		random, f, vars := rand.New(rand.NewPCG(seed, 0)), &cnf.Formula{}, 12+int(seed%20)
		some := func(n int, sign cnf.Lit) (lits []cnf.Lit) {
			for _, v := range random.Perm(vars)[:n] {
				if lits = append(lits, sign*cnf.Lit(v+1)); random.IntN(12) == 0 {
					lits[len(lits)-1] *= -1
				}
			}
			return lits
		}
		for range vars {
			f.Add(some(2+random.IntN(3), 1)...)
		}
		for range vars / 3 {
			eachChoice(f, nil, some(6+random.IntN(3), -1), 2+random.IntN(3))
		}
		return f
	}, func(f *cnf.Formula) cnf.Status { return sattest.AskPeer(t, corpus.Peer(t, "cadical"), f) })
}

func eachChoice(f *cnf.Formula, clause, lits []cnf.Lit, k int) {
	if k == 0 {
		f.Add(clause...)
		return
	}
	for i, l := range lits {
		eachChoice(f, append(clause, l), lits[i+1:], k-1)
	}
}

func TestProvesPigeonsHoweverShuffled(t *testing.T) {
	for name, f := range map[string]*cnf.Formula{
		"one a hole": sattest.Pigeons(13, 12, 1), "far too many": sattest.Pigeons(20, 7, 1),
		"two a hole": sattest.Pigeons(13, 6, 2), "five a hole": sattest.Pigeons(11, 2, 5),
		"resting": sattest.RestingPigeons(6, 9, 5),
	} {
		for seed := range uint64(2) {
			if !proves(t, name, corpus.Shuffled(f, seed)) {
				t.Errorf("%s, shuffle %d was not proved", name, seed)
			}
		}
	}
}

func TestAHugeProofIsNotBegun(t *testing.T) {
	holes, pigeons := make([]hole, 300), make([]pigeon, 301)
	for h := range holes {
		holes[h].seats = 1
		for p := range pigeons {
			pigeons[p] = append(pigeons[p], way{engine.Var(p*len(holes) + h).Pos(), &holes[h]})
		}
	}
	if sattest.Proved(t, "300 holes", nil, func(run *engine.Run) bool { return prove(run, pigeons, nil, 300*301) }) {
		t.Error("it was proved")
	}
}
