package technique

import (
	"context"

	"github.com/satdoku/satdoku/sudoku"
)

// EveryStep returns what each rung of the ladder finds in a position, not just the easiest.
func (t *Tutor) EveryStep(p Position) []Step {
	t.board.load(p)
	var steps []Step
	rungs := ladder()
	rungs[len(rungs)-1].find = (*board).chain
	for i, rung := range rungs {
		if rung.technique == SmallestReason && len(p.Grid) > 36 { // they are slow to find, and the hints themselves have many
			continue
		}
		if step := t.board.easiestStep(rungs[i : i+1]); step != nil {
			steps = append(steps, *step)
		}
	}
	return steps
}

// Refutation returns the SAT solver's hint, even where a technique applies.
func (t *Tutor) Refutation(ctx context.Context, p Position) (Step, error) {
	t.board.load(p)
	return t.refutation(ctx)
}

// FirstStep returns the easiest step from the givens, whatever the number of solutions.
func FirstStep(p sudoku.Puzzle) *Step {
	b := newBoard(p.Rules)
	b.load(Position{Grid: p.Givens})
	return b.easiestStep(ladder())
}

// InsightSteps returns what each of the setters' ideas finds from the givens, whatever the number of solutions.
func InsightSteps(p sudoku.Puzzle) (steps []Step) {
	b := newBoard(p.Rules)
	b.load(Position{Grid: p.Givens})
	b.solution = p.Rules.NewGrid() // naming the rules needs none
	for _, r := range insightRungs() {
		if step := b.easiestStep([]rung{r}); step != nil {
			step.Basis = AreaOf(b.rules, b.restsOn(step))
			steps = append(steps, *step)
		}
	}
	return steps
}
