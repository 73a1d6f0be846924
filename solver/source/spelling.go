package source

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

func isASCII(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf })
}

func isQuoted(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return halfWidth(first) == '"'
}

// spelling returns a name as it is kept, and whether it has a bar: "ｐ（1， 2）" is "p(1,2)", and "x₁" and "x_{1}" are "x1".
func spelling(text string) (name string, barred bool) {
	if !strings.ContainsFunc(text, func(r rune) bool { return r >= '{' || r <= '"' || r == '\\' }) {
		return text, false // as most are
	}
	if isQuoted(text) {
		runes := []rune(text)
		name = string(runes[1 : len(runes)-1])
		if unescaped, err := strconv.Unquote(`"` + name + `"`); err == nil {
			name = unescaped
		}
		return name, false
	}
	if strings.HasPrefix(text, `\`) {
		command, rest := cutCommand(text)
		argument, rest, _ := cutArgument(rest)
		text, barred = greek[command]+argument+rest, commands[command] == not
	}
	if !isASCII(text) {
		var overlined bool
		text, overlined, _ = withoutBars(strings.Map(halfWidth, text))
		text, barred = strings.Map(withoutSubscript, text), barred != overlined
	}
	text = strings.ReplaceAll(text, " ", "")
	if stem, index, ok := strings.Cut(text, "_{"); ok && !strings.Contains(index, ",") {
		text = identity(stem + "_" + strings.Replace(index, "}", "", 1))
	}
	return text, barred
}

func isBarred(text string) bool {
	_, barred := spelling(text)
	return barred
}

func withoutSubscript(r rune) rune {
	if r >= '₀' && r <= '₉' {
		return r - '₀' + '0'
	}
	return r
}

// identity is the same for all spellings of a name: x_1 is x1.
func identity(name string) string {
	letter, size := utf8.DecodeRuneInString(name)
	if index, ok := strings.CutPrefix(name[size:], "_"); ok && unicode.IsLetter(letter) && isNumber(strings.TrimRight(index, "'")) {
		return name[:size] + index
	}
	return name
}

// withoutBars takes the bar off a name of which it covers every letter before the index, as in x̄1 or r̅a̅i̅n̅.
// Macrons on some vowels, as in Tōkyō, are spelling. Any other bar is not clear.
func withoutBars(text string) (name string, barred, clear bool) {
	const macron, overline = '\u0304', '\u0305'
	composed, plain := []rune("āēīōūȳḡĀĒĪŌŪȲḠᾱ"), "aeiouygAEIOUYGα"
	var bare []rune
	letters, covered, bars := 0, 0, 0
	inIndex, onlyVowels, hasBar := false, true, false
	for _, r := range text {
		isBar := r == macron || r == overline
		if !isBar {
			inIndex = inIndex || strings.ContainsRune("_([", r)
			bare, hasBar = append(bare, r), false
			for i, letter := range composed {
				if r == letter {
					bare[len(bare)-1], isBar = []rune(plain)[i], true
				}
			}
			if !inIndex && unicode.IsLetter(r) {
				letters++
			}
		}
		if !isBar {
			continue
		}
		if len(bare) == 0 || hasBar {
			return text, false, false
		}
		under := bare[len(bare)-1]
		bars, hasBar, onlyVowels = bars+1, true, onlyVowels && r != overline && strings.ContainsRune(plain, under)
		if !inIndex && unicode.IsLetter(under) {
			covered++
		}
	}
	if bars > 0 && (covered == letters || letters == 1 && !inIndex) {
		return string(bare), true, true
	}
	return text, false, onlyVowels
}
