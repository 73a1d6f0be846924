package sums_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/sums"
)

func TestFitAgreesWithTryingEveryFilling(t *testing.T) {
	rng, fitter := rand.New(rand.NewPCG(1, 2)), new(sums.Fitter)
	for range 3000 {
		cells := make([]sudoku.DigitSet, 1+rng.IntN(5))
		for i := range cells {
			cells[i] = sudoku.DigitSet(rng.IntN(1 << 9))
		}
		sum := 1 + rng.IntN(9*len(cells))
		want, wantNeeded := make([]sudoku.DigitSet, len(cells)), ^sudoku.DigitSet(0)
		var fill func(digits []uint8, used sudoku.DigitSet)
		fill = func(digits []uint8, used sudoku.DigitSet) {
			if len(digits) < len(cells) {
				for digit := range (cells[len(digits)] &^ used).All() {
					fill(append(digits, digit), used|sudoku.Only(digit))
				}
			} else if used.Sum() == sum {
				wantNeeded &= used
				for i, digit := range digits {
					want[i] |= sudoku.Only(digit)
				}
			}
		}
		fill(nil, 0)
		got := slices.Clone(cells)
		needed, ok := fitter.Fit(got, sum)
		if ok != (want[0] != 0) || ok && (needed != wantNeeded || !slices.Equal(got, want)) {
			t.Fatalf("%v to make %d: %v needing %v, want %v needing %v", cells, sum, got, needed, want, wantNeeded)
		}
	}
}
