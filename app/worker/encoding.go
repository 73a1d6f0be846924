package main

import (
	"context"
	"errors"
	"strings"

	"github.com/satdoku/satdoku/app/internal/calls"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/source"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/check"
)

func init() { calls.Handle(protocol.EncodingCheck, checkEncoding) }

// findSudoku tells the summary if the formula is a sudoku or nearly one, and returns a way to put a model on its grid.
func findSudoku(file *source.File, summary *protocol.SolveFormula) (gridOf func(cnf.Model) check.Grid) {
	noGrid := func(cnf.Model) check.Grid { return nil }
	reading, ok := check.Read(file.Formula, file.Comments)
	if !ok {
		return noGrid
	}
	if encoded, ok := reading.Recognised(); ok {
		summary.Puzzle = encoded.Puzzle
		summary.Doubtful = encoded.ExtraClauses() > 0
		summary.Foreign = summary.Doubtful || encoded.Encoding == ""
		return reading.Grid
	}
	if !reading.Likely {
		return noGrid
	}
	if reading.Doubt.Cause != "" { // there is no grid to draw, but the check says why
		summary.Doubtful, summary.Foreign = true, true
		return noGrid
	}
	summary.Puzzle, summary.Doubtful, summary.Foreign = sudoku.Puzzle{Rules: reading.Rules[0], Givens: reading.Givens}, true, true
	return reading.Grid
}

func checkEncoding(request protocol.EncodingRequest, progress func(float64)) (found protocol.EncodingReport, err error) {
	file, err := readSource(request.File)
	if err != nil {
		return found, err
	}
	file = file.Original()
	reading, ok := check.Read(file.Formula, file.Comments)
	if !ok {
		return found, nil
	}
	if found.Doubt = reading.Doubt; found.Doubt.Cause != "" {
		return found, nil
	}
	if request.Choice >= len(reading.Rules) {
		return found, errors.New("there is no such variant")
	}
	for _, rules := range reading.Rules {
		found.Choices = append(found.Choices, sudoku.Puzzle{Rules: rules, Givens: reading.Givens})
	}
	found.Report, err = reading.Check(context.Background(), reading.Rules[request.Choice], progress)
	found.Numbering, found.Lines = reading.Numbering, map[int]int{}
	found.Close, found.Damaged = reading.Close, check.Damaged(file.Warnings)
	if request.Meant != "" {
		meant, err := check.ReadMeant(strings.NewReader(request.Meant), reading.Rules[request.Choice])
		if err == nil {
			found.Meant, err = reading.Compare(meant)
		}
		found.BadMeant = text.Of(err)
	}
	locate := func(clauses []int, most int) {
		for _, i := range clauses[:min(len(clauses), most)] {
			found.Lines[i] = file.Origin(i).Line
		}
	}
	locate(found.Joined, 1)
	locate(found.Lost, 1)
	for _, finding := range found.Findings {
		locate(finding.Clauses, 1)
	}
	for _, clash := range found.Clashes {
		locate(clash.Clauses[:], 2)
	}
	return found, err
}

// answerOnGrid returns nothing unless the formula can be read as a sudoku.
func answerOnGrid(file *source.File, model cnf.Model, falsified []protocol.SolveClause) (answer protocol.EncodingAnswer) {
	reading, ok := check.Read(file.Formula, file.Comments)
	if !ok || !reading.Likely || reading.Doubt.Cause != "" || len(model) == 0 {
		return answer
	}
	answer.Grid = reading.Grid(model)
	for _, clause := range falsified {
		var told []check.Fact
		for _, lit := range clause.Lits {
			if fact, ok := reading.Fact(lit); ok {
				told = append(told, fact)
			}
		}
		if len(told) < len(clause.Lits)+clause.More {
			told = nil
		}
		answer.Broken = append(answer.Broken, told)
	}
	return answer
}
