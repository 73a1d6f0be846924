package technique_test

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/corpus"
	"github.com/satdoku/satdoku/internal/dev/oracle"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// corpusPuzzle reads a row of puzzle, count, solution and, for some, rating, geometry and sums.
func corpusPuzzle(t *testing.T, variant sudoku.Variant, row []string) (sudoku.Puzzle, sudoku.Grid) {
	t.Helper()
	line := row[0]
	if len(row) == 5 {
		line += " regions=" + row[4]
	} else if len(row) == 6 {
		line += " cages=" + row[4] + " sums=" + row[5]
	}
	p, err := sudoku.ParseLine(variant, line)
	if err != nil {
		t.Fatal(err)
	}
	solution, err := p.Rules.ParseGrid(row[2])
	if err != nil {
		t.Fatal(err)
	}
	return p, solution
}

// The hardest files take minutes, so only a sample of those is played unless SATDOKU_ALL_HINTS is set.
func TestHintsAreSoundOnTheCorpus(t *testing.T) {
	const all = math.MaxInt
	for _, file := range []struct {
		name    string
		variant sudoku.Variant
		sample  int
	}{
		{"classic_17clue", sudoku.Classic, all},
		{"classic_edge", sudoku.Classic, all},
		{"classic_rated", sudoku.Classic, all},
		{"classic_top95", sudoku.Classic, all},
		{"classic_top1465", sudoku.Classic, 40},
		{"classic_hardest1106", sudoku.Classic, 2},
		{"classic_hardest_se11", sudoku.Classic, 2},
		{"x_andoku", sudoku.Diagonals, all},
		{"x_hust", sudoku.Diagonals, all},
		{"x_janko", sudoku.Diagonals, all},
		{"percent_andoku", sudoku.Percent, all},
		{"percent_hust", sudoku.Percent, all},
		{"windoku_andoku", sudoku.Windoku, all},
		{"jigsaw_andoku", sudoku.Classic, all},
		{"jigsaw_x_andoku", sudoku.Diagonals, all},
		{"jigsaw_percent_andoku", sudoku.Percent, all},
		{"killer_janko", sudoku.Classic, all},
		{"killer_hard_tarek", sudoku.Classic, 0},
		{"size16_janko", sudoku.Classic, all},
		{"twodoku", sudoku.Twodoku, all},
	} {
		t.Run(file.name, func(t *testing.T) {
			t.Parallel()
			rows := slices.DeleteFunc(corpus.Rows(t, "sudoku/"+file.name+".tsv"), func(row []string) bool {
				return row[1] != "1"
			})
			if !allHints() {
				rand.New(rand.NewPCG(1, 2)).Shuffle(len(rows), func(i, j int) { rows[i], rows[j] = rows[j], rows[i] })
				rows = rows[:min(file.sample, len(rows))]
			}
			if len(rows) == 0 {
				t.Skip("SATDOKU_ALL_HINTS is not set")
			}
			var all tally
			for _, row := range rows {
				p, solution := corpusPuzzle(t, file.variant, row)
				all.play(t, p, solution, false)
			}
			t.Log(&all)
		})
	}
}

func TestRatingsFollowSudokuExplainer(t *testing.T) {
	var ours, theirs, oursFrom25, theirsFrom25 []float64
	for _, row := range corpus.Rows(t, "sudoku/classic_rated.tsv") {
		p, _ := corpusPuzzle(t, sudoku.Classic, row)
		grade, err := tutorOf(t, p).Rate(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		want, err := strconv.ParseFloat(row[3], 64)
		if err != nil {
			t.Fatal(err)
		}
		if want <= 4.2 && grade.Rating.String() != row[3] {
			t.Errorf("%s is rated %s, want %s", row[0], grade.Rating, row[3])
		}
		if level, _ := technique.NewGrader(p.Rules).Level(p.Givens, technique.Evil); level != grade.Level {
			t.Errorf("%s is %s to the grader and %s to the tutor", row[0], level, grade.Level)
		}
		ours, theirs = append(ours, float64(grade.Rating)), append(theirs, want)
		if want >= 2.5 {
			oursFrom25, theirsFrom25 = append(oursFrom25, float64(grade.Rating)), append(theirsFrom25, want)
		}
	}
	overall, from25 := spearman(ours, theirs), spearman(oursFrom25, theirsFrom25)
	t.Logf("Spearman correlation: %.3f overall, %.3f from 2.5 up", overall, from25)
	if !(overall >= 0.9 && from25 >= 0.9) {
		t.Error("want 0.9 or more of both")
	}
}

func spearman(a, b []float64) float64 {
	x, y := centredRanks(a), centredRanks(b)
	var xy, xx, yy float64
	for i := range x {
		xy, xx, yy = xy+x[i]*y[i], xx+x[i]*x[i], yy+y[i]*y[i]
	}
	return xy / math.Sqrt(xx*yy)
}

// centredRanks returns each value's rank less the mean rank. Ties share their average.
func centredRanks(values []float64) []float64 {
	ranks := make([]float64, len(values))
	for i, value := range values {
		for _, other := range values {
			if other < value {
				ranks[i] += 0.5
			} else if other > value {
				ranks[i] -= 0.5
			}
		}
	}
	return ranks
}

// Without SATDOKU_ALL_HINTS, each puzzle is played only up to its first evil step.
func TestHintsAreSoundOnRealVariants(t *testing.T) {
	var all tally
	t.Cleanup(func() { t.Log(&all) })
	for _, row := range corpus.Rows(t, "variants/puzzles.tsv")[1:] {
		if row[3] != "unique" {
			continue
		}
		t.Run(row[0], func(t *testing.T) {
			t.Parallel()
			records, err := sudoku.ReadRecords(strings.NewReader(row[6]), sudoku.Classic)
			if err != nil {
				t.Fatal(err)
			}
			p := records[0].Puzzle
			solution, err := p.Rules.ParseGrid(row[4])
			if err != nil {
				t.Fatal(err)
			}
			if all.play(t, p, solution, !allHints()) && allHints() {
				checkGraderAgrees(t, p)
			}
		})
	}
}

func allHints() bool { return os.Getenv("SATDOKU_ALL_HINTS") != "" }

// tally counts steps by the number of rules that they rest on.
type tally struct {
	sync.Mutex
	byRules                           [7]int // the last is for more
	reasons, unconfirmed, refutations int
}

func (y *tally) String() string {
	steps := 0
	for _, count := range y.byRules {
		steps += count
	}
	return fmt.Sprintf("%d steps; on 1 to 6 rules and more: %v; on 3 or fewer: %.1f%%; "+
		"%d combine rules, of which the SAT solver gave up on %d; %d are bare refutations",
		steps, y.byRules, 100*float64(y.byRules[0]+y.byRules[1]+y.byRules[2])/float64(steps), y.reasons, y.unconfirmed, y.refutations)
}

// play checks each hint against the solution, and has the SAT solver confirm those that combine rules. It reports
// whether it went to the end.
func (y *tally) play(t *testing.T, p sudoku.Puzzle, solution sudoku.Grid, stopAtEvil bool) bool {
	t.Helper()
	position := technique.Position{Grid: p.Givens}
	for step, err := range tutorOf(t, p).Path(t.Context()) {
		if err == nil {
			err = errors.Join(checkStep(p.Rules, position, step, solution), oracle.CheckEquations(step, solution))
		}
		combines := step.Technique == technique.SmallestReason || step.Technique == technique.CombinedSums || step.Insight != nil
		if err == nil && combines {
			err = oracle.CheckBasis(p.Rules, position, step)
		}
		if err != nil && !errors.Is(err, oracle.ErrUndecided) {
			t.Fatalf("%s at %s: %v\n%+v", p.Line(), p.Rules.FormatGrid(position.Grid), err, step)
		}
		y.add(step, combines, err != nil)
		if stopAtEvil && step.Rating.Level() == technique.Evil {
			return false
		}
		position = position.Apply(step)
	}
	if !slices.Equal(position.Grid, solution) {
		t.Fatalf("%s ends at %s", p.Line(), p.Rules.FormatGrid(position.Grid))
	}
	return true
}

func (y *tally) add(step technique.Step, combines, unconfirmed bool) {
	y.Lock()
	defer y.Unlock()
	y.byRules[min(step.RuleCount(), len(y.byRules))-1]++
	if combines {
		y.reasons++
	}
	if unconfirmed {
		y.unconfirmed++
	}
	if step.Technique == technique.Refutation {
		y.refutations++
	}
}
