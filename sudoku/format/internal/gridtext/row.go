package gridtext

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/satdoku/satdoku/sudoku/rules"
)

// row is a line of cells that may be part of a grid.
type row struct {
	cells    []rune
	marks    []string // each cell as it was written, if some have pencil marks
	line     int
	text     string
	afterGap bool
	doubtful bool // it has no mark but dashes or delimiters, so it may be a border or padding
}

type lineKind uint8

const (
	prose lineKind = iota
	emptyLine
	border
	gridRow
)

// parseRow tries the readings of a line from the strictest to the loosest.
func (s *scanner) parseRow(line string) (row, lineKind) {
	if i := strings.IndexAny(line, "[{"); i > 0 && strings.Contains(line[:i], "=") {
		line = line[i:] // an array in a program
	}
	if r, ok := s.spreadsheetRow(line); ok {
		return r, gridRow
	}
	if only(line, " \t,;\"") {
		return row{}, emptyLine
	}
	words := strings.FieldsFunc(line, isSeparator)
	joined := strings.Join(words, "")
	if only(joined, borderBlanks+"=~.\\") && (joined == "" || !only(joined, ".")) {
		isRow := slices.Contains(rules.UsualSizes(), len(joined)) && only(joined, joined[:1]) && IsBlank(rune(joined[0]))
		if isRow && !strings.Contains(line, "+") {
			return row{cells: []rune(joined), doubtful: true}, gridRow
		}
		return row{}, border
	}
	words = s.withoutLabel(line, words)
	if cells, ok := pencilMarks(words); ok && !s.isEvenRuns(words) {
		return row{cells: cells, marks: words}, gridRow
	}
	if cells, ok := s.wordsRow(words); ok {
		return row{cells: cells}, gridRow
	}
	return row{}, prose
}

// spreadsheetRow reads delimited fields of a cell each, in which an empty field is a blank.
func (s *scanner) spreadsheetRow(line string) (row, bool) {
	for _, delimiter := range []string{"\t", ",", ";", "|"} {
		fields := strings.Split(strings.Trim(line, " "), delimiter)
		if delimiter == "|" && len(fields) > 2 && fields[0] == "" && fields[len(fields)-1] == "" {
			fields = fields[1 : len(fields)-1] // a table's frame
		}
		for i, field := range fields {
			fields[i] = strings.TrimSuffix(strings.Trim(field, " \"'"), ".0") // a number as data frames write it
		}
		if last := len(fields) - 1; fields[last] == "" && slices.Contains(rules.UsualSizes(), last) {
			fields = fields[:last]
		}
		isSide := slices.Contains(rules.UsualSizes(), len(fields))
		isShortOrLong := delimiter != "|" && len(fields) > 6 && slices.Contains(fields, "") && !only(line, " \t,;\"")
		if cells, ok := singleCells(fields); ok && (isSide || isShortOrLong) && !hasMarks(fields) {
			return row{cells: cells, doubtful: strings.Join(fields, "") == ""}, true
		}
	}
	return row{}, false
}

// hasMarks reports whether a row has a field of several digits that pencilMarks should read.
func hasMarks(fields []string) bool {
	_, ok := pencilMarks(fields)
	return ok && !slices.Contains(fields, "") && len(strings.Join(fields, "")) > len(fields)
}

// singleCells reads words that are each a cell. In a long row of them one may be anything else,
// which is kept as a wrong symbol, so that the error names that cell.
func singleCells(words []string) ([]rune, bool) {
	cells := make([]rune, len(words))
	filled, wrong := 0, 0
	for i, word := range words {
		cell, ok := singleCell(word, len(words) > 12)
		if cells[i] = cell; !ok {
			wrong++
		} else if word != "" {
			filled++
		}
	}
	return cells, wrong == 0 || wrong == 1 && filled > 0 && len(words) >= 9
}

// singleCell reads a word that is empty, one symbol, or in a wide grid a number from 10 to 16.
func singleCell(word string, wide bool) (rune, bool) {
	switch number, err := strconv.Atoi(word); {
	case word == "" || len(word) == 2 && only(word, blanks):
		return '.', true
	case len(word) == 1 && (isPlain(rune(word[0])) || wide && isLetter(rune(word[0]))):
		return rune(word[0]), true
	case len(word) == 2 && wide && err == nil && number >= 1 && number <= 16:
		return rune(".123456789ABCDEFG"[number]), true
	}
	for _, c := range word {
		if !isCell(c) && !isSeparator(c) && c != '=' {
			return c, false
		}
	}
	return utf8.RuneError, false
}

// withoutLabel drops a row's name, as in "A | 1 . 3 …" or "r1 1 . 3 …".
func (s *scanner) withoutLabel(line string, words []string) []string {
	label, rest := words[0], words[1:]
	if len(label) > 3 || !slices.Contains(rules.UsualSizes(), len(strings.Join(rest, ""))) {
		return words
	}
	_, after, _ := strings.Cut(line, label)
	isSetApart := len(label) == 1 && strings.IndexAny(strings.TrimSpace(after), "|:!") == 0
	isName := !strings.ContainsAny(label[:1], "0123456789"+blanks) && len(rest) > 2 && len(label) <= 2
	if isSetApart || isName {
		return rest
	}
	return words
}

// wordsRow reads words that are each a cell, or each a run of cells.
func (s *scanner) wordsRow(words []string) ([]rune, bool) {
	joined := strings.Join(words, "")
	cells := []rune(joined)
	if !s.isEvenRuns(words) {
		if single, ok := singleCells(words); ok && len(words) >= 4 {
			return single, true
		}
	}
	plain := count(joined, isPlain)
	switch {
	case plain == len(cells):
		// Numbers of several lengths with nothing else are a table of figures.
		return cells, s.isEvenRuns(words) || len(words) == 1 || len(words) == len(cells) || !only(joined, "0123456789")
	case len(cells) > 12 && count(joined, isCell) == len(cells):
		return cells, plain > 0
	default:
		// One wrong character in a row of the right width gets an error of its own.
		return cells, plain == len(cells)-1 && len(cells) >= 9 && slices.Contains(rules.UsualSizes(), len(cells))
	}
}

// isEvenRuns reports whether the words are equally long and together make a row or a whole puzzle, as "53. .7. ...".
func (s *scanner) isEvenRuns(words []string) bool {
	total := len(words) * len(words[0])
	return !slices.ContainsFunc(words, func(word string) bool { return len(word) != len(words[0]) }) &&
		(slices.Contains(rules.UsualSizes(), total) || slices.Contains(rules.LineLengths(), total) || total == twoAbreast && len(words[0]) > 2)
}

// pencilMarks takes a lone digit as a given, and several, or a player's entry such as u5, as a blank.
func pencilMarks(words []string) ([]rune, bool) {
	cells := make([]rune, len(words))
	for i, word := range words {
		switch {
		case len(word) == 1 && isPlain(rune(word[0])):
			cells[i] = rune(word[0])
		case word != "u" && only(strings.TrimPrefix(word, "u"), "123456789"):
			cells[i] = '.'
		default:
			return nil, false
		}
	}
	return cells, len(words) >= 7 && len(words) <= 12 // in a wider grid, 12 is one digit
}
