// Package walk holds a puzzle's steps from its givens on, and shows any of them in its own position.
package walk

import (
	"slices"
	"strconv"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/play/scene"
	"github.com/satdoku/satdoku/internal/text/hinttext"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// Walk is the steps found so far. The zero value has no puzzle.
type Walk struct {
	puzzle sudoku.Puzzle
	steps  []technique.Step
	placed int
}

// From returns a walk that has no steps yet.
func From(puzzle sudoku.Puzzle) Walk { return Walk{puzzle: puzzle} }

// Add takes the next steps.
func (w *Walk) Add(steps []technique.Step) {
	w.steps = append(w.steps, steps...)
	for _, step := range steps {
		if step.Placement != nil {
			w.placed++
		}
	}
}

// Len returns the number of steps.
func (w *Walk) Len() int { return len(w.steps) }

// Step returns one of the steps.
func (w *Walk) Step(index int) technique.Step { return w.steps[index] }

// Done returns the share of the blanks that the steps fill.
func (w *Walk) Done() float64 { return float64(w.placed) / float64(max(w.blanks(), 1)) }

// Complete reports whether the steps reach the solution.
func (w *Walk) Complete() bool { return w.placed > 0 && w.placed == w.blanks() }

func (w *Walk) blanks() int { return len(w.puzzle.Givens) - w.puzzle.Givens.Filled() }

// Outcome says in a few signs what a step does: "r1c2=5", or "r1c2≠35 +2" where two more cells lose candidates.
func (w *Walk) Outcome(index int) string {
	step, name := w.steps[index], w.puzzle.Rules.CellName
	if c := step.Placement; c != nil {
		return name(c.Cell) + "=" + w.puzzle.Rules.Symbol(uint8(c.Digit))
	}
	first, lost := step.Eliminations[0].Cell, map[int]sudoku.DigitSet{}
	for _, c := range step.Eliminations {
		lost[c.Cell] |= sudoku.Only(uint8(c.Digit))
	}
	text := name(first) + "≠"
	for digit := range lost[first].All() {
		text += w.puzzle.Rules.Symbol(digit)
	}
	if len(lost) > 1 {
		text += " +" + strconv.Itoa(len(lost)-1)
	}
	return text
}

// Draw returns the board at a step, in one of its frames. Until there is such a step it shows the givens.
func (w *Walk) Draw(index int, picture *hinttext.Picture) ([]drawing.Cell, []drawing.Link, []drawing.Lit) {
	if index >= len(w.steps) {
		return drawing.Plain(w.puzzle, nil), nil, nil
	}
	lesson := scene.Lesson{Rules: w.puzzle.Rules, Position: w.before(index), Step: w.steps[index], Picture: picture}
	cells := drawing.Plain(w.puzzle, lesson.Position.Grid)
	if len(lesson.Position.Excluded) > 0 { // a single may rest on these
		lesson.Pencil(cells)
	}
	return cells, lesson.Draw(cells), lesson.Lit()
}

// before applies the earlier steps as one, which keeps a late step of a large puzzle quick to show.
func (w *Walk) before(index int) technique.Position {
	grid, all := slices.Clone(w.puzzle.Givens), technique.Step{}
	for _, step := range w.steps[:index] {
		if c := step.Placement; c != nil {
			grid[c.Cell] = uint8(c.Digit)
		}
		all.Eliminations = append(all.Eliminations, step.Eliminations...)
	}
	return technique.Position{Grid: grid}.Apply(all)
}
