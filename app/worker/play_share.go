package main

import (
	"context"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/sudoku"
)

func init() {
	handleQuestion(protocol.PlayExport, func(_ context.Context, puzzle sudoku.Puzzle) (exported protocol.PlayExported, _ error) {
		link, linkErr := sudoku.SudokuPadLink(puzzle)
		if json, err := sudoku.FPuzzles(puzzle); linkErr == nil && err == nil {
			exported = protocol.PlayExported{Link: link, JSON: json}
		}
		return exported, nil
	})
}
