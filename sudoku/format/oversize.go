package format

import (
	"slices"
	"strings"

	"github.com/satdoku/satdoku/sudoku/format/internal/gridtext"
)

// Grids above 16x16 are known so that they are refused for their size, and not for some symbol in them.

var oversizeSides = []int{20, 25, 30, 36, 49}

func isOversizeGrid(text string) bool { return oversizeGridSide(text) != 0 }

func refuseOversizeGrid(_ *decoder, text string) error {
	return otherSize(oversizeGridSide(text))
}

// oversizeGridSide finds as many rows as each has cells. A kakuro may be of any size, and 25, 36 or 49 cells may be a puzzle line.
func oversizeGridSide(text string) int {
	if text = head(text); strings.Contains(text, "width=") {
		return 0
	}
	side, rows, lines := 0, 0, 0
	for line := range strings.Lines(text) {
		if line = strings.TrimSuffix(line, "\n"); strings.Trim(line, " -+=|") == "" {
			continue
		}
		if width := cellsInLine(line); width != side {
			side, rows, lines = width, 0, 0
		}
		if gridtext.IsExactLine(line) {
			lines++
		}
		if rows++; rows == side && lines < rows && side != 36 && slices.Contains(oversizeSides, side) {
			return side
		}
	}
	return 0
}

// cellsInLine counts a spreadsheet's fields, or words of up to two characters, or else characters.
func cellsInLine(line string) int {
	isLong := func(word string) bool { return len(strings.TrimSpace(word)) > 2 }
	for _, delimiter := range []string{"\t", ",", ";"} {
		if fields := strings.Split(line, delimiter); slices.Contains(oversizeSides, len(fields)) && !slices.ContainsFunc(fields, isLong) {
			return len(fields)
		}
	}
	words := strings.FieldsFunc(line, gridtext.EndsWord)
	if !slices.ContainsFunc(words, isLong) {
		return len(words)
	}
	isUneven := func(word string) bool { return len(word) != len(words[0]) }
	cells := strings.Join(words, "")
	if slices.ContainsFunc(words, isUneven) || strings.ContainsFunc(cells, func(c rune) bool { return !isAlphanumeric(c) && !gridtext.IsBlank(c) }) {
		return 0
	}
	return len(cells)
}

func isOversizeLine(text string) bool {
	const fewest, most = 20 * 20, 4 * 49 * 49
	return len(text) >= fewest && len(text) <= most && slices.Contains(oversizeSides, sideOf(cellsInLine(text)))
}

func refuseOversizeLine(_ *decoder, text string) (Record, error) {
	return Record{}, otherSize(sideOf(cellsInLine(text)))
}
