package textfile

import (
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"encoding/hex"
	"errors"
	"hash/crc32"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/ulikunitz/xz"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
)

const sample = "p cnf 2 1\n1 -2 0\n"

// sampleBzip2 is the sample in hex, since Go has no bzip2 writer.
const sampleBzip2 = "425a6839314159265359bd5352a600000859800010400270000901400020" +
	"0022034c9a1003002b6133255c363c5dc914e14242f54d4a98"

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func gzipped(data []byte) []byte {
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	must(w.Write(data))
	must(0, w.Close())
	return out.Bytes()
}

func xzipped(data []byte) []byte {
	var out bytes.Buffer
	w := must(xz.NewWriter(&out))
	must(w.Write(data))
	must(0, w.Close())
	return out.Bytes()
}

func packedSamples() map[string][]byte {
	return map[string][]byte{
		"gzip": gzipped([]byte(sample)), "xz": xzipped([]byte(sample)), "bzip2": must(hex.DecodeString(sampleBzip2)),
	}
}

func readAll(r io.Reader) (string, error) {
	text, err := Open(r)
	if err != nil {
		return "", err
	}
	data, err := io.ReadAll(text)
	return string(data), err
}

func wantFault(t *testing.T, err error, want Error) {
	t.Helper()
	if got, ok := errors.AsType[*Error](err); !ok || *got != want {
		t.Errorf("got error %v, want %v", err, &want)
	}
}

func TestEncodings(t *testing.T) {
	const text = "c 数独\r\n" + sample
	for name, e := range map[string]encoding.Encoding{
		"UTF-8":             unicode.UTF8,
		"UTF-8 with a mark": unicode.UTF8BOM,
		"UTF-16LE":          unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE":          unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
	} {
		data := must(e.NewEncoder().Bytes([]byte(text)))
		for _, saved := range [][]byte{data, gzipped(data), gzipped(xzipped(data))} {
			if got, err := readAll(iotest.OneByteReader(bytes.NewReader(saved))); got != text || err != nil {
				t.Errorf("%s: got %q, %v", name, got, err)
			}
		}
	}
}

func TestOtherBytesPassUnchanged(t *testing.T) {
	for _, text := range []string{"", "c", "c \xca\xfd\xb6\xc0\r1 0", "\x00\x00\x00\x00", "\x89PNG\r\n\x1a\n\x00\x00"} {
		if got, err := readAll(strings.NewReader(text)); got != text || err != nil {
			t.Errorf("%q: got %q, %v", text, got, err)
		}
	}
}

func TestJoinedArchivesAreReadWhole(t *testing.T) {
	for format, data := range packedSamples() {
		if got, err := readAll(bytes.NewReader(bytes.Repeat(data, 2))); got != sample+sample || err != nil {
			t.Errorf("%s: got %q, %v", format, got, err)
		}
	}
}

func TestTrailingZerosAreIgnored(t *testing.T) {
	for format, data := range packedSamples() {
		for _, zeros := range []int{1, 2, 3, 4, 511, 3 * bufferSize} {
			if format == "xz" && zeros%4 != 0 || format == "bzip2" && zeros == 1 {
				continue // xz pads in fours, and one byte after bzip2 may be the start of another stream
			}
			padded := append(bytes.Clone(data), make([]byte, zeros)...)
			if got, err := readAll(bytes.NewReader(padded)); got != sample || err != nil {
				t.Errorf("%s and %d zeros: got %q, %v", format, zeros, got, err)
			}
			if _, err := readAll(bytes.NewReader(append(padded, "not an archive"...))); err == nil {
				t.Errorf("%s: text after %d zeros is dropped", format, zeros)
			}
		}
		// A download that stopped, in a file that was allocated whole.
		for length := 6; length < len(data)-4; length++ {
			if _, err := readAll(bytes.NewReader(append(data[:length:length], make([]byte, 513)...))); err == nil {
				t.Errorf("%s cut to %d bytes and padded is read", format, length)
			}
		}
	}
}

func TestXZFilterIsRefused(t *testing.T) {
	filtered := xzipped([]byte(sample))
	block := filtered[12:24]
	copy(block[1:], "\x01\x04\x00\x21\x01\x16\x00") // two filters: x86, then LZMA2
	_, err := readAll(bytes.NewReader(filtered))
	wantFault(t, err, Error{Cause: Damaged, Format: "xz"})
	binary.LittleEndian.PutUint32(block[8:], crc32.ChecksumIEEE(block[:8]))
	_, err = readAll(bytes.NewReader(filtered))
	wantFault(t, err, Error{Cause: Unsupported, Format: "xz"})
	_, err = readAll(bytes.NewReader(append(xzipped([]byte(sample)), filtered...)))
	wantFault(t, err, Error{Cause: Unsupported, Format: "xz"})
}

func TestArchiveCutAnywhere(t *testing.T) {
	for format, data := range packedSamples() {
		for length := 6; length < len(data); length++ {
			_, err := readAll(bytes.NewReader(data[:length]))
			wantFault(t, err, Error{Cause: CutOff, Format: format})
		}
	}
}

func TestDamagedArchive(t *testing.T) {
	for format, data := range packedSamples() {
		data[len(data)-5] ^= 0x55
		_, err := readAll(bytes.NewReader(data))
		wantFault(t, err, Error{Cause: Damaged, Format: format})
	}
}

func TestUnsupportedArchives(t *testing.T) {
	_, err := readAll(strings.NewReader("PK\x03\x04rest"))
	wantFault(t, err, Error{Cause: Unsupported, Format: "zip"})
	_, err = readAll(bytes.NewReader(gzipped(append(make([]byte, 257), "ustar\x0000"...))))
	wantFault(t, err, Error{Cause: Unsupported, Format: "tar"})
	_, err = readAll(bytes.NewReader(gzipped(gzipped(gzipped(gzipped(nil))))))
	wantFault(t, err, Error{Cause: Unsupported, Format: "gzip"})
	greedy := xzipped([]byte(sample))
	greedy[16] = 40 // a dictionary of 4 GiB
	_, err = readAll(bytes.NewReader(greedy))
	wantFault(t, err, Error{Cause: Unsupported, Format: "xz"})
}

func TestFailedReadIsNotBlamedOnTheArchive(t *testing.T) {
	data := gzipped([]byte(sample))
	_, err := readAll(io.MultiReader(bytes.NewReader(data[:20]), iotest.ErrReader(io.ErrClosedPipe)))
	if !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("got %v", err)
	}
}

// blank is an endless stream that costs nothing to read.
type blank struct{}

func (blank) Read(p []byte) (int, error) { return len(p), nil }

type oversized struct{ blank }

func (oversized) Len() int { return MaxSize + 1 }

func TestSizeLimit(t *testing.T) {
	_, err := Open(oversized{})
	wantFault(t, err, Error{Cause: TooLarge})
	if n, err := io.Copy(io.Discard, must(Open(io.LimitReader(blank{}, MaxSize)))); n != MaxSize || err != nil {
		t.Errorf("a stream at the limit: read %d bytes, %v", n, err)
	}
	_, err = io.Copy(io.Discard, must(Open(blank{})))
	wantFault(t, err, Error{Cause: TooLarge})
}
