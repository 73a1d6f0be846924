// Package textfile opens files as people really save them: compressed or not, in UTF-8, or in UTF-16 with
// a byte-order mark. Everything is told from the content, never from a name.
package textfile

import (
	"io"
	"io/fs"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// MaxSize is the most text that Open lets through, in bytes after decompression.
// A formula of that size still fits in the 4 GiB that a browser gives WebAssembly.
const MaxSize = 512 << 20

const bufferSize = 64 << 10

// Open returns the text of r without compression or byte-order mark. UTF-16 with a mark comes out as UTF-8;
// the bytes of any other encoding are passed on as they are, and so are line ends.
//
// Open, or a later Read, fails with an [*Error] if an archive cannot be read or the text is longer than [MaxSize].
func Open(r io.Reader) (io.Reader, error) {
	text, _, err := open(r)
	return text, err
}

// OpenWhole is [Open] for a caller that keeps what it reads, in several times the memory of the text. A long text of
// unknown length is first read to its end, so that one over the limit is refused in little more than MaxSize.
func OpenWhole(r io.Reader) (io.Reader, error) {
	text, measured, err := open(r)
	if err != nil || measured {
		return text, err
	}
	return io.MultiReader(io.LimitReader(text, unmeasuredSize), &readAhead{r: text}), nil
}

// Opened marks text that came from [Open], which then passes it on as it is.
type Opened struct{ io.Reader }

// open also reports whether the text is known to be within the limit.
func open(r io.Reader) (text io.Reader, measured bool, err error) {
	if opened, ok := r.(Opened); ok {
		return opened.Reader, true, nil
	}
	size := knownSize(r)
	if size > MaxSize {
		return nil, false, &Error{Cause: TooLarge}
	}
	plain, layers, err := decompress(r, "")
	if err != nil {
		return nil, false, err
	}
	text = &limited{r: plain, left: MaxSize}
	// No mark starts in ASCII, and a large formula is read faster without the decoder's two copies.
	if first, _ := plain.Peek(min(1, plain.Buffered())); !utf8.Valid(first) {
		text = Decode(text)
	}
	return text, size > 0 && layers == 0, nil
}

// Decode is the half of [Open] that drops a byte-order mark and turns UTF-16 into UTF-8. It sets no limit.
func Decode(text io.Reader) io.Reader {
	return transform.NewReader(text, unicode.BOMOverride(transform.Nop))
}

// knownSize returns the length of a file or of a reader over memory, and 0 for a stream.
func knownSize(r io.Reader) int64 {
	switch r := r.(type) {
	case interface{ Len() int }:
		return int64(r.Len())
	case interface{ Stat() (fs.FileInfo, error) }:
		if info, err := r.Stat(); err == nil && info.Mode().IsRegular() {
			return info.Size()
		}
	}
	return 0
}

// limited fails past its limit, where io.LimitedReader would pass a part off as the whole.
type limited struct {
	r    io.Reader
	left int64
}

func (l *limited) Read(p []byte) (int, error) {
	n, err := l.r.Read(p)
	if l.left -= int64(n); l.left < 0 {
		return 0, &Error{Cause: TooLarge}
	}
	return n, err
}
