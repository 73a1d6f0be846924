package rules

import (
	"strings"
	"unicode"

	"github.com/satdoku/satdoku/sudoku/constraint"
)

const (
	minDigits = 4
	maxDigits = constraint.MaxDigits
	symbols   = constraint.Symbols
)

// Symbol returns how a digit is written: "1" to "9", then "A" to "G", and "." for a blank.
func Symbol(digit uint8) string { return symbols[digit : digit+1] }

// ParseSymbol reads what [Symbol] writes, in either case, and also 0 for a blank.
func ParseSymbol(c rune) (digit uint8, ok bool) {
	switch {
	case c == '.':
		return 0, true
	case c >= '0' && c <= '9':
		return uint8(c - '0'), true
	case c >= 'A' && c <= 'G':
		return uint8(c-'A') + 10, true
	case c >= 'a' && c <= 'g':
		return uint8(c-'a') + 10, true
	}
	return 0, false
}

// Symbol returns how a digit is shown to the player of this puzzle, which may have symbols of its own.
func (r *Rules) Symbol(digit uint8) string {
	if own := r.About.Symbols; digit > 0 && int(digit) <= len(own) {
		return own[digit-1 : digit]
	}
	return Symbol(digit)
}

// DigitOf returns the digit that [Rules.Symbol] shows as a character, in either case, or false if there is none.
func (r *Rules) DigitOf(c rune) (uint8, bool) {
	for digit := range r.AllDigits().All() {
		if r.Symbol(digit) == string(unicode.ToUpper(c)) {
			return digit, true
		}
	}
	return 0, false
}

// ShowGrid is [Rules.FormatGrid] in the puzzle's own symbols.
func (r *Rules) ShowGrid(g Grid) string {
	return strings.Map(func(c rune) rune {
		if digit, ok := ParseSymbol(c); ok {
			return rune(r.Symbol(digit)[0])
		}
		return c
	}, r.FormatGrid(g))
}

func areSymbols(text string, digits int) bool {
	for i, c := range text {
		if (c < '0' || c > '9') && (c < 'A' || c > 'Z') || strings.IndexRune(text, c) != i {
			return false
		}
	}
	return len(text) == digits
}

// DigitSet is a set of digits.
type DigitSet = constraint.DigitSet

// Only returns the set of one digit, and the empty set for a blank.
func Only(digit uint8) DigitSet { return constraint.Only(digit) }

// AllDigits returns the set of the digits that a cell may hold.
func (r *Rules) AllDigits() DigitSet { return constraint.UpTo(r.Digits) }
