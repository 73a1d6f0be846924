package solver_test

import (
	"slices"
	"testing"

	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/sattest"
)

func TestIncrementalAgreesWithBruteForce(t *testing.T) {
	s := solver.NewIncremental(solver.Options{})
	for seed := range uint64(200) {
		s.Reseed(seed % 3)
		s.Reset()
		var added cnf.Formula
		added.Declare(10)
		for i, clause := range sattest.Formula(seed, 10).Clauses() {
			s.Add(clause...)
			added.Add(clause...)
			assumptions := []cnf.Lit{cnf.Lit(1 + i%10), -cnf.Lit(1 + i*i%10), cnf.Lit(1 + seed%10)}[:i%4]
			got, err := s.Solve(t.Context(), assumptions...)
			if want := sattest.BruteForce(&added, assumptions...); err != nil || got.Status != want {
				t.Fatalf("seed %d, clause %d: %v, %v; want %v", seed, i, got.Status, err, want)
			}
			if got.Status == cnf.Sat {
				continue
			}
			failed := s.Failed()
			stranger := slices.ContainsFunc(failed, func(l cnf.Lit) bool { return !slices.Contains(assumptions, l) })
			if stranger || sattest.BruteForce(&added, failed...) != cnf.Unsat {
				t.Fatalf("seed %d, clause %d: %v is no core of %v", seed, i, failed, assumptions)
			}
		}
	}
}

func TestIncrementalLimitIsPerCall(t *testing.T) {
	s := solver.NewIncremental(solver.Options{MaxConflicts: 400})
	for _, clause := range hard().Clauses() {
		s.Add(clause...)
	}
	for range 3 {
		if got, err := s.Solve(t.Context()); err != nil || got.Status != cnf.Unknown || got.Stats.Conflicts != 400 {
			t.Fatalf("%v after %d conflicts, %v", got.Status, got.Stats.Conflicts, err)
		}
	}
}
