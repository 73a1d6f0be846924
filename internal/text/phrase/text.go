// Package phrase holds the words for rules and hints, which the page and the commands share, in English and
// Simplified Chinese.
package phrase

import "github.com/satdoku/satdoku/internal/text"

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
