package dimacs

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"pgregory.net/rapid"

	"github.com/satdoku/satdoku/internal/dev/corpus"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/textfile"
)

// describe shows a formula as its variable count and its clauses.
func describe(f *cnf.Formula) string {
	var text strings.Builder
	fmt.Fprint(&text, f.NumVars(), " ")
	for _, clause := range f.Clauses() {
		fmt.Fprint(&text, clause)
	}
	return text.String()
}

func TestCleanInAllButLooks(t *testing.T) {
	const want = "3 [1 -2][2 3]"
	long := strings.Repeat("x", 3*bufferSize)
	for _, text := range []string{
		"p cnf 3 2\n1 -2 0\n2 3 0\n",
		"p cnf 3 2\r1 -2 0\rc x\r2 3 0\r",
		"\ufeff  p\tcnf  3 2 \r\n\t1\t-2\t0\t\r\n\r\n2 3 0",
		"P CNF 3 2 c a note\nC shouting\n1 -2 0 c a note\n2 3 0 comment",
		"c p cnf 9 9\ncp cnf 9 9\np cnf 3 2\n1\nc inside 5 0\n-2\n0 2 3",
		"c " + long + "\np cnf 3 2\n1 -2 0\nc" + long + "\n2 3 0\nc " + long,
		"c \xca\xfd\xb6\xc0 \x00\np cnf 3 2\n1 -2 0 2 3 0\n",
		"p cnf 3 2\n1 -2 0\n2 3 0\n%\n0\n\nc the end\n",
		"p cnf 3 2\n1 -2 0\n2 3\n%\n0\n",
		"%\n% a comment of another kind\np cnf 3 2\n1 -2 0\n% and here\n2 3 0\n",
		"p cnf 3 2\n+1 -02 00\n2 3 0\n\x1a",
		"p\u00a0cnf 3\u30002\n1\u00a0−2 0\n２ ３ ０\n",
	} {
		file, err := Read(strings.NewReader(text), Options{Strict: true})
		if err != nil {
			t.Errorf("%.60q: %v", text, err)
		} else if got := describe(file.Formula); got != want {
			t.Errorf("%.60q: got %s, want %s", text, got, want)
		}
	}
}

func TestReadAsWritten(t *testing.T) {
	for _, test := range []struct {
		text, want string
		warnings   []Problem
	}{
		{"p cnf 0 0", "0 ", nil},
		{"p cnf 9 3\n1 1 0 2 -2 0\n0\n", "9 [1 1][2 -2][]", nil},
		{"c\n1 2 0\n", "2 [1 2]", []Problem{{Cause: NoHeader, Line: 2}}},
		{"p cnf 2 1\n1 0\n2 0\n", "2 [1][2]", []Problem{{Cause: ClauseCount, Line: 3, Declared: 1, Found: 2}}},
		{"c\np cnf 2 5\n1 0\n", "2 [1]", []Problem{{Cause: CutOff, Line: 2, Declared: 5, Found: 1}}},
		{"p cnf 2 2\n1 0\n-3 7 0\n", "7 [1][-3 7]",
			[]Problem{{Cause: VarsAboveHeader, Line: 3, Text: "-3", Declared: 2, Found: 7}}},
		{"p cnf 1 1\n1 0\n0\n", "1 [1][]", []Problem{{Cause: UncountedZero, Line: 3}}},
		{"p cnf 1 1\n1 0\n0\n1 0", "1 [1][][1]",
			[]Problem{{Cause: ClauseCount, Line: 3, Declared: 1, Found: 3}, {Cause: StrayZero, Line: 3}}},
		{"p cnf 3 2\n1 0\n2 3", "3 [1][2 3]", []Problem{{Cause: OpenEnd, Line: 3}}},
		{"p cnf 3 2\n1 0\n2 3\n", "3 [1][2 3]", nil},
		{"p cnf 2 2\n1 0-2 0", "2 [1][-2]", []Problem{{Cause: GluedZero, Line: 2, Text: "0-2"}}},
		{"1 02 0", "2 [1 2]", []Problem{{Cause: GluedZero, Line: 1, Text: "02"}, {Cause: NoHeader, Line: 1}}},
		{"01 02 0", "2 [1 2]", []Problem{{Cause: NoHeader, Line: 1}}},
		{"p cnf 2 1\n1 02 0", "2 [1 2]", []Problem{{Cause: GluedZero, Line: 2, Text: "02"}}},
		{"p cnf 2 1\n-01 02 0", "2 [-1 2]", nil},
		{"p cnf 5 1.0\n1 0", "5 [1]", []Problem{{Cause: BadHeader, Line: 1, Text: "p cnf 5 1.0"}}},
		{"p cnf 2\n1 0", "1 [1]", []Problem{{Cause: BadHeader, Line: 1, Text: "p cnf 2"}}},
		{"p cnf -2 1\n1 0", "1 [1]", []Problem{{Cause: BadHeader, Line: 1, Text: "p cnf -2 1"}}},
		{"p cnf 2 1 9\n1 0", "2 [1]", []Problem{{Cause: BadHeader, Line: 1, Text: "p cnf 2 1 9"}}},
		{"p cnf 1 1\n1 0\n%\nthe end", "1 [1]", []Problem{{Cause: IgnoredTail, Line: 4, Text: "the end"}}},
		{"p cnf 1 1\n1 0\n%\nmore\nx1 0", "1 [1]", []Problem{{Cause: AfterEnd, Line: 5, Text: "x1 0"}}},
		{"p cnf 1 1\n1 0\n%\n0\n-1 0\n", "1 [1]", []Problem{{Cause: AfterEnd, Line: 5, Text: "-1 0"}}},
	} {
		file, err := Read(strings.NewReader(test.text), Options{Relaxed: true})
		if err != nil {
			t.Fatalf("%q: %v", test.text, err)
		}
		same := slices.EqualFunc(file.Warnings, test.warnings, func(a *Problem, b Problem) bool { return *a == b })
		if got := describe(file.Formula); got != test.want || !same {
			t.Errorf("%q: got %s with warnings %v", test.text, got, file.Warnings)
		}
		doubtful := len(test.warnings) > 0 && test.warnings[0].Relaxable()
		if _, err := Read(strings.NewReader(test.text), Options{}); (err != nil) != doubtful || Relaxable(err) != doubtful {
			t.Errorf("%q read by default: got error %v", test.text, err)
		}
		if _, err := Read(strings.NewReader(test.text), Options{Strict: true}); (err != nil) != (test.warnings != nil) {
			t.Errorf("%q read strictly: got error %v", test.text, err)
		}
	}
}

func TestMissingZeros(t *testing.T) {
	for _, test := range []struct {
		text, want string
		warning    Cause
	}{
		{"p cnf 3 5\n1 0\n1 2\nc\n-3\n3 0\n2", "3 [1][1 2][-3][3][2]", MissingZeros},
		{"p cnf 4 3\n1 2\n3 0\n-4 1\n", "4 [1 2][3][-4 1]", OpenLines}, // or two of three clauses, each over two lines
		{"p cnf 2 2\n1 2\n-1 0\n", "2 [1 2][-1]", MissingZeros},
		{"p cnf 2 2\n1 2\n-1\n", "2 [1 2][-1]", MissingZeros},
		{"p cnf 2 3\n1 2\n-1\n", "2 [1 2 -1]", CutOff},      // lines do not match the header either
		{"p cnf 2 2\n1 2\n0\n", "2 [1 2]", CutOff},          // would invent an empty clause
		{"p cnf 3 3\n1 0 2\n3 0\n", "3 [1][2 3]", CutOff},   // not one clause a line
		{"p cnf 3 3\n1\n2 0\n3\n0\n", "3 [1 2][3]", CutOff}, // line ends are shown to mean nothing
	} {
		file, err := Read(strings.NewReader(test.text), Options{Relaxed: true})
		if err != nil {
			t.Fatalf("%q: %v", test.text, err)
		}
		got := describe(file.Formula)
		if got != test.want || len(file.Warnings) != 1 || file.Warnings[0].Cause != test.warning {
			t.Errorf("%q: got %s with warnings %v", test.text, got, file.Warnings)
		}
	}
}

func TestErrors(t *testing.T) {
	for text, want := range map[string]Problem{
		"":                                {Cause: NoFormula, Line: 1},
		"c only\n\n":                      {Cause: NoFormula, Line: 1},
		"\n5 3 4\n6 7 2\n":                {Cause: NoFormula, Line: 2},
		"a long story":                    {Cause: NotLiteral, Line: 1, Text: "a"},
		"p cnf 2 1\r\n\r\n1 2x 0":         {Cause: NotLiteral, Line: 3, Text: "2x"},
		"p cnf 2 1\r1 - 2 0":              {Cause: NotLiteral, Line: 2, Text: "-"},
		"p cnf 2 1\n1 -0 0":               {Cause: NotLiteral, Line: 2, Text: "-0"},
		"p cnf 2 1\n1 cat 0":              {Cause: NotLiteral, Line: 2, Text: "cat"},
		"p cnf 2 1\n1,2,0":                {Cause: NotLiteral, Line: 2, Text: "1,2,0"},
		"\x89PNG\r\n\x1a\n\x00\x00":       {Cause: NotText, Line: 1, Text: "\ufffdPNG"},
		"p cnf 2\n1 y 0":                  {Cause: NotLiteral, Line: 2, Text: "y"},
		"p cnf 2\n":                       {Cause: NoFormula, Line: 1},
		"p cnf 1 1\n1 0\np cnf 1 1":       {Cause: LateHeader, Line: 3, Text: "p cnf 1 1"},
		"p wcnf 2 1 9\n9 1 0":             {Cause: OtherFormat, Line: 1, Text: "p wcnf 2 1 9", Format: "WCNF"},
		"3 1 0\nh 1 2 0":                  {Cause: OtherFormat, Line: 2, Text: "h 1 2 0", Format: "WCNF"},
		"p cnf 2 1\na 1 0\n":              {Cause: OtherFormat, Line: 2, Text: "a 1 0", Format: "QDIMACS"},
		"p cnf 2 1\nx1 -2 0\n":            {Cause: OtherFormat, Line: 2, Text: "x1 -2 0", Format: "XOR-CNF"},
		"p cnf 2 1\n1 0\na 2 0\n":         {Cause: OtherFormat, Line: 3, Text: "a 2 0", Format: "iCNF"},
		"p icnf\ni 1 0\n":                 {Cause: OtherFormat, Line: 1, Text: "p icnf", Format: "iCNF"},
		"o 1 1 2 0\na 2 0 l 1 0\n":        {Cause: IsFRAT, Line: 1, Format: "FRAT"},
		"o\x01\x02\x00o\x02\x03\x00":      {Cause: IsFRAT, Line: 1, Format: "FRAT"},
		"p cnf 20000001 1\n":              {Cause: TooManyVars, Line: 1, Text: "p cnf 20000001 1"},
		"p cnf 1 1\n-20000001 0":          {Cause: TooManyVars, Line: 2, Text: "-20000001"},
		"p cnf 1 1\n4294967297 0":         {Cause: TooManyVars, Line: 2, Text: "4294967297"},
		strings.Repeat("9", 2*bufferSize): {Cause: TooManyVars, Line: 1, Text: strings.Repeat("9", 60) + "…"},
	} {
		_, err := Read(strings.NewReader(text), Options{})
		if got, ok := errors.AsType[*Problem](err); !ok || *got != want {
			t.Errorf("%.60q: got %v, want %v", text, err, &want)
		}
	}
}

func TestCutOffArchiveIsNeverAFormula(t *testing.T) {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	for i := range 500 {
		_, _ = fmt.Fprintf(w, "%d -%d 0\n", i+1, i*i%97+1)
	}
	_, _ = io.WriteString(w, "%\n0\n")
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	for length := packed.Len() - 1; length > 2; length -= 7 {
		_, err := Read(bytes.NewReader(packed.Bytes()[:length]), Options{})
		if fault, ok := errors.AsType[*textfile.Error](err); !ok || fault.Cause != textfile.CutOff {
			t.Fatalf("cut to %d bytes: got %v", length, err)
		}
	}
}

func TestNoCutLosesALiteralUnnoticed(t *testing.T) {
	for _, text := range []string{
		"p cnf 120 4\n1 -20 0\n-120 3 0\n4 0\n10 -100 7 0\n",
		"p cnf 9 4\r\n1 2\r\n3 0\r\n4 5\r\n6 0\r\n-1 -2\r\n7 0\r\n8 9 0\r\n",
	} {
		for length := range strings.LastIndex(text, " 0") {
			if file, err := Read(strings.NewReader(text[:length]), Options{}); err == nil {
				t.Errorf("%q is read as %s", text[:length], describe(file.Formula))
			}
		}
	}
}

func TestHeaderAllocatesNothing(t *testing.T) {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	file, err := Read(strings.NewReader("p cnf 20000000 2000000000\n20000000 0\n"), Options{Relaxed: true})
	runtime.ReadMemStats(&after)
	if err != nil || file.Formula.NumVars() != MaxVars {
		t.Fatalf("got %v, %v", file, err)
	}
	if allocated := after.TotalAlloc - before.TotalAlloc; allocated > 1<<20 {
		t.Errorf("allocated %d bytes", allocated)
	}
}

func TestCommentsAreKeptWithinBounds(t *testing.T) {
	text := "c  first \r\nc " + strings.Repeat("数", maxCommentLength) + "\n" +
		strings.Repeat("c more\n", maxComments) + "1 0"
	file, err := Read(strings.NewReader(text), Options{})
	if err != nil {
		t.Fatal(err)
	}
	if len(file.Comments) != maxComments || file.Comments[0] != "first" || len(file.Comments[1]) > maxCommentLength+2 {
		t.Errorf("got %d comments, starting %.20q", len(file.Comments), file.Comments[:2])
	}
}

func TestAnyLayoutGivesTheSameFormula(t *testing.T) {
	gaps := []string{
		" ", "\t", "\n", "\r\n", "\r", "\u00a0", "\nc 1 0\n", "\rc p cnf 1 1\r\n", strings.Repeat(" ", lookahead-3),
	}
	literal := rapid.Int32Range(-MaxVars, MaxVars).Filter(func(l int32) bool { return l != 0 })
	rapid.Check(t, func(t *rapid.T) {
		clauses := rapid.SliceOf(rapid.SliceOf(literal)).Draw(t, "clauses")
		want := new(cnf.Formula)
		var body strings.Builder
		for _, clause := range clauses {
			var lits []cnf.Lit
			for _, l := range append(clause, 0) {
				lits = append(lits, cnf.Lit(l))
				fmt.Fprint(&body, l, rapid.SampledFrom(gaps).Draw(t, "gap"))
			}
			want.Add(lits[:len(clause)]...)
		}
		text := fmt.Sprintf("p cnf %d %d\n%s", want.NumVars(), len(clauses), &body)
		file, err := Read(iotest.OneByteReader(strings.NewReader(text)), Options{Strict: true})
		if err != nil {
			t.Fatal(err)
		}
		if got := describe(file.Formula); got != describe(want) {
			t.Fatalf("got %s, want %s", got, describe(want))
		}
	})
}

func TestQuirksWarnWhereDue(t *testing.T) {
	for _, row := range corpus.Rows(t, "cnf/quirks/answers.tsv")[1:] {
		file, err := Read(bytes.NewReader(corpus.Read(t, "cnf/quirks/"+row[0])), Options{})
		if err != nil {
			t.Fatalf("%s: %v", row[0], err)
		}
		if warns := len(file.Warnings) > 0; warns != (row[2] == "yes") {
			t.Errorf("%s: got warnings %v", row[0], file.Warnings)
		}
	}
}
