package format

import (
	"cmp"
	"strings"

	"github.com/satdoku/satdoku/internal/lazy"
	"github.com/satdoku/satdoku/internal/text/detail"
	"github.com/satdoku/satdoku/sudoku/format/internal/lzstring"
)

// A SudokuPad link's id starts with the name of its encoding, or else is a key on the server.

var (
	sudokuPadHosts = []string{"sudokupad.app", "app.crackingthecryptic.com", "sudokupad.svencodes.com"}
	bareSudokuPad  = lazy.Regexp(`^scf[0-9A-Za-x]{14,}(\*.*)?$`)
)

// longestKey tells a key that happens to start like an encoding's name from a puzzle.
const longestKey = 16

func isSudokuPad(text string) bool {
	id, _ := sudokuPadID(text)
	return id != ""
}

func sudokuPadID(text string) (id, query string) {
	if text[0] == 's' && bareSudokuPad.Get().MatchString(text) {
		return text, ""
	}
	link := linkTo(strings.Replace(text, "sudokupad://", "https://sudokupad.app/", 1), sudokuPadHosts...)
	if link == nil {
		return "", ""
	}
	path := strings.TrimPrefix(strings.TrimPrefix(strings.TrimPrefix(link.Path, "/"), "sudoku/"), "puzzle/")
	return cmp.Or(parameters(link.RawQuery).Get("puzzleid"), path), link.RawQuery
}

func decodeSudokuPad(d *decoder, text string) (Record, error) {
	id, query := sudokuPadID(text)
	var r Record
	var err error
	switch {
	case len(id) <= longestKey && !strings.Contains(id, "*"):
		err = elsewhere(text)
	case strings.HasPrefix(id, "fpuzzles") || strings.HasPrefix(id, "sclN") || strings.HasPrefix(id, "ctcN"): // isPacked took the sound ones
		err = damaged("SudokuPad", lzstring.ErrGarbled)
	case strings.HasPrefix(id, "scf"):
		r, err = decodeSCF(id[len("scf"):])
	case strings.HasPrefix(id, "classic") && !strings.Contains(id, "/"):
		r, err = decodeClassicID(id[len("classic"):])
	default:
		err = elsewhere(text)
	}
	d.accountParameters(&r, parameters(query), "puzzleid")
	return r, err
}

// decodeSCF reads packed cells, and then options: x, w, and a title or an author that ends at a star.
func decodeSCF(id string) (Record, error) {
	cells, options := unpackCells(id)
	if strings.HasPrefix(options, "*") && len(cells) < packedCells { // the last blanks may then be left out
		cells += strings.Repeat("0", packedCells-len(cells))
	}
	if len(cells) != packedCells {
		return Record{}, damaged("SudokuPad", detail.CellCount.Err(len(cells), packedCells))
	}
	r := Record{Cells: cells}
	for options != "" {
		option := options[0]
		switch options = options[1:]; option {
		case '*':
		case 'x':
			r.setVariant("diagonal")
		case 'w':
			r.setVariant("windoku")
		case 't':
			r.Title, options = cutAtStar(options)
		case 'a':
			r.Author, options = cutAtStar(options)
		default:
			r.warn(UnreadField, string(rune(option)))
		}
	}
	r.Warnings = withWarnings(r.Warnings, markersIn(r.Title)...)
	r.titled = r.Title != "" || r.Author != ""
	return r, nil
}

// cutAtStar takes two stars for one that is part of the text.
func cutAtStar(options string) (text, rest string) {
	text, rest, _ = strings.Cut(strings.ReplaceAll(options, "**", "\x00"), "*")
	return strings.ReplaceAll(text, "\x00", "*"), strings.ReplaceAll(rest, "\x00", "**")
}

// decodeClassicID reads packed cells, or the older form in which a character stands for a run of blanks.
func decodeClassicID(id string) (Record, error) {
	const runs = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz()[]-.~:@!$&'*,;=_"
	if cells, rest := unpackCells(id); len(cells) == packedCells && rest == "" {
		return Record{Cells: cells}, nil
	}
	var cells strings.Builder
	for _, c := range id[:min(len(id), 2*packedCells)] {
		if blanks := strings.IndexRune(runs, c); blanks >= 0 {
			cells.WriteString(strings.Repeat(".", blanks))
		} else {
			cells.WriteRune(c)
		}
	}
	if cells.Len() != packedCells {
		return Record{}, damaged("SudokuPad", detail.NotSoManyCells.Err(packedCells))
	}
	return Record{Cells: cells.String()}, nil
}
