package search_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/generate"
	"github.com/satdoku/satdoku/sudoku/search"
	"github.com/satdoku/satdoku/sudoku/technique"
)

const plenty = 1 << 30

// Each kind's rules get random givens around the point where the solution stops being unique.
func TestAgreesWithSAT(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	counts := map[sudoku.Count]int{}
	for _, kind := range generate.Kinds() {
		result, err := generate.Generate(t.Context(), generate.Options{Kind: kind.Name, Level: technique.Easy})
		if err != nil {
			t.Fatal(err)
		}
		rules, known := result.Puzzle.Rules, result.Solution
		s := search.New(rules)
		for range 20 {
			givens := slices.Clone(result.Puzzle.Givens)
			var cleared []int
			for _, cell := range rng.Perm(len(givens))[:rng.IntN(len(givens)/2)] {
				givens[cell], cleared = 0, append(cleared, cell)
			}
			answer, err := sudoku.Solve(t.Context(), sudoku.Puzzle{Rules: rules, Givens: givens})
			if err != nil {
				t.Fatal(err)
			}
			counts[answer.Count]++
			check := func(other sudoku.Grid, outcome search.Outcome) {
				unique := outcome == search.Exhausted && answer.Count == sudoku.Unique
				second := outcome == search.Found && rules.Solved(other) && !slices.Equal(other, known) && keeps(other, givens)
				if !unique && !second {
					t.Fatalf("%s with %s: outcome %d, SAT says %s", kind.Name, rules.FormatGrid(givens), outcome, answer.Count)
				}
			}
			check(s.Other(givens, known, plenty))
			check(s.OtherAt(givens, known, cleared, plenty))
		}
	}
	if counts[sudoku.Unique] < 40 || counts[sudoku.Multiple] < 40 {
		t.Errorf("too one-sided to test much: %v", counts)
	}
}

func keeps(solution, givens sudoku.Grid) bool {
	return slices.EqualFunc(solution, givens, func(digit, given uint8) bool { return given == 0 || digit == given })
}

func TestFillReachesEveryGrid(t *testing.T) {
	const grids4x4 = 288
	rules, rng := sudoku.MustRules(sudoku.Classic, 4), rand.New(rand.NewPCG(1, 2))
	s, seen := search.New(rules), map[string]bool{}
	for range 10_000 {
		grid, _ := s.Fill(rng, plenty)
		if !rules.Solved(grid) {
			t.Fatalf("filled %v", grid)
		}
		seen[string(grid)] = true
	}
	if len(seen) != grids4x4 {
		t.Errorf("reached %d of the %d grids", len(seen), grids4x4)
	}
	if _, outcome := s.Fill(rng, 1); outcome != search.GaveUp {
		t.Errorf("one node gave outcome %d", outcome)
	}
}
