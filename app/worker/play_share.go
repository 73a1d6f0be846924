package main

import (
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/sudoku/format"
)

func playExport(request protocol.PlayExporting, _ func(protocol.None)) (exported protocol.PlayExported, err error) {
	export := format.Export{Puzzle: request.Puzzle, Solution: request.Solution, Describe: msg.ExportedRules(request.Lang)}
	if json, err := export.FPuzzles(); err == nil {
		exported.JSON = json
	}
	exported.Link, err = export.SudokuPadLink()
	return exported, err
}
