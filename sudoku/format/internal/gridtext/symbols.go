package gridtext

import (
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

const (
	blanks = ".0xX*_-?"
	// borderBlanks are the blanks that also draw borders.
	borderBlanks = "*_-"
)

// respelt gives one kind of line end, and undoes the ellipsis that editors make of three dots.
var respelt = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\u2028", "\n", "\u0085", "\n", "…", "...")

// WithPlainLines ends every line with \n alone.
func WithPlainLines(text string) string { return respelt.Replace(text) }

// Plain spells a text [WithPlainLines] in ASCII, as far as its characters have a twin there.
func Plain(text string) string { return strings.Map(plainRune, text) }

// plainRune turns full-width forms, odd spaces, box drawing and typographic marks into ASCII.
func plainRune(c rune) rune {
	switch {
	case c < unicode.MaxASCII && c != '\x1a':
		return c
	case width.LookupRune(c).Kind() == width.EastAsianFullwidth:
		return width.LookupRune(c).Narrow()
	case unicode.IsSpace(c):
		return ' '
	case c == '\x1a' || unicode.Is(unicode.Cf, c): // DOS's end of file; stray byte-order marks, zero-width spaces
		return -1
	case strings.ContainsRune("·•・。∙⋅□〇", c):
		return '.'
	case strings.ContainsRune("─━═–—−", c):
		return '-'
	case strings.ContainsRune("│┃║¦┆┊", c):
		return '|'
	case c >= '─' && c <= '╿':
		return '+'
	case strings.ContainsRune("“”‘’", c):
		return '"'
	case c == '、':
		return ','
	}
	return c
}

// asciiSet is a table, since every character of a file is looked up many times.
type asciiSet [unicode.MaxASCII + 1]bool

var blankSet, separators = setOf(blanks), setOf(" \t|!+,;:/[](){}\"'")

func setOf(members string) *asciiSet {
	var set asciiSet
	for _, c := range members {
		set[c] = true
	}
	return &set
}

func (s *asciiSet) has(c rune) bool { return c >= 0 && c <= unicode.MaxASCII && s[c] }

func isDigit(c rune) bool  { return c >= '0' && c <= '9' }
func isLetter(c rune) bool { return c >= 'A' && c <= 'G' || c >= 'a' && c <= 'g' }
func isPlain(c rune) bool  { return isDigit(c) || IsBlank(c) }
func isCell(c rune) bool   { return isPlain(c) || isLetter(c) }

// IsBlank reports whether a character stands for an empty cell.
func IsBlank(c rune) bool { return blankSet.has(c) }

func isSeparator(c rune) bool { return separators.has(c) }

func count(text string, is func(rune) bool) int {
	n := 0
	for _, c := range text {
		if is(c) {
			n++
		}
	}
	return n
}

func only(text, allowed string) bool { return strings.Trim(text, allowed) == "" }

// PlainCells writes every blank but 0 as a dot. A 16x16 puzzle that has both, and no G, counts from 0 to F.
func PlainCells(cells, fields string) string {
	if hasBlocks(fields) {
		return cells
	}
	cells = strings.Map(func(c rune) rune {
		if c != '0' && IsBlank(c) {
			return '.'
		}
		return c
	}, cells)
	const fromZero, fromOne = "0123456789ABCDEF", "123456789ABCDEFG"
	if len(cells) != 16*16 || !strings.Contains(cells, "0") || !strings.Contains(cells, ".") ||
		strings.ContainsAny(cells, "Gg") {
		return cells
	}
	return strings.Map(func(c rune) rune {
		if i := strings.IndexRune(fromZero, unicode.ToUpper(c)); i >= 0 {
			return rune(fromOne[i])
		}
		return c
	}, cells)
}
