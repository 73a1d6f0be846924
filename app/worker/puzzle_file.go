package main

import (
	"errors"

	"github.com/satdoku/satdoku/app/internal/calls"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/format"
)

func init() {
	calls.Handle(protocol.PlayRead, playRead)
	calls.Handle(protocol.PlayEncode, playEncode)
	calls.Handle(protocol.PlayExport, playExport)
}

func playRead(text protocol.PlayText, _ func(protocol.None)) (protocol.PlayPuzzles, error) {
	read, sound, err := playReadAs(text.Blob, text.Variant)
	if err == nil && !sound && text.Variant != sudoku.Classic {
		// The text may hold a size that the chosen variant does not come in.
		if classic, sound, err := playReadAs(text.Blob, sudoku.Classic); sound {
			return classic, err
		}
	}
	return read, err
}

// playReadAs also reports whether any puzzle of the text is sound.
func playReadAs(text protocol.Blob, variant sudoku.Variant) (read protocol.PlayPuzzles, sound bool, err error) {
	for record, err := range sudoku.Records(text.Reader(), variant) {
		if err == nil {
			read.Lines, err = protocol.AppendPlayRecord(read.Lines, record)
			sound = sound || record.Fault == nil
		}
		if err != nil && !errors.As(err, &read.Problem) && !errors.As(err, &read.Fault) {
			return read, false, err
		}
	}
	return read, sound, nil
}

func playEncode(request protocol.PlayEncoding, _ func(protocol.None)) (protocol.PlayFormula, error) {
	var file protocol.BlobWriter
	encoded := sudoku.Encode(request.Puzzle, request.Encoding)
	err := dimacs.Write(&file, encoded.Formula, encoded.Comments()...)
	return protocol.PlayFormula{Blob: file.Blob()}, err
}

func playExport(request protocol.PlayExporting, _ func(protocol.None)) (exported protocol.PlayExported, err error) {
	export := format.Export{Puzzle: request.Puzzle, Solution: request.Solution, Describe: msg.ExportedRules(request.Lang)}
	if json, err := export.FPuzzles(); err == nil {
		exported.JSON = json
	}
	exported.Link, err = export.SudokuPadLink()
	return exported, err
}
