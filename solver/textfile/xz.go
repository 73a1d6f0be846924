package textfile

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"io"

	"github.com/ulikunitz/xz"
	"github.com/ulikunitz/xz/lzma"
)

// maxDictionary is four times what "xz -9" uses. The decoder allocates its dictionary on the archive's word.
const maxDictionary = 256 << 20

// xzReader adds a check that its decoder lacks, which takes an archive cut between two blocks for a whole one.
type xzReader struct {
	decoder io.Reader
	packed  tail
}

func openXZ(r *bufio.Reader) (io.Reader, error) {
	if dictionarySize(r) > maxDictionary {
		return nil, &Error{Cause: Unsupported, Format: "xz"}
	}
	x := &xzReader{packed: tail{r: r}}
	var err error
	x.decoder, err = xz.NewReader(bufio.NewReader(&x.packed))
	return x, err
}

func (x *xzReader) Read(p []byte) (int, error) {
	n, err := x.decoder.Read(p)
	if err == io.EOF && string(x.packed.last[:]) != "YZ" {
		err = io.ErrUnexpectedEOF
	}
	return n, err
}

// tail remembers the last two bytes read before any padding of zeros.
type tail struct {
	r        io.Reader
	last     [2]byte
	previous byte
}

func (t *tail) Read(p []byte) (int, error) {
	n, err := t.r.Read(p)
	if end := len(bytes.TrimRight(p[:n], "\x00")); end == 1 {
		t.last = [2]byte{t.previous, p[0]}
	} else if end > 1 {
		t.last = [2]byte(p[end-2:])
	}
	if n > 0 {
		t.previous = p[n-1]
	}
	return n, err
}

// dictionarySize returns what the first block asks for. It leaves anything malformed to the decoder.
func dictionarySize(r *bufio.Reader) int64 {
	const (
		flagsAt     = 13 // after the stream's header and the length of the block's
		lzma2Filter = "\x21\x01"
	)
	head, _ := r.Peek(flagsAt + 2*binary.MaxVarintLen64 + len(lzma2Filter) + 2)
	if len(head) <= flagsAt {
		return 0
	}
	rest := head[flagsAt+1:]
	for _, hasSize := range []byte{0x40, 0x80} {
		if _, length := binary.Uvarint(rest); head[flagsAt]&hasSize != 0 && length > 0 {
			rest = rest[length:]
		}
	}
	code, ok := bytes.CutPrefix(rest, []byte(lzma2Filter))
	if !ok || len(code) == 0 {
		return 0
	}
	size, _ := lzma.DecodeDictCap(code[0])
	return size
}
