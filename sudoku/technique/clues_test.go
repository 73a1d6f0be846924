package technique_test

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/internal/cluetest"
	"github.com/satdoku/satdoku/sudoku/technique"
)

func parsed(t *testing.T, line string) sudoku.Puzzle {
	t.Helper()
	givens, fields, _ := strings.Cut(line, " ")
	p, err := sudoku.ParseLine(sudoku.Classic, givens+strings.Repeat(".", 81-len(givens))+" "+fields)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func solved(t *testing.T, p sudoku.Puzzle) sudoku.Answer {
	t.Helper()
	answer, err := sudoku.Solve(t.Context(), p)
	if err != nil {
		t.Fatal(err)
	}
	return answer
}

// randomPuzzle puts some clues of each kind on a board, with no more givens than it needs. It returns a nil solution
// if the board has no grid under the first kind.
func randomPuzzle(t *testing.T, rng *rand.Rand, board *sudoku.Rules, kinds ...sudoku.ClueKind) (sudoku.Puzzle, sudoku.Grid) {
	t.Helper()
	var p sudoku.Puzzle
	var solution sudoku.Grid
	for try := 0; solution == nil; try++ {
		rules, err := board.WithClues([]sudoku.Clue{cluetest.Random(rng, board, kinds[0])})
		if err != nil || try == 10 {
			return p, nil
		}
		p = sudoku.Puzzle{Rules: rules, Givens: rules.NewGrid()}
		p.Givens[rng.IntN(len(p.Givens))] = uint8(1 + rng.IntN(board.Digits))
		solution = solved(t, p).Solution
	}
	for _, kind := range kinds {
		for try, wanted := 0, len(p.Rules.Clues)+4; try < 40 && len(p.Rules.Clues) < wanted; try++ {
			clue := cluetest.Random(rng, board, kind)
			if alone, err := board.WithClues([]sudoku.Clue{clue}); err != nil || !alone.Solved(solution) {
				continue
			}
			if rules, err := board.WithClues(append(slices.Clone(p.Rules.Clues), clue)); err == nil && rules.Solved(solution) {
				p.Rules = rules
			}
		}
	}
	p.Givens = slices.Clone(solution)
	for _, cell := range rng.Perm(len(solution)) {
		if p.Givens[cell] = 0; solved(t, p).Count != sudoku.Unique {
			p.Givens[cell] = solution[cell]
		}
	}
	return p, solution
}

func TestEveryTechniqueIsSoundOnEveryKindOfClue(t *testing.T) {
	six, kinds := sudoku.MustRules(sudoku.Classic, 6), sudoku.ClueKinds()
	boxless, err := six.WithJigsaw(slices.Repeat([]int{-1}, 36))
	if err != nil {
		t.Fatal(err)
	}
	others := []*sudoku.Rules{boxless, sudoku.MustRules(sudoku.Classic, 5), sudoku.MustRules(sudoku.Classic, 8)}
	rng, seen := rand.New(rand.NewPCG(7, 8)), map[technique.Technique]bool{}
	for i, kind := range kinds {
		tried := false
		boards := []*sudoku.Rules{six, others[i%len(others)]}
		if kind == "magic-square" { // the boxes of small boards leave no room for one
			boards = []*sudoku.Rules{boxless}
		}
		for _, board := range boards {
			p, solution := randomPuzzle(t, rng, board, kind, kinds[rng.IntN(len(kinds))])
			if solution == nil {
				continue
			}
			tried = true
			checkEveryTechnique(t, p, solution, seen)
			checkGraderAgrees(t, p)
			for cell, digits := range technique.Possible(p.Rules, p.Givens) {
				if p.Givens[cell] == 0 && !digits.Has(solution[cell]) {
					t.Fatalf("%s: the digit of %s is not possible", p.Line(), p.Rules.CellName(cell))
				}
			}
		}
		if !tried {
			t.Errorf("no puzzle had a %s", kind)
		}
	}
	for _, wanted := range []technique.Technique{
		technique.ClueLimits, technique.ClueFit, technique.CluePointing, technique.DynamicChain,
		technique.CombinedSums, technique.SmallestReason,
	} {
		if !seen[wanted] {
			t.Errorf("no puzzle tried %s", wanted)
		}
	}
}

func checkGraderAgrees(t *testing.T, p sudoku.Puzzle) {
	t.Helper()
	grade, err := tutorOf(t, p).Rate(t.Context())
	if level, _ := technique.NewGrader(p.Rules).Level(p.Givens, technique.Evil); err != nil || level != grade.Level {
		t.Fatalf("%s is graded %s and rated %+v: %v", p.Line(), level, grade, err)
	}
}

func TestPossibleTakesEachClueByItself(t *testing.T) {
	for line, want := range map[string]string{
		". cage=r1c1r1c2:3":                              "12 12 123456789",
		". cage=r1c1r1c2:4":                              "13 13 123456789",
		".....4 thermometer=r1c1-r1c4":                   "12356 23567 35678",
		". arrow=r1c1-r1c3":                              "3456789 12345678 12345678",
		". xv-x=r1c1r1c2 odd=r1c1":                       "1379 12346789 123456789",
		". sandwich=r1c1-r1c9:35":                        "19 2345678 2345678",
		"5 non-consecutive=on":                           " 123789 12346789",
		"9 thermometer=r1c1r1c2 whispers=r1c1r2c1r1c3:8": " 12345678 12345678", // neither can hold
	} {
		p := parsed(t, line)
		possible := technique.Possible(p.Rules, p.Givens)
		if got := possible[0].String() + " " + possible[1].String() + " " + possible[2].String(); got != want {
			t.Errorf("%s: got %q, want %q", line, got, want)
		}
	}
}

func TestCluesAreRatedByTheirEffort(t *testing.T) {
	for line, want := range map[string]struct {
		technique technique.Technique
		rating    technique.Rating
	}{
		". thermometer=r1c1-r1c6":      {technique.ClueLimits, 16},
		". xv-x=r1c1r1c2":              {technique.ClueFit, 16},
		". arrow=r1c1-r1c3":            {technique.ClueFit, 24},
		". renban=r1c1-r1c5":           {technique.CluePointing, 27},
		". little-killer=r1c1-r9c9:19": {technique.ClueFit, 30},
		". sandwich=r1c1-r1c9:30":      {technique.ClueFit, 46},
	} {
		if step := technique.FirstStep(parsed(t, line)); step == nil || step.Technique != want.technique || step.Rating != want.rating {
			t.Errorf("%s: got %+v, want %v", line, step, want)
		}
	}
}

func TestAClueThatGivesADigitComesFirst(t *testing.T) {
	step := technique.FirstStep(parsed(t, "1 thermometer=r5c1-r5c6 xv-v=r1c1r1c2"))
	if step.Placement == nil || *step.Placement != (technique.Candidate{Cell: 1, Digit: 4}) {
		t.Errorf("got %+v", step)
	}
}

// endsAfter is a context that ends once it has been asked so many times.
type endsAfter struct {
	context.Context
	asks int
}

func (c *endsAfter) Err() error {
	if c.asks--; c.asks < 0 {
		return context.Canceled
	}
	return nil
}

func TestTheSearchForAChainCanBeStopped(t *testing.T) {
	p := generated(t, "classic", technique.Evil, 1)
	chains := 0
	playByHints(t, p.Puzzle, p.Solution, func(position technique.Position, step technique.Step) {
		if len(step.Inferences) == 0 {
			return
		}
		chains++
		if _, err := tutorOf(t, p.Puzzle).Hint(&endsAfter{t.Context(), 5}, position); !errors.Is(err, context.Canceled) {
			t.Errorf("got %v", err)
		}
	})
	if chains == 0 {
		t.Error("no chain was needed")
	}
}
