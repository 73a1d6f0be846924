package explore_test

import (
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/explore"
	"github.com/satdoku/satdoku/solver/internal/sattest"
	"github.com/satdoku/satdoku/solver/problems"
)

// randomSpace thins a formula out, so that it has many models, and by turns adds unused variables, a projection and
// assumptions.
func randomSpace(seed uint64) explore.Space {
	random := rand.New(rand.NewPCG(seed, 0))
	s, kept := explore.Space{Formula: &cnf.Formula{}}, 0.2+random.Float64()
	for _, clause := range sattest.Formula(seed, 4+random.IntN(8)).Clauses() {
		if random.Float64() < kept {
			s.Formula.Add(clause...)
		}
	}
	vars := max(1, s.Formula.NumVars()+random.IntN(3))
	s.Formula.Declare(vars)
	if random.IntN(2) == 0 {
		s.Project = []int{}
		for range random.IntN(2 * vars) {
			s.Project = append(s.Project, 1+random.IntN(vars))
		}
	}
	for range random.IntN(2) * random.IntN(6) {
		s.Assume = append(s.Assume, cnf.Lit((1+random.IntN(vars))*(2*random.IntN(2)-1)))
	}
	return s
}

func contains(s explore.Space, model cnf.Model) bool {
	for _, clause := range s.Formula.Clauses() {
		if !slices.ContainsFunc(clause, model.Holds) {
			return false
		}
	}
	return !slices.ContainsFunc(s.Assume, func(l cnf.Lit) bool { return !model.Holds(l) })
}

func project(s explore.Space, model cnf.Model) (lits []cnf.Lit) {
	for v := 1; v <= len(model); v++ {
		if s.Project == nil || slices.Contains(s.Project, v) {
			lits = append(lits, model.Lit(v))
		}
	}
	return lits
}

// bruteForce returns the projections of the models, by their text.
func bruteForce(s explore.Space) map[string][]cnf.Lit {
	found, model := map[string][]cnf.Lit{}, make(cnf.Model, s.Formula.NumVars())
	for bits := range 1 << len(model) {
		for i := range model {
			model[i] = bits>>i&1 == 1
		}
		if contains(s, model) {
			lits := project(s, model)
			found[fmt.Sprint(lits)] = lits
		}
	}
	return found
}

func TestSpacesAgreeWithBruteForce(t *testing.T) {
	for seed := range uint64(700) {
		s := randomSpace(seed)
		want := bruteForce(s)
		for name, check := range map[string]func(*testing.T, explore.Space, map[string][]cnf.Lit){
			"count": checkCount, "models": checkModels, "backbone": checkBackbone, "conflict": checkConflict,
		} {
			if check(t, s, want); t.Failed() {
				t.Fatalf("seed %d: %s", seed, name)
			}
		}
	}
}

func checkCount(t *testing.T, s explore.Space, want map[string][]cnf.Lit) {
	n := int64(len(want))
	if got := explore.CountWithoutListing(t, s); got.Int64() != n {
		t.Errorf("the counter alone has %v, want %d", got, n)
	}
	for limit, text := range map[*big.Int]string{
		nil: fmt.Sprint(n), big.NewInt(n + 1): fmt.Sprint(n), big.NewInt(n / 2): fmt.Sprint(">=", n/2),
	} {
		if got, err := s.Count(t.Context(), limit, nil); err != nil || got.String() != text {
			t.Errorf("limit %v: got %v, %v; want %s", limit, got, err, text)
		}
	}
}

func checkModels(t *testing.T, s explore.Space, want map[string][]cnf.Lit) {
	seen := map[string]bool{}
	complete, err := s.Models(t.Context(), func(model cnf.Model) bool {
		text := fmt.Sprint(project(s, model))
		if seen[text] || !contains(s, model) {
			t.Errorf("%s is repeated, or no model", text)
		}
		seen[text] = true
		return true
	})
	if err != nil || !complete || len(seen) != len(want) {
		t.Errorf("got %d models, %v, %v; want %d", len(seen), complete, err, len(want))
	}
}

func checkBackbone(t *testing.T, s explore.Space, models map[string][]cnf.Lit) {
	uses := map[cnf.Lit]int{}
	var want []cnf.Lit
	for _, lits := range models {
		for _, l := range lits {
			if uses[l]++; uses[l] == len(models) {
				want = append(want, l)
			}
		}
	}
	got, err := s.Backbone(t.Context(), nil)
	slices.Sort(got.Lits)
	slices.Sort(want)
	if err != nil || got.Undecided != 0 || (got.Status == cnf.Sat) != (len(models) > 0) || !slices.Equal(got.Lits, want) {
		t.Errorf("got %+v, %v; want %v", got, err, want)
	}
}

func checkConflict(t *testing.T, s explore.Space, models map[string][]cnf.Lit) {
	got, err := s.Conflict(t.Context(), nil)
	if err != nil || got.Minimal() != (len(models) == 0) {
		t.Errorf("got %+v, %v, with %d models", got, err, len(models))
	}
	var pins []cnf.Lit
	for _, i := range got.Members {
		pins = append(pins, s.Assume[i])
	}
	if got.Minimal() && sattest.BruteForce(s.Formula, pins...) != cnf.Unsat {
		t.Errorf("%v can hold together", pins)
	}
	for i := range pins {
		if sattest.BruteForce(s.Formula, slices.Delete(slices.Clone(pins), i, i+1)...) != cnf.Sat {
			t.Errorf("%d is not needed in %v", pins[i], pins)
		}
	}
}

// These are too large for brute force, and large enough for learning, restarts and the cache to play their part.
func TestCountingAgreesWithListing(t *testing.T) {
	for seed := range uint64(20) {
		vars := 30 + 2*int(seed)
		s := explore.Space{Formula: sattest.Uniform(seed, 3, vars, 41*vars/10-15)}
		for v := 1; v <= vars && seed%2 == 1; v += 2 {
			s.Project = append(s.Project, v)
		}
		listed := int64(0)
		if complete, err := s.Models(t.Context(), func(cnf.Model) bool { listed++; return true }); err != nil || !complete {
			t.Fatalf("seed %d: %v, %v", seed, complete, err)
		}
		got, err := s.Count(t.Context(), nil, nil)
		if alone := explore.CountWithoutListing(t, s); err != nil || got.String() != fmt.Sprint(listed) || alone.Int64() != listed {
			t.Errorf("seed %d: counted %v and %v, %v; listed %d", seed, got, alone, err, listed)
		}
	}
}

func TestKnownCounts(t *testing.T) {
	var free, pairs, chain cnf.Formula
	free.Declare(200)
	for v := cnf.Lit(1); v < 2000; v += 2 {
		pairs.Add(v, v+1)
	}
	for v := cnf.Lit(1); v < 1000; v++ {
		chain.Add(-v, v+1)
	}
	queens, err := problems.Queens(8)
	if err != nil {
		t.Fatal(err)
	}
	power := func(base, exponent int64) *big.Int {
		return new(big.Int).Exp(big.NewInt(base), big.NewInt(exponent), nil)
	}
	for f, want := range map[*cnf.Formula]*big.Int{
		&free: power(2, 200), &pairs: power(3, 1000), &chain: big.NewInt(1001), queens: big.NewInt(92),
	} {
		if got, err := (explore.Space{Formula: f}).Count(t.Context(), nil, nil); err != nil || got.String() != want.String() {
			t.Errorf("got %v, %v; want %v", got, err, want)
		}
	}
}

// patience is a context that ends after it has been asked a number of times.
type patience struct {
	context.Context
	left int
}

func (p *patience) Err() error {
	if p.left--; p.left < 0 {
		return context.Canceled
	}
	return nil
}

func TestWhatIsCutShortStillHolds(t *testing.T) {
	s := explore.Space{Formula: sattest.Uniform(3, 3, 66, 170)}
	exact, _ := s.Count(t.Context(), nil, nil)
	last := new(big.Int)
	for _, polls := range []int{0, 1, 2, 4, 6, 10, 16} {
		got, err := s.Count(&patience{t.Context(), polls}, nil, nil)
		if err != nil || got.Exact || got.Models.Cmp(last) < 0 || got.Models.Cmp(exact.Models) > 0 {
			t.Errorf("after %d polls: %v, %v, of %v", polls, got, err, exact)
		}
		last = got.Models
		if complete, err := s.Models(&patience{t.Context(), polls}, func(cnf.Model) bool { return true }); complete || err != nil {
			t.Errorf("after %d polls the list is complete: %v", polls, err)
		}
	}
	if last.Cmp(big.NewInt(1000)) < 0 {
		t.Errorf("the lower bound stays at %v", last)
	}
}

func TestUnknownVariablesAreRefused(t *testing.T) {
	f := sattest.Uniform(1, 3, 5, 5)
	for _, s := range []explore.Space{
		{Formula: f, Assume: []cnf.Lit{0}}, {Formula: f, Assume: []cnf.Lit{-6}}, {Formula: f, Project: []int{6}},
	} {
		if _, err := s.Count(t.Context(), nil, nil); err == nil {
			t.Errorf("%v, %v is taken", s.Assume, s.Project)
		}
	}
}
