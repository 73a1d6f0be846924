package gridtext

import (
	"slices"
	"strings"
)

const (
	// minLine is the shortest word that is taken for a mistyped puzzle line, and not for an id or a date.
	minLine = 30
	// minLettered is the shortest in which letters are digits. Below it they mark a hash.
	minLettered = 200
	// smallLine is the length of a 4x4 puzzle, and also of one row of a 16x16.
	smallLine = 16
)

// lineCells returns a word of the line that is a whole puzzle, if it has one among ids, ratings or markup.
func (s *scanner) lineCells(line string) string {
	if hasBlocks(s.fields) {
		return ""
	}
	words := strings.FieldsFunc(line, EndsWord)
	i := slices.IndexFunc(words, IsLongLine)
	if i < 0 && len(words) > 1 {
		i = slices.IndexFunc(words, IsSmallLine)
	}
	if i < 0 {
		return ""
	}
	return words[i]
}

// EndsWord reports whether a character sets a puzzle line apart from what is beside it.
func EndsWord(c rune) bool { return isSeparator(c) || c == '<' || c == '>' || c == '=' || c == '&' }

// IsLongLine reports whether a word is meant as a puzzle above 4x4. It allows a few wrong characters,
// so that they get an error and the line is not passed over.
func IsLongLine(word string) bool {
	if IsExactLine(word) {
		return true
	}
	if len(word) < minLine || count(word, isDigit) == 0 && strings.ContainsAny(word, borderBlanks) {
		return false
	}
	if hasOwnBlank(word) {
		return true
	}
	is := isPlain
	if len(word) >= minLettered {
		is = isCell
	}
	return count(word, is)*10 >= count(word, func(rune) bool { return true })*9
}

// hasOwnBlank recognises digits among one other symbol, such as o, which is then refused by name.
func hasOwnBlank(word string) bool {
	others := []rune(strings.Map(func(c rune) rune {
		if isDigit(c) {
			return -1
		}
		return c
	}, word))
	return len(slices.Compact(slices.Clone(others))) == 1 && 5*count(word, isDigit) >= len(others)
}

// continuesList reports whether a line that reads as nothing is one long word with digits, right below a puzzle line.
func (s *scanner) continuesList(number int, line string) bool {
	last := len(s.entries) - 1
	return last >= 0 && s.entries[last].Cells != "" && s.lastLine == number-1 && len(s.rows) == 0 &&
		!s.entries[last].InRows && len(line) >= minLine && !strings.ContainsFunc(line, isSeparator) &&
		8*count(line, isDigit) >= len(s.entries[last].Cells)
}

// IsSmallLine reports whether a word is a 4x4 puzzle.
func IsSmallLine(word string) bool {
	return len(word) == smallLine && only(word, "1234"+blanks) && strings.ContainsAny(word, "1234")
}

// Extends reports whether cells has every digit of base, in the same places.
func Extends(cells, base string) bool {
	if len(cells) != len(base) {
		return false
	}
	for i := range len(base) {
		if !IsBlank(rune(base[i])) && cells[i] != base[i] {
			return false
		}
	}
	return true
}
