package guess

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/satdoku/satdoku/internal/dev/corpus"
	"github.com/satdoku/satdoku/internal/identify"
)

// asDropped asks as the page does.
func asDropped(name string, head []byte) identify.Kind {
	return cmp.Or(identify.AtSight(name, head), Kind(name, bytes.NewReader(head)))
}

func gzipped(text string) []byte {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, _ = w.Write([]byte(text)) // a buffer cannot fail
	_ = w.Close()
	return packed.Bytes()
}

// asSaved returns a text in the forms in which editors save it.
func asSaved(text string) map[string][]byte {
	var little, big []byte
	for _, unit := range utf16.Encode([]rune("\ufeff" + text)) {
		little, big = append(little, byte(unit), byte(unit>>8)), append(big, byte(unit>>8), byte(unit))
	}
	return map[string][]byte{
		"plain": []byte(text), "BOM": []byte("\ufeff" + text),
		"CRLF": []byte(strings.ReplaceAll(text, "\n", "\r\n")), "CR": []byte(strings.ReplaceAll(text, "\n", "\r")),
		"UTF-16LE": little, "UTF-16BE": big, "gzip": gzipped(text),
	}
}

func TestTextIsKnownHoweverItIsSaved(t *testing.T) {
	for _, test := range []struct {
		name, text string
		want       identify.Kind
	}{
		{"f.sdk", "c 数独\np\tcnf  2 1\n1 -2 0\n", identify.Formula},
		{"f", "c p edge 3 3\n1 -2 0\n2 0\n", identify.Formula},
		{"f", "1 2 0 3 4 0 1 3 0\n-1 -2 0 -3 -4 0\n", identify.Formula},
		{"f", strings.Repeat("c 1 2 3 4 5 6 7 8 9\n", 5000), identify.Formula},
		{"f.txt", "x1 | x2 | x3 | x4\nx5 | x6 | x7 | x8\n", identify.Formula},
		{"f.txt", "sat -> !sun\nsat\n", identify.Formula},
		{"f.txt", "x1 2 3 4 5 6 0\nx7 8 9 10 11 12 0\n", identify.Formula},
		{"f.txt", "1 | . | . | 4\n. | 4 | 1 | .\n2 | . | . | 3\n. | 3 | 2 | .\n", identify.Puzzle},
		{"f.cnf", "this is prose\n", identify.Formula},
		{"f", "s 1\nv 1 -2\nt 3\n", identify.Result},
		{"f", "c done\ns UNSATISFIABLE\n", identify.Result},
		{"f", "SAT\n1 -2 0\n", identify.Result},
		{"f", "v 1 -2 0\n", identify.Result},
		{"f", "1 2 0\nd 1 2 3 0\n0\n", identify.Proof},
		{"f", "c no deletions\n1 2 0\n-1 0\n0\n", identify.Proof},
		{"f.cnf", "1 2 0\n-1 0\n0\n", identify.Formula},
		{"f", "1 2 0\n-1 0\n%\n0\n", identify.Formula},
		{"f", "5 1 0 1 2 0\n6 0 5 3 4 0\n", identify.Proof},
		{"f", "8 d 0\n9 1 2 0 1 2 0\n9 d 1 2 0\n10 1 0 9 3 4 0\n11 2 0 10 5 6 0\n", identify.Proof},
		{"f.lrat.txt", "5 1 0\n", identify.Proof},
		{"f", "1 2 0 0\n2 1 0 0\n3 0 1 0\n4 0 2 0\n", identify.Puzzle},
		{"f.DRAT", "1 2 0\n0\n", identify.Proof},
		{"f.txt", "#clauses atoms instances\n5 50 200\n", identify.Sweep},
		{"f.bm", "5 50 200\n", identify.Sweep},
		{"f.cnf", "c graph\np edge 2 1\ne 1 2\n", identify.Graph},
		{"f", "e 1 2\ne 2 3\n", identify.Graph},
		{"f.cnf", "12..34..21..4...\n", identify.Puzzle},
		{"f", "1 2 3 0\n0 0 1 2\n2 1 0 0\n4 3 2 0\n", identify.Puzzle},
		{"f", "My puzzle\n1 . | . 4\n. 4 | 1 .\n----+----\n2 . | . 3\n. 3 | 2 .\n", identify.Puzzle},
		{"f", "# killers\n................ cages=aabbccddeeffgghh sums=3,7,7,3,3,7,7,3\n", identify.Puzzle},
		{"f", "1200\n3400\n2100\n4000\n", identify.Puzzle},
		{"f", "1 -1 -1 -1\n-1 -1 2 -1\n-1 3 -1 -1\n-1 -1 -1 4\n", identify.Puzzle},
		{"f", "2x2x:1e2b3e4\n", identify.Puzzle},
		{"f", "https://sudokupad.app/abcdefghij\n", identify.Puzzle},
		{"f.json", `{"size": 4, "grid": [[{}, {}]]}`, identify.Puzzle},
		{"f.json", `{"name": "shop", "items": [1, 2]}`, identify.Unknown},
		{"f", "Dear reader, it is 2026. This is a letter.\n", identify.Unknown},
	} {
		for form, data := range asSaved(test.text) {
			if got := asDropped(test.name, data[:min(len(data), identify.HeadSize)]); got != test.want {
				t.Errorf("%s, %s: %.40q is kind %q, want %q", test.name, form, test.text, got, test.want)
			}
		}
	}
}

func TestOtherContent(t *testing.T) {
	for _, test := range []struct {
		name, data string
		want       identify.Kind
	}{
		{"f", "", identify.Unknown},
		{"f.png", "\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", identify.Unknown},
		{"f", "\x1f\x8b\x08\x00", identify.Unknown},
		{"f.cnf", "PK\x03\x04", identify.Archive},
		{"f.tar.bz2", "BZh9", identify.Archive},
		{"F.TAR (1).bz2", "BZh9", identify.Archive},
		{"f.tbz", "BZh9", identify.Archive},
		{"tar.target.bz2", "BZh9", identify.Unknown},
		{"f.json", " {\n \"format\" : \"satdoku backup\"", identify.Backup},
		{"f.json", `{"format": "satdoku"}`, identify.Unknown},
		{"f.sdm.gz", "\x1f\x8b\x08\x00", identify.Puzzle},
		{"f.drat.xz", "\xfd7zXZ\x00", identify.Proof},
		{"f", "a\x02\x05\x00d\x02\x04\x00", identify.Proof},
		{"f", "a\x00", identify.Proof},
		{"f", "a\x0a\x02\x00\x02\x04\x00", identify.Proof},
		{"f", "d" + strings.Repeat("\x82\x83\x24", identify.HeadSize/3), identify.Proof},
		{"f", "１２．．\n３４．．\n２１．．\n４．．．\n", identify.Puzzle},
	} {
		if got := asDropped(test.name, []byte(test.data)); got != test.want {
			t.Errorf("%s: %q is kind %q, want %q", test.name, test.data, got, test.want)
		}
	}
}

func TestCorpusIsKnownWithoutNames(t *testing.T) {
	for pattern, want := range map[string]identify.Kind{
		"sudoku-formats/*": identify.Puzzle, "sudoku-imports/*": identify.Puzzle,
		"cnf/quirks/*.cnf": identify.Formula, "cnf/course/*": identify.Formula, "cnf/res/*.res": identify.Result,
	} {
		paths, err := filepath.Glob(corpus.Path(t, pattern))
		if err != nil || len(paths) == 0 {
			t.Fatalf("no files match %s: %v", pattern, err)
		}
		for _, path := range paths {
			data, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			if got := asDropped("", data[:min(len(data), identify.HeadSize)]); got != want && filepath.Ext(path) != ".md" {
				t.Errorf("%s is kind %q, want %q", path, got, want)
			}
		}
	}
}

func FuzzGuess(f *testing.F) {
	f.Add([]byte("p cnf 1 1\n1 0\n"))
	f.Add([]byte("\xff\xfed\x00 \x00v"))
	f.Fuzz(func(t *testing.T, head []byte) {
		if seen, opened := identify.AtSight("", head), Kind("", bytes.NewReader(head)); seen != identify.Unknown && seen != opened {
			t.Errorf("the page sees %q, and the commands %q", seen, opened)
		}
	})
}
