package constraint

import (
	"iter"
	"math/bits"
	"strings"
)

// MaxDigits is the highest digit of any board.
const MaxDigits = 16

// Symbols has the character for a blank, and then that of each digit.
const Symbols = ".123456789ABCDEFG"

// DigitSet is a set of digits: bit d-1 stands for the digit d.
type DigitSet uint16

// Only returns the set of one digit, and the empty set for a blank.
func Only(digit uint8) DigitSet { return DigitSet(uint32(1) << digit >> 1) }

// UpTo returns the digits from 1 to the last.
func UpTo(last int) DigitSet { return DigitSet(uint32(1)<<last - 1) }

// IsOpen reports whether the set has more than one digit.
func (s DigitSet) IsOpen() bool { return s&(s-1) != 0 }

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
		text.WriteByte(Symbols[digit])
	}
	return text.String()
}
