package sudoku

import (
	"context"

	"github.com/satdoku/satdoku/sudoku/internal/sheet"
)

// marksOf returns the notes that a square grid can hold, or nil if there are none. A given has only colours.
func marksOf(p Puzzle, found []sheet.Marks) (marks []Marks) {
	if len(found) != len(p.Givens) {
		return nil
	}
	for cell, m := range found {
		kept := Marks{Colours: DigitSet(m.Colours)}
		if p.Givens[cell] == 0 {
			kept.Centre, kept.Corner = DigitSet(m.Centre)&p.Rules.AllDigits(), DigitSet(m.Corner)&p.Rules.AllDigits()
		}
		if kept == (Marks{}) {
			continue
		}
		if marks == nil {
			marks = make([]Marks, len(found))
		}
		marks[cell] = kept
	}
	return marks
}

// withMarksAsClues makes a grid's pencil marks its clues, as in a sukaku, if they rule out more than its givens do and
// it has several solutions without them. Else they are a player's, and are returned.
func withMarksAsClues(p Puzzle, marks []Marks) (Puzzle, []Marks) {
	var listed []Clue
	saysMore := false
	for cell, m := range marks {
		if m.Centre.Len() < 2 || m.Centre == p.Rules.AllDigits() {
			continue
		}
		c := Clue{Kind: "candidates", Cells: []int{cell}}
		for digit := range m.Centre.All() {
			c.Values = append(c.Values, int(digit))
		}
		listed = append(listed, c)
		saysMore = saysMore || p.Rules.AllDigits()&^p.Givens.DigitsIn(p.Rules.Peers(cell))&^m.Centre != 0
	}
	if !saysMore {
		return p, marks
	}
	if answer, err := Solve(context.Background(), p); err != nil || answer.Count != Multiple {
		return p, marks
	}
	rules, err := p.Rules.WithClues(append(listed, p.Rules.Clues...))
	if err != nil {
		return p, marks
	}
	return Puzzle{Rules: rules, Givens: p.Givens}, nil
}
