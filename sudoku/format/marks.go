package format

import (
	"context"
	"errors"

	"github.com/satdoku/satdoku/sudoku/rules"
)

// marksOf returns the notes that a square grid can hold, or nil if there are none. A given has only colours.
func marksOf(p rules.Puzzle, found []rules.Marks) (marks []rules.Marks) {
	if len(found) != len(p.Givens) {
		return nil
	}
	for cell, m := range found {
		kept := rules.Marks{Colours: m.Colours}
		if p.Givens[cell] == 0 {
			kept.Centre, kept.Corner = m.Centre&p.Rules.AllDigits(), m.Corner&p.Rules.AllDigits()
		}
		if kept == (rules.Marks{}) {
			continue
		}
		if marks == nil {
			marks = make([]rules.Marks, len(found))
		}
		marks[cell] = kept
	}
	return marks
}

// withMarksAsClues makes a grid's pencil marks its clues, as in a sukaku, if they rule out more than its givens do and
// it has several solutions without them. Else they are a player's, and are returned.
func withMarksAsClues(solve Solver, p rules.Puzzle, marks []rules.Marks) (rules.Puzzle, []rules.Marks) {
	var listed []rules.Clue
	saysMore := false
	for cell, m := range marks {
		if m.Centre.Len() < 2 || m.Centre == p.Rules.AllDigits() {
			continue
		}
		c := rules.Clue{Kind: "candidates", Cells: []int{cell}}
		for digit := range m.Centre.All() {
			c.Values = append(c.Values, int(digit))
		}
		listed = append(listed, c)
		saysMore = saysMore || p.Rules.AllDigits()&^p.Givens.DigitsIn(p.Rules.Peers(cell))&^m.Centre != 0
	}
	if !saysMore {
		return p, marks
	}
	if found, err := solve(context.Background(), p, OpeningWork); !errors.Is(err, ErrUnsettled) && len(found) < 2 {
		return p, marks
	}
	withMarks, err := p.Rules.WithClues(append(listed, p.Rules.Clues...))
	if err != nil {
		return p, marks
	}
	return rules.Puzzle{Rules: withMarks, Givens: p.Givens}, nil
}
