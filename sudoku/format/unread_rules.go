package format

import (
	"context"
	"errors"
	"math"
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
	"github.com/satdoku/satdoku/sudoku/format/internal/recognise"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// Solver returns a puzzle's solutions, but no more than two, or [ErrUnsettled] once it has done so much work.
type Solver func(ctx context.Context, p rules.Puzzle, work int) ([]rules.Grid, error)

// ErrUnsettled says that a search used up its budget.
var ErrUnsettled = errors.New("the search was cut short")

// OpeningWork bounds a search while a puzzle is opened. It is counted, and not timed, so that a file always opens as
// the same puzzle.
const OpeningWork = 60_000_000

// judge decides whether a puzzle has rules beyond its clues.
type judge struct {
	ctx   context.Context
	solve Solver
	work  int

	stored    rules.Grid // the setter's solution, whole or in part; or nil
	ofASetter bool       // its text and drawings are yet to be read as clues
}

// judgeRules gives the record's puzzle its verdict. It has no further rules if nothing could stand for one.
// The file's solution is contradicted if it breaks the clues, and the file has no words to explain that.
func (r *Record) judgeRules(solve Solver, stored rules.Grid, isContradicted bool) (err error) {
	p, about := &r.Puzzle, r.Puzzle.Rules.About
	switch mayHideRules := r.mayHideRules || len(r.Warnings) > 0 || about.Assumed; {
	case !r.fromSetter && (!mayHideRules || about.Prose):
		return nil
	case isContradicted:
		about.Assumed, about.Prose = false, true
		p.Rules, err = p.Rules.WithAbout(about)
	case mayHideRules || stored != nil && !p.Rules.Solved(stored):
		j := judge{context.Background(), solve, OpeningWork, stored, r.fromSetter}
		if stored == nil {
			j.stored = about.Solution
		}
		p.Rules, r.Solution, err = j.verdict(*p)
	default:
		about.Solution = stored
		p.Rules, err = p.Rules.WithAbout(about)
	}
	if err == nil && p.Rules.About.Prose && r.marksDrawn != nil { // the puzzle may need them
		about = p.Rules.About
		about.Drawings, r.Marks = slices.Concat(r.marksDrawn, about.Drawings), nil
		p.Rules, err = p.Rules.WithAbout(about)
	}
	return err
}

// Settle searches, for as long as it takes, for the verdict on a puzzle that was left unsettled when it was opened.
// It returns any other record as it is.
func Settle(ctx context.Context, r Record, solve Solver) (_ Record, err error) {
	if r.Fault != nil || !r.Puzzle.Rules.About.Unsettled {
		return r, nil
	}
	settled, about := r, r.Puzzle.Rules.About
	about.DrawnOnly = nil
	if settled.Puzzle.Rules, err = r.Puzzle.Rules.WithAbout(about); err == nil {
		settled.Puzzle.Rules, settled.Solution, err = judge{ctx, solve, math.MaxInt, about.Solution, true}.verdict(settled.Puzzle)
	}
	if err != nil {
		return r, err
	}
	return settled, nil
}

// verdict adopts the first reading that has exactly one solution, and returns that too. The reading is confirmed if
// that is the stored one, and only assumed if none is stored. If there is no such reading, some rules are in prose.
func (j judge) verdict(p rules.Puzzle) (r *rules.Rules, solution rules.Grid, err error) {
	var found []rules.Grid
	for _, reading := range j.readings(p.Rules) {
		if found, err = j.solve(j.ctx, rules.Puzzle{Rules: reading, Givens: p.Givens}, j.work); errors.Is(err, ErrUnsettled) {
			return j.asProse(p.Rules, nil, true)
		} else if j.ctx.Err() != nil {
			return nil, nil, err
		}
		if len(found) == 1 && found[0].Keeps(j.stored) {
			about := reading.About
			about.Prose, about.Unsettled, about.Blanks, about.Assumed, about.Solution = false, false, false, j.stored == nil, nil
			if j.stored != nil && j.ofASetter || p.Rules.About.Solution != nil {
				about.Solution = found[0]
			}
			r, err = reading.WithAbout(about)
			return r, found[0], err
		}
	}
	switch {
	case !j.ofASetter:
		return j.asProse(p.Rules, p.Rules.About.DrawnOnly, false)
	case p.Rules.About.Symbols != "": // the clues would count with the wrong numbers
		return j.asProse(p.Rules, slices.Concat(kindsThatCount(p.Rules), kindsBrokenBy(p.Rules, j.stored)), false)
	case j.stored != nil:
		return j.asProse(p.Rules, kindsBrokenBy(p.Rules, j.stored), false)
	case j.cluesMeanOtherThings(p):
		return j.asProse(p.Rules, kindsOpenToMeanings(p.Rules), false)
	}
	return j.asProse(p.Rules, nil, false)
}

// readings lists the rules that the puzzle may have, the likeliest first.
func (j judge) readings(r *rules.Rules) (list []*rules.Rules) {
	isWhole := j.stored != nil && j.stored.Filled() == len(j.stored)
	switch {
	case r.About.Symbols != "" || j.stored != nil && !isMost(j.stored):
		return nil
	case j.ofASetter && isWhole:
		list = recognise.Readings(r, j.stored)
	case j.ofASetter:
		list = recognise.Readings(r, nil)
	}
	if isWhole && !r.Solved(j.stored) || j.ofASetter && j.stored == nil && recognise.Doubtful(r.About.Text) {
		return list
	}
	return append(list, r)
}

// isMost reports whether a stored solution has enough of its digits to confirm a reading.
func isMost(stored rules.Grid) bool { return 10*stored.Filled() >= 9*len(stored) }

func (j judge) asProse(r *rules.Rules, drawnOnly []string, unsettled bool) (*rules.Rules, rules.Grid, error) {
	about := r.About
	if j.ofASetter {
		if about.Solution = j.stored; unsettled {
			drawnOnly = kindsBrokenBy(r, j.stored)
		}
	}
	about.Assumed, about.Prose, about.Unsettled = false, true, unsettled
	about.DrawnOnly = slices.Compact(slices.Sorted(slices.Values(drawnOnly)))
	// A few digits of a full grid are only a sample of it.
	filled, cells := about.Solution.Filled(), len(about.Solution)
	about.Blanks = filled < cells && (r.Variant == rules.Shaped || 3*filled >= cells)
	r, err := r.WithAbout(about)
	return r, nil, err
}

// cluesMeanOtherThings reports whether the clues leave no solution, and not through a mistake in one of them.
func (j judge) cluesMeanOtherThings(p rules.Puzzle) bool {
	const mostTries = 64
	isImpossible := func(r *rules.Rules, work int) bool {
		found, err := j.solve(j.ctx, rules.Puzzle{Rules: r, Givens: p.Givens}, work)
		return err == nil && len(found) == 0
	}
	if len(p.Rules.Clues) == 0 || !isImpossible(p.Rules, OpeningWork) {
		return false
	}
	var every []int
	for i := range p.Rules.Clues {
		every = append(every, i)
	}
	return len(every) > mostTries || recognise.Doubtful(p.Rules.About.Text) || !slices.ContainsFunc(every, func(i int) bool {
		return !isImpossible(p.Rules.Keeping(slices.Delete(slices.Clone(every), i, i+1)), OpeningWork/mostTries)
	})
}

func kindsBrokenBy(r *rules.Rules, solution rules.Grid) []string {
	return kindsWhere(r, func(index int) bool {
		// A blank may be left out of a sum, which the clue cannot allow for.
		isBlank := func(cell int) bool { return solution[cell] == 0 }
		return solution != nil && slices.ContainsFunc(r.Constraints[index], func(c constraint.Constraint) bool {
			if c.Form == constraint.Distinct {
				return solution.DigitsIn(c.Cells).Len() < len(slices.DeleteFunc(slices.Clone(c.Cells), isBlank))
			}
			candidates := make([]rules.DigitSet, len(solution))
			for _, cell := range c.Cells {
				candidates[cell] = rules.Only(solution[cell])
			}
			return slices.ContainsFunc(c.Cells, isBlank) || !constraint.NarrowAll([]constraint.Constraint{c}, candidates)
		})
	})
}

// kindsThatCount returns those that do more than keep digits apart.
func kindsThatCount(r *rules.Rules) []string {
	return kindsWhere(r, func(index int) bool {
		return slices.ContainsFunc(r.Constraints[index], func(c constraint.Constraint) bool { return c.Form != constraint.Distinct })
	})
}

// kindsOpenToMeanings returns all kinds but the rules of the whole grid that only keep digits apart. Where the clues
// leave no solution, the text gives some of them another meaning, and nothing says which.
func kindsOpenToMeanings(r *rules.Rules) []string {
	return append(kindsThatCount(r), kindsWhere(r, func(index int) bool { return len(r.Clues[index].Cells) > 0 })...)
}

func kindsWhere(r *rules.Rules, holds func(index int) bool) (kinds []string) {
	for i, c := range r.Clues {
		if !slices.Contains(kinds, string(c.Kind)) && holds(i) {
			kinds = append(kinds, string(c.Kind))
		}
	}
	return kinds
}
