package sudoku_test

import (
	"bytes"
	"encoding/binary"
	"testing"
	"unicode/utf16"

	"github.com/satdoku/satdoku/internal/dev/testpuzzle"
	"github.com/satdoku/satdoku/sudoku"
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

// sample is a 9x9 puzzle with one solution.
const sample = "1.5.....8.9...873..3.7..2.....8..1.3.8.....9.3.7..2.....8..3.5..632...8.9.....3.1"

func must[T any](t testing.TB) func(T, error) T { return testpuzzle.Must[T](t) }

var parse = testpuzzle.Parse
