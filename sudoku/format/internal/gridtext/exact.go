package gridtext

import (
	"math"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/sudoku/rules"
)

// The sizes that are not usual are taken only where a text has exactly their shape and their digits, so that a
// puzzle of a usual size with a fault is never guessed to be one of them.

const (
	digitsInOrder = "123456789ABCDEFG"
	smallestSide  = 4
)

func fitsSide(cells string, side int) bool {
	return side >= smallestSide && side <= len(digitsInOrder) && only(cells, ".0"+digitsInOrder[:side])
}

// IsExactLine reports whether a word is a puzzle line above 4x4, and no other kind of word could be.
func IsExactLine(word string) bool {
	side := int(math.Sqrt(float64(len(word))))
	return side > smallestSide && side*side == len(word) && fitsSide(word, side)
}

// exactRow returns the cells of a line that has nothing else but separators.
func exactRow(line string) string {
	const longest = 100
	if len(line) > longest || len(line) > len(digitsInOrder) && !strings.ContainsFunc(line, isSeparator) {
		return ""
	}
	words := strings.FieldsFunc(line, isSeparator)
	if len(words) < 10 {
		return strings.Join(words, "")
	}
	cells := make([]rune, len(words))
	for i, word := range words {
		cells[i], _ = singleCell(word, true)
	}
	return string(cells)
}

// exactGrid reads a grid of an unusual size at the start of a text, and returns its cells and how many lines it took.
func (s *scanner) exactGrid(text string) (cells string, lines int) {
	side := 0
	for line := range strings.SplitSeq(text, "\n") {
		row := exactRow(line)
		if side == 0 {
			if side = len(row); slices.Contains(rules.UsualSizes(), side) || !fitsSide(row, side) {
				return "", 0
			}
		}
		isBorder := strings.Trim(line, " \t-+=|") == ""
		if len(cells) == side*side {
			if !isBorder && len(row) != side && only(row, blanks+digitsInOrder) && row != "" {
				return "", 0 // a row of another width goes on with the grid
			}
			break
		}
		if lines++; isBorder {
			continue
		}
		if len(row) != side || !fitsSide(row, side) {
			return "", 0
		}
		cells += row
	}
	if len(cells) != side*side {
		return "", 0
	}
	return cells, lines
}

// scanExactGrid adds such a grid, unless rows stand right above it.
func (s *scanner) scanExactGrid(number int, text string) bool {
	if len(s.rows) > 0 && !s.gap || hasBlocks(s.fields) || s.section != "" && !s.inState {
		return false
	}
	cells, lines := s.exactGrid(text)
	if lines > 0 {
		s.flush()
		s.lastLine = number + lines - 1
		s.add(Entry{Line: number, Last: s.lastLine, Cells: cells, InRows: true})
	}
	return lines > 0
}
