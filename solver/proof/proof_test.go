package proof

import (
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/corpus"
	say "github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
)

const (
	// everyTriple is unsatisfiable, and needs three steps to show it.
	everyTriple = "1 2 3 0 1 2 -3 0 1 -2 3 0 1 -2 -3 0 -1 2 3 0 -1 2 -3 0 -1 -2 3 0 -1 -2 -3 0"
	// notAllFalse has one model.
	notAllFalse = "1 2 3 0 1 2 -3 0 1 -2 3 0 1 -2 -3 0 -1 2 3 0 -1 2 -3 0 -1 -2 3 0"
)

func parse(t testing.TB, text []byte) *cnf.Formula {
	t.Helper()
	file, err := dimacs.Read(bytes.NewReader(text), dimacs.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return file.Formula
}

func check(t testing.TB, formula, steps string) (Report, error) {
	t.Helper()
	return Check(t.Context(), parse(t, []byte(formula)), strings.NewReader(steps), Options{})
}

func TestAccepted(t *testing.T) {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, _ = io.WriteString(w, "1 2 0 1 0 2 0")
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	wide := "\xff\xfe" + strings.Join(strings.Split("d 9 0 1 2 0 1 0 2 0\n", ""), "\x00") + "\x00"
	for _, test := range []struct {
		name, formula, steps string
		want                 Report
	}{
		{"text", everyTriple, "1 2 0\nd 3 2 1 0\n1 0\n2 0\n0\n", Report{Added: 3, Deleted: 1}},
		{"untidy text", everyTriple, "\ufeffc 9 0\r\n1\t1\r2 0 4 -4 0 d 7 0 1 0\r\n2 0", Report{Added: 4, Deleted: 1}},
		{"UTF-16", everyTriple, wide, Report{Added: 3, Deleted: 1}},
		{"gzip", everyTriple, packed.String(), Report{Added: 3}},
		{"binary", everyTriple, "a\x02\x04\x00d\x02\x04\x07\x00a\x02\x00a\x04\x00a\x00", Report{Added: 3, Deleted: 1}},
		{"binary that starts like text", everyTriple, "d \x00a\x02\x04\x00a\x02\x00a\x04\x00", Report{Added: 3, Deleted: 1}},
		{"a new variable", everyTriple, "500 -1 0 -500 1 0 -500 2 0 -500 0 2 0", Report{Added: 5, RAT: 2}},
		{"a deleted unit makes way", everyTriple + " 4 0", "d 4 0 -4 0 1 2 0 1 0 2 0", Report{Added: 4, RAT: 1, Deleted: 1}},
		{"facts outlive their reasons", everyTriple, "1 2 0 1 0 d 1 0 2 0", Report{Added: 3, Deleted: 1}},
		{"an empty clause needs no step", "1 0 0", "", Report{}},
	} {
		if got, err := check(t, test.formula, test.steps); got != test.want || err != nil {
			t.Errorf("%s: got %+v, %v", test.name, got, err)
		}
	}
}

func TestRefused(t *testing.T) {
	for _, test := range []struct {
		formula, steps string
		want           Error
	}{
		{everyTriple, "", Error{Cause: say.ProofIncomplete}},
		{everyTriple, "1 2 0\n", Error{Cause: say.ProofIncomplete, Step: 1}},
		{everyTriple, "c\r\n1 2 0\r\n0\r\n", Error{Cause: say.ProofFalseStep, Step: 2, Line: 3, Text: "0"}},
		{notAllFalse, "1 2 0\n-1 0\n0\n", Error{Cause: say.ProofFalseStep, Step: 2, Line: 2, Text: "-1 0"}},
		{notAllFalse, "a\x02\x04\x00a\x03\x00", Error{Cause: say.ProofFalseStep, Step: 2, Text: "-1 0"}},
		{"1 0", "-1 0", Error{Cause: say.ProofFalseStep, Step: 1, Line: 1, Text: "-1 0"}},
		{"1 0", "d 1 0 -1 0 0", Error{Cause: say.ProofFalseStep, Step: 3, Line: 1, Text: "0"}},
		{"1 2 0 1 -2 0 -1 3 0", "-1 9 0", Error{Cause: say.ProofFalseStep, Step: 1, Line: 1, Text: "-1 9 0"}}, // RAT on 9 only
		{everyTriple, "1 2 0\n1", Error{Cause: say.ProofCutOff, Step: 2, Line: 2}},
		{everyTriple, "a\x02\x04\x00a\x82", Error{Cause: say.ProofCutOff, Step: 2}},
		{everyTriple, "a\x02\x04\x00x", Error{Cause: say.ProofNotDRAT, Step: 2, Text: "x"}},
		{everyTriple, "p cnf 3 8\n", Error{Cause: say.ProofNotDRAT, Step: 1, Line: 1, Text: "p"}},
		{everyTriple, "1 d 2 0", Error{Cause: say.ProofNotDRAT, Step: 1, Line: 1, Text: "d"}},
		{everyTriple, "4294967297 0", Error{Cause: say.ProofNotDRAT, Step: 1, Line: 1, Text: "4294967297"}},
	} {
		_, err := check(t, test.formula, test.steps)
		if got, ok := errors.AsType[*Error](err); !ok || *got != test.want {
			t.Errorf("%q: got %v, want %v", test.steps, err, &test.want)
		}
	}
}

// endless repeats a true step for ever.
type endless struct{ sent int }

func (e *endless) Read(p []byte) (int, error) {
	const step = "1 -1 0\n"
	for i := range p {
		p[i] = step[(e.sent+i)%len(step)]
	}
	e.sent += len(p)
	return len(p), nil
}

func TestProgressAndCancel(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	report, err := Check(ctx, parse(t, []byte(everyTriple)), &endless{}, Options{Progress: func(Report) { cancel() }})
	if !errors.Is(err, context.Canceled) || report.Steps() == 0 {
		t.Errorf("got %+v, %v", report, err)
	}
}

func FuzzCheck(f *testing.F) {
	f.Add("1 2 0\nd 1 2 3 0\n4 -1 0\n-1 0\n0\n")
	f.Add("a\x02\x04\x00d\x02\x04\x07\x00a\x00")
	f.Fuzz(func(t *testing.T, steps string) {
		if _, err := check(t, notAllFalse, steps); err == nil {
			t.Fatal("refuted a satisfiable formula")
		}
	})
}

func TestCadicalsProofs(t *testing.T) {
	for name, format := range map[string]string{
		"satlib/uuf100-01": "--no-binary", "satlib/bf0432-007": "--binary", "application/cmu-bmc-barrel6": "--binary",
		"application/minor032": "--no-binary",
	} {
		f := parse(t, corpus.Read(t, "cnf/"+name+".cnf.xz"))
		var clean bytes.Buffer
		if err := dimacs.Write(&clean, f); err != nil {
			t.Fatal(err)
		}
		path := filepath.Join(t.TempDir(), "proof")
		cadical := exec.CommandContext(t.Context(), corpus.Peer(t, "cadical"), "-q", format, "-", path)
		cadical.Stdin = &clean
		if out, _ := cadical.Output(); string(out) != "s UNSATISFIABLE\n" {
			t.Fatalf("%s: cadical printed %q", name, out)
		}
		steps, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		if _, err := Check(t.Context(), f, bytes.NewReader(steps), Options{}); err != nil {
			t.Errorf("%s: %v", name, err)
		}
		if _, err := Check(t.Context(), f, bytes.NewReader(steps[:len(steps)/2]), Options{}); err == nil {
			t.Errorf("%s: half the proof is accepted", name)
		}
	}
}
