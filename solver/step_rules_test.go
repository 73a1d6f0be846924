package solver_test

import (
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/sattest"
)

func someOrder(seed uint64, vars int) (order []cnf.Lit) {
	random := rand.New(rand.NewPCG(seed, 0))
	for _, v := range random.Perm(vars)[:random.IntN(vars+1)] {
		order = append(order, cnf.Lit((v+1)*(2*random.IntN(2)-1)))
	}
	return order
}

func TestEveryStepIsJustifiedUnderEveryRule(t *testing.T) {
	for seed := range uint64(40) {
		for switches := range 8 {
			rules := solver.StepRules{NoPure: switches&1 != 0, NoMinimise: switches&2 != 0, NoPropagation: switches&4 != 0}
			size := 1 + int(seed/2)
			if rules.NoPropagation {
				size = 1 + int(seed/5)
			}
			f := sattest.Formula(seed, size)
			rules.Order = someOrder(seed, f.NumVars())
			for _, opts := range everySetting() {
				if opts.Rules = rules; !rules.NoPropagation || opts.Engine != solver.CDCL {
					mustReplayUnder(t, rules, f, drain(newStepper(t, f, opts)))
				}
			}
		}
	}
}

func sheetRules(switches int) solver.StepRules {
	on := func(bit int) bool { return switches>>bit&1 != 0 }
	return solver.StepRules{LearnDecisions: on(0), ClauseOrder: on(1), Chronological: on(2), Pure: on(3), Refute: on(4), NoMinimise: on(5)}
}

func TestEveryStepIsJustifiedUnderEverySheetsRules(t *testing.T) {
	for seed := range uint64(48) {
		f := sattest.Formula(seed, 1+int(seed/2))
		if seed%4 == 0 {
			f = sattest.Uniform(seed, 3, 20, 95)
		}
		if seed%8 == 0 { // decisions that no conflict depends on come first
			f = &cnf.Formula{}
			for _, c := range sattest.Uniform(seed, 3, 10, 60).Clauses() {
				f.Add(2*c[0], 2*c[1], 2*c[2])
			}
		}
		plain := drain(newStepper(t, f, solver.Options{}))
		for switches := range 64 {
			opts := solver.Options{Rules: sheetRules(switches), Seed: seed % 3}
			if seed%5 < 2 {
				opts.Rules.Order = someOrder(seed, f.NumVars())
			}
			events := drain(newStepper(t, f, opts))
			if mustReplayUnder(t, opts.Rules, f, events); events[len(events)-1].Status != plain[len(plain)-1].Status {
				t.Fatalf("seed %d, %+v: another verdict", seed, opts)
			}
		}
		for _, noPure := range []bool{false, true} {
			rules := solver.StepRules{ClauseOrder: true, NoPure: noPure}
			mustReplayUnder(t, rules, f, drain(newStepper(t, f, solver.Options{Engine: solver.DPLL, Rules: rules})))
		}
	}
}

func TestARefutationOnlyAddsToTheRun(t *testing.T) {
	f, rules := sattest.Uniform(1, 5, 32, 750), solver.StepRules{Refute: true}
	plain, refuted := drain(newStepper(t, f, solver.Options{})), drain(newStepper(t, f, solver.Options{Rules: rules}))
	mustReplayUnder(t, rules, f, refuted)
	if last := len(plain) - 1; len(refuted) <= len(plain) || !reflect.DeepEqual(refuted[:last], plain[:last]) {
		t.Errorf("%d steps became %d others", len(plain), len(refuted))
	}
}

func TestCloneKeepsTheRules(t *testing.T) {
	f := sattest.Formula(0, 40)
	ordered := solver.StepRules{Order: someOrder(1, 40), NoPure: true, NoMinimise: true}
	for _, opts := range []solver.Options{{Engine: solver.DPLL, Rules: ordered}, {Rules: ordered}, {Rules: sheetRules(16)}, {Rules: sheetRules(31)}} {
		want, s := drain(newStepper(t, f, opts)), newStepper(t, f, opts)
		for i := range min(len(want), 100) {
			if !reflect.DeepEqual(drain(s.Clone()), want[i:]) {
				t.Fatalf("%+v: the clone made at step %d goes another way", opts, i)
			}
			s.Next()
		}
	}
}

func TestRulesThatCannotBeFollowedAreRefused(t *testing.T) {
	for want, opts := range map[string]solver.Options{
		"only dpll":         {Engine: solver.CDCL, Rules: solver.StepRules{NoPropagation: true}},
		"holds -3":          {Rules: solver.StepRules{Order: []cnf.Lit{1, -3}}},
		"on and off":        {Rules: solver.StepRules{Pure: true, NoPure: true}},
		"learns no clauses": {Heuristic: solver.First, Rules: solver.StepRules{LearnDecisions: true}},
		"how to backtrack":  {Rules: solver.StepRules{NoPropagation: true, Chronological: true}},
		"does not resolve":  {Engine: solver.DPLL, Rules: solver.StepRules{Refute: true}},
		"holds 0":           {Rules: solver.StepRules{Order: []cnf.Lit{0}}},
	} {
		if _, err := solver.NewStepper(formulaOf([]cnf.Lit{1, 2}), opts); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: %v, want %q", opts, err, want)
		}
	}
}
