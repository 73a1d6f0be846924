package dimacs

import (
	"bytes"
	"errors"
	"flag"
	"log"
	"strings"
	"testing"
	"testing/iotest"

	"pgregory.net/rapid"
)

// TestMain fixes the seed of the property tests. Passing -rapid.seed=0 draws new cases.
func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		log.Fatal(err)
	}
	m.Run()
}

// checkRead holds for any bytes: they give a Problem with a line, or a formula that survives writing and reading,
// and the same however the bytes arrive.
func checkRead(t rapid.TB, data []byte) {
	file, err := Read(bytes.NewReader(data), Options{})
	trickled, trickledErr := Read(iotest.OneByteReader(bytes.NewReader(data)), Options{})
	if (err == nil) != (trickledErr == nil) {
		t.Fatalf("got %v at once and %v byte by byte", err, trickledErr)
	}
	if err != nil {
		wantPlacedProblem(t, err)
		return
	}
	var clean bytes.Buffer
	if err := Write(&clean, file.Formula, file.Comments...); err != nil {
		t.Fatal(err)
	}
	again, err := Read(&clean, Options{Strict: true})
	if err != nil {
		t.Fatal(err)
	}
	if want := describe(file.Formula); describe(again.Formula) != want || describe(trickled.Formula) != want {
		t.Fatalf("read %s, then %s, and %s byte by byte", want, describe(again.Formula), describe(trickled.Formula))
	}
}

// checkReadResult holds for any bytes: they give a Problem with a line, or a result that survives writing and reading.
func checkReadResult(t rapid.TB, data []byte) {
	result, err := ReadResult(bytes.NewReader(data))
	if err != nil {
		wantPlacedProblem(t, err)
	} else if len(result.Model) < 10_000 {
		checkResultSurvives(t, result.Status, result.Model)
	}
}

func wantPlacedProblem(t rapid.TB, err error) {
	if problem, ok := errors.AsType[*Problem](err); !ok || problem.Line < 1 {
		t.Fatalf("got %#v, want a Problem with a line", err)
	}
}

func FuzzRead(f *testing.F) {
	f.Add([]byte("c x\np cnf 3 3\r\n1 -2 0\n3\n-1 0\n%\n0\n"))
	f.Add([]byte("\xff\xfe1\x00 \x000\x00"))
	f.Fuzz(func(t *testing.T, data []byte) { checkRead(t, data) })
}

func FuzzReadResult(f *testing.F) {
	f.Add([]byte("s 1\nv 1 -2\n3 0\nt 5ms\n"))
	f.Add([]byte("c x\ns UNSATISFIABLE\n"))
	f.Fuzz(func(t *testing.T, data []byte) { checkReadResult(t, data) })
}

func TestAnyTextIsReadOrRefused(t *testing.T) {
	pieces := rapid.SliceOf(rapid.SampledFrom([]string{
		"p cnf 3 2\n", "p", "c", "%", "s 1\n", "s", "v ", "SAT", "1 ", "-2 ", "3", "0", "0\n", "-", " ", "\n", "\r", "\x00",
		"\u00a0", "\xff", "e ", "99999999999",
	}))
	rapid.Check(t, func(t *rapid.T) {
		data := []byte(strings.Join(pieces.Draw(t, "pieces"), ""))
		checkRead(t, data)
		checkReadResult(t, data)
	})
}
