package technique

import (
	"context"
	"errors"
	"slices"

	"github.com/satdoku/satdoku/sudoku"
)

// hardestInSight bounds the search where there may be no step at all, so that the answer comes quickly.
const hardestInSight Rating = 55

// HintInSight is [Tutor.Hint] for the part of a puzzle that fog leaves in sight. That part may have many solutions, so
// the whole puzzle's is given, and no pattern that rests on there being one is used. If it finds no step, the one that
// it returns has no Technique.
func HintInSight(ctx context.Context, seen sudoku.Puzzle, solution sudoku.Grid, p Position) (Step, error) {
	if err := p.check(seen.Rules); err != nil {
		return Step{}, err
	} else if !seen.Rules.Solved(solution) {
		return Step{}, errors.New("the solution does not fit the puzzle")
	}
	t := &Tutor{puzzle: seen, solution: solution, board: newBoard(seen.Rules)}
	if step := t.mistake(p); step != nil {
		return *step, nil
	}
	b := t.board
	b.solution, b.stopped = solution, func() bool { return ctx.Err() != nil }
	b.load(p)
	step := b.easiestStep(slices.DeleteFunc(b.hintLadder(), func(r rung) bool {
		return r.technique == UniqueRectangle || r.technique == UniqueLoop || r.technique == BUG || r.rating > hardestInSight
	}))
	if step == nil {
		return Step{}, ctx.Err()
	}
	if step.Basis.Regions == nil && step.Basis.Clues == nil {
		step.Basis = AreaOf(b.rules, b.restsOn(step))
	}
	return *step, nil
}
