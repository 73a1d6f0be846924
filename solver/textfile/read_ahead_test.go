package textfile

import (
	"bytes"
	"errors"
	"io"
	"testing"
	"testing/iotest"
)

func TestOpenWholePassesOnALongStreamAndHowItEnds(t *testing.T) {
	text := bytes.Repeat([]byte("1 -22 3 0\n"), unmeasuredSize/8)
	for _, end := range []error{nil, io.ErrUnexpectedEOF} {
		stream := io.MultiReader(bytes.NewReader(text))
		if end != nil {
			stream = io.MultiReader(stream, iotest.ErrReader(end))
		}
		opened, err := OpenWhole(stream)
		if err != nil {
			t.Fatal(err)
		}
		if got, err := io.ReadAll(opened); !errors.Is(err, end) || !bytes.Equal(got, text) {
			t.Errorf("got %d of %d bytes and %v, want %v", len(got), len(text), err, end)
		}
	}
}
