package textfile

import (
	"bufio"
	"encoding/binary"
	"io"
	"math/bits"
	"strings"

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
	if firstDictionary(r) > maxDictionary {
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
	} else if err != nil && strings.Contains(err.Error(), "unsupported filter") {
		// The decoder's errors have no types.
		err = &Error{Cause: Unsupported, Format: "xz"}
	}
	return n, err
}

// firstDictionary returns the size that the first block asks for. It leaves anything malformed to the decoder.
func firstDictionary(r *bufio.Reader) int64 {
	const flagsAt, sizeFlags, lzma2Filter = 13, 0xc0, 0x21
	head, _ := r.Peek(64)
	if len(head) <= flagsAt {
		return 0
	}
	rest := head[flagsAt+1:]
	for range bits.OnesCount8(head[flagsAt] & sizeFlags) {
		_, length := binary.Uvarint(rest)
		rest = rest[max(length, 0):]
	}
	if len(rest) < 3 || rest[0] != lzma2Filter {
		return 0
	}
	size, _ := lzma.DecodeDictCap(rest[2])
	return size
}

// tail remembers the last two bytes read, but for zeros, which may be padding.
type tail struct {
	r    io.Reader
	last [2]byte
}

func (t *tail) Read(p []byte) (int, error) {
	n, err := t.r.Read(p)
	for _, b := range p[:n] {
		if b != 0 {
			t.last = [2]byte{t.last[1], b}
		}
	}
	return n, err
}
