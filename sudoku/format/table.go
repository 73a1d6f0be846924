package format

import (
	"encoding/csv"
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/satdoku/satdoku/internal/text/detail"
	"github.com/satdoku/satdoku/sudoku/format/internal/gridtext"
)

// A table has a header that names its columns, and then a puzzle a row.

func isTable(text string) bool { return delimiterOf(head(text)) != 0 }

// delimiterOf returns what splits the first line into names, and the second into as many values with a puzzle among them.
func delimiterOf(text string) rune {
	isGrid := func(value string) bool {
		if _, sure := gridtext.SpacedLine(value); sure {
			return true
		}
		value = strings.TrimSpace(value)
		return !strings.ContainsFunc(value, gridtext.EndsWord) && (gridtext.IsLongLine(value) || gridtext.IsSmallLine(value))
	}
	isNoName := func(name string) bool {
		return isGrid(name) || strings.ContainsAny(name, "=:") || name != "" && !strings.ContainsFunc(name, unicode.IsLetter)
	}
	for _, delimiter := range "\t,;" {
		rows := tableReader(&pieceReader{text, func() string { return "" }}, delimiter)
		rows.Comment = '#'
		header, _ := rows.Read()
		if len(header) < 2 || slices.ContainsFunc(header, isNoName) {
			continue
		}
		tries := 1
		if !slices.Contains(header[1:], "") && slices.ContainsFunc(header, func(name string) bool { return kindOfKey(name) == givensKey }) {
			tries = 100 // its first rows may be faulty
		}
		for range tries {
			if row, _ := rows.Read(); len(row) >= len(header) && slices.ContainsFunc(row, isGrid) {
				return delimiter
			}
		}
	}
	return 0
}

func tableReader(text *pieceReader, delimiter rune) *csv.Reader {
	if strings.HasPrefix(text.piece, "sep=") { // Excel's hint, which keeps its line so that the others keep their numbers
		text.piece = "#" + text.piece
	}
	rows := csv.NewReader(text)
	rows.Comma, rows.LazyQuotes, rows.FieldsPerRecord = delimiter, true, -1
	return rows
}

func decodeTable(d *decoder, text string) error {
	rows := tableReader(&pieceReader{text, d.in.nextLines}, delimiterOf(head(text)))
	var header []string
	for {
		row, err := rows.Read()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return damaged("CSV", err)
		}
		line, _ := rows.FieldPos(0)
		switch d.source = strings.Join(row, string(rows.Comma)); {
		case slices.ContainsFunc(row, hasLostQuote):
			return damagedAt(line, "CSV", detail.UnclosedQuote.Err())
		case gridtext.IsComment(row[0]) && !isNumbered(row, header):
			err = d.addRemarks([]gridtext.Remark{{Line: line, Text: d.source, Kind: gridtext.Comment}}, d.warnNext)
		case header == nil:
			header = row
		case !slices.Equal(row, header) && strings.TrimSpace(strings.Join(row, "")) != "":
			err = d.addRow(line, header, row)
		}
		if err != nil {
			return err
		}
	}
}

// isNumbered reports whether a row starts with an id such as #12, and so is no comment.
func isNumbered(row, header []string) bool {
	_, err := strconv.ParseUint(row[0][1:], 10, 32)
	return err == nil && len(row) == len(header)
}

func (d *decoder) addRow(line int, header, row []string) error {
	fields := d.columns(header, row)
	if found, err := d.addFields(line, fields, standalone); found {
		return err
	}
	if found, err := d.addFields(line, d.lineFields(strings.Join(row, " ")), standalone); found {
		return err
	}
	if len(row) == 1 && strings.Contains(strings.TrimSpace(row[0]), " ") { // a heading or a footer
		return d.addRemarks([]gridtext.Remark{{Line: line, Text: row[0]}}, d.warnNext)
	}
	return d.addMissingAmong(line, fields)
}

// hasLostQuote reports whether a value has swallowed the puzzles of later rows.
func hasLostQuote(value string) bool {
	_, later, _ := strings.Cut(value, "\n")
	return later != "" && slices.ContainsFunc(strings.FieldsFunc(later, gridtext.EndsWord), func(word string) bool {
		word, _, _ = strings.Cut(word, "\n")
		return gridtext.IsLongLine(word)
	})
}

func (d *decoder) columns(header, row []string) []field {
	fields := make([]field, 0, len(row))
	for i, value := range row {
		key := ""
		if i < len(header) {
			key = strings.TrimSpace(header[i])
		}
		f := d.textField(key, value)
		// Tables have many columns of figures about a puzzle, and no list could name them all.
		if _, err := strconv.ParseFloat(f.value, 64); f.cells != "" || err != nil || d.kindOf(key) != unknownKey {
			fields = append(fields, f)
		}
	}
	return fields
}
