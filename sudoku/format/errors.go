package format

import (
	"github.com/satdoku/satdoku/internal/text"

	"github.com/satdoku/satdoku/sudoku/rules"
)

// damaged says that a text in a known format breaks its grammar.
func damaged(format string, detail error) error { return damagedAt(0, format, detail) }

func damagedAt(line int, format string, detail error) *rules.ParseError {
	return &rules.ParseError{Cause: rules.Damaged, Line: line, Text: format, Detail: text.Of(detail)}
}

func badField(key string, err error) error {
	return &rules.ParseError{Cause: rules.BadField, Text: key, Detail: text.Of(err)}
}

func wrongCellCount(count, want int) error {
	return &rules.ParseError{Cause: rules.WrongCellCount, Count: count, Want: want}
}

func otherSize(side int) error      { return &rules.ParseError{Cause: rules.OtherSize, Count: side} }
func otherFormat(name string) error { return &rules.ParseError{Cause: rules.OtherFormat, Text: name} }
func elsewhere(link string) error   { return &rules.ParseError{Cause: rules.Elsewhere, Text: link} }
func tooLong(line int) error {
	return &rules.ParseError{Cause: rules.TooLong, Line: line, Want: pieceSize}
}
