package filename

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Printable escapes, as Go source does, what would steer a terminal or the direction of text, and bytes that are not UTF-8.
func Printable(name string) string { return PrintableBut(name, "") }

// PrintableBut is [Printable] that leaves the given characters as they are.
func PrintableBut(text, kept string) string {
	var out strings.Builder
	for len(text) > 0 {
		r, size := utf8.DecodeRuneInString(text)
		part := text[:size]
		steers := unicode.In(r, unicode.Cc, unicode.Bidi_Control, unicode.Zl, unicode.Zp) && !strings.ContainsRune(kept, r)
		if steers || r == utf8.RuneError && size == 1 {
			part = strings.Trim(strconv.Quote(part), `"`)
		}
		out.WriteString(part)
		text = text[size:]
	}
	return out.String()
}
