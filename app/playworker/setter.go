package main

import (
	"context"
	"math/rand/v2"

	"github.com/satdoku/satdoku/app/internal/calls"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique"
)

func init() {
	handleQuestion(protocol.SetterCandidates, sudoku.TrueCandidates)
	handleQuestion(protocol.SetterSameCells, func(_ context.Context, p sudoku.Puzzle) ([][]int, error) {
		return technique.SameCells(p.Rules, p.Givens), nil
	})
	handleQuestion(protocol.SetterConflict, sudoku.Conflicting)
	handleQuestion(protocol.SetterUnneeded, sudoku.Unneeded)
	handleQuestion(protocol.SetterMakeUnique, func(ctx context.Context, p sudoku.Puzzle) (sudoku.Grid, error) {
		unique, err := sudoku.MakeUnique(ctx, p, rand.Uint64())
		return unique.Givens, err
	})
}

// handleQuestion handles a call that asks about one puzzle.
func handleQuestion[Result any](
	call protocol.Call[sudoku.Puzzle, protocol.None, Result], ask func(context.Context, sudoku.Puzzle) (Result, error),
) {
	calls.Handle(call, func(p sudoku.Puzzle, _ func(protocol.None)) (Result, error) { return ask(context.Background(), p) })
}
