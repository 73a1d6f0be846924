package textfile

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"slices"
)

// maxLayers allows for an archive that a web server compressed again, and stops one that contains itself.
const maxLayers = 3

type archive struct {
	name   string
	offset int // of the magic
	magic  string
	open   func(*bufio.Reader) (io.Reader, error) // nil for a kind that is only named
}

var archives = []archive{
	{name: "gzip", magic: "\x1f\x8b", open: openGzip},
	{name: "bzip2", magic: "BZh", open: openBzip2},
	{name: "xz", magic: "\xfd7zXZ\x00", open: openXZ},
	{name: "zip", magic: "PK\x03\x04"},
	{name: "zip", magic: "PK\x05\x06"},     // empty
	{name: "zip", magic: "PK\x07\x08"},     // split into parts, of which there may be only one
	{name: "zip", magic: "PK00PK\x03\x04"}, // meant to be split, and one part was enough
	{name: "zstd", magic: "\x28\xb5\x2f\xfd"},
	{name: "7z", magic: "7z\xbc\xaf\x27\x1c"},
	{name: "rar", magic: "Rar!\x1a\x07"},
	{name: "lzma", magic: "\x5d\x00\x00"},
	{name: "tar", offset: 257, magic: "ustar\x00"},
	{name: "tar", offset: 257, magic: "ustar  \x00"},
}

// magicLength covers the magic of every archive.
const magicLength = 265

// Decompress undoes gzip, bzip2 and xz, and passes anything else on unchanged. It is for files that may be binary:
// unlike [Open] it decodes no text and sets no limit.
func Decompress(r io.Reader) (io.Reader, error) {
	plain, _, err := decompress(r, "")
	return plain, err
}

// DecompressTar is [Decompress] for a tar archive, which that refuses.
func DecompressTar(r io.Reader) (io.Reader, error) {
	plain, _, err := decompress(r, "tar")
	return plain, err
}

// decompress stops at the wanted kind of archive, or at what is none. It also returns how many layers it took off.
func decompress(r io.Reader, wanted string) (plain io.Reader, layers int, err error) {
	for ; ; layers++ {
		buffered := bufio.NewReaderSize(r, bufferSize)
		head, err := peek(buffered, magicLength)
		if err != nil {
			return nil, 0, err
		}
		i := slices.IndexFunc(archives, func(a archive) bool {
			return len(head) > a.offset && bytes.HasPrefix(head[a.offset:], []byte(a.magic))
		})
		if i < 0 || archives[i].name == wanted {
			return buffered, layers, nil
		}
		if archives[i].open == nil || layers == maxLayers {
			return nil, 0, &Error{Cause: Unsupported, Format: archives[i].name}
		}
		if r, err = unpack(archives[i], buffered); err != nil {
			return nil, 0, err
		}
	}
}

// source remembers how its reader stopped, which tells a failed or short read from a damaged archive.
type source struct {
	r   io.Reader
	err error
}

func (s *source) Read(p []byte) (n int, err error) {
	n, s.err = s.r.Read(p)
	return n, s.err
}

// unpacker puts a decoder's errors in this package's terms.
type unpacker struct {
	format  string
	source  source
	decoder io.Reader
}

func unpack(a archive, r io.Reader) (io.Reader, error) {
	u := &unpacker{format: a.name, source: source{r: r}}
	decoder, err := a.open(bufio.NewReader(&u.source))
	if err != nil {
		return nil, u.explain(err)
	}
	u.decoder = decoder
	return u, nil
}

func (u *unpacker) Read(p []byte) (int, error) {
	n, err := u.decoder.Read(p)
	if err != nil && !errors.Is(err, io.EOF) {
		err = u.explain(err)
	}
	return n, err
}

func (u *unpacker) explain(err error) error {
	_, explained := errors.AsType[*Error](err)
	switch {
	case explained:
		return err
	case u.source.err != nil && !errors.Is(u.source.err, io.EOF):
		return u.source.err
	case errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF):
		return &Error{Cause: CutOff, Format: u.format}
	default:
		return &Error{Cause: Damaged, Format: u.format}
	}
}
