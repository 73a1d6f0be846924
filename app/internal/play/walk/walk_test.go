package walk

import (
	"slices"
	"testing"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/internal/text/hinttext"
	"github.com/satdoku/satdoku/internal/text/phrase"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique"
)

func TestEachStepIsShownInItsOwnPosition(t *testing.T) {
	puzzle, err := sudoku.ParseLine(sudoku.Classic, "1....7.9..3..2...8..96..5....53..9...1..8...26....4...3......1..4......7..7...3..")
	if err != nil {
		t.Fatal(err)
	}
	tutor, err := technique.NewTutor(t.Context(), puzzle)
	if err != nil {
		t.Fatal(err)
	}
	w, position := From(puzzle), technique.Position{Grid: puzzle.Givens}
	for step, err := range tutor.Path(t.Context()) {
		if err != nil || w.Complete() {
			t.Fatalf("after %d steps: complete is %v, and the error %v", w.Len(), w.Complete(), err)
		}
		w.Add([]technique.Step{step})
		candidates := technique.Candidates(puzzle.Rules, position)
		for _, frame := range hinttext.Explain(phrase.English, puzzle.Rules, step).Frames {
			cells, _, _ := w.Draw(w.Len()-1, frame.Picture)
			for cell, view := range cells {
				supposed := view.Ink != drawing.None && slices.Contains(candidates[cell], int(view.Digit))
				pencilled := view.Marks.Candidates != 0 && len(step.Cases) == 0 // cases erase some
				if view.Digit != position.Grid[cell] && !supposed || pencilled && view.Marks.Candidates.Len() != len(candidates[cell]) {
					t.Fatalf("step %d shows %s as %+v", w.Len(), puzzle.Rules.CellName(cell), view)
				}
			}
			if frame.Picture != nil {
				checkVisible(t, cells, slices.Concat(frame.Picture.Rests, frame.Picture.Marks))
			}
		}
		position = position.Apply(step)
	}
	if !w.Complete() || w.Done() != 1 {
		t.Errorf("the whole path is %v done", w.Done())
	}
}

// checkVisible demands that no large digit hides a candidate that a frame speaks of.
func checkVisible(t *testing.T, cells []drawing.Cell, marks []technique.Mark) {
	t.Helper()
	for _, mark := range marks {
		view := cells[mark.Cell]
		large := int(view.Digit) == mark.Digit && mark.Role != technique.Off
		absent := mark.Role == technique.Pattern && !view.Marks.Candidates.Has(uint8(mark.Digit))
		if !large && !absent && (view.Digit != 0 || view.Marks.Roles[mark.Digit-1] == drawing.None) {
			t.Fatalf("%+v is not to be seen in %+v", mark, view)
		}
	}
}

func TestOutcome(t *testing.T) {
	type at = technique.Candidate
	w := From(sudoku.Puzzle{Rules: sudoku.MustRules(sudoku.Classic, 9)})
	w.Add([]technique.Step{
		{Placement: &at{Cell: 1, Digit: 5}},
		{Eliminations: []at{{Cell: 9, Digit: 3}, {Cell: 10, Digit: 3}, {Cell: 9, Digit: 5}}},
	})
	if got := w.Outcome(0) + ", " + w.Outcome(1); got != "r1c2=5, r2c1≠35 +1" {
		t.Error(got)
	}
}
