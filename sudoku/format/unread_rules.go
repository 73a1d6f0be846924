package format

import (
	"context"
	"slices"
	"time"

	"github.com/satdoku/satdoku/sudoku/constraint"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// proofTime bounds the search that shows a puzzle's keys to hold all its rules. Real puzzles take a small part of it.
const proofTime = 30 * time.Second

// judgeRules decides whether a puzzle has rules beyond its clues. It has none if nothing could stand for one, or if the
// clues give one solution and that is the stored one. With no stored one, that is only assumed.
// The file's solution is contradicted if it breaks the clues, and the file has no words to explain that.
func (r *Record) judgeRules(solve Solver, stored rules.Grid, isContradicted bool) (err error) {
	p, about := r.Puzzle, r.Puzzle.Rules.About
	mayHideRules := r.mayHideRules || len(r.Warnings) > 0 || about.Assumed
	if r.fromSetter {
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
		found, err := solve(ctx, p)
		if about.Prose = err != nil || len(found) != 1; !about.Prose {
			r.Solution = found[0]
			about.Assumed = stored == nil && !slices.Equal(about.Solution, found[0])
		} else if err == nil && len(found) == 0 && r.mayHideRules {
			about.DrawnOnly = kindsOpenToMeanings(p.Rules)
		}
	}
	if about.Prose && r.marksDrawn != nil { // the puzzle may need them
		about.Drawings, r.Marks = slices.Concat(r.marksDrawn, about.Drawings), nil
	}
	r.Puzzle.Rules, err = p.Rules.WithAbout(about)
	return err
}

func kindsBrokenBy(r *rules.Rules, solution rules.Grid) []string {
	return kindsWhere(r, func(index int) bool {
		candidates := make([]rules.DigitSet, len(solution))
		for cell, digit := range solution {
			candidates[cell] = rules.Only(digit)
		}
		return !r.Narrow(index, candidates)
	})
}

// kindsOpenToMeanings returns all kinds but the rules of the whole grid that only keep digits apart. Where the clues
// leave no solution, the text gives some of them another meaning, and nothing says which.
func kindsOpenToMeanings(r *rules.Rules) []string {
	return kindsWhere(r, func(index int) bool {
		return len(r.Clues[index].Cells) > 0 ||
			slices.ContainsFunc(r.Constraints[index], func(c constraint.Constraint) bool { return c.Form != constraint.Distinct })
	})
}

func kindsWhere(r *rules.Rules, holds func(index int) bool) (kinds []string) {
	for i, c := range r.Clues {
		if !slices.Contains(kinds, string(c.Kind)) && holds(i) {
			kinds = append(kinds, string(c.Kind))
		}
	}
	slices.Sort(kinds)
	return kinds
}
