package gridtext

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/satdoku/satdoku/internal/lazy"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// maxRowText is the longest row in which a remark is looked for: sixteen floats as NumPy saves them.
const maxRowText = 500

// rowBeforeRemark reads a line as a row, or else as a row with words after it, as in "51....... [ok]".
func (s *scanner) rowBeforeRemark(number int, line string) (row, lineKind) {
	if r, ok := s.rowWithBrackets(line); ok {
		return r, gridRow
	}
	whole, kind := s.parseRow(s.withPlainNumbers(line))
	fits := func(r row) bool {
		if len(s.rows) > 0 && len(r.cells) == len(s.rows[len(s.rows)-1].cells) {
			return true
		}
		return len(s.rows) == 0 && len(r.cells) >= 9 && slices.Contains(rules.UsualSizes(), len(r.cells)) && slices.Contains(r.cells, '.')
	}
	if kind != prose && (kind != gridRow || len(s.rows) == 0 || fits(whole) && !slices.ContainsFunc(whole.cells, isNoCell)) {
		return whole, kind
	}
	for end := 1; end < min(len(line), maxRowText); end++ {
		if line[end-1] != ' ' && line[end-1] != '\t' || !startsRemark(line[end:]) {
			continue
		}
		if r, kind := s.parseRow(s.withPlainNumbers(line[:end-1])); kind == gridRow && !r.doubtful && fits(r) {
			s.remark(number, line[end:], Prose)
			return r, gridRow
		}
		if !isDigit(rune(line[end])) {
			break // the remark has begun, and there was no row before it
		}
	}
	return whole, kind
}

var bracketed = lazy.Regexp(`\(\d\)`)

// rowWithBrackets reads (1), which is how accountants write -1, as a blank. Any other digit in brackets may or may not
// be a given, so its bracket is kept as a wrong symbol.
func (s *scanner) rowWithBrackets(line string) (row, bool) {
	if !strings.Contains(line, "(") || !bracketed.Get().MatchString(line) {
		return row{}, false
	}
	written, _ := s.parseRow(strings.NewReplacer("(", " ", ")", " ").Replace(line))
	r, kind := s.parseRow(bracketed.Get().ReplaceAllString(line, " . "))
	if n := len(r.cells); kind != gridRow || n != len(written.cells) || !slices.Contains(rules.UsualSizes(), n) && !slices.Contains(rules.LineLengths(), n) {
		return row{}, false
	}
	for i, c := range written.cells {
		if c != r.cells[i] && (c != '1' || slices.Contains(written.cells, '0')) {
			r.cells[i] = '('
		}
	}
	return r, true
}

func isNoCell(c rune) bool { return !isCell(c) }

// startsRemark wants a bracket or words, so that a cell too many stays a fault.
func startsRemark(text string) bool {
	first, _, _ := strings.Cut(strings.ReplaceAll(text, "\t", " "), " ")
	if len(first) < 2 || only(first, blanks+"|+!") {
		return false
	}
	return first[0] == '(' || first[0] == '[' || strings.ContainsFunc(text, func(c rune) bool { return unicode.IsLetter(c) && !IsBlank(c) })
}

var (
	numberWord = lazy.Regexp(`[^ \t|!,;:/\[\](){}"']+`)
	float      = lazy.Regexp(`^-?\d+(\.\d*|(\.\d*)?[eE]\+\d+)$`)
	noValue    = []string{"-1", "nan", "none", "null", "na"}
)

// withPlainNumbers rewrites a row of cells as programs print them: 5.0 or 5.000e+00, and -1 or NaN for a blank.
func (s *scanner) withPlainNumbers(line string) string {
	if !strings.ContainsAny(line, "-nN+") && !hasFloat(line) {
		return line
	}
	if i := strings.IndexAny(line, "[{"); i > 0 && strings.Contains(line[:i], "=") {
		line = line[i:]
	}
	words, others, minusOne, zero := 0, 0, false, false
	plain := numberWord.Get().ReplaceAllStringFunc(line, func(word string) string {
		words++
		if number, err := strconv.ParseFloat(word, 64); err == nil && float.Get().MatchString(word) {
			word = strconv.FormatFloat(number, 'f', -1, 64)
		}
		minusOne, zero = minusOne || word == "-1", zero || word == "0"
		if slices.Contains(noValue, strings.ToLower(word)) {
			return "."
		}
		if len(word) > 2 || len(word) == 2 && !only(word, "0123456789") {
			others++
		}
		return word
	})
	// One wrong cell in a long row gets an error of its own. Beside a -1, a 0 may be a digit.
	if others > 1 || others == 1 && (!minusOne || words < 9) || minusOne && zero {
		return line
	}
	if _, ok := s.spreadsheetRow(plain); !ok && !slices.Contains(rules.UsualSizes(), words) && !slices.Contains(rules.LineLengths(), words) {
		return line
	}
	return plain
}

func hasFloat(line string) bool {
	for i := 1; i < len(line); i++ {
		if line[i] == '.' && isDigit(rune(line[i-1])) && strings.ContainsAny(line, " \t,;|") {
			return true
		}
	}
	return false
}
