package sniff

import (
	"bytes"
	"compress/gzip"
	"io"
	"slices"
	"strings"
)

func namedAsTar(name string) bool {
	suffixes := strings.Split(strings.ToLower(name), ".")[1:]
	return slices.ContainsFunc(suffixes, func(suffix string) bool {
		// A browser numbers a second download as in "a.tar (1).xz".
		after, isTar := strings.CutPrefix(suffix, "tar")
		return isTar && (after == "" || strings.ContainsAny(after[:1], " (-")) || suffix == "tbz" || suffix == "tbz2" || suffix == "txz"
	})
}

// isArchive knows zip and tar. A head is too short to look inside bzip2, so that and xz go by the name.
func isArchive(name string, head []byte) bool {
	if r, err := gzip.NewReader(bytes.NewReader(head)); err == nil {
		head, _ = io.ReadAll(io.LimitReader(r, 512))
	} else if compressed(head) {
		return namedAsTar(name)
	}
	const tarMagicAt = 257
	tar := head[min(len(head), tarMagicAt):]
	zip := hasPrefix(string(head[:min(len(head), 8)]), "PK\x03\x04", "PK\x05\x06", "PK\x07\x08", "PK00PK\x03\x04") // plain, empty, split
	return zip || bytes.HasPrefix(tar, []byte("ustar\x00")) || bytes.HasPrefix(tar, []byte("ustar  \x00"))
}
