package format

import (
	"fmt"

	"github.com/satdoku/satdoku/sudoku/rules"
)

// damaged says that a text in a known format breaks its grammar.
func damaged(format, detail string, args ...any) error {
	return damagedAt(0, format, fmt.Sprintf(detail, args...))
}

func damagedAt(line int, format, detail string) *rules.ParseError {
	return &rules.ParseError{Cause: rules.Damaged, Line: line, Text: format, Detail: detail}
}

func badField(key string, err error) error {
	return &rules.ParseError{Cause: rules.BadField, Text: key, Detail: err.Error()}
}

func wrongCellCount(count, want int) error {
	return &rules.ParseError{Cause: rules.WrongCellCount, Count: count, Want: want}
}

func otherSize(side int) error      { return &rules.ParseError{Cause: rules.OtherSize, Count: side} }
func otherFormat(name string) error { return &rules.ParseError{Cause: rules.OtherFormat, Text: name} }
func elsewhere(text string) error   { return &rules.ParseError{Cause: rules.Elsewhere, Text: text} }
func tooLong(line int) error {
	return &rules.ParseError{Cause: rules.TooLong, Line: line, Want: pieceSize}
}
