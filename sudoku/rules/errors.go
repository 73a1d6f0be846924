package rules

import (
	"cmp"

	"github.com/satdoku/satdoku/internal/text"
)

// Cause says why a text is not a puzzle, or what a [Warning] is about.
type Cause string

// The causes of a [ParseError], with the fields that each one sets.
const (
	NoPuzzle       Cause = "no-puzzle"       // nothing in the text looks like one
	WrongCellCount Cause = "cell-count"      // Count cells where the nearest size has Want
	BadSymbol      Cause = "symbol"          // Text, the Count-th cell, is neither a blank nor a digit up to Want
	NotOneSymbol   Cause = "not-one-symbol"  // the Count-th cell holds several symbols, or one that cannot be read
	SharedCell     Cause = "shared-cell"     // two grids disagree on the cell named Text
	BadField       Cause = "field"           // the field named Text is wrong, as Detail says
	UnknownVariant Cause = "unknown-variant" // Text is none of the names in Detail
	TooLarge       Cause = "too-large"       // the text, or what a link unpacks to, is longer than Want bytes
	TooMany        Cause = "too-many"        // over Want puzzles have regions, cages or inequalities of their own

	Damaged      Cause = "damaged"       // it is in the format named Text but breaks its grammar, as Detail says
	OtherFormat  Cause = "other-format"  // it is in the format named Text, which is not read
	OtherSize    Cause = "other-size"    // it is Count by Count cells, which no variant is
	Elsewhere    Cause = "elsewhere"     // Text, such as a short link, only refers to what another site or program has
	OnlySolution Cause = "only-solution" // all that was read is a full grid, and Text beside it may be the puzzle

	NotAPuzzle      Cause = "not-a-puzzle"      // Text, which may be empty, stands in a list where a puzzle belongs
	SpacesForBlanks Cause = "spaces-for-blanks" // the blanks seem to be spaces, which do not line up with the cells
	RowsAdrift      Cause = "rows-adrift"       // grids with nothing between them have a row too many or too few
	TooLong         Cause = "too-long"          // a line, or the text between two puzzles, is longer than Want bytes
	LateRule        Cause = "late-rule"         // the key Text may hold a rule for puzzles that have been handed out without it
	RuleNotRead     Cause = "rule-not-read"     // only from [Read]: Text, or a drawing, may be a rule that the puzzle lacks
)

// ParseError tells where and why a text is not a puzzle.
type ParseError struct {
	Cause       Cause
	Line        int // from 1; 0 if the text is a single puzzle line or the fault has no place
	Count, Want int
	Text        string
	Detail      *text.Error
}

func (e *ParseError) Error() string { return e.Sentence().Error() }

// Sentence says it in each language.
func (e *ParseError) Sentence() *text.Error {
	sentence, changes := text.PuzzleUnquoted[string(e.Cause)]
	if !changes || e.Text != "" {
		sentence = text.Puzzle[string(e.Cause)]
	}
	highest := ""
	if e.Cause == BadSymbol {
		highest = Symbol(uint8(e.Want))
	}
	return sentence.Err(e.Text, e.Count, text.Number(e.Want), cmp.Or(e.Detail, new(text.Error)), highest, e.Want>>20).AtLine(e.Line)
}

func fieldError(key string, err error) error {
	return &ParseError{Cause: BadField, Text: Excerpt(key), Detail: text.Of(err)}
}

// Excerpt is [text.Excerpt].
func Excerpt(words string) string { return text.Excerpt(words) }
