package lesson

import (
	"slices"
	"strings"
)

// notation turns the symbols that Watch itself prints, and their ASCII stand-ins, into DIMACS.
var notation = strings.NewReplacer(
	"¬", "-", "~", "-", "!", "-", "−", "-", "x", "", "X", "",
	"∨", " ", "|", " ", ",", " ", "、", " ", "(", " ", ")", " 0 ", "∧", " 0 ", "&", " 0 ",
)

// Typed turns a formula as a person types it into DIMACS, line for line, so that an error names the right line.
// Text with a DIMACS header is left alone. Otherwise a line's end also ends its clause, and "(x1 ∨ ¬x2)" is understood.
func Typed(text string) string {
	lines := strings.Split(strings.Map(halfWidth, text), "\n")
	if slices.ContainsFunc(lines, func(line string) bool { return strings.HasPrefix(strings.TrimSpace(line), "p ") }) {
		return strings.Join(lines, "\n")
	}
	for i, line := range lines {
		plain := notation.Replace(line)
		if strings.Trim(plain, "-0123456789 \t\r") != "" {
			continue // a comment, or a mistake that the reader should quote as it was typed
		}
		if strings.TrimSpace(line) != "0" { // alone on its line, that is the empty clause
			// No other 0 ends a clause that has not begun.
			words := slices.CompactFunc(strings.Fields("0 "+plain+" 0"), bothEnds)
			lines[i] = strings.Join(words[1:], " ")
		}
	}
	return strings.Join(lines, "\n")
}

func bothEnds(a, b string) bool { return a == "0" && b == "0" }

// halfWidth undoes what a Chinese input method makes of ASCII.
func halfWidth(r rune) rune {
	switch {
	case r >= '！' && r <= '～':
		return r - '！' + '!'
	case r == '\u3000':
		return ' '
	}
	return r
}
