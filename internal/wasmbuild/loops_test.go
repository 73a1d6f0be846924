package wasmbuild

import (
	"bytes"
	"strings"
	"testing"
)

// goFunction wraps basic blocks as Go's compiler does, with block i at entry i of the table.
func goFunction(blocks ...string) []byte {
	body := "\x00\x03\x40" + strings.Repeat("\x02\x40", len(blocks)) + "\x20\x00\x0e" + string(rune(len(blocks)-1))
	for i := range blocks {
		body += string(rune(i))
	}
	return []byte(body + "\x0b" + strings.Join(blocks, "\x0b") + "\x0b\x00\x0b")
}

// jumpIf jumps on local 1, from a block that has so many after it.
func jumpIf(target, after int) string {
	return "\x20\x01\x04\x40\x41" + string(rune(target)) + "\x21\x00\x0c" + string(rune(after+1)) + "\x0b"
}

const (
	nop  = "\x01"
	done = "\x41\x00\x0f"
)

func isPanic(callee int) bool { return callee == 7 }

func TestAJumpBackBecomesALoop(t *testing.T) {
	original := goFunction(nop, jumpIf(1, 1), done)
	got := withRealLoops(original, isPanic)
	want := "\x00" + "\x20\x00\x45\x04\x40" + // unless the call is resumed
		"\x02\x40" + nop + "\x0c\x00\x00\x0b" +
		"\x03\x40\x02\x40" + "\x20\x01\x04\x40\x0c\x02\x0b" + "\x0c\x00\x00\x0b" + done + "\x00\x0b\x00" +
		"\x0b" + string(original[1:])
	if string(got) != want {
		t.Errorf("got %x, want %x", got, want)
	}
}

func TestWhatIsLeftAlone(t *testing.T) {
	for name, body := range map[string][]byte{
		"no loop":                 goFunction(jumpIf(2, 2), nop, done),
		"a loop with two entries": goFunction(jumpIf(2, 3), nop, jumpIf(1, 1), done),
		"another kind of branch":  goFunction(nop, "\x20\x01\x0d\x01"+jumpIf(1, 1), done),
		"no table":                []byte("\x00\x03\x40\x0c\x00\x0b\x00\x0b"),
	} {
		if got := withRealLoops(body, isPanic); !bytes.Equal(got, body) {
			t.Errorf("%s became %x", name, got)
		}
	}
}

func TestAPanicDoesNotRunOnIntoALoop(t *testing.T) {
	for call, rewritten := range map[string]bool{"\x10\x07": true, "\x10\x08": false} {
		body := goFunction(jumpIf(3, 4), call, nop, jumpIf(2, 1), done)
		if got := !bytes.Equal(withRealLoops(body, isPanic), body); got != rewritten {
			t.Errorf("after the call %x: rewritten %t", call, got)
		}
	}
}
