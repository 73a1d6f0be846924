package format

import (
	"fmt"
	"slices"

	"github.com/satdoku/satdoku/sudoku/rules"
)

// The causes of a [Warning].
const (
	UnreadField   rules.Cause = "unread-field"   // Text is a key, a column, a section or a link's parameter
	UnreadGrid    rules.Cause = "unread-grid"    // Text starts or names a second grid, or a long list
	UnreadRule    rules.Cause = "unread-rule"    // Text names a variant or a rule that the puzzle was read without
	UnreadLink    rules.Cause = "unread-link"    // Text starts a link or a puzzle that was skipped
	WrongSolution rules.Cause = "wrong-solution" // Text starts a full grid that does not solve the puzzle as it was read
)

// Warning names data beside a puzzle that could be a rule and was not understood.
type Warning struct {
	Cause rules.Cause
	Line  int // from 1
	Text  string

	unless string // while it is read: variants or keys of fields, parted by spaces, of which any accounts for it
}

// String says it in English, starting with the line.
func (w Warning) String() string {
	reason := "%q was not read, and may hold a rule"
	switch w.Cause {
	case UnreadGrid:
		reason = "the data %q beside the puzzle was not read, and may hold a rule"
	case UnreadRule:
		reason = "the text says %q, but the puzzle was read without that rule"
	case UnreadLink:
		reason = "%q cannot be read and was skipped; it may hold another puzzle, or this one's rules"
	case WrongSolution:
		reason = "the full grid %q does not solve the puzzle as it was read, so a rule may be missing"
	}
	return fmt.Sprintf("line %d: "+reason, w.Line, w.Text)
}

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

func (r *Record) warn(cause rules.Cause, text string) {
	r.Warnings = withWarnings(r.Warnings, Warning{Cause: cause, Text: text})
}
