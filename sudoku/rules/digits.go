package rules

import "github.com/satdoku/satdoku/sudoku/constraint"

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

// DigitSet is a set of digits.
type DigitSet = constraint.DigitSet

// Only returns the set of one digit, and the empty set for a blank.
func Only(digit uint8) DigitSet { return constraint.Only(digit) }

// AllDigits returns the set of the digits that a cell may hold.
func (r *Rules) AllDigits() DigitSet { return constraint.UpTo(r.Digits) }
