package textfile

import (
	"bufio"
	"compress/bzip2"
	"compress/gzip"
	"errors"
	"io"
)

// Tapes, block devices and some downloaders fill a file up with zeros. The packing tools ignore those after a stream.

// skipZeros returns io.EOF if nothing else is left.
func skipZeros(r *bufio.Reader) error {
	for {
		if b, err := r.ReadByte(); err != nil {
			return err
		} else if b != 0 {
			return r.UnreadByte()
		}
	}
}

// gzipReader goes from member to member itself, to skip the zeros after each.
type gzipReader struct {
	packed *bufio.Reader
	member *gzip.Reader
}

func openGzip(r *bufio.Reader) (io.Reader, error) {
	member, err := gzip.NewReader(r)
	return &gzipReader{packed: r, member: member}, err
}

func (g *gzipReader) Read(p []byte) (n int, err error) {
	for n == 0 && err == nil && len(p) > 0 {
		g.member.Multistream(false)
		if n, err = g.member.Read(p); !errors.Is(err, io.EOF) {
			break
		}
		if err = skipZeros(g.packed); err == nil {
			err = g.member.Reset(g.packed)
		}
	}
	return n, err
}

// bzip2Reader excuses the zeros in which its decoder looks for another stream.
type bzip2Reader struct {
	packed  *bufio.Reader
	decoder io.Reader
}

func openBzip2(r *bufio.Reader) (io.Reader, error) { return &bzip2Reader{r, bzip2.NewReader(r)}, nil }

func (b *bzip2Reader) Read(p []byte) (int, error) {
	n, err := b.decoder.Read(p)
	if errors.Is(err, bzip2.StructuralError("bad magic value in continuation file")) && errors.Is(skipZeros(b.packed), io.EOF) {
		b.decoder, err = b.packed, io.EOF
	}
	return n, err
}
