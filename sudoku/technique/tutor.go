package technique

import (
	"context"
	"errors"
	"iter"
	"slices"

	"github.com/satdoku/satdoku/sudoku"
)

// The reasons for which there is no hint.
var (
	ErrNoSolution    = errors.New("the puzzle has no solution")
	ErrManySolutions = errors.New("the puzzle has more than one solution")
	ErrProse         = errors.New("the puzzle has rules that cannot be checked")
	ErrSolved        = errors.New("the puzzle is solved")
)

// Tutor gives hints for one puzzle. It is not safe for concurrent use.
type Tutor struct {
	// Progress, if it is set, is called often during a long search for a hint. To cancel that, end its context.
	Progress func(Progress)

	puzzle   sudoku.Puzzle
	solution sudoku.Grid
	board    *board
	planned  []planned
}

// Progress says how far the search for a smallest reason has come.
type Progress struct {
	Rules       int // the size of the reasons that it is trying, or 0 for any size
	Done, Total int // of those to try
}

// NewTutor solves the puzzle, which must have exactly one solution.
func NewTutor(ctx context.Context, p sudoku.Puzzle) (*Tutor, error) {
	if p.Rules != nil && p.Rules.About.Prose {
		return nil, ErrProse
	}
	answer, err := sudoku.Solve(ctx, p)
	switch {
	case err != nil:
		return nil, err
	case answer.Count == sudoku.None:
		return nil, ErrNoSolution
	case answer.Count == sudoku.Multiple:
		return nil, ErrManySolutions
	}
	b := newBoard(p.Rules)
	b.solution = answer.Solution
	return &Tutor{puzzle: p, solution: answer.Solution, board: b}, nil
}

// Hint returns the mistake in the position, or else the first of the easiest steps that the next digit needs.
// Applying hints always ends in ErrSolved.
func (t *Tutor) Hint(ctx context.Context, p Position) (Step, error) {
	if err := errors.Join(ctx.Err(), p.check(t.puzzle.Rules)); err != nil {
		return Step{}, err
	}
	p.Grid = slices.Clone(p.Grid)
	for cell, given := range t.puzzle.Givens {
		if given != 0 {
			p.Grid[cell] = given
		}
	}
	if step := t.mistake(p); step != nil {
		return *step, nil
	}
	t.board.load(p)
	if t.board.blanks == 0 {
		return Step{}, ErrSolved
	}
	at := slices.IndexFunc(t.planned, func(next planned) bool { return slices.Equal(next.digits, t.board.digits) })
	if at < 0 {
		plan, err := t.plan(ctx, p)
		if err != nil {
			return Step{}, err
		}
		at, t.planned = 0, plan
	}
	return t.planned[at].step, nil
}

// lastResort is for a position where no rung of the ladder applies.
func (t *Tutor) lastResort(ctx context.Context) (*Step, error) {
	if step := t.board.generalReason(); step != nil || ctx.Err() != nil {
		return step, ctx.Err()
	}
	step, err := t.refutation(ctx)
	step.Basis = AreaOf(t.board.rules, t.board.finder.AllRules())
	return &step, err
}

// Path yields the hints from the givens to the solution. It ends early only with an error.
func (t *Tutor) Path(ctx context.Context) iter.Seq2[Step, error] {
	return func(yield func(Step, error) bool) {
		for p := (Position{Grid: t.puzzle.Givens}); ; {
			step, err := t.Hint(ctx, p)
			if errors.Is(err, ErrSolved) || !yield(step, err) || err != nil {
				return
			}
			p = p.Apply(step)
		}
	}
}

// easiestStep returns nil if no technique applies.
func (t *Tutor) easiestStep(ctx context.Context, rungs []rung) (*Step, error) {
	t.board.stopped, t.board.progress = func() bool { return ctx.Err() != nil }, t.Progress
	step := t.board.easiestStep(rungs)
	return step, ctx.Err()
}

// Rate grades the puzzle.
func (t *Tutor) Rate(ctx context.Context) (Grade, error) {
	grade := Grade{Level: Easy}
	t.board.finder = nil // what it has learned from hints could sway which reasons it finds in time
	defer func() { t.board.rated = 0 }()
	for t.board.load(Position{Grid: t.puzzle.Givens}); t.board.blanks > 0; {
		step, err := t.easiestStep(ctx, ladder())
		if err != nil {
			return Grade{}, err
		}
		if step == nil {
			return Grade{refutationRating, Evil, Refutation}, nil
		}
		if step.Rating > grade.Rating {
			grade = Grade{step.Rating, step.Rating.Level(), step.Technique}
		}
		if len(t.board.parts) > 0 { // chains through clues are dear, and a hard puzzle takes hundreds
			t.board.rated = grade.Rating
		}
		t.board.apply(step)
	}
	return grade, nil
}

// mistake returns the step that takes back the wrong digits or, if there are none, the wrong eliminations.
func (t *Tutor) mistake(p Position) *Step {
	step := &Step{Technique: WrongDigit}
	for cell, digit := range p.Grid {
		if digit != 0 && digit != t.solution[cell] {
			step.Cells, step.Erase = append(step.Cells, cell), append(step.Erase, cell)
		}
	}
	for _, c := range p.Excluded {
		if step.Erase == nil && p.Grid[c.Cell] == 0 && c.digit() == t.solution[c.Cell] && !slices.Contains(step.Restore, c) {
			step.Technique, step.Cells, step.Restore = MissingCandidate, append(step.Cells, c.Cell), append(step.Restore, c)
		}
	}
	if len(step.Cells) == 0 {
		return nil
	}
	slices.Sort(step.Cells)
	step.Look = t.board.around(step.Cells[0])
	return step
}
