package sheet

import (
	"fmt"
	"slices"
	"unicode/utf8"
)

// About is what a setter publishes with a puzzle, beside the rules that can be checked.
type About struct {
	Title, Author string
	Text          string  // the rules in the setter's words
	Solution      []uint8 // the setter's, a digit a cell, or nil
	Drawings      []Drawing
	Fog           bool // it was set to be played under fog

	Assumed   bool     // its clues give one solution, but its file may state a further rule, and stores no solution
	Prose     bool     // some of its rules are only in Text and Drawings
	DrawnOnly []string // kinds of clue that mean something else here, and so bind nothing
}

// The limits are several times what real puzzles have.
const (
	maxName     = 1000
	maxText     = 20_000
	maxDrawings = 4000
	maxPoints   = 20_000
)

// Check says what is out of range. It leaves Solution and DrawnOnly to those who know the rules.
func (a *About) Check() error {
	points, text := 0, utf8.RuneCountInString(a.Text)
	for _, d := range a.Drawings {
		if err := d.check(); err != nil {
			return err
		}
		points, text = points+len(d.Points), text+utf8.RuneCountInString(d.Text)
	}
	switch {
	case slices.ContainsFunc([]string{a.Title, a.Author}, func(name string) bool { return utf8.RuneCountInString(name) > maxName }):
		return fmt.Errorf("a title or a setter's name is longer than the limit of %d characters", maxName)
	case text > maxText:
		return fmt.Errorf("its text is longer than the limit of %d characters", maxText)
	case len(a.Drawings) > maxDrawings || points > maxPoints:
		return fmt.Errorf("it has more than the limit of %d drawings, or of %d places in them", maxDrawings, maxPoints)
	}
	return nil
}
