// Package csvsafe writes CSV in which users' text stays text when a spreadsheet opens it.
package csvsafe

import (
	"bytes"
	"encoding/csv"
	"strconv"
	"strings"
)

// Cell puts an apostrophe before text that a spreadsheet would run as a formula. Plain numbers are left alone.
// It does not quote: that is for the CSV writer.
func Cell(text string) string {
	start := strings.TrimLeft(text, " \t\r\n")
	if start == "" || !strings.ContainsRune("=+-@＝＋－＠", []rune(start)[0]) {
		return text
	}
	if _, err := strconv.ParseFloat(text, 64); err == nil && strings.Trim(text, "-.0123456789") == "" {
		return text
	}
	return "'" + text
}

// Table returns the rows as CSV, with every cell passed through Cell.
func Table(rows [][]string) []byte {
	var out bytes.Buffer
	writer := csv.NewWriter(&out)
	for _, row := range rows {
		cells := make([]string, len(row))
		for i, text := range row {
			cells[i] = Cell(text)
		}
		_ = writer.Write(cells) // a bytes.Buffer does not fail
	}
	writer.Flush()
	return out.Bytes()
}
