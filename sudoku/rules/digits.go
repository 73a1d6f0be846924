package rules

import (
	"iter"
	"math/bits"
	"strings"
)

const (
	minDigits = 4
	maxDigits = 16
	symbols   = ".123456789ABCDEFG"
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

// DigitSet is a set of digits: bit d-1 stands for the digit d.
type DigitSet uint16

// Only returns the set of one digit, and the empty set for a blank.
func Only(digit uint8) DigitSet { return DigitSet(uint32(1) << digit >> 1) }

// AllDigits returns the set of the digits that a cell may hold.
func (r *Rules) AllDigits() DigitSet { return DigitSet(uint32(1)<<r.Digits - 1) }

// Has reports whether the digit is in the set.
func (s DigitSet) Has(digit uint8) bool { return s&Only(digit) != 0 }

// Len returns the number of digits.
func (s DigitSet) Len() int { return bits.OnesCount16(uint16(s)) }

// Min returns the lowest digit of a set that is not empty.
func (s DigitSet) Min() uint8 { return uint8(bits.TrailingZeros16(uint16(s))) + 1 }

// Max returns the highest digit, or 0 for the empty set.
func (s DigitSet) Max() uint8 { return uint8(bits.Len16(uint16(s))) }

// All yields the digits from the lowest up.
func (s DigitSet) All() iter.Seq[uint8] {
	return func(yield func(uint8) bool) {
		for rest := s; rest != 0; rest &= rest - 1 {
			if !yield(rest.Min()) {
				return
			}
		}
	}
}

// Sum adds the digits up.
func (s DigitSet) Sum() int {
	sum := 0
	for digit := range s.All() {
		sum += int(digit)
	}
	return sum
}

// String returns the digits' symbols, such as "139".
func (s DigitSet) String() string {
	var text strings.Builder
	for digit := range s.All() {
		text.WriteString(Symbol(digit))
	}
	return text.String()
}
