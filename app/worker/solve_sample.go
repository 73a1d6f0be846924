package main

import (
	"context"
	"fmt"
	"math/rand/v2"

	"github.com/satdoku/satdoku/app/internal/calls"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/problems"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/generate"
)

func init() { calls.Handle(protocol.SolveSample, solveSample) }

func solveSample(kind protocol.SolveSampleKind, _ func(protocol.None)) (protocol.Blob, error) {
	f, comments, err := solveSampleFormula(kind, uint64(rand.Uint32()))
	if err != nil {
		return protocol.Blob{}, err
	}
	var out protocol.BlobWriter
	err = dimacs.Write(&out, f, comments...)
	return out.Blob(), err
}

func solveSampleFormula(kind protocol.SolveSampleKind, seed uint64) (*cnf.Formula, []string, error) {
	switch kind {
	case protocol.SolveRandomSample:
		const vars, clauses = 100, 426
		f, err := problems.KSAT(3, vars, clauses, seed)
		return f, []string{fmt.Sprintf("satdoku gen ksat --vars %d --clauses %d --seed %d", vars, clauses, seed)}, err
	case protocol.SolvePigeonSample:
		f, err := problems.Pigeonhole(7)
		return f, []string{"satdoku gen pigeonhole 7"}, err
	case protocol.SolveSudokuSample:
		made, err := generate.Generate(context.Background(), generate.Options{Kind: string(sudoku.Percent), Seed: seed})
		if err != nil {
			return nil, nil, err
		}
		encoded := sudoku.Encode(made.Puzzle, sudoku.Extended)
		return encoded.Formula, encoded.Comments(), nil
	}
	return nil, nil, fmt.Errorf("there is no sample %q", kind)
}
