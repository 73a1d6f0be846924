package gridtext

import (
	"slices"
	"strings"
	"unicode"

	"github.com/satdoku/satdoku/internal/lazy"
)

// A list has a puzzle a line. A line of it that holds none is an entry too, so that the later ones keep their places.

const spreadsheetErrors = `#(N/A|DIV/0!|REF!|VALUE!|NAME\?|NUM!|NULL!|ERROR!)`

var (
	spreadsheetError = lazy.Regexp(`^` + spreadsheetErrors)
	missingValue     = lazy.Regexp(`(?i)(^|[\t,;])[ "'\d]*(n/?a|nan|none|null|nil|error|missing|undefined|` + spreadsheetErrors + `)[ "']*($|[\t,;])`)
	columnName       = lazy.Regexp(`^"?(?i:puzzles?|quiz|quizzes|question|sudoku|grid|board|题目|谜题)"?$`)
	// mangledCells are too few cells, or cells that a spreadsheet took for a number.
	mangledCells = lazy.Regexp(`^([-?]|[\d.]*\.[\d.]*\.[\d.]*|[\d.]{10,}|\d([.,]\d+)?[eE]\+\d+)$`)
)

// IsComment reports whether a text starts with a # that is not that of a spreadsheet's #N/A or its kin.
func IsComment(text string) bool {
	return strings.HasPrefix(text, "#") && !spreadsheetError.Get().MatchString(text)
}

// HasMissingValue reports whether a line, or one of its fields, is what programs write for want of a value.
func HasMissingValue(line string) bool { return missingValue.Get().MatchString(line) }

func isPuzzleWord(word string) bool { return IsLongLine(word) || IsSmallLine(word) }

func (s *scanner) isListRow(line string) bool {
	return slices.ContainsFunc(strings.FieldsFunc(withoutComment(line), EndsWord), isPuzzleWord) || line != "" && s.Claims(line)
}

// isLostRow tells a row of a list that has lost its puzzle from a title or a remark.
func (s *scanner) isLostRow(number int, line string) bool {
	const longest = 400
	words := strings.FieldsFunc(line, EndsWord)
	if line == "" || len(line) > longest || slices.ContainsFunc(words, isOpenPuzzle) {
		return false
	}
	if slices.ContainsFunc(words, isPuzzleWord) { // it may be only the solution
		return len(words) > 1 && !isPuzzleWord(words[0]) && HasMissingValue(line) &&
			slices.ContainsFunc(strings.FieldsFunc(s.above, EndsWord), isOpenPuzzle)
	}
	next, later, _ := strings.Cut(s.rest, "\n")
	isBelow, isAbove := s.isListRow(s.above) || s.lastLine == number-1 && s.lastWasLost, s.isListRow(next)
	switch {
	case len(line) == smallLine && count(line, isCell) == smallLine:
		return false
	case HasMissingValue(line):
		if r, kind := s.parseRow(s.withPlainNumbers(line)); kind == gridRow && len(r.cells) >= smallestSide {
			return false
		}
		isAlone := delimiters(line) == 0 || strings.HasPrefix(line, "-\t") // as the commands write a faulty row
		return isBelow || isAbove || isAlone || len(s.rows) == 0 && HasMissingValue(next)
	case !isBelow && !isAbove:
		return false
	case s.isColumn && isAbove && !s.NamesRule(line) && strings.ContainsFunc(line, isLetterOrDigit):
		return !columnName.Get().MatchString(line) && !strings.EqualFold(line, "solution")
	case mangledCells.Get().MatchString(line):
		return isBelow && isAbove || len(line) >= 10 && strings.Trim(line, "0123456789") != "" && !IsExactLine(line) && len(line) != smallLine
	case isDigit(rune(line[0])) && delimiters(line) > 0 && (isBelow && delimiters(line) == delimiters(s.above) || isAbove && delimiters(line) == delimiters(next)):
		return true
	}
	// Words between two puzzles are a title if the list has others.
	second, _, _ := strings.Cut(later, "\n")
	return isBelow && isAbove && !s.hasTitles && (second == "" || s.isListRow(second)) &&
		strings.ContainsFunc(line, isLetterOrDigit) && !s.NamesRule(line)
}

// isOpenPuzzle reports whether a word is a puzzle with blanks, and so no solution.
func isOpenPuzzle(word string) bool { return isPuzzleWord(word) && strings.ContainsFunc(word, IsBlank) }

func isLetterOrDigit(c rune) bool { return unicode.IsLetter(c) || isDigit(c) }

func delimiters(line string) int {
	return count(line, func(c rune) bool { return c == ',' || c == ';' || c == '\t' })
}
