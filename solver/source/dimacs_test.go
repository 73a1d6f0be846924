package source

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/corpus"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
)

func namesOf(f *File) string {
	var names []string
	for v := 1; v <= f.NumVars(); v++ {
		if f.Name(v) != "" {
			names = append(names, fmt.Sprint(v, "=", f.Name(v)))
		}
	}
	return strings.Join(names, " ")
}

func printed(t *testing.T, f *File) *File {
	t.Helper()
	var out strings.Builder
	if err := dimacs.Write(&out, f.Formula, f.Legend()...); err != nil {
		t.Fatal(err)
	}
	return mustRead(t, out.String())
}

func TestNameComments(t *testing.T) {
	for comments, want := range map[string]string{
		"c 1 wifi":                                  "1=wifi",
		"c 9 wifi\nc 4 gps\nc 100 variables":        "4=gps 9=wifi",
		"c 1 a\nc 2 k!0\nc 3 =\nc 4 =\nc 5 b":       "1=a 2=k!0 3== 4==#4 5=b",
		"c 1 Root\nc 2 Power Save\nc 3 Radio":       "1=Root 2=Power Save 3=Radio",
		"c 1 wifi\nc 2 sensors\nc 3 gps":            "1=wifi 2=sensors 3=gps",
		"c 2 maps\nc 1 gps\nc 4 dark mode\nc 3 k!0": "1=gps 2=maps 3=k!0 4=dark mode",
		"c 1 Base\nc 2 Wifi\nc 3 64\nc 4 2":         "1=Base 2=Wifi 3=64 4=2",
		"c 1 Car\nc 2 Model\nc 3 Radio":             "1=Car 2=Model 3=Radio",
		"c 1 2\nc 2 3\nc 3 4":                       "",
		"c 1 CONFIG_A bool\nc 2 N nonbool 8":        "1=CONFIG_A 2=N",
		"c 1 A\nc 2$ _X2":                           "1=A 2=_X2",
		"c 1 = 下雨\nc 2: 带伞":                         "1=下雨 2=带伞",
		"c varname 2 p_{1,2}\nc varname 3 7 up":     "2=p_{1,2} 3=7 up",
		"c main::1::x!0@1#2 3 -4 TRUE 5\nc goto_symex::\\guard#1 6\nc y#1 3 FALSE": "3=main::1::x!0@1#2[0] 4=not(main::1::x!0@1#2[1]) " +
			"5=main::1::x!0@1#2[3] 6=goto_symex::\\guard#1",
		"c 1 a\x1b[2J":                     "1=a\ufffd[2J",
		"c 100 variables\nc 3 clauses":     "",
		"c 3 variables\nc 4 clauses":       "",
		"c 1 clause":                       "",
		"c 3 SAT instance":                 "",
		"c 3 SAT":                          "",
		"c 7 pigeons\nc 6 holes":           "",
		"c 8 queens\nc 2024 edition":       "",
		"c 100 个变量\nc 20 个子句":              "",
		"c 1 2 0\nc 2 -3 0":                "",
		"c 1 rows\nc 2 columns\nc 3 boxes": "",
		"c 1 each cell has a digit\nc 2 each row has every digit": "",
		"c seed 5\nc clauses: 12\nc see issue#4 for more":         "",
	} {
		for _, text := range []string{comments + "\np cnf 100 1\n1 0\n", "p cnf 100 1\n1 0\n" + comments} {
			f := mustRead(t, text)
			if got := namesOf(f); got != want || f.HasNames() != (want != "") {
				t.Errorf("%q names %q, want %q", text, got, want)
			}
			if got := namesOf(printed(t, f)); got != want {
				t.Errorf("%q, printed, names %q", text, got)
			}
		}
	}
}

func TestALongListOfNamesBeforeTheHeader(t *testing.T) {
	var text strings.Builder
	for v := 1; v <= 9000; v++ {
		fmt.Fprintf(&text, "c %d feature%[1]d\n", v)
	}
	if f := mustRead(t, text.String()+"p cnf 9000 1\n1 0"); f.Name(9000) != "feature9000" {
		t.Errorf("the last is %q", f.Name(9000))
	}
}

func TestLits(t *testing.T) {
	f := mustRead(t, "c varname 1 wifi\nc varname 2 two words\nc varname 3 p(1,2)\nc a::b -1\np cnf 6 1\nx1 2 3 4 5 6 0")
	got, err := f.Lits(`wifi -"two words",！p(1,2) -4 x5 a::b 0`)
	if want := []cnf.Lit{1, -2, -3, -4, 5, -1}; err != nil || !slices.Equal(got, want) {
		t.Errorf("got %v, %v", got, err)
	}
	for _, unknown := range []string{"7", "x1", "gps", "0 1", f.Label(7)} {
		if got, err := f.Lits(unknown); err == nil {
			t.Errorf("%q is %v", unknown, got)
		}
	}
}

func TestLitsInOtherSpellings(t *testing.T) {
	f := mustRead(t, "p_1 | q2 | r")
	got, err := f.Lits(`p₁ -p1 q_{2} r̄`)
	if want := []cnf.Lit{1, -1, 2, -3}; err != nil || !slices.Equal(got, want) {
		t.Errorf("got %v, %v", got, err)
	}
	for _, unknown := range []string{`"`, `“`, `\`, `\bar`, `\bar{`, `_{`, "-", "\u0304", "\xff"} {
		if got, err := f.Lits(unknown); err == nil {
			t.Errorf("%q is %v", unknown, got)
		}
	}
}

func TestNumbersThatAreNames(t *testing.T) {
	f := mustRead(t, "c varname 1 64\nc varname 3 3\nc varname 4 2\np cnf 4 1\n1 0")
	got, err := f.Lits(`-64 3 "2" -#2 #4 ` + f.Label(-2) + " " + f.Label(4))
	if want := []cnf.Lit{-1, 3, 4, -2, 4, -2, 4}; err != nil || !slices.Equal(got, want) {
		t.Errorf("got %v, %v", got, err)
	}
	for _, text := range []string{"2", "1 -2", "！２"} {
		_, err := f.Lits(text)
		if got, ok := errors.AsType[*AmbiguousError](err); !ok || *got != (AmbiguousError{"2", 4}) {
			t.Errorf("%q: got %v", text, err)
		}
	}
}

func TestWhatRefusesACount(t *testing.T) {
	for line, want := range map[string]dimacs.Cause{
		"c p weight -1 0.3 0": dimacs.Weights, "c weights 0.5 0.5 1e-3 1": dimacs.Weights, "w 1 0.3": dimacs.Weights,
		"c ind 1 3 0": dimacs.BadProjection, "c ind x1 x2 0": dimacs.BadProjection,
		"c t wmc": "", "c weights are not used": "", "c w 3": "",
	} {
		f := mustRead(t, "p cnf 2 1\n"+line+"\n1 2 0\n")
		problem := f.CountProblem()
		if (problem == nil) != (want == "") || problem != nil && (problem.Cause != want || problem.Line != 2) {
			t.Errorf("%q: got %v, want %q", line, problem, want)
		}
		if want == dimacs.Weights && printed(t, f).CountProblem() == nil {
			t.Errorf("%q is lost in printing", line)
		}
	}
}

func TestProjection(t *testing.T) {
	for comments, want := range map[string][]int{
		"c ind 3 1 0\nc ind 1 4 0": {1, 3, 4}, "c p show 2 0": {2}, "c p show 0": {}, "c ind is short for independent": nil,
	} {
		f := mustRead(t, "p cnf 4 1\n"+comments+"\n1 0")
		for _, f := range []*File{f, printed(t, f)} {
			if got := f.Projection(); !slices.Equal(got, want) || got == nil != (want == nil) || len(f.Warnings) > 0 {
				t.Errorf("%q: %v, %v", comments, got, f.Warnings)
			}
		}
	}
	if got := printed(t, mustRead(t, "a | b & c")).Counted(); !slices.Equal(got, []int{1, 2, 3}) {
		t.Errorf("printed logic text counts %v", got)
	}
}

func TestProblems(t *testing.T) {
	for text, want := range map[string]dimacs.Problem{
		"p cnf 2 1\nc ind 1 5 0\n1 0":   {Cause: dimacs.BadProjection, Line: 2, Text: "5"},
		"c 1 \xcf\xc2\np cnf 2 1\n1 0":  {Cause: dimacs.NameEncoding, Line: 1},
		"p cnf 2 1\nx1 2":               {Cause: dimacs.BadXOR, Line: 2, Text: "x1 2"},
		"p cnf 2 1\nx0":                 {Cause: dimacs.BadXOR, Line: 2, Text: "x0"},
		"p cnf 2 1\nx1 x2 0":            {Cause: dimacs.BadXOR, Line: 2, Text: "x1 x2 0"},
		"p cnf 2 2\n1\nx1 2 0":          {Cause: dimacs.BadXOR, Line: 3, Text: "x1 2 0"},
		"p cnf 2 1\nx1 3 0":             {Cause: dimacs.VarsAboveHeader, Line: 2, Text: "3", Declared: 2, Found: 3},
		"p cnf 2 3\nx1 2 0\n1 0":        {Cause: dimacs.CutOff, Line: 1, Declared: 3, Found: 2},
		"p cnf 2 1\nx1 99999999999 0\n": {Cause: dimacs.TooManyVars, Line: 2, Text: "99999999999"},
	} {
		_, err := Read(strings.NewReader(text), dimacs.Options{Strict: true})
		if got, ok := errors.AsType[*dimacs.Problem](err); !ok || *got != want {
			t.Errorf("%q: got %v, want %+v", text, err, want)
		}
	}
}

func TestLinesOfClauses(t *testing.T) {
	for text, want := range map[string][]int{
		"c\np cnf 3 6\n1 0\n2 0 3 0\nc\n\n1\n2 0\nx 1 -2 0\n0": {3, 4, 4, 7, 10, 9, 9},
		"p cnf 3 4\n1 2\nc\n3\n1\n2\n":                         {2, 4, 5, 6},
	} {
		f := mustRead(t, text)
		var got []int
		for i := range f.Formula.NumClauses() {
			got = append(got, f.Origin(i).Line)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q: lines %v, want %v", text, got, want)
		}
	}
}

func TestOnlyTheCorpusFeatureModelsHaveNames(t *testing.T) {
	count := 0
	err := filepath.WalkDir(corpus.Path(t, "cnf"), func(path string, _ fs.DirEntry, err error) error {
		if text, _ := os.ReadFile(path); strings.Contains(path, ".cnf") {
			if f, err := read(string(text)); err == nil {
				if count++; f.HasNames() != strings.Contains(path, "feature-models") || f.Logic {
					t.Errorf("%s names %.200s", path, namesOf(f))
				}
			}
		}
		return err
	})
	if err != nil || count == 0 {
		t.Errorf("%d files: %v", count, err)
	}
}

// randomXORs writes XOR lines and clauses, and says what they mean.
func randomXORs(r *rand.Rand, vars, xors, clauses, longest int) (string, func(cnf.Model) bool) {
	text := fmt.Sprintf("p cnf %d %d\n", vars, xors+clauses)
	lines := make([][]cnf.Lit, xors+clauses)
	for _, i := range r.Perm(len(lines)) {
		length := 3
		if i < xors {
			text, length = text+[]string{"x", "x "}[r.IntN(2)], 1+r.IntN(longest)
		}
		for range length {
			lines[i] = append(lines[i], cnf.Lit((1+r.IntN(vars))*(1-2*r.IntN(2))))
		}
		text += strings.Trim(fmt.Sprint(lines[i]), "[]") + " 0\n"
	}
	return text, func(m cnf.Model) bool {
		for i, line := range lines {
			if held := len(slices.DeleteFunc(slices.Clone(line), func(l cnf.Lit) bool { return !m.Holds(l) })); held == 0 || i < xors && held%2 == 0 {
				return false
			}
		}
		return true
	}
}

func TestXORLinesAgainstBruteForce(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for range 150 {
		text, meaning := randomXORs(r, 1+r.IntN(9), 1+r.IntN(3), r.IntN(3), 16)
		agree(t, text, mustRead(t, text), meaning)
	}
}

func TestXORLinesAgainstCryptoMiniSat(t *testing.T) {
	peer := corpus.Peer(t, "cryptominisat5")
	r, seen := rand.New(rand.NewPCG(5, 6)), map[cnf.Status]int{}
	for range 40 {
		text, meaning := randomXORs(r, 30, 16, 70, 14)
		command := exec.Command(peer, "--verb", "0")
		command.Stdin = strings.NewReader(text)
		out, _ := command.Output() // it exits 10 or 20
		theirs, err := dimacs.ReadResult(bytes.NewReader(out))
		if err != nil {
			t.Fatal(err)
		}
		f := mustRead(t, text)
		ours, err := solver.Solve(t.Context(), f.Formula, solver.Options{})
		if err != nil || ours.Status != theirs.Status || ours.Status == cnf.Sat && (!meaning(ours.Model) || f.Falsified(theirs) != nil) {
			t.Fatalf("%s: %v, %v; the peer says %v", text, ours.Status, err, theirs.Status)
		}
		seen[ours.Status]++
	}
	if len(seen) != 2 {
		t.Errorf("the answers were %v", seen)
	}
}

func TestGaussFindsLongXORLines(t *testing.T) {
	text, meaning := randomXORs(rand.New(rand.NewPCG(7, 8)), 150, 140, 0, 100)
	f := mustRead(t, text)
	result, err := solver.Solve(t.Context(), f.Formula, solver.Options{})
	if err != nil || result.Method != solver.ByGauss || result.Status != cnf.Sat || !meaning(result.Model) {
		t.Errorf("%v by %s, %v", result.Status, result.Method, err)
	}
}

// BenchmarkPlainDIMACS shows what names and lines cost a file of 100 MB that has no use for them.
func BenchmarkPlainDIMACS(b *testing.B) {
	const vars, clauses = 1_000_000, 4_200_000
	r, text := rand.New(rand.NewPCG(1, 1)), fmt.Appendf(nil, "p cnf %d %d\n", vars, clauses)
	for range clauses {
		text = fmt.Appendf(text, "%d %d %d 0\n", 1+r.IntN(vars), -1-r.IntN(vars), 1+r.IntN(vars))
	}
	for name, read := range map[string]func(io.Reader) error{
		"dimacs": func(r io.Reader) error { _, err := dimacs.Read(r, dimacs.Options{}); return err },
		"source": func(r io.Reader) error { _, err := Read(r, dimacs.Options{}); return err },
	} {
		b.Run(name, func(b *testing.B) {
			b.SetBytes(int64(len(text)))
			b.ReportAllocs()
			for b.Loop() {
				if err := read(bytes.NewReader(text)); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
