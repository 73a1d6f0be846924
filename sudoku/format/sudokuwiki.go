package format

import (
	"math/bits"
	"net/url"
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/internal/lazy"
	"github.com/satdoku/satdoku/internal/text/detail"
	"github.com/satdoku/satdoku/sudoku/format/internal/gridtext"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// A SudokuWiki link has its board in bd, in one of several encodings, and its variant in the page's name.
// The site also takes the query or the board alone.

const sudokuWiki = "SudokuWiki"

var (
	bareWiki = lazy.Regexp(`^((shape=\d+&)?bd=\S{32,}|[SXWJLMKDT][3-9GP]B[0-9a-zA-Z]{32,}|` +
		`[1-9]{81},\d{162}|[0-9a-v]{162}(,[0-9a-v]{162})?)$`)
	plainKiller = lazy.Regexp(`^[1-9]{81},\d{162}$`)
)

// wikiLink returns the page's name in lower case, and the parameters.
func wikiLink(text string) (page string, values url.Values) {
	if link := linkTo(text, "sudokuwiki.org"); link != nil {
		return strings.ToLower(link.Path), parameters(link.RawQuery)
	}
	isKiller := len(text) == 81+1+162 && text[81] == ','
	switch {
	case !isKiller && !strings.ContainsAny(text, "=BPghijklmnopqrstuv") || !bareWiki.Get().MatchString(text):
		return "", nil
	case strings.Contains(text, "="):
		return "", parameters(text)
	case text[2] == 'B' && sideOf(len(text)) != 0: // the cells of a 16x16
		return "", nil
	}
	return "", url.Values{"bd": {text}}
}

func isSudokuWiki(text string) bool {
	_, values := wikiLink(text)
	return values.Has("bd")
}

func decodeSudokuWiki(d *decoder, text string) (Record, error) {
	page, values := wikiLink(text)
	for _, other := range []string{"KenKen", "KenDoku", "Str8ts", "Kakuro"} {
		if strings.Contains(page, strings.ToLower(other)) {
			return Record{}, otherFormat(sudokuWiki + " " + other)
		}
	}
	r, err := d.wikiBoard(values.Get("bd"))
	if err != nil {
		return r, err
	}
	switch shape := values.Get("shape"); {
	case r.hasRegions():
	case values.Has("jigmap"):
		r.setRegions([]rune(values.Get("jigmap")))
	case shape != "" || strings.Contains(page, "jigsaw"): // one of the site's numbered layouts
		return r, elsewhere("shape=" + shape)
	}
	for _, marker := range markersIn(page) {
		if marker.unless == "diagonal" || marker.unless == "windoku" {
			r.setVariant(marker.unless)
		} else {
			r.Warnings = withWarnings(r.Warnings, marker)
		}
	}
	if strings.Contains(page, "killer") && r.cages == nil {
		return r, damaged(sudokuWiki, detail.NoSums.Err())
	}
	d.accountParameters(&r, values, "bd", "shape", "jigmap")
	return r, nil
}

func (d *decoder) wikiBoard(board string) (Record, error) {
	var r Record
	first, second, isKiller := strings.Cut(board, ",")
	switch {
	case len(board) > 3 && board[0] > '9' && !gridtext.IsBlank(rune(board[0])) && len(board) != 162 && !isKiller,
		strings.HasPrefix(board, "X9"):
		return d.packedWikiBoard(strings.ToUpper(board))
	case plainKiller.Get().MatchString(board):
		clues, _ := numbers(second, 81, 10)
		r.Cells = strings.Repeat(".", 81)
		return r, r.setCages(sudokuWiki, piecesByColour([]rune(first)), clues)
	case isKiller:
		cages, ok := numbers(first, 81, 32)
		if !ok || len(first) != 162 || !r.setWikiCandidates(second) {
			return r, damaged(sudokuWiki, detail.KillerCells.Err())
		}
		colours, clues := make([]rune, 81), make([]int, 81)
		for i, cage := range cages {
			colours[i], clues[i] = rune(cage&7), cage>>3
		}
		return r, r.setCages(sudokuWiki, piecesByColour(colours), clues)
	case len(board) == 81:
		r.Cells = gridtext.PlainCells(board, "")
	case !r.setWikiCandidates(board):
		return r, damaged(sudokuWiki, detail.BoardLength.Err(len(board)))
	}
	return r, nil
}

// setWikiCandidates reads two digits of base 32 a cell: its candidates as bits, above a bit that marks a given.
func (r *Record) setWikiCandidates(board string) bool {
	cells, ok := numbers(board, 81, 32)
	if !ok || len(board) != 162 {
		return false
	}
	givens, entries := make([]int, 81), make([]int, 81)
	r.Marks = make([]rules.Marks, 81)
	for i, cell := range cells {
		if candidates := uint(cell >> 1); bits.OnesCount(candidates) == 1 && cell&1 == 1 {
			givens[i] = bits.Len(candidates)
		} else if bits.OnesCount(candidates) == 1 {
			entries[i] = bits.Len(candidates)
		} else {
			r.Marks[i] = wikiMarks(int(candidates), 9)
		}
	}
	r.setDigits(givens, entries)
	return true
}

// wikiMarks leaves out a full set of candidates, which is how the site writes a cell that has no marks.
func wikiMarks(candidates, side int) rules.Marks {
	if candidates == 1<<side-1 {
		return rules.Marks{}
	}
	return rules.Marks{Centre: rules.DigitSet(candidates)}
}

// numbers cuts a text into count equally long numbers.
func numbers(text string, count, base int) ([]int, bool) {
	if text == "" || len(text)%count != 0 {
		return nil, false
	}
	width := len(text) / count
	values := make([]int, count)
	for i := range values {
		value, err := strconv.ParseUint(text[i*width:][:width], base, 31)
		if err != nil {
			return nil, false
		}
		values[i] = int(value)
	}
	return values, true
}
