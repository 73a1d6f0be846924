package dimacs_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/solver/dimacs"
)

func TestFileProblemsKeepTheirFactsInBothLanguages(t *testing.T) {
	for text, fact := range map[string]string{
		"1 0": "p cnf", "p cnf 9 7\n1 0": "7", "p cnf 1 1\n8 0": "8", "p cnf 2 2\n1\n2\n": "0", "": "p cnf",
		"p cnf 1 1\n1 0\n%\nrest": "rest", "\x01\x00": "DIMACS", "word": "word", "p cnf": "p cnf", "p wcnf 1 1": "WCNF",
		"1 0\np cnf 1 1": "p cnf 1 1", "p cnf 99999999 1": "20,000,000", "PK\x03\x04": "zip", "\x1f\x8b": "gzip",
		"p cnf 1 1\n1 0\n%\n-1 0": "-1 0", "p cnf x 1\n1 0": "p cnf x 1", "p cnf 4 3\n1 2\n3 0\n4\n": "3", "p cnf 1 1\n1 0\n0": "0",
		"p cnf 2 2\n1 0\n2": "0", "p cnf 2 2\n1 02 0": "02", "o 1 1 0": "FRAT",
		"5 1 0 1 2 0\n6 0 5 3 4 0": ".lrat", "5 1 0\n3 -1 0": "WCNF",
	} {
		_, err := dimacs.Read(strings.NewReader(text), dimacs.Options{Strict: true})
		wantFileFact(t, err, fact)
	}
	for text, fact := range map[string]string{"": "s 1", "s 7": "s 7", "s 1\ns 0": "s 0", "v 1234 -1234": "-1234"} {
		_, err := dimacs.ReadResult(strings.NewReader(text))
		wantFileFact(t, err, fact)
	}
}

func wantFileFact(t *testing.T, err error, fact string) {
	t.Helper()
	problem, ok := errors.AsType[*dimacs.Problem](err)
	if !ok {
		t.Fatalf("got %v, want a problem with %q", err, fact)
	}
	for _, lang := range []text.Lang{text.English, text.Chinese} {
		if got := problem.Sentence().In(lang); !strings.Contains(got, fact) || strings.Contains(got, "%!") {
			t.Errorf("%s in %s: %q lacks %q", problem.Cause, lang, got, fact)
		}
	}
}
