package technique_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// A puzzle line can put cages and signs on any variant and size, which the generator's kinds never do.
func TestEveryTechniqueIsSoundUnderMixedRules(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	for seed := range uint64(12) {
		kind := []string{"6x6", "percent", "jigsaw-diagonal", "twodoku"}[seed%4]
		result := generated(t, kind, technique.Evil, seed)
		p := sudoku.Puzzle{Rules: mixIn(t, rng, result.Puzzle.Rules, result.Solution), Givens: result.Puzzle.Givens}
		for cell, digit := range p.Givens {
			if digit == 0 {
				continue
			}
			p.Givens[cell] = 0
			if answer, err := sudoku.Solve(t.Context(), p); err != nil || answer.Count != sudoku.Unique {
				p.Givens[cell] = digit
			}
		}
		checkEveryTechnique(t, p, result.Solution, map[technique.Technique]bool{})
	}
}

// mixIn adds cages over most of the board, and a few signs, that the solution obeys.
func mixIn(t *testing.T, rng *rand.Rand, rules *sudoku.Rules, solution sudoku.Grid) *sudoku.Rules {
	t.Helper()
	var cages []sudoku.Clue
	var signs []sudoku.Clue
	caged := make([]bool, len(solution))
	for _, cell := range rng.Perm(len(solution))[:len(solution)/2] {
		cage := sudoku.Clue{Kind: clue.Cage, Values: []int{0}}
		for _, other := range append(rules.Neighbours(cell)[:2], cell) {
			repeats := slices.ContainsFunc(cage.Cells, func(member int) bool { return solution[member] == solution[other] })
			if !caged[other] && !repeats {
				caged[other], cage.Cells, cage.Values[0] = true, append(cage.Cells, other), cage.Values[0]+int(solution[other])
			}
			if solution[cell] < solution[other] && rng.IntN(4) == 0 {
				signs = append(signs, sudoku.Clue{Kind: clue.Inequality, Cells: []int{cell, other}})
			}
		}
		if len(cage.Cells) > 0 {
			cages = append(cages, cage)
		}
	}
	rules, err := rules.WithClues(cages)
	if err == nil {
		rules, err = rules.WithClues(append(signs, rules.Clues...))
	}
	if err != nil {
		t.Fatal(err)
	}
	return rules
}
