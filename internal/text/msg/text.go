// Package msg holds the sentences that the page shows or announces, in English and Simplified Chinese.
// Those that the commands need too are in package phrase.
package msg

import (
	"strings"

	"github.com/satdoku/satdoku/internal/text"
)

type (
	// Lang is a language of the page.
	Lang = text.Lang
	// Text is one message in each language.
	Text = text.Text
)

// The languages of the page.
const (
	English = text.English
	Chinese = text.Chinese
)

// Preferred returns the first of a browser's language tags that the page speaks, or English.
func Preferred(tags ...string) Lang {
	for _, tag := range tags {
		switch primary, _, _ := strings.Cut(strings.ToLower(tag), "-"); primary {
		case "en":
			return English
		case "zh":
			return Chinese
		}
	}
	return English
}
