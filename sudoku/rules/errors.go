package rules

import (
	"fmt"
	"strings"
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
	BadField       Cause = "field"           // the field named Text is wrong, as Detail says in English
	UnknownVariant Cause = "unknown-variant" // Text is none of the names in Detail
	TooLarge       Cause = "too-large"       // the text, or what a link unpacks to, is longer than Want bytes
	TooMany        Cause = "too-many"        // over Want puzzles have regions, cages or inequalities of their own

	Damaged      Cause = "damaged"       // it is in the format named Text but breaks its grammar, as Detail says in English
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
	Detail      string
}

func (e *ParseError) Error() string {
	if e.Line > 0 {
		return fmt.Sprintf("line %d: %s", e.Line, e.reason())
	}
	return e.reason()
}

func (e *ParseError) reason() string {
	switch e.Cause {
	case WrongCellCount:
		return fmt.Sprintf("found %d cells where %d are needed", e.Count, e.Want)
	case BadSymbol:
		return fmt.Sprintf("cell %d is %q: want 1 to %s, or . for a blank", e.Count, e.Text, Symbol(uint8(e.Want)))
	case NotOneSymbol:
		return fmt.Sprintf("cell %d is not a single digit or blank", e.Count)
	case SharedCell:
		return fmt.Sprintf("the two grids give different digits for the cell they share at %s", e.Text)
	case BadField:
		return fmt.Sprintf("field %q: %s", e.Text, e.Detail)
	case UnknownVariant:
		return fmt.Sprintf("unknown variant %q: want one of %s", e.Text, e.Detail)
	case TooLarge:
		return fmt.Sprintf("the text is longer than the limit of %d MiB", e.Want>>20)
	case TooMany:
		return fmt.Sprintf("over %d puzzles have a layout of their own: split the file", e.Want)
	case Damaged:
		return fmt.Sprintf("this %s puzzle is damaged or cut short: %s", e.Text, e.Detail)
	case OtherFormat:
		return fmt.Sprintf("this puzzle is in the %s format, which cannot be read: open it where it was made, "+
			"and copy its cells as a line or a grid", e.Text)
	case OtherSize:
		return fmt.Sprintf("this puzzle is %dx%d: only sizes from 4x4 to 16x16 can be read, so it needs another program",
			e.Count, e.Count)
	case Elsewhere:
		return fmt.Sprintf("%q only refers to a puzzle or a layout that another site or program has: open it there, "+
			"and copy the full link, the game id or the cells", e.Text)
	case OnlySolution:
		return fmt.Sprintf("found only a full grid, which looks like an answer; the puzzle may be in %q, "+
			"which cannot be read: write it as a puzzle line", e.Text)
	case NotAPuzzle:
		if e.Text == "" {
			return "this row has no puzzle"
		}
		return fmt.Sprintf("found %q where a puzzle belongs", e.Text)
	case SpacesForBlanks:
		return "the blanks seem to be spaces, which do not line up with the cells: write . or 0 for each blank"
	case RowsAdrift:
		return "the grids here have a row too many or too few, so it is not known where this one starts: put empty lines between them"
	case TooLong:
		return fmt.Sprintf("a line, or the text between two puzzles, is longer than the limit of %d MiB", e.Want>>20)
	case LateRule:
		return fmt.Sprintf("%q may hold a rule, but comes after a long list that was read without it: "+
			"move it above the list", e.Text)
	case RuleNotRead:
		if e.Text == "" {
			return "the puzzle may have a rule that was not read"
		}
		return fmt.Sprintf("%q may be a rule, and was not read", e.Text)
	default:
		return "found no puzzle: want a line of cells with . or 0 for a blank, or a grid of them"
	}
}

func fieldError(key string, err error) error {
	return &ParseError{Cause: BadField, Text: Excerpt(key), Detail: err.Error()}
}

// Excerpt shortens a user's text for an error message.
func Excerpt(text string) string {
	const limit = 40
	if len(text) <= limit {
		return text
	}
	return strings.ToValidUTF8(text[:limit], "") + "…"
}
