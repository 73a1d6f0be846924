package format_test

import (
	"bytes"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/corpus"
	"github.com/satdoku/satdoku/internal/dev/testpuzzle"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/rules"
)

func TestCorpusFormats(t *testing.T) {
	want := map[string][]string{}
	for _, row := range corpus.Rows(t, "sudoku-formats/expected.tsv") {
		want[row[0]] = append(want[row[0]], row[2])
	}
	for file, lines := range want {
		for name, data := range savedForms(corpus.Read(t, "sudoku-formats/"+file)) {
			if got := readLines(t, data); !slices.Equal(got, lines) {
				t.Errorf("%s, %s: got %q, want %q", file, name, got, lines)
			}
			if got := summarise(data); strings.Contains(got, "!") {
				t.Errorf("%s, %s: has a warning: %s", file, name, got)
			}
			if !looksLikePuzzle(data[:min(len(data), 4096)]) {
				t.Errorf("%s, %s: does not look like a puzzle", file, name)
			}
		}
	}
}

func TestCorpusImports(t *testing.T) {
	for _, row := range corpus.Rows(t, "sudoku-imports/expected.tsv")[1:] {
		want := row[1]
		if row[0] == "killer-krazydad.csv" {
			want = string(rules.OnlySolution)
		}
		for name, data := range savedForms(corpus.Read(t, "sudoku-imports/"+row[0])) {
			got := summarise(data)
			if records, err := sudoku.ReadRecords(bytes.NewReader(data), sudoku.Classic); err == nil {
				p := records[0].Puzzle
				answer := testpuzzle.Must[sudoku.Answer](t)(sudoku.Solve(t.Context(), p))
				if answer.Count == sudoku.Unique && len(records) == 1 && records[0].Warnings == nil {
					got = p.Rules.FormatGrid(answer.Solution)
				}
			}
			if got != want || !looksLikePuzzle(data) {
				t.Errorf("%s, %s: got %s, want %s", row[0], name, got, want)
			}
		}
	}
}

func TestCorpusVariants(t *testing.T) {
	for _, row := range corpus.Rows(t, "variants/puzzles.tsv")[1:] {
		t.Run(row[0], func(t *testing.T) {
			t.Parallel()
			record := readOne(t, row[6])
			p, solution := record.Puzzle, record.Solution
			want := row[4]
			if row[3] == "prose" { // its drawings may yet be recognised, and must then give the setter's solution
				if solution != nil {
					want, solution = p.Rules.FormatGrid(solution), nil
				}
			} else if p.Rules.About.Prose {
				t.Fatalf("a %s puzzle is read as %s", row[3], summary(record))
			}
			if record.Warnings != nil {
				t.Errorf("it has warnings: %s", summary(record))
			}
			if !p.Rules.About.Prose && solution == nil {
				if answer := testpuzzle.Must[sudoku.Answer](t)(sudoku.Solve(t.Context(), p)); answer.Count == sudoku.Unique {
					solution = answer.Solution
				}
			}
			if !p.Rules.About.Prose && (solution == nil || p.Rules.FormatGrid(solution) != want) {
				t.Errorf("its one solution is %v, want %s", solution, want)
			}
			checkRoundTrips(t, p)
		})
	}
}

func TestCorpusFormulasAreNoPuzzles(t *testing.T) {
	paths, _ := filepath.Glob(corpus.Path(t, "cnf/*/*"))
	paths = slices.DeleteFunc(paths, func(path string) bool { return filepath.Ext(path) == ".tsv" }) // tables of answers
	if len(paths) == 0 {
		t.Fatal("the corpus has no formulas")
	}
	for _, path := range paths {
		name := "cnf/" + filepath.Base(filepath.Dir(path)) + "/" + filepath.Base(path)
		if data := corpus.Read(t, name); looksLikePuzzle(data[:min(len(data), 4096)]) {
			t.Errorf("%s looks like a puzzle", name)
		}
	}
}

// BenchmarkSolveTop1465 reads, solves and proves unique each puzzle, and has qqwing do the same.
