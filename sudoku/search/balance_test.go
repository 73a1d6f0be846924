package search_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/rules"
	"github.com/satdoku/satdoku/sudoku/search"
)

type tally struct{ solutions int }

func (t *tally) Found([]uint8) bool { t.solutions++; return true }

func (*tally) Poll() bool { return true }

// The plain search takes the stretches two at a time, and so shares no logic with a balance.
func TestBalancesKeepEverySolution(t *testing.T) {
	random, base, solvable := rand.New(rand.NewPCG(1, 2)), rules.MustRules(rules.Classic, 6), 0
	for range 150 {
		var clues []rules.Clue
		for range 1 + random.IntN(3) {
			line := []int{random.IntN(36)}
			for range 2 + random.IntN(6) {
				around := base.Neighbours(line[len(line)-1])
				if next := around[random.IntN(len(around))]; !slices.Contains(line, next) {
					line = append(line, next)
				}
			}
			clues = append(clues, rules.Clue{Kind: []clue.Name{"region-sum", "region-sum", "arrow"}[random.IntN(3)], Cells: line})
		}
		r, err := base.WithClues(clues)
		if err != nil {
			continue
		}
		givens, _ := search.New(r).Fill(random, 500)
		if givens == nil {
			continue
		}
		for _, cell := range random.Perm(36)[:29] {
			givens[cell] = 0
		}
		var plain, thorough tally
		search.New(r).Each(givens, nil, &plain)
		search.NewThorough(r).Each(givens, nil, &thorough)
		if solvable++; plain != thorough {
			t.Fatalf("%s has %d solutions, and with balances %d", rules.Puzzle{Rules: r, Givens: givens}.Line(), plain.solutions, thorough.solutions)
		}
	}
	if solvable < 50 {
		t.Errorf("only %d puzzles were tried", solvable)
	}
}
