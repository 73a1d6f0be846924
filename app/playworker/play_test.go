package main

import (
	"testing"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique"
)

func TestPlayCompletesFromThePlayersDigitsIfItCan(t *testing.T) {
	puzzle := sudoku.Puzzle{Rules: sudoku.MustRules(sudoku.Classic, 4), Givens: append(sudoku.Grid{1}, make(sudoku.Grid, 15)...)}
	complete := func(second uint8) sudoku.Grid {
		grid := append(sudoku.Grid{1, second}, make(sudoku.Grid, 14)...)
		solution, err := playComplete(protocol.PlayPosition{Puzzle: puzzle, Position: technique.Position{Grid: grid}}, nil)
		if err != nil || !sudoku.MustRules(sudoku.Classic, 4).Solved(solution) || solution[0] != 1 {
			t.Fatalf("got %v, %v", solution, err)
		}
		return solution
	}
	complete(1)
	for digit := uint8(2); digit <= 4; digit++ {
		if solution := complete(digit); solution[1] != digit {
			t.Errorf("the player's %d is lost in %v", digit, solution)
		}
	}
}
