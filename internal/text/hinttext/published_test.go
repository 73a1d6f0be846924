//go:build unix

package hinttext_test

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/satdoku/satdoku/internal/dev/corpus"
	"github.com/satdoku/satdoku/internal/dev/oracle"
	"github.com/satdoku/satdoku/internal/text/hinttext"
	"github.com/satdoku/satdoku/internal/text/phrase"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique"
)

const (
	longHint     = 250             // words
	puzzleBudget = 6 * time.Second // of processor; a puzzle that takes more counts as one with a long hint
)

func processorTime() time.Duration {
	var usage syscall.Rusage
	_ = syscall.Getrusage(syscall.RUSAGE_SELF, &usage) // it fails only on a bad argument
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}

// BenchmarkPublishedHints reads the hints of a seeded sample of the published puzzles that have hints, and checks each.
// SATDOKU_SAMPLE is the sample's size. With -v it prints each puzzle's figures and line.
func BenchmarkPublishedHints(b *testing.B) {
	for half, name := range []string{"even", "odd"} {
		for _, extent := range []string{"opening", "path"} {
			b.Run(name+"/"+extent, func(b *testing.B) {
				size, err := strconv.Atoi(os.Getenv("SATDOKU_SAMPLE"))
				if err != nil {
					size = 40
				}
				rows, s := corpus.Rows(b, "sudokupad/puzzles.tsv.xz")[1:], survey{long: map[technique.Technique]int{}, used: map[technique.Technique]int{}}
				for _, i := range rand.New(rand.NewPCG(1, 2)).Perm(len(rows)) {
					if i%2 == half && len(s.openings) < size {
						s.read(b, rows[i][0], rows[i][4], extent == "opening")
					}
				}
				s.report(b)
			})
		}
	}
}

// survey is the figures of the puzzles so far.
type survey struct {
	openings, words, micros                       []int
	flawed, unfolded, cut, confirmed, unconfirmed int
	long, used                                    map[technique.Technique]int // puzzles by their first long hint, and all hints
}

func (s *survey) read(b *testing.B, id, link string, openingOnly bool) {
	records, err := sudoku.ReadRecords(strings.NewReader(link), sudoku.Classic)
	if err != nil {
		return
	}
	p := records[0].Puzzle
	ctx, cancel := context.WithTimeout(b.Context(), 5*puzzleBudget)
	defer cancel()
	tutor, err := technique.NewTutor(ctx, p)
	if err != nil {
		return
	}
	answer, err := sudoku.Solve(b.Context(), p)
	if err != nil {
		b.Fatal(err)
	}
	position, opening, words, placed, longUnfolded := technique.Position{Grid: p.Givens}, 0, 0, false, false
	var spent time.Duration
	var flaw technique.Technique
	for !placed || !openingOnly && flaw == "" {
		start := processorTime()
		step, err := tutor.Hint(ctx, position)
		took := processorTime() - start
		if errors.Is(err, technique.ErrSolved) {
			break
		} else if spent += took; spent > puzzleBudget || ctx.Err() != nil {
			s.cut, flaw = s.cut+1, cmp.Or(flaw, "cut-short")
			break
		}
		if err == nil {
			err = errors.Join(agrees(step, answer.Solution), oracle.CheckEquations(step, answer.Solution))
		}
		if err == nil && (step.Insight != nil || step.Parts != nil || step.Cases != nil && step.RuleCount() < 6) {
			if err = oracle.CheckBasis(p.Rules, position, step); errors.Is(err, oracle.ErrUndecided) {
				err, s.unconfirmed = nil, s.unconfirmed+1
			} else {
				s.confirmed++
			}
		}
		if err != nil {
			b.Fatalf("%s: %s: %v\n%+v", id, step.Technique, err, step)
		}
		told := hinttext.Explain(phrase.English, p.Rules, step)
		count := len(strings.Fields(strings.Join(told.Reasoning, " ")))
		unfolded := count
		for _, frame := range told.Frames {
			unfolded += len(strings.Fields(strings.Join(frame.Details, " ")))
		}
		longUnfolded = longUnfolded || unfolded > longHint
		if bare := step.Assume != nil && step.Cases == nil; flaw == "" && bare {
			flaw = technique.Refutation
		} else if flaw == "" && count > longHint {
			flaw = step.Technique
		}
		if placed = placed || step.Placement != nil; !placed {
			opening, words = opening+1, words+count
		}
		s.used[step.Technique]++
		s.micros, position = append(s.micros, int(took.Microseconds())), position.Apply(step)
	}
	if s.openings, s.words = append(s.openings, opening), append(s.words, words); !placed {
		s.openings[len(s.openings)-1], s.words[len(s.words)-1] = math.MaxInt32, math.MaxInt32
	}
	if flaw != "" || longUnfolded {
		s.unfolded++
	}
	if flaw != "" {
		s.flawed++
		s.long[flaw]++
	}
	if testing.Verbose() {
		fmt.Printf("%s\t%d\t%d\t%s\t%v\t%s\n", id, opening, words, flaw, spent.Round(time.Millisecond), p.Line())
	}
}

func agrees(step technique.Step, solution sudoku.Grid) error {
	isTrue := func(c technique.Candidate) bool { return int(solution[c.Cell]) == c.Digit }
	if slices.ContainsFunc(step.Eliminations, isTrue) || step.Placement != nil && !isTrue(*step.Placement) {
		return errors.New("the step is false")
	}
	return nil
}

func (s *survey) report(b *testing.B) {
	at := func(values []int, percent int) float64 {
		return float64(slices.Sorted(slices.Values(values))[(len(values)-1)*percent/100])
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(float64(len(s.openings)), "puzzles")
	b.ReportMetric(at(s.openings, 50), "opening-hints")
	b.ReportMetric(at(s.words, 50), "opening-words")
	b.ReportMetric(100*float64(s.flawed)/float64(len(s.openings)), "%long")
	b.ReportMetric(100*float64(s.unfolded)/float64(len(s.openings)), "%long-unfolded")
	b.ReportMetric(at(s.micros, 50)/1000, "median-ms")
	b.ReportMetric(at(s.micros, 99)/1000, "p99-ms")
	b.Logf("cut short: %d; confirmed by SAT: %d, undecided: %d\nfirst long hints: %v\nhints: %v", s.cut, s.confirmed, s.unconfirmed, s.long, s.used)
}
