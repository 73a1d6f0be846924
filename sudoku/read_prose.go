package sudoku

import (
	"context"
	"slices"
	"time"

	"github.com/satdoku/satdoku/sudoku/constraint"
	"github.com/satdoku/satdoku/sudoku/internal/format"
)

// proofTime bounds the search that shows a puzzle's keys to hold all its rules. Real puzzles take a small part of it.
const proofTime = 30 * time.Second

// judgeRules decides whether a puzzle has rules beyond its clues. It has none if nothing could stand for one, or if the
// clues give one solution and that is the stored one. With no stored one, that is only assumed.
// The file's solution is contradicted if it breaks the clues, and the file has no words to explain that.
func (record *Record) judgeRules(solver *Solver, found format.Record, stored Grid, isContradicted bool) (err error) {
	p, about := record.Puzzle, record.Puzzle.Rules.About
	mayHideRules := found.MayHideRules || len(record.Warnings) > 0 || about.Assumed
	if found.IsSheet {
		about.Solution = stored
	} else if !mayHideRules || about.Prose {
		return nil
	}
	switch about.Assumed = false; {
	case isContradicted:
		about.Prose = true
	case stored != nil && !p.Rules.Solved(stored):
		about.Prose, about.DrawnOnly = true, kindsBrokenBy(p.Rules, stored)
	case mayHideRules:
		ctx, cancel := context.WithTimeout(context.Background(), proofTime)
		defer cancel()
		answer, err := solver.Solve(ctx, p)
		if about.Prose = err != nil || answer.Count != Unique; !about.Prose {
			record.Solution = answer.Solution
			about.Assumed = stored == nil && !slices.Equal(about.Solution, answer.Solution)
		} else if err == nil && answer.Count == None && found.MayHideRules {
			about.DrawnOnly = kindsOpenToMeanings(p.Rules)
		}
	}
	if about.Prose && found.MarksDrawn != nil { // the puzzle may need them
		about.Drawings, record.Marks = slices.Concat(found.MarksDrawn, about.Drawings), nil
	}
	record.Puzzle.Rules, err = p.Rules.WithAbout(about)
	return err
}

func kindsBrokenBy(r *Rules, solution Grid) []string {
	return kindsWhere(r, func(index int) bool {
		candidates := make([]DigitSet, len(solution))
		for cell, digit := range solution {
			candidates[cell] = Only(digit)
		}
		return !r.Narrow(index, candidates)
	})
}

// kindsOpenToMeanings returns all kinds but the rules of the whole grid that only keep digits apart. Where the clues
// leave no solution, the text gives some of them another meaning, and nothing says which.
func kindsOpenToMeanings(r *Rules) []string {
	return kindsWhere(r, func(index int) bool {
		return len(r.Clues[index].Cells) > 0 ||
			slices.ContainsFunc(r.Constraints[index], func(c constraint.Constraint) bool { return c.Form != constraint.Distinct })
	})
}

func kindsWhere(r *Rules, holds func(index int) bool) (kinds []string) {
	for i, c := range r.Clues {
		if !slices.Contains(kinds, string(c.Kind)) && holds(i) {
			kinds = append(kinds, string(c.Kind))
		}
	}
	slices.Sort(kinds)
	return kinds
}
