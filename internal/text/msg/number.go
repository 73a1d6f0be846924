package msg

import (
	"strconv"
	"strings"
	"time"

	"github.com/satdoku/satdoku/internal/text"
)

// Count writes a whole number with commas between thousands, as both languages do.
func Count[N ~int | ~int32 | ~int64 | ~uint32 | ~uint64](n N) string {
	return text.Grouped(strconv.FormatInt(int64(n), 10))
}

// Millis writes a duration in milliseconds, with fewer decimals as it grows.
func Millis(d time.Duration) string {
	ms := float64(d) / float64(time.Millisecond)
	decimals := 0
	switch {
	case ms < 10:
		decimals = 2
	case ms < 1000:
		decimals = 1
	}
	return text.Grouped(strconv.FormatFloat(ms, 'f', decimals, 64)) + " ms"
}

// Size writes a number of bytes in decimal units.
func Size[N ~int | ~int64](bytes N) string {
	if bytes < 1000 {
		return Count(bytes) + " B"
	}
	size, unit := float64(bytes)/1000, "kB"
	for _, larger := range []string{"MB", "GB"} {
		if size >= 999.95 {
			size, unit = size/1000, larger
		}
	}
	return text.Grouped(strconv.FormatFloat(size, 'f', 1, 64)) + " " + unit
}

// Percent writes a fraction of one as a percentage with at most one decimal.
func Percent(fraction float64) string {
	return text.Grouped(strings.TrimSuffix(strconv.FormatFloat(100*fraction, 'f', 1, 64), ".0")) + "%"
}

// plainDigits is the length up to which a number is read more easily in full than as a power of ten.
const plainDigits = 18

// Huge writes a whole number of any size, given in decimal, and reports whether it had to round it.
// A lower bound is rounded down, so that it stays one.
func Huge(digits string, lowerBound bool) (written string, rounded bool) {
	if len(digits) <= plainDigits {
		return text.Grouped(digits), false
	}
	lead, _ := strconv.Atoi(digits[:3])
	if !lowerBound && digits[3] >= '5' {
		lead++
	}
	digits, exponent := strconv.Itoa(lead), len(digits)-1+lead/1000
	raise := func(digit rune) rune { return []rune("⁰¹²³⁴⁵⁶⁷⁸⁹")[digit-'0'] }
	return digits[:1] + "." + digits[1:3] + " × 10" + strings.Map(raise, strconv.Itoa(exponent)), true
}
