package msg

import (
	"strings"
	"testing"
)

func TestHuge(t *testing.T) {
	for digits, want := range map[string][2]string{
		"1234567":                        {"1,234,567", "1,234,567"},
		"1606" + strings.Repeat("0", 57): {"1.61 × 10⁶⁰", "1.60 × 10⁶⁰"},
		strings.Repeat("9", 20):          {"1.00 × 10²⁰", "9.99 × 10¹⁹"},
	} {
		nearest, _ := Huge(digits, false)
		bound, _ := Huge(digits, true)
		if got := [2]string{nearest, bound}; got != want {
			t.Errorf("%s: got %q, want %q", digits, got, want)
		}
	}
}
