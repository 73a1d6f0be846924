package gridtext

import (
	"slices"
	"strings"

	"github.com/satdoku/satdoku/sudoku/rules"
)

// Spaces are blanks where a text has a character for each cell and no other blank. Where they do not line up, say
// because an editor has trimmed the lines, no one can tell which cells the digits are in.

const digitsAndSpace = "123456789 "

// SpacedLine returns the cells of a 9x9 on one line with spaces for its blanks. It is unsure if the length is wrong.
func SpacedLine(line string) (cells string, sure bool) {
	const side, shortest, mostGivens = 9, 50, 60
	if len(line) < shortest || len(line) > side*side+side || !only(line, digitsAndSpace) {
		return "", false
	}
	words := strings.Fields(line)
	digits := len(strings.Join(words, ""))
	if len(words) <= side || digits > mostGivens { // it may be a row of pencil marks, or a full grid
		return "", false
	}
	return strings.ReplaceAll(line, " ", "."), len(line) == side*side
}

// scanSpaced adds a line or a grid with spaces for blanks that starts at this line.
func (s *scanner) scanSpaced(number int, text string) bool {
	first, _, _ := strings.Cut(text, "\n")
	if !strings.Contains(first, " ") || !only(first, digitsAndSpace+"|") || len(s.rows) > 0 && !s.gap || s.section != "" {
		return false
	}
	if cells, sure := SpacedLine(first); cells != "" {
		s.addLine(Entry{Line: number, Cells: cells, Spaced: !sure})
		return true
	}
	if _, isCells := s.spreadsheetRow(first); isCells {
		return false
	}
	rows, lines := spacedRows(text)
	side := len(rows)
	cells := strings.Join(rows, "")
	sure := slices.Contains(rules.UsualSizes(), side) && !slices.ContainsFunc(rows, func(row string) bool { return len(row) != side })
	isUneven := slices.ContainsFunc(rows, func(row string) bool { return count(row, isDigit) != count(rows[0], isDigit) })
	if digits := count(cells, isDigit); !isUneven && (!sure || digits == 0) || !sure && (side < 7 || 3*digits > 2*side*side) {
		return false
	}
	s.flush()
	s.lastLine = number + len(lines) - 1
	s.add(Entry{
		Line: number, Last: s.lastLine, Cells: strings.ReplaceAll(cells, " ", "."), Text: strings.Join(lines, "\n"),
		InRows: true, Spaced: !sure,
	})
	return true
}

// spacedRows returns up to nine rows of digits and spaces, without their bars, and the lines that they take.
func spacedRows(text string) (rows, lines []string) {
	const side = 9
	for line := range strings.SplitSeq(text, "\n") {
		isBorder := line == "" && len(rows) > 0 && len(rows)%3 == 0 && len(rows[0]) > 6 || strings.Contains(line, "-") && only(line, "-+| ")
		if len(rows) == side || len(lines) > 2*side || !isBorder && (line == "" || !only(line, digitsAndSpace+"|") || count(line, isDigit) > side) {
			break
		}
		if lines = append(lines, line); !isBorder {
			rows = append(rows, strings.ReplaceAll(line, "|", ""))
		}
	}
	return rows, lines
}
