package bundle_test

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"io"
	"io/fs"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/ulikunitz/xz"

	"github.com/satdoku/satdoku/internal/bundle"
	"github.com/satdoku/satdoku/internal/identify"
	"github.com/satdoku/satdoku/internal/identify/guess"
	"github.com/satdoku/satdoku/solver/textfile"
)

const formula = "p cnf 1 1\n1 0\n"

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

func zipOf(write func(*zip.Writer)) []byte {
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	write(w)
	must(0, w.Close())
	return out.Bytes()
}

func zipped(files [][2]string) []byte {
	return zipOf(func(w *zip.Writer) {
		for _, f := range files {
			must(io.WriteString(must(w.CreateHeader(&zip.FileHeader{Name: f[0]})), f[1]))
		}
	})
}

func tarred(files [][2]string) []byte {
	var out bytes.Buffer
	w := tar.NewWriter(&out)
	for _, f := range files {
		must(0, w.WriteHeader(&tar.Header{Name: f[0], Size: int64(len(f[1])), Format: tar.FormatGNU}))
		must(io.WriteString(w, f[1]))
	}
	must(0, w.Close())
	return out.Bytes()
}

func list(archive []byte) (formulas, others []string, err error) {
	for file, err := range bundle.Files(bytes.NewReader(archive), int64(len(archive))) {
		if err != nil {
			return nil, nil, err
		} else if guess.InArchive(file) == identify.Formula {
			formulas = append(formulas, file.Name)
		} else {
			others = append(others, file.Name)
		}
	}
	return formulas, others, nil
}

func TestArchivesAsPeoplePackThem(t *testing.T) {
	files := [][2]string{
		{"set/", ""}, {"./set/a.cnf", formula}, {`set\deep\b.CNF.gz`, string(gzipped([]byte(formula)))}, {"set/faulty.cnf", "oops"},
		{"set/7", formula}, {"set/rules.txt", "rain -> wet"}, {"../../\xcb\xe3\xc0\xfd.cnf", formula},
		{"cut", "p cnf 1 2\n1 0\n"},
		{"__MACOSX/set/._a.cnf", "\x00\x05"}, {"set/.DS_Store", "\x00"}, {".git/x.cnf", formula},
		{"README.md", formula}, {"notes.txt", "Start with\np cnf 1 1"}, {"set/a.res", "s 1\nv 1"}, {"a.drat", "1 0\n0\n"},
		{"main.c", "int main() { return a && b; }"},
	}
	wantFormulas := []string{"set/a.cnf", "set/deep/b.CNF.gz", "set/faulty.cnf", "set/7", "set/rules.txt", `\xcb\xe3\xc0\xfd.cnf`, "cut"}
	wantOthers := []string{"README.md", "notes.txt", "set/a.res", "a.drat", "main.c"}
	for _, archive := range [][]byte{zipped(files), tarred(files), gzipped(tarred(files)), append(gzipped(tarred(files)), make([]byte, 512)...)} {
		formulas, others, err := list(archive)
		if err != nil || !slices.Equal(formulas, wantFormulas) || !slices.Equal(others, wantOthers) {
			t.Errorf("formulas %q, others %q, %v", formulas, others, err)
		}
		if _, err := textfile.Open(bytes.NewReader(archive)); !bundle.Holds(err) {
			t.Errorf("%v is not taken for an archive", err)
		}
	}
}

func TestZipsOfOtherPrograms(t *testing.T) {
	holding := func(start string, headers ...zip.FileHeader) []byte {
		return append([]byte(start), zipOf(func(w *zip.Writer) {
			w.SetOffset(int64(len(start)))
			for _, header := range headers {
				must(io.WriteString(must(w.CreateHeader(&header)), formula))
			}
		})...)
	}
	withPath := func(name, checked, unicode string) zip.FileHeader {
		field := binary.LittleEndian.AppendUint32([]byte{0x75, 0x70, byte(5 + len(unicode)), 0, 1}, crc32.ChecksumIEEE([]byte(checked)))
		return zip.FileHeader{Name: name, Extra: append(field, unicode...)}
	}
	piped := zip.FileHeader{Name: "-"}
	piped.SetMode(fs.ModeNamedPipe)
	for want, archive := range map[string][]byte{
		"-":                         holding("", piped),
		"split.cnf":                 holding("PK\x07\x08", zip.FileHeader{Name: "split.cnf"}),
		"é.cnf new.cnf":             holding("", withPath("\x82.cnf", "\x82.cnf", "é.cnf"), withPath("new.cnf", "old.cnf", "old.cnf")),
		"图.cnf":                     holding("", zip.FileHeader{Name: "图.cnf", NonUTF8: true}),
		`\xcd\xbc.cnf \xca\xfd.cnf`: holding("", zip.FileHeader{Name: "\xcd\xbc.cnf", NonUTF8: true}, zip.FileHeader{Name: "\xca\xfd.cnf"}),
	} {
		if formulas, _, err := list(archive); err != nil || strings.Join(formulas, " ") != want {
			t.Errorf("got %q, %v, want %s", formulas, err, want)
		}
	}
}

func TestPaddedTar(t *testing.T) {
	var packed bytes.Buffer
	w := must(xz.NewWriter(&packed))
	must(w.Write(tarred([][2]string{{"a.cnf", formula}})))
	must(0, w.Close())
	if formulas, _, err := list(append(packed.Bytes(), make([]byte, 1024)...)); err != nil || len(formulas) != 1 {
		t.Errorf("got %q, %v", formulas, err)
	}
}

func TestRefusals(t *testing.T) {
	var many [][2]string
	for i := range bundle.MaxEntries + 1 {
		many = append(many, [2]string{fmt.Sprint(i, "/"), ""})
	}
	declaring := func(headers ...zip.FileHeader) []byte {
		return zipOf(func(w *zip.Writer) {
			for _, header := range headers {
				header.Name = "a.cnf"
				must(w.CreateRaw(&header))
			}
		})
	}
	var hugeTar bytes.Buffer
	must(0, tar.NewWriter(&hugeTar).WriteHeader(&tar.Header{Name: "a.cnf", Size: 1 << 32}))
	one, large := [][2]string{{"a.cnf", strings.Repeat(formula, 99)}}, zip.FileHeader{UncompressedSize64: 400 << 20}
	badSum := gzipped(tarred(one))
	badSum[len(badSum)-6]++
	for i, test := range []struct {
		archive []byte
		want    error
	}{
		{zipped(many), bundle.ErrTooManyEntries},
		{tarred(many), bundle.ErrTooManyEntries},
		{declaring(large, large, large), bundle.ErrTooLarge},
		{gzipped(hugeTar.Bytes()), bundle.ErrTooLarge},
		{declaring(zip.FileHeader{Flags: 1}), bundle.ErrEncrypted},
		{declaring(zip.FileHeader{Method: 14}), &textfile.Error{Cause: textfile.Unsupported, Format: "zip"}},
		{append([]byte("PK\x07\x08"), zipped(one)[:200]...), &textfile.Error{Cause: textfile.Unsupported, Format: "zip"}},
		{zipped(one)[:200], &textfile.Error{Cause: textfile.CutOff, Format: "zip"}},
		{bytes.Replace(zipped(one), []byte("1 0"), []byte("2 0"), 1), &textfile.Error{Cause: textfile.Damaged, Format: "zip"}},
		{tarred(one)[:700], &textfile.Error{Cause: textfile.CutOff, Format: "tar"}},
		{badSum, &textfile.Error{Cause: textfile.Damaged, Format: "gzip"}},
	} {
		if _, _, err := list(test.archive); !reflect.DeepEqual(err, test.want) {
			t.Errorf("archive %d: got %v, want %v", i, err, test.want)
		}
	}
}
