package format

import (
	"encoding/json"
	"strings"

	"github.com/satdoku/satdoku/sudoku/format/internal/gridtext"
)

// JSON Lines are read one by one, so that a broken line spoils no other.

func isJSONLines(text string) bool {
	const sample = 10
	lines, objects := 0, 0
	for line := range strings.Lines(text) {
		if line = strings.TrimSpace(line); line == "" {
			continue
		}
		if line[0] == '{' && json.Valid([]byte(withoutNaN(line))) {
			objects++
		}
		if lines++; lines == sample {
			break
		}
	}
	return lines > 1 && 2*objects >= lines
}

var plainLineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n")

func decodeJSONLines(d *decoder, _ string) error {
	var shared []field
	next := func() string { return d.in.wholeLines(plainLineEnds.Replace(d.in.next())) }
	for number, line := range linesOf(plainLineEnds.Replace(d.original), next) {
		if line = strings.TrimSpace(line); !json.Valid([]byte(line)) {
			line = strings.TrimSpace(gridtext.Plain(gridtext.WithPlainLines(line)))
		}
		var err error
		switch d.source = line; {
		case line == "":
		case line[0] == '{' && !isSetterJSON(line):
			shared, err = d.addJSONLine(number, line, shared)
		case line[0] == '{' || d.claims(line) || gridtext.IsLongLine(line) || gridtext.IsSmallLine(line):
			_, err = d.addFields(number, d.lineFields(line), standalone)
		case gridtext.HasMissingValue(line):
			err = d.addMissing(number, line)
		default:
			err = d.addRemarks([]gridtext.Remark{{Line: number, Text: line, Kind: gridtext.Comment}}, d.warnNext)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// addJSONLine takes a first object without a place for a puzzle as facts about all the others.
func (d *decoder) addJSONLine(number int, line string, shared []field) ([]field, error) {
	root, err := d.parseJSON(d.standardJSON(line, number), number, func() string { return "" })
	switch {
	case err != nil:
		return shared, d.fail(damaged("JSON", err), number, "")
	case root.holds != nothing:
		return shared, d.walk(root, shared)
	}
	fields := d.flatten(root.children[0])
	if _, hasPlace := d.placeOfPuzzle(fields); hasPlace || d.started || shared != nil {
		return shared, d.addMissingAmong(number, fields)
	}
	return d.worthSharing(fields), nil
}
