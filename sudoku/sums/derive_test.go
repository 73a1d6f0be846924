package sums_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/search"
	"github.com/satdoku/satdoku/sudoku/sums"
)

func TestDerivedSumsHoldWhereCagesOverlap(t *testing.T) {
	rng, board, innies := rand.New(rand.NewPCG(3, 4)), sudoku.MustRules(sudoku.Classic, 6), 0
	for range 100 {
		solution, _ := search.New(board).Fill(rng, 10_000)
		var cages []sudoku.Clue
		for _, cell := range rng.Perm(len(solution))[:24] {
			cage, used := sudoku.Clue{Kind: clue.Cage}, sudoku.DigitSet(0)
			for _, member := range append(board.Neighbours(cell)[:1+rng.IntN(2)], cell) {
				if !used.Has(solution[member]) {
					cage.Cells, used = append(cage.Cells, member), used|sudoku.Only(solution[member])
				}
			}
			cage.Values = []int{used.Sum()}
			cages = append(cages, cage)
		}
		rules, err := board.WithClues(cages)
		if err != nil {
			t.Fatal(err)
		}
		innies += len(sums.Innies(rules))
		for _, total := range slices.Concat(sums.Innies(rules), sums.Totals(rules)) {
			got := 0
			for i, cell := range total.Cells {
				got += total.Weights[i] * int(solution[cell])
			}
			if got != total.Total {
				t.Fatalf("%v comes to %d in %v", total, got, solution)
			}
		}
	}
	if innies == 0 {
		t.Error("no layout had innies")
	}
}
