package format

import (
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/internal/lazy"
	"github.com/satdoku/satdoku/internal/text/detail"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// OpenSudoku's XML has a game element for each puzzle. Its data is a puzzle line, or in the app's own export
// a version and then for each cell its digit, its notes, and 1 if the player may change it.

const openSudoku = "OpenSudoku"

var (
	openSudokuStart = lazy.Regexp(`\A\s*(<\?xml[^>]*>\s*)?(<!--(?s:.*?)-->\s*)*<opensudoku`)
	openSudokuGame  = lazy.Regexp(`^version: (\d+)\s+([\d|,\s-]*)$`)
	// openSudokuWidths is how many values a cell has, by version.
	openSudokuWidths = map[string]int{"1": 3, "2": 3, "3": 3, "4": 4, "5": 5}
)

func isOpenSudoku(text string) bool { return openSudokuStart.Get().MatchString(head(text)) }

func decodeOpenSudoku(d *decoder, plain string) error {
	text := &pieceReader{d.verbatim, func() string { return strings.ToValidUTF8(d.in.nextVerbatim(), "?") }}
	if d.in.ended && !isXML(d.verbatim) { // its markup may have been typed in full-width or with curly quotes
		text.piece = plain
	}
	text.piece = strings.ToValidUTF8(text.piece, "?")
	for tokens := xmlTokens(text); ; {
		line, _ := tokens.InputPos()
		token, err := tokens.Token()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return damagedAt(line, openSudoku, err)
		}
		if words, ok := token.(xml.CharData); ok { // such as the collection's name
			d.warnOfMarkers(string(words), line)
		}
		if element, ok := token.(xml.StartElement); ok {
			if err := d.addElement(line, element); err != nil {
				return err
			}
		}
	}
}

func xmlTokens(text io.Reader) *xml.Decoder {
	tokens := xml.NewDecoder(text)
	tokens.Strict = false
	tokens.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	return tokens
}

func isXML(text string) bool {
	for tokens := xmlTokens(strings.NewReader(strings.ToValidUTF8(text, "?"))); ; {
		if _, err := tokens.Token(); err != nil {
			return errors.Is(err, io.EOF)
		}
	}
}

func (d *decoder) addElement(line int, element xml.StartElement) error {
	var fields []field
	for _, attribute := range element.Attr {
		fields = append(fields, d.textField(attribute.Name.Local, attribute.Value))
		if element.Name.Local == "folder" && attribute.Name.Local == "name" {
			d.heading = markersIn(attribute.Value)
		}
	}
	if element.Name.Local != "game" {
		return nil
	}
	// Later versions repeat the givens beside the game in progress.
	if slices.ContainsFunc(fields, func(f field) bool { return isOpenSudokuGame(f.value) }) {
		fields = slices.DeleteFunc(fields, func(f field) bool { return f.cells != "" && d.kindOf(f.key) == givensKey })
	}
	if found, err := d.addFields(line, fields, standalone); found {
		return err
	}
	return d.addMissingAmong(line, fields)
}

func isOpenSudokuGame(text string) bool {
	return strings.HasPrefix(text, "version: ") && strings.Contains(text, "|") && openSudokuGame.Get().MatchString(text)
}

func decodeOpenSudokuGame(_ *decoder, text string) (Record, error) {
	match := openSudokuGame.Get().FindStringSubmatch(text)
	width := openSudokuWidths[match[1]]
	if width == 0 {
		return Record{}, otherFormat(openSudoku + " version " + match[1])
	}
	// Version 2 may have two bars in a row.
	values := strings.FieldsFunc(match[2], func(c rune) bool { return c == '|' || c == ' ' || c == '\n' })
	if len(values) != 81*width {
		return Record{}, damaged(openSudoku, detail.GameCells.Err(len(values)/width))
	}
	var r Record
	for cell := range slices.Chunk(values, width) {
		r.Marks = append(r.Marks, openSudokuMarks(match[1], cell[1:width-1]))
		switch digit, editable := cell[0], cell[width-1]; {
		case len(digit) != 1 || editable != "0" && editable != "1":
			return Record{}, damaged(openSudoku, detail.CellOutOfRange.Err(len(r.Cells)+1))
		case editable == "1":
			r.Cells, r.entered = r.Cells+".", r.entered+digit
		default:
			r.Cells, r.entered = r.Cells+digit, r.entered+"."
		}
	}
	return r, nil
}

// openSudokuMarks reads a cell's notes: a list of digits in version 1, and then a set of bits. Version 4 has one for
// the corner and one for the centre, and version 5 adds the number of a colour.
func openSudokuMarks(version string, notes []string) rules.Marks {
	const colours = 9
	numbers := make([]rules.DigitSet, 3)
	for i, word := range notes {
		number, _ := strconv.ParseUint(word, 10, 16)
		numbers[i] = rules.DigitSet(number)
	}
	switch {
	case version == "1":
		return rules.Marks{Centre: digitsIn(notes[0])}
	case len(notes) == 1:
		return rules.Marks{Centre: numbers[0]}
	}
	marks := rules.Marks{Corner: numbers[0], Centre: numbers[1]}
	if numbers[2] > 0 {
		marks.Colours = 1 << ((numbers[2] - 1) % colours)
	}
	return marks
}
