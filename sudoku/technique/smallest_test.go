package technique_test

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/oracle"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique"
	"github.com/satdoku/satdoku/sudoku/technique/reason"
)

const (
	blankGrid = "................................................................................."
	// No pattern or chain finishes this one.
	hardestClassic = "8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4.."
	killerOf45     = blankGrid + " cages=AABBCCDDDEEFBGHHIIJKFFGLMMIJKFNNLOPIJQRRSTOPPUQVWSTTXXUYVWZZabXYYcWdeabbffccdeggg" +
		" sums=16,14,9,13,13,15,13,3,25,18,5,13,12,5,9,18,11,11,10,14,3,15,20,10,15,9,6,13,11,13,11,9,23"
)

// someRefute reports whether the chosen rules and so many later ones can rule out a candidate.
func someRefute(rules *sudoku.Rules, options []sudoku.DigitSet, chosen []reason.Rule, from, more int) bool {
	for rule := from; rule < len(rules.Regions)+len(rules.Clues) && more > 0; rule++ {
		if someRefute(rules, options, append(chosen, reason.Rule(rule)), rule+1, more-1) {
			return true
		}
	}
	if more > 0 {
		return false
	}
	o := oracle.New(rules, options, technique.AreaOf(rules, chosen))
	for cell, digits := range options {
		for digit := range digits.All() {
			if o.Binds(cell) && digits.Len() > 1 && o.Refutes(technique.Candidate{Cell: cell, Digit: int(digit)}) == nil {
				return true
			}
		}
	}
	return false
}

// One finder serves the whole game, so this also tries what it carries from one position to the next.
func TestNoFewerRulesGiveAReason(t *testing.T) {
	rng, kinds, sizes := rand.New(rand.NewPCG(9, 10)), sudoku.ClueKinds(), map[int]int{}
	for _, kind := range kinds {
		p, solution := randomPuzzle(t, rng, sudoku.MustRules(sudoku.Classic, 4), kind, kinds[rng.IntN(len(kinds))])
		if solution == nil {
			continue
		}
		finder, options := reason.NewFinder(p.Rules, solution), oracle.OptionsAt(p.Rules, technique.Position{Grid: p.Givens})
		for size := 1; size <= 3; size++ {
			finder.Load(options, p.Rules.NewGrid())
			found, _ := finder.Smallest(reason.Limits{Rules: size, Failures: math.MaxInt, Work: math.MaxInt32})
			if len(found) == 0 {
				if slices.ContainsFunc(options, func(digits sudoku.DigitSet) bool { return digits.Len() > 1 }) && someRefute(p.Rules, options, nil, 0, size) {
					t.Fatalf("%s at %v: a reason of %d rules was missed", p.Line(), options, size)
				}
				continue
			}
			victim := technique.Candidate{Cell: found[0].Victim.Cell, Digit: int(found[0].Victim.Digits.Min())}
			if err := oracle.New(p.Rules, options, technique.AreaOf(p.Rules, found[0].Rules)).Refutes(victim); err != nil {
				t.Fatalf("%s at %v: %+v: %v", p.Line(), options, found[0], err)
			}
			options[victim.Cell] &^= sudoku.Only(uint8(victim.Digit))
			sizes[size]++
			size = 0
		}
	}
	if sizes[2] == 0 || sizes[3] == 0 {
		t.Errorf("the reasons had these sizes: %v", sizes)
	}
}

func TestTheHardestClassicsGetCases(t *testing.T) {
	p, reasons := parsed(t, hardestClassic), 0
	playByHints(t, p, solved(t, p).Solution, func(_ technique.Position, step technique.Step) {
		if step.Rating >= 100 {
			if reasons++; step.Technique != technique.SmallestReason || len(step.Cases) == 0 || step.RuleCount() >= len(p.Rules.Regions) {
				t.Errorf("got %+v", step)
			}
		}
	})
	if reasons == 0 {
		t.Error("chains did it all")
	}
}

func TestTheOracleCatchesAMissingRuleOrLine(t *testing.T) {
	p := parsed(t, hardestClassic)
	position := technique.Position{Grid: p.Givens}
	for step, err := range tutorOf(t, p).Path(t.Context()) {
		if err != nil {
			t.Fatal(err)
		}
		if step.Technique != technique.SmallestReason {
			position = position.Apply(step)
			continue
		}
		short, fewer := step, step
		short.Cases = []reason.Case{{Suppose: step.Cases[0].Suppose, Findings: step.Cases[0].Findings[1:], Cases: step.Cases[0].Cases}}
		fewer.Cases, fewer.Basis.Regions = nil, step.Basis.Regions[:2]
		if oracle.CheckBasis(p.Rules, position, short) == nil || oracle.CheckBasis(p.Rules, position, fewer) == nil {
			t.Error("a broken step passed")
		}
		return
	}
	t.Error("no step was a smallest reason")
}

func TestHintsSkipWhatTheNextDigitDoesNotNeed(t *testing.T) {
	p := parsed(t, killerOf45)
	first := hintAt(t, tutorOf(t, p), technique.Position{Grid: p.Givens})
	if first.Technique != technique.Outies || *first.Placement != (technique.Candidate{Cell: 12, Digit: 7}) {
		t.Errorf("the first hint is %+v", first)
	}
}

func TestAHintIsTheSameWhenAskedAgain(t *testing.T) {
	p := generated(t, "killer", technique.Hard, 1)
	fresh := tutorOf(t, p.Puzzle)
	playByHints(t, p.Puzzle, p.Solution, func(position technique.Position, step technique.Step) {
		for range 2 {
			if again := hintAt(t, fresh, position); again.Technique != step.Technique || !slices.Equal(again.Eliminations, step.Eliminations) {
				t.Fatalf("%+v became %+v", step, again)
			}
		}
	})
}

func TestALongSearchReportsProgressAndCanBeCancelled(t *testing.T) {
	p := parsed(t, hardestClassic)
	tutor := tutorOf(t, p)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	reports := 0
	tutor.Progress = func(progress technique.Progress) {
		if reports++; progress.Done > progress.Total || reports > 2 {
			t.Errorf("report %d is %+v", reports, progress)
		}
		cancel()
	}
	var last error
	for _, err := range tutor.Path(ctx) {
		last = err
	}
	if !errors.Is(last, context.Canceled) || reports == 0 {
		t.Fatalf("after %d reports: %v", reports, last)
	}
	tutor.Progress = nil
	if step := hintAt(t, tutor, technique.Position{Grid: p.Givens}); step.Technique == "" {
		t.Errorf("the next hint is %+v", step)
	}
}
