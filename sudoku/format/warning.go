package format

import (
	"slices"

	"github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// The causes of a [Warning].
const (
	UnreadField   rules.Cause = "unread-field"   // Text is a key, a column, a section or a link's parameter
	UnreadGrid    rules.Cause = "unread-grid"    // Text starts or names a second grid, or a long list
	UnreadRule    rules.Cause = "unread-rule"    // Text names a variant or a rule that the puzzle was read without
	UnreadLink    rules.Cause = "unread-link"    // Text starts a link or a puzzle that was skipped
	WrongSolution rules.Cause = "wrong-solution" // the file's solution does not solve the puzzle as it was read; there is no Text
)

// Warning names data beside a puzzle that could be a rule and was not understood.
type Warning struct {
	Cause rules.Cause
	Line  int // from 1
	Text  string

	unless string // while it is read: variants or keys of fields, parted by spaces, of which any accounts for it
}

// Sentence says it in each language, starting with the line.
func (w Warning) Sentence() *text.Error {
	return text.PuzzleWarning[string(w.Cause)].Err(w.Text).AtLine(w.Line)
}

// String says it in English.
func (w Warning) String() string { return w.Sentence().Error() }

// maxWarnings bounds the warnings of one puzzle, which no one would read beyond it.
const maxWarnings = 20

func withWarnings(list []Warning, more ...Warning) []Warning {
	for _, w := range more {
		isSame := func(old Warning) bool { return old.Cause == w.Cause && old.Text == w.Text }
		if len(list) < maxWarnings && !slices.ContainsFunc(list, isSame) {
			list = append(slices.Clip(list), w)
		}
	}
	return list
}

func (r *Record) warn(cause rules.Cause, words string) {
	r.Warnings = withWarnings(r.Warnings, Warning{Cause: cause, Text: words})
}
