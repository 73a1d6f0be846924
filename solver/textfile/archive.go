package textfile

import (
	"bufio"
	"errors"
	"io"

	"github.com/satdoku/satdoku/internal/identify"
)

// maxLayers allows for an archive that a web server compressed again, and stops one that contains itself.
const maxLayers = 3

// decoderOf returns nil for a packing that is only named. A map would link the decoders into the page.
func decoderOf(format string) func(*bufio.Reader) (io.Reader, error) {
	switch format {
	case "gzip":
		return openGzip
	case "bzip2":
		return openBzip2
	case "xz":
		return openXZ
	}
	return nil
}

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
func decompress(r io.Reader, wanted string) (plain *bufio.Reader, layers int, err error) {
	for ; ; layers++ {
		buffered := bufio.NewReaderSize(r, bufferSize)
		head, err := buffered.Peek(identify.MagicSize)
		if err != nil && !errors.Is(err, io.EOF) {
			return nil, 0, err
		}
		format := identify.ByMagic(head).Name
		if format == "" || format == wanted {
			return buffered, layers, nil
		}
		if decoderOf(format) == nil || layers == maxLayers {
			return nil, 0, &Error{Cause: Unsupported, Format: format}
		}
		if r, err = unpack(format, buffered); err != nil {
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

func unpack(format string, r io.Reader) (io.Reader, error) {
	u := &unpacker{format: format, source: source{r: r}}
	decoder, err := decoderOf(format)(bufio.NewReader(&u.source))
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
