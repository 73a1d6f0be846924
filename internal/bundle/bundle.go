// Package bundle reads the files in a zip or tar archive, within limits. It writes nothing to disk.
package bundle

import (
	"errors"
	"io"
	"iter"
	"path"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/internal/filename"
	"github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/solver/textfile"
)

const (
	// MaxEntries counts folders and hidden files too. SATLIB's sets have a thousand formulas each.
	MaxEntries = 10_000
	// MaxSize is the most that an archive may unpack to, in bytes. Files compressed inside it count as they are.
	MaxSize = 1 << 30
)

// The refusals of an archive that is sound.
var (
	ErrTooManyEntries = text.ArchiveTooMany.Err(text.Number(MaxEntries))
	ErrTooLarge       = text.ArchiveTooLarge.Err(text.Number(MaxSize>>20), text.Number(textfile.MaxSize>>20))
	ErrEncrypted      = text.ArchiveEncrypted.Err()
)

// File is one from an archive.
type File struct {
	Name string // with its folders, parted by "/", and printable; only a label, never safe as a path
	Data []byte
}

// Holds reports whether an error of package textfile says that the file is an archive which Files reads.
func Holds(err error) bool {
	fault, ok := errors.AsType[*textfile.Error](err)
	return ok && fault.Cause == textfile.Unsupported && (fault.Format == "zip" || fault.Format == "tar")
}

// Files yields the files of a zip archive, or of a tar archive that may be compressed, in their order. It passes over
// folders, links and what operating systems add. An error ends it: a refusal, a [*textfile.Error] or a failed read.
func Files(r io.ReaderAt, size int64) iter.Seq2[File, error] {
	return func(yield func(File, error) bool) {
		walk := walkTar
		_, err := textfile.DecompressTar(io.NewSectionReader(r, 0, size))
		if Holds(err) {
			walk = walkZip
		}
		if err := walk(io.NewSectionReader(r, 0, size), func(f File) bool { return yield(f, nil) }); err != nil {
			yield(File{}, err)
		}
	}
}

// allowance counts entries against the limits, by the sizes that they declare. Neither reader gives more than that.
type allowance struct {
	entries int
	size    uint64
}

func (a *allowance) take(size uint64) error {
	if a.entries++; a.entries > MaxEntries {
		return ErrTooManyEntries
	}
	if a.size += size; size > textfile.MaxSize || a.size > MaxSize {
		return ErrTooLarge
	}
	return nil
}

func cleanName(name string) string {
	return filename.Printable(strings.TrimPrefix(path.Clean("/"+strings.ReplaceAll(name, `\`, "/")), "/"))
}

func isClutter(name string) bool {
	return slices.ContainsFunc(strings.Split(name, "/"), func(part string) bool {
		return strings.HasPrefix(part, ".") || slices.Contains([]string{"__MACOSX", "Thumbs.db", "desktop.ini"}, part)
	})
}

// explain puts a decoder's error in the terms of package textfile.
func explain(format string, err error) error {
	if fault, ok := errors.AsType[*textfile.Error](err); ok {
		return fault
	}
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return &textfile.Error{Cause: textfile.CutOff, Format: format}
	}
	return &textfile.Error{Cause: textfile.Damaged, Format: format}
}
