package cdcl

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/corpus"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/engine"
	"github.com/satdoku/satdoku/solver/internal/sattest"
)

// switchings has no technique, all of them, each one left out, and each one with just what it needs to run.
func switchings() []Technique {
	sets := []Technique{0, AllTechniques}
	for t := Technique(1); t < AllTechniques; t <<= 1 {
		alone := t
		if t&(Rephase|Walk) != 0 {
			alone |= Modes | Rephase
		}
		sets = append(sets, alone, AllTechniques&^t)
	}
	return sets
}

func agree(t *testing.T, seed uint64, f *cnf.Formula, want cnf.Status) {
	t.Helper()
	for _, techniques := range switchings() {
		name := fmt.Sprintf("seed %d, techniques %09b", seed, techniques)
		sattest.Confirm(t, name, f, want, func(run *engine.Run) (cnf.Status, func() cnf.Model) {
			s := New(run, Config{Seed: seed % 2, Techniques: techniques, Eager: true})
			s.Load(f)
			s.TryTrivial()
			return s.Continue(math.MaxInt64), s.Model
		})
	}
}

func TestTechniquesAgreeWithBruteForce(t *testing.T) {
	for seed := range uint64(600) {
		f := sattest.Formula(seed, 4+int(seed/6)%13)
		agree(t, seed, f, sattest.BruteForce(f))
	}
}

func TestTechniquesAgreeWithCadical(t *testing.T) {
	for seed := range uint64(90) {
		f := sattest.Formula(seed, 30+int(seed/3))
		agree(t, seed, f, sattest.AskPeer(t, corpus.Peer(t, "cadical"), f))
	}
}

func TestEachTechniqueChangesTheRun(t *testing.T) {
	proofs := func(techniques Technique) []byte {
		var log bytes.Buffer
		run := &engine.Run{Proof: engine.NewProof(&log, func(l cnf.Lit) cnf.Lit { return l })}
		for seed := range uint64(30) {
			s := New(run, Config{Techniques: techniques, Eager: true})
			s.Load(sattest.Formula(seed, 50))
			s.TryTrivial()
			s.Continue(math.MaxInt64)
		}
		if err := run.Proof.Flush(); err != nil {
			t.Fatal(err)
		}
		return log.Bytes()
	}
	all := proofs(AllTechniques)
	for technique := Technique(1); technique < AllTechniques; technique <<= 1 {
		if bytes.Equal(all, proofs(AllTechniques&^technique)) {
			t.Errorf("technique %09b never acts, so the tests say nothing of it", technique)
		}
	}
}

func TestIncrementalUseAfterElimination(t *testing.T) {
	const vars = 14
	reinstated := 0
	for seed := range uint64(400) {
		f, s := sattest.Formula(seed, vars), New(&engine.Run{}, Config{Techniques: AllTechniques, Eager: true})
		var added cnf.Formula
		added.Declare(vars)
		s.Declare(vars)
		for i, clause := range f.Clauses() {
			if slices.ContainsFunc(clause, func(l cnf.Lit) bool { return s.states[l.Var()-1].removed }) {
				reinstated++
			}
			s.Add(clause)
			if added.Add(clause...); i%7 != 6 {
				continue
			}
			if s.begin(nil); i%2 == 0 {
				s.simplify()
			}
			assumptions := []cnf.Lit{cnf.Lit(1 + i%vars), -cnf.Lit(1 + seed%vars)}[:i%3]
			got, want := s.Solve(assumptions), sattest.BruteForce(&added, assumptions...)
			if got != want || got == cnf.Unsat && sattest.BruteForce(&added, s.Failed()...) != cnf.Unsat {
				t.Fatalf("seed %d, clause %d: %v with failed %v, want %v", seed, i, got, s.Failed(), want)
			}
			if got != cnf.Sat {
				continue
			}
			model := s.Model()
			if len(added.Falsified(model)) > 0 || slices.ContainsFunc(assumptions, func(l cnf.Lit) bool { return !model.Holds(l) }) {
				t.Fatalf("seed %d, clause %d: the model does not hold", seed, i)
			}
		}
	}
	if reinstated < 100 {
		t.Errorf("only %d clauses named an eliminated variable", reinstated)
	}
}

func TestPropagationDoesNotAllocate(t *testing.T) {
	s := New(&engine.Run{MaxConflicts: 2000}, Config{})
	s.Load(sattest.Uniform(1, 3, 400, 1800))
	s.Solve(nil)
	s.backtrack(0)
	before, v := s.Propagations, variable(0)
	allocations := testing.AllocsPerRun(200, func() {
		for conflict := noRef; conflict == noRef; v = (v + 7) % 400 {
			if s.isOpen(v) {
				s.assume(v.Pos())
				conflict = s.propagate()
			}
		}
		s.backtrack(0)
	})
	if allocations > 0 || s.Propagations < before+1000 {
		t.Errorf("%v allocations a run, in %d propagations", allocations, s.Propagations-before)
	}
}

func TestLubySequence(t *testing.T) {
	var l luby
	for i, want := range []int64{1, 1, 2, 1, 1, 2, 4, 1, 1, 2, 1, 1, 2, 4, 8, 1} {
		if l.value() != want {
			t.Fatalf("term %d is %d, want %d", i+1, l.value(), want)
		}
		l.advance()
	}
}
