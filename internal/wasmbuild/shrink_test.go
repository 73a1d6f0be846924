package wasmbuild

import (
	"bytes"
	"testing"

	"pgregory.net/rapid"
)

// That the shrunk programs run is shown by the browser tests, all of which use them.

func TestSegmentsFillTheSameMemory(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var memory []byte
		for _, run := range rapid.SliceOf(rapid.SliceOf(rapid.Byte())).Draw(t, "runs") {
			memory = append(memory, make([]byte, rapid.IntRange(0, 3*longGap).Draw(t, "gap"))...)
			memory = append(memory, run...)
		}
		got, err := readSegments(writeSegments(memory))
		if err != nil || !bytes.Equal(got, bytes.TrimRight(memory, "\x00")) {
			t.Fatalf("the memory differs; error %v", err)
		}
	})
}

func TestOffsetsAreSigned(t *testing.T) {
	for n, want := range map[int]string{0: "\x00", 63: "\x3f", 64: "\xc0\x00", 8192: "\x80\xc0\x00"} {
		if got := string(appendSigned(nil, n)); got != want {
			t.Errorf("%d is %x, want %x", n, got, want)
		}
	}
}

func TestUnknownFormsAreRefused(t *testing.T) {
	const header = "\x00asm\x01\x00\x00\x00"
	for name, module := range map[string]string{
		"no data": header, "cut off": header + "\x0b\x09\x01", "no tables": header + "\x0b\x07\x01\x00\x41\x00\x0b\x01x",
	} {
		if _, err := shrink([]byte(module), dropPositions); err == nil {
			t.Errorf("%s: no error", name)
		}
	}
}
