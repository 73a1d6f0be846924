package protocol

import (
	"encoding/json"
	"fmt"
	"strings"

	"github.com/satdoku/satdoku/sudoku"
)

// AppendPlayRecord adds a line: the variant, a space, the puzzle line, and after a tab anything beside it as JSON.
// Most records have nothing beside their puzzle, and a faulty one has no puzzle.
func AppendPlayRecord(lines []byte, record sudoku.Record) ([]byte, error) {
	if record.Fault == nil {
		lines = fmt.Appendf(lines, "%s %s", record.Puzzle.Rules.Variant, record.Puzzle.Line())
	}
	if record.Fault == nil && record.Entries == nil && record.Marks == nil && record.Solution == nil && record.Warnings == nil {
		return append(lines, '\n'), nil
	}
	record.Puzzle = sudoku.Puzzle{}
	beside, err := json.Marshal(record)
	return fmt.Appendf(lines, "\t%s\n", beside), err
}

// ParsePlayRecord reads one such line.
func ParsePlayRecord(line string) (record sudoku.Record, err error) {
	line, beside, hasBeside := strings.Cut(line, "\t")
	if hasBeside {
		err = json.Unmarshal([]byte(beside), &record)
	}
	if err == nil && record.Fault == nil {
		variant, line, _ := strings.Cut(line, " ")
		record.Puzzle, err = sudoku.ParseLine(sudoku.Variant(variant), line)
	}
	return record, err
}
