package lzstring

import (
	"encoding/json"
	"errors"
	"math/rand/v2"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func isAnything(string) bool { return true }

func isJSON(text string) bool { return json.Valid([]byte(text)) }

func TestKnownPacking(t *testing.T) {
	const packed = "N4XyA==="
	if got := Pack("{}"); got != packed {
		t.Errorf("packed as %s", got)
	}
	for _, form := range []string{packed, "N4XyA", packed + ")."} {
		if got, err := Unpack(form, isJSON); got != "{}" {
			t.Errorf("%s gives %q, %v", form, got, err)
		}
	}
}

func TestRoundTrip(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.StringOfN(rapid.RuneFrom([]rune("aab{é数😀")), 0, 300, -1).Draw(t, "text")
		if got, err := Unpack(Pack(text), isAnything); got != text || err != nil {
			t.Fatalf("got %q, %v", got, err)
		}
	})
}

func TestFoldedSlashesArePutBack(t *testing.T) {
	random, folded := rand.New(rand.NewPCG(1, 2)), 0
	for range 100 {
		text := `"`
		for range 300 {
			text += strings.Repeat(string(rune('a'+random.IntN(4))), 1+random.IntN(9)) + []string{"", "", "ÿ", "\uffff"}[random.IntN(4)]
		}
		text += `"`
		packed := Pack(text)
		if !strings.Contains(packed, "//") {
			continue
		}
		for folded++; strings.Contains(packed, "//"); {
			packed = strings.ReplaceAll(packed, "//", "/")
		}
		if got, err := Unpack(packed, func(got string) bool { return got == text }); got != text {
			t.Fatalf("%s: %v", packed, err)
		}
	}
	if folded < 20 {
		t.Errorf("only %d texts had slashes to fold", folded)
	}
}

func TestFaults(t *testing.T) {
	packed := Pack(`{"size":9,"title":"A title of some length"}`)
	for text, want := range map[string]error{
		packed[:len(packed)/2]: ErrCut, packed[:9] + "!" + packed[10:]: ErrGarbled, Pack("{"): ErrGarbled,
		Pack(strings.Repeat("a", MaxUnits+1)): ErrTooLarge,
	} {
		if _, err := Unpack(text, isJSON); !errors.Is(err, want) {
			t.Errorf("%.40s: %v, want %v", text, err, want)
		}
	}
}
