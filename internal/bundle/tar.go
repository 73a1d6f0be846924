package bundle

import (
	"archive/tar"
	"errors"
	"io"

	"github.com/satdoku/satdoku/solver/textfile"
)

// maxTrailer is more than any tar program pads an archive with.
const maxTrailer = 1 << 20

// walkTar refuses an entry by its header, before any of it is unpacked.
func walkTar(r *io.SectionReader, visit func(File) bool) error {
	plain, err := textfile.DecompressTar(r)
	if err != nil {
		return explain("tar", err)
	}
	var allowed allowance
	// Headers and their extensions declare no size of their own.
	for archive := tar.NewReader(io.LimitReader(plain, MaxSize+MaxEntries*4096)); ; {
		entry, err := archive.Next()
		if errors.Is(err, io.EOF) {
			return checkTrailer(plain)
		} else if err != nil && !errors.Is(err, tar.ErrInsecurePath) {
			return explain("tar", err)
		}
		if err := allowed.take(uint64(entry.Size)); err != nil {
			return err
		}
		name := cleanName(entry.Name)
		if entry.Typeflag != tar.TypeReg || isClutter(name) {
			continue
		}
		data, err := io.ReadAll(archive)
		if err != nil {
			return explain("tar", err)
		}
		if !visit(File{name, data}) {
			return nil
		}
	}
}

// checkTrailer reads on to the checksum of the compression.
func checkTrailer(plain io.Reader) error {
	if _, err := io.CopyN(io.Discard, plain, maxTrailer); err != nil && !errors.Is(err, io.EOF) {
		return explain("tar", err)
	}
	return nil
}
