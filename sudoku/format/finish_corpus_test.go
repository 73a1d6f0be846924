package format_test

import (
	"context"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/corpus"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/format"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// TestCorpusPublishedCanBeFinished plays each published puzzle that stores its solution. The decoders were written
// from the even rows, so only those are named when they fail, and the odd ones give the figure to report.
func TestCorpusPublishedCanBeFinished(t *testing.T) {
	var stored, finished [2]int
	for i, row := range corpus.Rows(t, "sudokupad/puzzles.tsv.xz")[1:] {
		if row[3] == "" {
			continue
		}
		stored[i%2]++
		if fault := play(row[4], strings.ToUpper(row[3])); fault == "" {
			finished[i%2]++
		} else if i%2 == 0 {
			t.Logf("%s: %s", row[0], fault)
		}
	}
	for half, name := range []string{"even", "odd"} {
		t.Logf("%s rows: %d of %d can be finished", name, finished[half], stored[half])
		if finished[half]*100 < stored[half]*98 || stored[half] == 0 {
			t.Errorf("that is under 98%%")
		}
	}
}

// play enters a setter's solution into the puzzle as it comes back from its line, and says what stands in the way.
func play(text, solution string) (fault string) {
	giveUp := func(context.Context, rules.Puzzle, int) ([]rules.Grid, error) { return nil, format.ErrUnsettled }
	for record, err := range format.Records(strings.NewReader(text), sudoku.Classic, giveUp) {
		if err != nil || record.Fault != nil {
			return fmt.Sprint("it does not open: ", err, record.Fault)
		}
		p, err := sudoku.ParseLine(record.Puzzle.Rules.Variant, record.Puzzle.Line())
		if err != nil || p.Line() != record.Puzzle.Line() {
			return fmt.Sprint("its line does not read back: ", err)
		}
		r, grid := p.Rules, p.Rules.About.Solution
		switch {
		case grid == nil:
			return "its solution is lost"
		case !r.Finishes(grid) || !grid.Keeps(p.Givens):
			return "its solution does not finish it"
		case len(r.Violations(grid)) > 0:
			return "its solution shows a conflict: " + r.Describe(r.Violations(grid)[0])
		case !isAmong(r, grid, p.Givens, solution):
			return "it wants other digits than the setter's: " + r.ShowGrid(grid)
		}
	}
	return ""
}

// isAmong reports whether the digits to enter are the setter's, in order, and none is left out. Givens may be.
func isAmong(r *rules.Rules, grid, givens rules.Grid, solution string) bool {
	solution = strings.NewReplacer(".", "", "?", "").Replace(solution)
	pattern := "^"
	for cell, digit := range grid {
		if givens[cell] != 0 {
			pattern += r.Symbol(digit) + "?"
		} else if digit != 0 {
			pattern += r.Symbol(digit)
		}
	}
	return regexp.MustCompile(pattern + "$").MatchString(solution)
}
