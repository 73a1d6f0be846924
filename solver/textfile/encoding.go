package textfile

import (
	"bufio"
	"bytes"
	"io"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const utf8Mark = "\xef\xbb\xbf"

// sampleLength is how much of a file is looked at to tell its encoding.
const sampleLength = 256

// Decode is the half of [Open] that drops a byte-order mark and turns UTF-16 and UTF-32 into UTF-8. It sets no limit.
func Decode(text io.Reader) (io.Reader, error) {
	r := bufio.NewReader(text)
	head, err := peek(r, sampleLength)
	if err != nil {
		return nil, err
	}
	if bytes.HasPrefix(head, []byte(utf8Mark)) {
		_, err := r.Discard(len(utf8Mark))
		return r, err
	}
	if wide := wideEncoding(head); wide != nil {
		return wide.NewDecoder().Reader(r), nil
	}
	return r, nil
}

// wideEncoding returns the UTF-16 or UTF-32 that a file starts in, or nil.
func wideEncoding(head []byte) encoding.Encoding {
	starts := func(mark string) bool { return bytes.HasPrefix(head, []byte(mark)) }
	switch {
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.ExpectBOM)
	case starts("\xff\xfe"), starts("\xfe\xff"):
		return unicode.UTF16(unicode.LittleEndian, unicode.ExpectBOM)
	case unmarkedUTF16(head, 0):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case unmarkedUTF16(head, 1):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// unmarkedUTF16 reports whether head reads as 16-bit text whose low bytes are at the given offset: it starts with
// an ASCII character, as every format read here does, and has no control character but white space.
func unmarkedUTF16(head []byte, low int) bool {
	if len(head) < 2 || head[1-low] != 0 {
		return false
	}
	for i := 0; i+1 < len(head); i += 2 {
		if c := head[i+low]; head[i+1-low] == 0 && c < ' ' && (c < '\t' || c > '\r') {
			return false
		}
	}
	return true
}
