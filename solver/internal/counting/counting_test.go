package counting

import (
	"testing"

	"github.com/satdoku/satdoku/internal/dev/corpus"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/clauseset"
	"github.com/satdoku/satdoku/solver/internal/engine"
	"github.com/satdoku/satdoku/solver/internal/sattest"
)

func nothingFixed(lit) int8 { return engine.Unassigned }

func refutes(f *cnf.Formula, fixed func(lit) int8) bool { return refutesIn(&engine.Run{}, f, fixed) }

func refutesIn(run *engine.Run, f *cnf.Formula, fixed func(lit) int8) bool {
	counter, outcome := New(run, f, fixed), Working
	for outcome == Working {
		outcome = counter.Work(1000)
	}
	return outcome == Refuted
}

func TestRefutesOnlyWhatBruteForceDoes(t *testing.T) {
	refuted := 0
	for seed := range uint64(6000) {
		f := sattest.Cardinalities(seed, 4+int(seed%9))
		if seed%4 == 0 {
			f = sattest.Formula(seed/4, 4+int(seed%7))
		}
		if refutes(f, nothingFixed) {
			if refuted++; sattest.BruteForce(f) != cnf.Unsat {
				t.Fatalf("seed %d has a model", seed)
			}
		}
	}
	if refuted < 300 {
		t.Errorf("only %d were refuted", refuted)
	}
}

func TestStrippingGuardsKeepsTheAnswer(t *testing.T) {
	guarded := 0
	for seed := range uint64(6000) {
		f, run := sattest.Cardinalities(seed, 4+int(seed%9)), &engine.Run{}
		if findGuards(run, clauseset.New(run, f, nil)) == nil {
			continue
		}
		guarded++
		var stripped cnf.Formula
		set := New(run, f, nothingFixed).clauses()
		for c := range set.End() {
			var clause []cnf.Lit
			for _, l := range set.Clause(c) {
				clause = append(clause, l.Export())
			}
			stripped.Add(clause...)
		}
		if got, want := sattest.BruteForce(&stripped), sattest.BruteForce(f); got != want {
			t.Fatalf("seed %d: %v without its guards, but %v", seed, got, want)
		}
	}
	if guarded < 300 {
		t.Errorf("only %d had guards", guarded)
	}
}

func TestPigeonsHoweverShuffled(t *testing.T) {
	for name, with := range map[string]func(extra int) *cnf.Formula{
		"one a hole":   func(extra int) *cnf.Formula { return sattest.Pigeons(30+extra, 30, 1) },
		"two a hole":   func(extra int) *cnf.Formula { return sattest.Pigeons(16+extra, 8, 2) },
		"three a hole": func(extra int) *cnf.Formula { return sattest.Pigeons(15+extra, 5, 3) },
		"resting":      func(extra int) *cnf.Formula { return sattest.RestingPigeons(14+extra, 20, 14) },
	} {
		for seed := range uint64(4) {
			if refutes(corpus.Shuffled(with(0), seed), nothingFixed) || !refutes(corpus.Shuffled(with(1), seed), nothingFixed) {
				t.Errorf("%s, shuffle %d: only the formula with a pigeon too many must be refuted", name, seed)
			}
		}
	}
}

// A student's encoding that lacks a clause has a model, however much it looks like the real thing.
func TestAMissingClauseAgreesWithCadical(t *testing.T) {
	for _, whole := range []*cnf.Formula{sattest.Pigeons(5, 2, 2), sattest.Pigeons(4, 3, 1), sattest.RestingPigeons(3, 3, 2)} {
		for missing := range whole.NumClauses() {
			var f cnf.Formula
			for i, clause := range whole.Clauses() {
				if i != missing {
					f.Add(clause...)
					f.Add(clause...) // a copy must not make up for it
				}
			}
			if refutes(&f, nothingFixed) && sattest.AskPeer(t, corpus.Peer(t, "cadical"), &f) != cnf.Unsat {
				t.Fatalf("refuted without clause %d of %d", missing, whole.NumClauses())
			}
		}
	}
}

func TestFixedVariablesAreSeenThrough(t *testing.T) {
	var f cnf.Formula
	pigeons := sattest.Pigeons(9, 8, 1)
	off := cnf.Lit(pigeons.NumVars() + 1)
	for _, clause := range pigeons.Clauses() {
		f.Add(append([]cnf.Lit{off}, clause...)...)
	}
	for value, want := range map[int8]bool{engine.False: true, engine.Unassigned: false, engine.True: false} {
		fixed := func(l lit) int8 {
			if l.Var() != engine.Import(off).Var() {
				return engine.Unassigned
			}
			return value * l.Sign()
		}
		if got := refutes(&f, fixed); got != want {
			t.Errorf("with the switch at %d: refuted %v", value, got)
		}
	}
}
