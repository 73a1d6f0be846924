package source

import (
	"strings"
	"unicode/utf8"

	say "github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/solver/dimacs"
)

// Cause is what is wrong with logic text, as the sentence that says so.
type Cause = say.Text

// SyntaxError is a fault at one place in logic text or in a list of literals.
type SyntaxError struct {
	Cause        Cause
	Line, Column int    // from 1; columns count characters
	Text         string // the offending text, shortened, as valid UTF-8
	Nearest      string // for a name that is not found, the one that may be meant
}

func (e *SyntaxError) Error() string { return e.Sentence().Error() }

// Sentence says it in each language.
func (e *SyntaxError) Sentence() *say.Error {
	limits := map[Cause]say.Number{
		say.LogicBadNumber: dimacs.MaxVars, say.LogicTooDeep: MaxDepth, say.LogicTooLong: MaxLogicSize >> 20, say.LogicTooManyCounted: MaxCounted,
	}
	said := e.Cause.Err(e.Text, limits[e.Cause])
	if e.Nearest != "" {
		return say.NameNotFound.Err(e.Text, e.Nearest)
	}
	switch e.Cause {
	case say.LogicUnknownName, say.LogicEmpty, say.LogicTooLong, say.LogicUVL: // a place would add nothing
		return said
	}
	return say.LogicAt.Err(e.Line, e.Column, said)
}

// span is a stretch of text, in bytes.
type span struct{ start, end int32 }

func spanOf(start, end int) span { return span{int32(start), int32(end)} }

func (s span) of(text string) string { return text[s.start:s.end] }

// fault is a SyntaxError before its line and column are worked out.
type fault struct {
	cause Cause
	span
}

func (f *fault) in(text string) *SyntaxError {
	line, column := position(text, int(f.start))
	return &SyntaxError{Cause: f.cause, Line: line, Column: column, Text: say.Excerpt(f.of(text))}
}

func position(text string, offset int) (line, column int) {
	before := text[:offset]
	line = 1 + strings.Count(before, "\n") + strings.Count(before, "\r") - strings.Count(before, "\r\n")
	return line, 1 + utf8.RuneCountInString(before[strings.LastIndexAny(before, "\r\n")+1:])
}
