package answers_test

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/answers"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/explore"
	"github.com/satdoku/satdoku/solver/source"
)

func TestAnExcerptIsItsOwnCoreAndKeepsTheNames(t *testing.T) {
	for text, want := range map[string][]string{
		"c 1 wifi\nc 2 gps\nc 3 maps\np cnf 9 4\n3 4 0\n2 0\n-2 9 0\n-9 0\n": {"gps", "x9"},
		"p cnf 5 3\n1 2 0\nx3 4 5 0\nx-3 4 5 0\n":                            {"x3", "x4", "x5"},
		"sun | fog\nrain\nrain -> wet\n!wet\n":                               {"rain", "wet"},
		"a | b\nrain\n!rain\n":                                               {"rain"},
	} {
		file, members := readCore(t, text)
		var written bytes.Buffer
		if err := answers.WriteExcerpt(&written, file, answers.Reason{Conflict: explore.Conflict{Members: members}}); err != nil {
			t.Fatal(err)
		}
		excerpt, again := readCore(t, written.String())
		var names []string
		for v := range excerpt.NumVars() {
			names = append(names, excerpt.Name(v+1))
		}
		if len(again) != answers.Parts(excerpt) || !slices.Equal(names, want) {
			t.Errorf("%q has the names %q and a core of %d", &written, names, len(again))
		}
	}
}

func readCore(t *testing.T, text string) (*source.File, []int) {
	t.Helper()
	file, err := source.Read(strings.NewReader(text), dimacs.Options{Strict: true})
	if err != nil {
		t.Fatalf("%q: %v", text, err)
	}
	core, err := answers.Core(t.Context(), file, nil, nil)
	if err != nil || !core.Minimal() {
		t.Fatalf("%q: %+v, %v", text, core, err)
	}
	return file, core.Members
}
