package sudoku_test

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/testpuzzle"
	"github.com/satdoku/satdoku/sudoku"
)

func TestSolveAgreesWithBruteForce(t *testing.T) {
	t.Parallel()
	var solver sudoku.Solver
	testpuzzle.Each(t, 20, 9, func(p sudoku.Puzzle) {
		want := testpuzzle.BruteForce(p, 2)
		answer := testpuzzle.Must[sudoku.Answer](t)(solver.Solve(t.Context(), p))
		if int(answer.Count) != len(want) {
			t.Fatalf("%s %s: %v, want %d solutions", p.Rules.Variant, p.Line(), answer.Count, len(want))
		}
		if answer.Count == sudoku.Unique && p.Rules.FormatGrid(answer.Solution) != want[0] {
			t.Fatalf("%s: %v, want %s", p.Line(), answer.Solution, want[0])
		}
		if answer.Count == sudoku.Multiple && (!p.Rules.Solved(answer.Other) || slices.Equal(answer.Solution, answer.Other)) {
			t.Fatalf("%s: %v is no second solution", p.Line(), answer.Other)
		}
	})
}

func TestSolveErrors(t *testing.T) {
	p := testpuzzle.Parse(t, sudoku.Classic, testpuzzle.Sample)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := sudoku.Solve(ctx, p); !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled solve gave %v", err)
	}
	for _, bad := range []sudoku.Puzzle{{}, {Rules: p.Rules}, {Rules: p.Rules, Givens: append(p.Givens[1:], 10)}} {
		if _, err := sudoku.Solve(t.Context(), bad); err == nil {
			t.Errorf("solved %v", bad.Givens)
		}
	}
}

func TestDiagnoseFindsAClash(t *testing.T) {
	p := testpuzzle.Parse(t, sudoku.Classic, "5.......5"+strings.Repeat(".", 72))
	d := testpuzzle.Must[sudoku.Diagnosis](t)(sudoku.Diagnose(t.Context(), p))
	if d.Count != sudoku.None || d.Differs != -1 || len(d.Violations) != 1 || d.UniqueUnder != nil {
		t.Fatalf("%+v", d)
	}
	if got := p.Rules.Describe(d.Violations[0]); got != "5 is twice in row 1, at r1c1 and r1c9" {
		t.Error(got)
	}
}

func TestDiagnoseOffersTheVariant(t *testing.T) {
	r := sudoku.MustRules(sudoku.Percent, 9)
	rng := rand.New(rand.NewPCG(3, 4))
	p := sudoku.Puzzle{Rules: r, Givens: testpuzzle.FullGrid(t, rng, r)}
	for _, cell := range rng.Perm(81) {
		digit := p.Givens[cell]
		p.Givens[cell] = 0
		if testpuzzle.Must[sudoku.Answer](t)(sudoku.Solve(t.Context(), p)).Count != sudoku.Unique {
			p.Givens[cell] = digit
		}
	}
	d := testpuzzle.Must[sudoku.Diagnosis](t)(sudoku.Diagnose(t.Context(), testpuzzle.Parse(t, sudoku.Classic, p.Line())))
	if d.Count != sudoku.Multiple || d.Solution[d.Differs] == d.Other[d.Differs] {
		t.Errorf("as a classic puzzle: %+v", d)
	}
	if !slices.Equal(d.UniqueUnder, []sudoku.Variant{sudoku.Percent}) {
		t.Errorf("unique under %v", d.UniqueUnder)
	}
}
