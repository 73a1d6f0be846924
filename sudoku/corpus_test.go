package sudoku_test

import (
	"bytes"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/satdoku/satdoku/internal/dev/corpus"
	"github.com/satdoku/satdoku/internal/dev/testpuzzle"
	"github.com/satdoku/satdoku/sudoku"
)

// corpusPuzzle reads a row of a corpus file, whose name gives the variant and what its last columns are.
func corpusPuzzle(t testing.TB, file string, row []string) sudoku.Puzzle {
	t.Helper()
	variant := sudoku.Classic
	for word := range strings.SplitSeq(strings.TrimSuffix(file, ".tsv"), "_") {
		if named, err := sudoku.ParseVariant(word); err == nil {
			variant = named
		}
	}
	line := row[0]
	if strings.HasPrefix(file, "jigsaw") {
		line += " regions=" + row[4]
	} else if strings.HasPrefix(file, "killer") {
		line += " cages=" + row[4] + " sums=" + row[5]
	}
	return testpuzzle.Parse(t, variant, line)
}

func TestCorpusPuzzles(t *testing.T) {
	paths, _ := filepath.Glob(corpus.Path(t, "sudoku/*.tsv"))
	if len(paths) == 0 {
		t.Fatal("the corpus has no puzzle files")
	}
	for _, path := range paths {
		file := filepath.Base(path)
		t.Run(file, func(t *testing.T) {
			t.Parallel()
			var solver sudoku.Solver
			for i, row := range corpus.Rows(t, "sudoku/"+file) {
				p := corpusPuzzle(t, file, row)
				answer, err := solver.Solve(t.Context(), p)
				if err != nil || strconv.Itoa(int(answer.Count)) != row[1] {
					t.Fatalf("row %d: %v, %v; want %s solutions", i+1, answer.Count, err, row[1])
				}
				if answer.Count == sudoku.Unique && p.Rules.FormatGrid(answer.Solution) != row[2] {
					t.Errorf("row %d: %s, want %s", i+1, p.Rules.FormatGrid(answer.Solution), row[2])
				}
				if answer.Count == sudoku.Multiple && slices.Equal(answer.Solution, answer.Other) {
					t.Errorf("row %d: the two solutions are the same", i+1)
				}
			}
		})
	}
}

func BenchmarkSolveTop1465(b *testing.B) {
	qqwing := corpus.Peer(b, "qqwing")
	rows := corpus.Rows(b, "sudoku/classic_top1465.tsv")
	var input []byte
	for _, row := range rows {
		input = append(input, row[0]+"\n"...)
	}
	var ours, theirs time.Duration
	for b.Loop() {
		start := time.Now()
		solveAllUnique(b, input)
		ours += time.Since(start)

		peer := exec.CommandContext(b.Context(), qqwing, "--solve", "--count-solutions", "--one-line")
		peer.Stdin = bytes.NewReader(input)
		start = time.Now()
		output, err := peer.Output()
		theirs += time.Since(start)
		if n := bytes.Count(output, []byte("is unique")); err != nil || n != len(rows) {
			b.Fatalf("qqwing found %d of %d unique: %v", n, len(rows), err)
		}
	}
	b.ReportMetric(float64(ours.Microseconds())/float64(b.N*len(rows)), "µs/puzzle")
	b.ReportMetric(float64(theirs.Microseconds())/float64(b.N*len(rows)), "qqwing-µs/puzzle")
	b.ReportMetric(float64(theirs)/float64(ours), "x-faster")
}

func solveAllUnique(b *testing.B, input []byte) {
	puzzles, err := sudoku.Read(bytes.NewReader(input), sudoku.Classic)
	if err != nil {
		b.Fatal(err)
	}
	var solver sudoku.Solver
	for _, p := range puzzles {
		if answer, err := solver.Solve(b.Context(), p); err != nil || answer.Count != sudoku.Unique {
			b.Fatalf("%s: %v, %v", p.Line(), answer.Count, err)
		}
	}
}

// BenchmarkSolveVariants solves and proves unique each setter's puzzle. The corpus has recorded what Interactive Sudoku
// Solver took on some of them.
func BenchmarkSolveVariants(b *testing.B) {
	var times []float64
	var ours, theirs float64
	for _, row := range corpus.Rows(b, "variants/puzzles.tsv")[1:] {
		if row[3] != "unique" {
			continue
		}
		p := testpuzzle.Must[[]sudoku.Record](b)(sudoku.ReadRecords(strings.NewReader(row[6]), sudoku.Classic))[0].Puzzle
		start := time.Now()
		for range b.N {
			if answer, err := sudoku.Solve(b.Context(), p); err != nil || answer.Count != sudoku.Unique {
				b.Fatalf("%s: %v, error %v", row[0], answer.Count, err)
			}
		}
		ms := time.Since(start).Seconds() * 1000 / float64(b.N)
		if recorded, err := strconv.ParseFloat(row[5], 64); err == nil {
			ours, theirs = ours+ms, theirs+recorded
		}
		times = append(times, ms)
	}
	slices.Sort(times)
	b.ReportMetric(times[len(times)/2], "median-ms")
	b.ReportMetric(times[len(times)-1], "slowest-ms")
	b.ReportMetric(ours, "ours-ms")
	b.ReportMetric(theirs, "iss-ms")
}

func TestCorpusRegionSumsAreUnique(t *testing.T) {
	p := testpuzzle.Must[[]sudoku.Puzzle](t)(sudoku.Read(bytes.NewReader(corpus.Read(t, "faults/limits/region-sums.txt")), sudoku.Classic))[0]
	if answer, err := sudoku.Solve(t.Context(), p); err != nil || answer.Count != sudoku.Unique {
		t.Errorf("got %v, %v", answer.Count, err)
	}
}
