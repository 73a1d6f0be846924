package main

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"github.com/satdoku/satdoku/app/internal/calls"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/generate"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// playProgressGap keeps progress messages from slowing the generator and the page.
const playProgressGap = 150 * time.Millisecond

func init() {
	calls.Handle(protocol.PlayGenerate, playGenerate)
	handleQuestion(protocol.PlayDiagnose, sudoku.Diagnose)
	calls.Handle(protocol.PlayRate, playRate)
	calls.Handle(protocol.PlayHint, playHint)
	calls.Handle(protocol.PlayPath, playPath)
	calls.Handle(protocol.PlayComplete, playComplete)
}

// playSpaced returns a report that drops what comes too soon after the last.
func playSpaced[Progress any](report func(Progress)) func(Progress) {
	reported := time.Now()
	return func(progress Progress) {
		if time.Since(reported) >= playProgressGap {
			reported = time.Now()
			report(progress)
		}
	}
}

func playGenerate(options generate.Options, report func(generate.Progress)) (protocol.PlayGenerated, error) {
	options.Progress = playSpaced(report)
	result, err := generate.Generate(context.Background(), options)
	if unmet, ok := errors.AsType[*generate.HolesError](err); ok {
		return protocol.PlayGenerated{Unmet: unmet}, nil
	} else if err != nil {
		return protocol.PlayGenerated{}, err
	}
	return protocol.PlayGenerated{Puzzle: result.Puzzle, Solution: result.Solution, Level: result.Level}, nil
}

// playTutor is kept from one hint to the next, which saves solving the puzzle each time.
var playTutor struct {
	puzzle sudoku.Puzzle
	tutor  *technique.Tutor
}

func playTutorFor(puzzle sudoku.Puzzle) (_ *technique.Tutor, err error) {
	if last := playTutor.puzzle; playTutor.tutor == nil || last.Rules != puzzle.Rules || !slices.Equal(last.Givens, puzzle.Givens) {
		playTutor.puzzle = puzzle
		playTutor.tutor, err = technique.NewTutor(context.Background(), puzzle)
	}
	return playTutor.tutor, err
}

func playRate(puzzle sudoku.Puzzle, _ func(protocol.None)) (technique.Grade, error) {
	tutor, err := playTutorFor(puzzle)
	if err != nil {
		return technique.Grade{}, err
	}
	return tutor.Rate(context.Background())
}

func playHint(request protocol.PlayPosition, report func(technique.Progress)) (technique.Step, error) {
	if request.Solution != nil {
		return technique.HintInSight(context.Background(), request.Puzzle, request.Solution, request.Position)
	}
	tutor, err := playTutorFor(request.Puzzle)
	if err != nil {
		return technique.Step{}, err
	}
	tutor.Progress = playSpaced(report)
	defer func() { tutor.Progress = nil }()
	return tutor.Hint(context.Background(), request.Position)
}

func playPath(puzzle sudoku.Puzzle, report func([]technique.Step)) ([]technique.Step, error) {
	tutor, err := playTutorFor(puzzle)
	if err != nil {
		return nil, err
	}
	var unsent []technique.Step
	send := playSpaced(func(technique.Progress) {
		if len(unsent) > 0 {
			report(unsent)
			unsent = nil
		}
	})
	tutor.Progress = send // the steps before a slow one need not wait for it
	defer func() { tutor.Progress = nil }()
	for step, err := range tutor.Path(context.Background()) {
		if err != nil {
			return nil, err
		}
		unsent = append(unsent, step)
		send(technique.Progress{})
	}
	return unsent, nil
}

// playComplete returns a solution that keeps the player's digits if there is one, else any, else nil.
func playComplete(request protocol.PlayPosition, _ func(protocol.None)) (sudoku.Grid, error) {
	for cell, given := range request.Puzzle.Givens { // fog may hide some from the position
		request.Position.Grid[cell] = cmp.Or(given, request.Position.Grid[cell])
	}
	for _, givens := range []sudoku.Grid{request.Position.Grid, request.Puzzle.Givens} {
		answer, err := sudoku.Solve(context.Background(), sudoku.Puzzle{Rules: request.Puzzle.Rules, Givens: givens})
		if err != nil || answer.Count != sudoku.None {
			return answer.Solution, err
		}
	}
	return nil, nil
}
