package main

import (
	"context"
	"errors"
	"io"
	"os"
	"runtime"
	"time"

	"github.com/satdoku/satdoku/app/internal/calls"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/internal/compare"
	"github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/source"
)

func init() {
	calls.Handle(protocol.SolveFile, solveFile)
	handleAbout(protocol.SolveCompare, solveCompare)
	handleAbout(protocol.SolveTryRules, func(file *source.File, rules string, _ func(protocol.None)) (protocol.SolveRulesTried, error) {
		_, err := file.Original().With(rules)
		return protocol.SolveRulesTried{Refusal: text.Of(err)}, nil
	})
	calls.Handle(protocol.SolveChecksum, func(blob protocol.Blob, _ func(protocol.None)) (uint32, error) {
		return newSolveReader(blob, nil).checksum()
	})
}

func solveFile(request protocol.SolveRequest, progress func(protocol.SolveProgress)) (protocol.SolveResult, error) {
	ctx, start := context.Background(), time.Now()
	team, leave := joinTeam(request.Seat)
	defer leave()
	input := newSolveReader(request.File.Blob, func(share float64) { progress(protocol.SolveProgress{Read: share}) })
	limited := io.Reader(input)
	if request.TimeLimit > 0 {
		var cancel context.CancelFunc
		input.deadline, limited = start.Add(request.TimeLimit), &unpackingReader{packed: input}
		ctx, cancel = context.WithDeadline(ctx, input.deadline)
		defer cancel()
	}
	file, err := readWithRules(limited, request.File, request.Strict)
	if refusal := text.Known(err); refusal != nil || errors.Is(err, os.ErrDeadlineExceeded) {
		return protocol.SolveResult{Refusal: refusal}, nil
	} else if err != nil {
		return protocol.SolveResult{}, err
	}
	summary := solveSummary(file, time.Since(start))
	if summary.Checksum, err = input.checksum(); err != nil {
		return protocol.SolveResult{}, err
	}
	gridOf := findSudoku(file.Original(), summary)
	if request.Seat.Number == 0 {
		progress(protocol.SolveProgress{Read: 1, Formula: summary})
	}

	result, model, err := solveFormula(ctx, file.Formula, request, team, progress)
	result.Model = result.Model[:min(len(result.Model), file.NumVars())]
	if result.Status == cnf.Sat {
		result.Grid = gridOf(model)
	}
	return result, err
}

func solveBytes(model cnf.Model) protocol.Bytes {
	values := make(protocol.Bytes, len(model))
	for i, value := range model {
		if value {
			values[i] = 1
		}
	}
	return values
}

func solveFormula(
	ctx context.Context, f *cnf.Formula, request protocol.SolveRequest, team *solver.Team, progress func(protocol.SolveProgress),
) (protocol.SolveResult, cnf.Model, error) {
	start := time.Now()
	options := solver.Options{Engine: request.Engine, Heuristic: request.Heuristic, Team: team, Progress: func(stats solver.Stats) {
		var memory runtime.MemStats
		runtime.ReadMemStats(&memory)
		progress(protocol.SolveProgress{Read: 1, Stats: stats, Solving: time.Since(start), Memory: int64(memory.Sys)})
	}}
	proof := solveProofWriter{room: protocol.SolveMaxProof}
	if request.Proof {
		options.Proof = &proof
	}
	answer, err := solver.Solve(ctx, f, options)
	if proof.room < 0 {
		return protocol.SolveResult{ProofTooLarge: true}, nil, nil
	}
	result := protocol.SolveResult{
		Status: answer.Status, Method: answer.Method, Stats: answer.Stats,
		Preprocess: answer.Preprocess, Search: answer.Search, Model: solveBytes(answer.Model),
	}
	if request.Proof && answer.Status == cnf.Unsat {
		result.Proof = proof.out.Blob()
	}
	return result, answer.Model, err
}

// solveProofWriter fails when it runs out of room, which stops the solver.
type solveProofWriter struct {
	out  protocol.BlobWriter
	room int
}

func (w *solveProofWriter) Write(p []byte) (int, error) {
	if w.room -= len(p); w.room < 0 {
		return 0, io.ErrShortWrite
	}
	return w.out.Write(p)
}

func solveCompare(
	file *source.File, request protocol.SolveCompareRequest, progress func(protocol.SolveCompareProgress),
) (all protocol.SolveCompareProgress, err error) {
	report := func(done []compare.Row, next compare.Contender, run int) {
		progress(protocol.SolveCompareProgress{Rows: done, Next: next, Run: run})
	}
	options := compare.Options{Runs: request.Runs, Timeout: request.Timeout, Progress: report}
	all.Rows, err = compare.Run(context.Background(), file.Formula, options)
	return all, err
}
