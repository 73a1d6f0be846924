package format

import (
	"errors"
	"net/url"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/internal/lazy"
	"github.com/satdoku/satdoku/sudoku/format/internal/lzstring"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// The links of f-puzzles and SudokuPad hold their JSON, packed. They are matched and not parsed as URLs, since they
// arrive with spaces for pluses, folded slashes and lost padding.

const (
	anyHost        = `(?:https?:/{1,2})?(?:[\w-]+\.)*`
	fPuzzlesStart  = anyHost + `f-puzzles\.com/?[^?\s]*\?(?:\S*?[&;])?load=`
	sudokuPadStart = anyHost + `(?:sudokupad\.app|app\.crackingthecryptic\.com|sudokupad\.svencodes\.com)` +
		`/(?:sudoku/|puzzle/|[^?\s]*\?(?:\S*?[&;])?puzzleid=)?|sudokupad:/{1,2}puzzle/`
)

// packedLink takes a bare payload too. One starts with N and a digit if its text starts with a brace.
var packedLink = lazy.Regexp(
	`^(?:(?i:` + fPuzzlesStart + `)|(?i:` + sudokuPadStart + `)?(?:fpuzzles|fpuz|scl|ctc)|(?i:` + sudokuPadStart + `)?)` +
		`(N[4-7][A-Za-z0-9+/%= ]{14,})(.*)$`)

func payloadOf(text string) string {
	const longestStart = 300
	start := text[:min(len(text), longestStart)]
	if !strings.Contains(start, "N") || !packedLink.Get().MatchString(start) {
		return ""
	}
	match := packedLink.Get().FindStringSubmatch(text)
	if match == nil || text[0] == 'N' && !strings.HasPrefix(text, "N4I") {
		return ""
	}
	payload, rest := match[1], match[2]
	goesOn := rest != "" && !strings.Contains("&?#", rest[:1]) && strings.Contains(payload, " ") || strings.Contains(rest, " ")
	if goesOn || strings.Contains(payload, " N4Ig") { // the line has more words, which are looked at one by one
		return ""
	}
	return payload
}

func isPacked(text string) bool { return payloadOf(text) != "" }

func decodePacked(d *decoder, text string) (Record, error) {
	payload, name := payloadOf(text), "f-puzzles"
	if start := text[:strings.Index(text, payload)]; strings.HasSuffix(start, "scl") || strings.HasSuffix(start, "ctc") {
		name = "SudokuPad"
	}
	return decodePayload(d, name, payload)
}

func decodePayload(d *decoder, name, payload string) (Record, error) {
	for range 3 { // each program on its way may have escaped it
		if plain, err := url.PathUnescape(payload); err == nil {
			payload = plain
		}
	}
	unpacked, err := lzstring.Unpack(strings.ReplaceAll(payload, " ", "+"), func(text string) bool {
		_, err := asObject(text)
		return err == nil
	})
	if errors.Is(err, lzstring.ErrTooLarge) {
		return Record{}, &rules.ParseError{Cause: rules.TooLarge, Want: lzstring.MaxUnits}
	} else if err != nil {
		return Record{}, damaged(name, err)
	}
	return decodeSetterJSON(d, unpacked)
}

// isBrokenLink takes a text that is one link, wrapped over lines or with what would start a comment.
func isBrokenLink(text string) bool {
	lines := strings.Split(strings.TrimSpace(head(text)), "\n")
	return (len(lines) > 1 || strings.Contains(lines[0], " //")) && isPacked(lines[0]) && isPacked(unbroken(text)) &&
		!slices.ContainsFunc(lines[1:], isPacked)
}

func unbroken(text string) string { return strings.ReplaceAll(strings.TrimSpace(text), "\n", "") }

func decodeBrokenLink(d *decoder, text string) error {
	if !d.in.ended {
		return decodeText(d, text)
	}
	if first, _, wrapped := strings.Cut(strings.TrimSpace(text), "\n"); wrapped {
		if _, err := decodePacked(d, first); err == nil { // the other lines are no part of it
			return decodeText(d, text)
		}
	}
	_, err := d.addFields(1, []field{{value: unbroken(text)}}, standalone)
	return err
}

// isFPuzzlesLink takes those that are left: a link with only a key, or with too little to unpack.
func isFPuzzlesLink(text string) bool {
	link := linkTo(text, "f-puzzles.com")
	return link != nil && link.RawQuery != ""
}

func refuseFPuzzlesLink(_ *decoder, text string) (Record, error) {
	if parameters(parseLink(text).RawQuery).Has("load") {
		return Record{}, damaged("f-puzzles", lzstring.ErrGarbled)
	}
	return Record{}, elsewhere(text)
}
