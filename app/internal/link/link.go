// Package link writes a puzzle as the fragment of a URL, and reads it back.
package link

import (
	"cmp"
	"errors"
	"net/url"
	"strings"
	"unicode"

	say "github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/sudoku"
)

// MaxLength is the longest fragment that is read, in bytes. A setter's longest text, in Chinese, takes about a third of it.
const MaxLength = 512 << 10

// The errors of [Parse], beside [*sudoku.ParseError].
var (
	ErrNone      = errors.New("the link names no puzzle")
	ErrTooLong   = say.LinkTooLong.Err(say.Number(MaxLength))
	ErrMalformed = say.LinkMalformed.Err()
)

// Problem explains an error of [ParsePosition].
func Problem(err error) *say.Error {
	if errors.Is(err, ErrDamaged) {
		return ErrDamaged
	}
	return say.LinkBroken.Err(cmp.Or(say.Known(err), ErrMalformed))
}

// harmless brings back the marks that a fragment may hold as they are.
var harmless = strings.NewReplacer("%2C", ",", "%3A", ":")

// Fragment returns what follows the # in a link to the puzzle: "v=percent&p=…", then the line's other fields.
func Fragment(puzzle sudoku.Puzzle) string {
	words := strings.Fields(puzzle.Line())
	fragment := "v=" + string(puzzle.Rules.Variant) + "&p=" + words[0]
	for _, field := range words[1:] {
		key, value, _ := strings.Cut(field, "=")
		fragment += "&" + key + "=" + harmless.Replace(url.QueryEscape(value))
	}
	return endedSafely(fragment)
}

// Parse reads a fragment, still escaped, with or without its #. Of a link to a position it gives the puzzle.
func Parse(fragment string) (sudoku.Puzzle, error) {
	puzzle, _, err := ParsePosition(fragment)
	return puzzle, err
}

func parsePuzzle(fragment string) (sudoku.Puzzle, error) {
	if len(fragment) > MaxLength {
		return sudoku.Puzzle{}, ErrTooLong
	}
	fragment = strings.TrimPrefix(fragment, "#")
	if !strings.Contains(fragment, "=") {
		return sudoku.Puzzle{}, ErrNone // an ordinary anchor
	}
	var variant, cells string
	var fields []string
	seen := map[string]bool{}
	for pair := range strings.FieldsFuncSeq(fragment, func(c rune) bool { return c == '&' }) {
		key, escaped, _ := strings.Cut(pair, "=")
		value, err := url.QueryUnescape(escaped)
		if err != nil || seen[key] {
			return sudoku.Puzzle{}, ErrMalformed
		}
		seen[key] = true
		switch key {
		case "v":
			variant = value
		case "p":
			cells = value // it may be a whole puzzle line
		default:
			fields = append(fields, key+"="+value)
		}
	}
	if strings.TrimFunc(cells, unicode.IsSpace) == "" {
		return sudoku.Puzzle{}, ErrMalformed
	}
	return sudoku.ParseLine(sudoku.Variant(variant), cells+" "+strings.Join(fields, " "))
}

// InText returns the fragment of a puzzle link that was pasted as text.
func InText(text string) (fragment string, ok bool) {
	text = strings.TrimSpace(text)
	address, fragment, _ := strings.Cut(text, "#")
	ours := strings.Contains("&"+fragment, "&p=") || strings.HasPrefix(fragment, positionKey)
	return fragment, ours && strings.Contains(address, "://") && !strings.ContainsFunc(text, unicode.IsSpace)
}
