package game

import (
	"testing"

	"github.com/satdoku/satdoku/sudoku"
)

func TestCellsThatTheSetterLeavesBlankAreNotJudged(t *testing.T) {
	small := smallGame(t)
	small.Solution[1], small.Solution[2] = 0, 0
	rules, err := small.Puzzle.Rules.WithAbout(sudoku.About{Prose: true, Blanks: true, Solution: small.Solution})
	if err != nil {
		t.Fatal(err)
	}
	g := write(New(sudoku.Puzzle{Rules: rules, Givens: small.Puzzle.Givens}), 1, 3)
	if g.Finished() || g.Mistakes() != nil || g.Reveal([]int{1, 2}, true).Helps != 0 {
		t.Errorf("finished %v, mistakes %v, or a blank was revealed", g.Finished(), g.Mistakes())
	}
	if g = g.Solve(g.Solution); !g.Finished() || g.Cell(1).Digit != 3 || g.Cell(2).Digit != 0 {
		t.Errorf("solved as %s, finished %v", g.Board(), g.Finished())
	}
}
