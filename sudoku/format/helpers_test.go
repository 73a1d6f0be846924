package format_test

import (
	"bytes"
	"encoding/binary"
	"io"
	"testing"
	"unicode/utf16"

	"github.com/satdoku/satdoku/solver/textfile"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/format"
)

func readLines(t testing.TB, text []byte) []string {
	t.Helper()
	puzzles, err := sudoku.Read(bytes.NewReader(text), sudoku.Classic)
	if err != nil {
		return []string{err.Error()}
	}
	var lines []string
	for _, p := range puzzles {
		lines = append(lines, p.Line())
	}
	return lines
}

// savedForms returns a text as various editors and keyboards would leave it.
func savedForms(text []byte) map[string][]byte {
	unix := bytes.ReplaceAll(text, []byte("\r\n"), []byte("\n"))
	wide := []byte{0xff, 0xfe}
	for _, unit := range utf16.Encode(bytes.Runes(text)) {
		wide = binary.LittleEndian.AppendUint16(wide, unit)
	}
	return map[string][]byte{
		"as it is": text,
		"BOM":      append([]byte("\ufeff"), text...),
		"UTF-16":   wide,
		"CRLF":     bytes.ReplaceAll(unix, []byte("\n"), []byte("\r\n")),
		"CR":       bytes.ReplaceAll(unix, []byte("\n"), []byte("\r")),
		"full-width": bytes.Map(func(c rune) rune {
			if c >= ',' && c <= '9' {
				return c - '0' + '０'
			}
			return c
		}, text),
	}
}

// looksLikePuzzle decodes the start of a file first, as callers do.
func looksLikePuzzle(head []byte) bool {
	decoded, err := textfile.Open(bytes.NewReader(head))
	if err != nil {
		return false
	}
	text, _ := io.ReadAll(decoded) // an archive's head is cut off, but what it gives will do
	return format.LooksLikePuzzle(string(text))
}
