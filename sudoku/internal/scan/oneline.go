package scan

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

// linePuzzles returns the puzzles that are written as single words in a line, among ids, ratings or markup.
// A word that only fills in the first one is its solution or a state of play, and is left out.
func (s *scanner) linePuzzles(line string) []string {
	if hasBlocks(s.fields) {
		return nil
	}
	words := strings.FieldsFunc(line, func(c rune) bool { return isSeparator(c) || strings.ContainsRune("<>=&", c) })
	alone := len(words) == 1
	words = slices.DeleteFunc(words, func(word string) bool {
		return !isLongLine(word) && (alone || !isSmallLine(word))
	})
	if slices.ContainsFunc(words, isLongLine) {
		words = slices.DeleteFunc(words, isSmallLine)
	}
	if len(words) == 0 {
		return nil
	}
	first := max(0, slices.IndexFunc(words, func(word string) bool { return strings.ContainsAny(word, blanks) }))
	puzzles := []string{words[first]}
	for _, word := range words[first+1:] {
		if len(word) == len(puzzles[0]) && strings.ContainsAny(word, blanks) && !Extends(word, puzzles[0]) {
			puzzles = append(puzzles, word)
		}
	}
	return puzzles
}

// isLongLine allows a few wrong characters, so that they get an error and the line is not passed over.
func isLongLine(word string) bool {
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
	return last >= 0 && s.lastLine == number-1 && len(s.rows) == 0 && !s.entries[last].InRows &&
		len(line) >= minLine && !strings.ContainsFunc(line, isSeparator) && 8*count(line, isDigit) >= len(s.entries[last].Cells)
}

func isSmallLine(word string) bool {
	return len(word) == smallLine && only(word, "1234"+blanks) && strings.ContainsAny(word, "1234")
}

// Extends reports whether cells has every digit of base, in the same places.
func Extends(cells, base string) bool {
	if len(cells) != len(base) {
		return false
	}
	for i := range len(base) {
		if !isBlank(rune(base[i])) && cells[i] != base[i] {
			return false
		}
	}
	return true
}
