//go:build unix

package format_test

import (
	"math/rand/v2"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"syscall"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/corpus"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/format/internal/lzstring"
)

type publishedRow struct{ id, solution, text string }

// publishedHalf returns the even rows, on which the recogniser was tuned, or the odd ones.
func publishedHalf(t testing.TB, remainder int) (half []publishedRow) {
	t.Helper()
	for i, row := range corpus.Rows(t, "sudokupad/puzzles.tsv.xz")[1:] {
		if i%2 == remainder {
			half = append(half, publishedRow{row[0], row[3], row[4]})
		}
	}
	return half
}

var (
	packedPart  = regexp.MustCompile(`^https://[^/]+/(?:sudoku/)?(?:scl|ctc|fpuzzles|fpuz|\?load=)([^?&]+)`)
	filledCell  = regexp.MustCompile(`\{[^{}]*\}`)
	cellValue   = regexp.MustCompile(`"value":\d+`)
	solutionKey = regexp.MustCompile(`(?i)\bsolution("?\s*:)`)
)

// withoutSolution gives the stored solution the name of something that readers pass over.
func withoutSolution(text string) string {
	if packed := packedPart.FindStringSubmatch(text); packed != nil {
		payload, _ := url.PathUnescape(packed[1])
		if unpacked, err := lzstring.Unpack(payload, func(string) bool { return true }); err == nil {
			text = unpacked
		}
	}
	if strings.Contains(text, `"grid"`) { // f-puzzles, where a solver's entries may hold it too
		text = filledCell.ReplaceAllStringFunc(strings.ReplaceAll(text, `"solution"`, `"disabledlogic"`), func(cell string) string {
			if strings.Contains(cell, `"given":true`) || strings.Contains(cell, `"cell`) {
				return cell
			}
			return cellValue.ReplaceAllString(cell, `"given":false`)
		})
	}
	return solutionKey.ReplaceAllString(text, "source$1")
}

// tally counts verdicts. One is checked if the corpus has the puzzle's solution.
type tally struct {
	unique, assumed, unsettled          int
	checkedAssumed, keptSolution        int
	wrongUnique, wrongAssumed, failures []string
}

func (c *tally) open(t testing.TB, row publishedRow, text string) {
	records, err := sudoku.ReadRecords(strings.NewReader(text), sudoku.Classic)
	c.count(t, row, records, err)
}

func (c *tally) count(t testing.TB, row publishedRow, records []sudoku.Record, err error) {
	if err != nil {
		c.failures = append(c.failures, row.id)
		return
	}
	p, solution := records[0].Puzzle, records[0].Solution
	about := p.Rules.About
	if about.Solution != nil {
		c.keptSolution++
	}
	if about.Unsettled {
		c.unsettled++
	}
	if about.Prose {
		return
	}
	if solution == nil {
		answer, err := sudoku.Solve(t.Context(), p)
		if solution = answer.Solution; err != nil || answer.Count != sudoku.Unique {
			return
		}
	}
	got, isWrong := p.Rules.FormatGrid(solution), false
	isChecked := len(got) == len(row.solution)
	for i := 0; isChecked && i < len(got); i++ {
		isWrong = isWrong || row.solution[i] != got[i] && row.solution[i] >= '1' && row.solution[i] <= '9'
	}
	count, wrong := &c.unique, &c.wrongUnique
	if about.Assumed {
		if count, wrong = &c.assumed, &c.wrongAssumed; isChecked {
			c.checkedAssumed++
		}
	}
	if *count++; isWrong {
		*wrong = append(*wrong, row.id)
	}
}

func TestCorpusPublishedSample(t *testing.T) {
	const sample = 30
	rows := publishedHalf(t, 0)
	var whole, stripped tally
	for _, i := range rand.New(rand.NewPCG(1, 1)).Perm(len(rows))[:sample] {
		if whole.open(t, rows[i], rows[i].text); rows[i].solution != "" {
			stripped.open(t, rows[i], withoutSolution(rows[i].text))
		}
	}
	if understood := whole.unique + whole.assumed; understood < sample/4 || stripped.checkedAssumed == 0 {
		t.Errorf("%d of %d are understood, and %d assumed without their solutions", understood, sample, stripped.checkedAssumed)
	}
	if stripped.keptSolution > 0 {
		t.Errorf("%d puzzles kept their solutions", stripped.keptSolution)
	}
	if wrong := slices.Concat(whole.wrongUnique, whole.wrongAssumed, stripped.wrongUnique, stripped.wrongAssumed); wrong != nil {
		t.Errorf("wrong solutions: %v", wrong)
	}
}

func processorMillis(b *testing.B) float64 {
	var usage syscall.Rusage
	if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
		b.Fatal(err)
	}
	return float64(usage.Utime.Nano()+usage.Stime.Nano()) / 1e6
}

// BenchmarkPublished opens each puzzle of a half, and again without its solution if it stores one.
func BenchmarkPublished(b *testing.B) {
	for remainder, name := range []string{"tuned", "untuned"} {
		b.Run(name, func(b *testing.B) {
			rows := publishedHalf(b, remainder)
			var whole, stripped tally
			var times []float64
			for b.Loop() {
				whole, stripped, times = tally{}, tally{}, nil
				for _, row := range rows {
					start := processorMillis(b)
					records, err := sudoku.ReadRecords(strings.NewReader(row.text), sudoku.Classic)
					times = append(times, processorMillis(b)-start)
					if whole.count(b, row, records, err); row.solution != "" {
						stripped.open(b, row, withoutSolution(row.text))
					}
				}
			}
			b.Logf("slowest to open: %s", rows[slices.Index(times, slices.Max(times))].id)
			slices.Sort(times)
			b.Logf("as published: %+v", whole)
			b.Logf("without stored solutions: %+v", stripped)
			b.ReportMetric(100*float64(whole.unique+whole.assumed)/float64(len(rows)), "%understood")
			b.ReportMetric(float64(len(whole.wrongUnique)+len(stripped.wrongUnique)), "wrong-unique")
			b.ReportMetric(100*float64(len(stripped.wrongAssumed))/float64(stripped.checkedAssumed), "%assumed-wrong")
			b.ReportMetric(times[len(times)/2], "median-ms")
			b.ReportMetric(times[len(times)*9/10], "p90-ms")
			b.ReportMetric(times[len(times)-1], "slowest-ms")
		})
	}
}
