package bundle

import (
	"archive/zip"
	"bytes"
	"compress/bzip2"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"io/fs"
	"slices"
	"unicode/utf8"

	"github.com/satdoku/satdoku/solver/textfile"
)

const (
	zipEncrypted   = 1       // a flag
	zipUTF8        = 1 << 11 // a flag
	zipUnicodePath = 0x7075  // an extra field
	zipBzip2       = 12      // a method
)

// walkZip holds the whole directory against the limits before it unpacks anything.
func walkZip(r *io.SectionReader, visit func(File) bool) error {
	archive, err := zip.NewReader(r, r.Size())
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return withoutDirectory(r)
	}
	archive.RegisterDecompressor(zipBzip2, func(r io.Reader) io.ReadCloser { return io.NopCloser(bzip2.NewReader(r)) })
	var allowed allowance
	for _, entry := range archive.File {
		if err := allowed.take(entry.UncompressedSize64); err != nil {
			return err
		}
		if entry.Flags&zipEncrypted != 0 {
			return ErrEncrypted
		}
	}
	legacy := slices.ContainsFunc(archive.File, func(entry *zip.File) bool { return !utf8.ValidString(entry.Name) })
	for _, entry := range archive.File {
		name := entryName(entry, legacy)
		// What was piped into zip has the mode of a pipe, and is a file all the same.
		if entry.Mode()&(fs.ModeDir|fs.ModeSymlink) != 0 || isClutter(name) {
			continue
		}
		data, err := readEntry(entry)
		if errors.Is(err, zip.ErrAlgorithm) {
			return &textfile.Error{Cause: textfile.Unsupported, Format: "zip"}
		} else if err != nil {
			return explain("zip", err)
		}
		if !visit(File{name, data}) {
			break
		}
	}
	return nil
}

// withoutDirectory tells an archive that lost its end from one that is compressed again, or is the first of several parts.
func withoutDirectory(r io.ReaderAt) error {
	magic := make([]byte, 4)
	if _, err := r.ReadAt(magic, 0); err == nil && string(magic) != "PK\x03\x04" {
		return &textfile.Error{Cause: textfile.Unsupported, Format: "zip"}
	}
	return &textfile.Error{Cause: textfile.CutOff, Format: "zip"}
}

// entryName guesses no encoding. In a legacy archive, where some name is not UTF-8, others may be so only by chance.
func entryName(entry *zip.File, legacy bool) string {
	if name, ok := unicodePath(entry); ok {
		return cleanName(name)
	}
	name := cleanName(entry.Name)
	if !legacy || entry.Flags&zipUTF8 != 0 {
		return name
	}
	var escaped []byte
	for _, b := range []byte(name) {
		if b < utf8.RuneSelf {
			escaped = append(escaped, b)
		} else {
			escaped = fmt.Appendf(escaped, `\x%02x`, b)
		}
	}
	return string(escaped)
}

// unicodePath returns the name in Info-ZIP's extra field: version 1, a checksum of the plain name, and UTF-8.
// The checksum fails if the entry was renamed by a program that does not know the field.
func unicodePath(entry *zip.File) (string, bool) {
	start := binary.LittleEndian.AppendUint32([]byte{1}, crc32.ChecksumIEEE([]byte(entry.Name)))
	for extra := entry.Extra; len(extra) >= 4; {
		id, end := binary.LittleEndian.Uint16(extra), min(len(extra), 4+int(binary.LittleEndian.Uint16(extra[2:])))
		if name, ok := bytes.CutPrefix(extra[4:end], start); ok && id == zipUnicodePath && len(name) > 0 {
			return string(name), true
		}
		extra = extra[end:]
	}
	return "", false
}

func readEntry(entry *zip.File) ([]byte, error) {
	content, err := entry.Open()
	if err != nil {
		return nil, err
	}
	data, err := io.ReadAll(content)
	return data, errors.Join(err, content.Close())
}
