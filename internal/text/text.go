// Package text holds what a sentence is, in English and Simplified Chinese, and the sentences of errors and warnings,
// a file a subject. It imports nothing of ours, so that any library can word its errors here.
package text

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Lang is a language of the page, as its BCP 47 tag.
type Lang string

// The languages of the page.
const (
	English Lang = "en"
	Chinese Lang = "zh-Hans"
)

// Text is one message in each language. Both take the same fmt arguments; %[1]s reorders them.
type Text struct{ En, Zh string }

// In formats the message as fmt.Sprintf does.
func (t Text) In(lang Lang, args ...any) string {
	if lang == Chinese {
		return format(t.Zh, args)
	}
	return format(t.En, args)
}

func format(pattern string, args []any) string {
	if len(args) == 0 {
		// A bare percent sign is common in a message without arguments.
		return strings.ReplaceAll(pattern, "%%", "%")
	}
	return fmt.Sprintf(pattern, args...)
}

// Grouped puts commas between the thousands of a decimal number, as both languages do.
func Grouped(number string) string {
	end := strings.IndexByte(number+".", '.')
	first := len(number) - len(strings.TrimPrefix(number, "-"))
	for at := end - 3; at > first; at -= 3 {
		number = number[:at] + "," + number[at:]
	}
	return number
}

// Excerpt makes a user's words fit for a message: on one line, cut short, and with anything unprintable replaced.
func Excerpt(words ...string) string {
	const longest = 60
	var runes []rune
	for _, word := range words {
		for field := range strings.FieldsSeq(word) {
			for _, r := range " " + field[:min(len(field), utf8.UTFMax*(longest+1))] {
				if len(runes) > longest {
					return string(runes[1:]) + "…"
				}
				if !unicode.IsPrint(r) {
					r = unicode.ReplacementChar
				}
				runes = append(runes, r)
			}
		}
	}
	return strings.TrimPrefix(string(runes), " ")
}
