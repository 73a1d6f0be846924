package technique_test

import (
	"context"
	"encoding/json"
	"errors"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique"
)

func hintAt(t *testing.T, tutor *technique.Tutor, p technique.Position) technique.Step {
	t.Helper()
	step, err := tutor.Hint(t.Context(), p)
	if err != nil {
		t.Fatal(err)
	}
	return step
}

func TestMistakesComeFirst(t *testing.T) {
	result := generated(t, "percent", technique.Medium, 1)
	tutor, grid := tutorOf(t, result.Puzzle), slices.Clone(result.Puzzle.Givens)
	wrong := slices.Index(grid, 0)
	grid[wrong] = result.Solution[wrong]%9 + 1
	blank := slices.Index(grid, 0)
	truth := technique.Candidate{Cell: blank, Digit: int(result.Solution[blank])}
	position := technique.Position{Grid: grid, Excluded: []technique.Candidate{truth, truth}}

	step := hintAt(t, tutor, position)
	if step.Technique != technique.WrongDigit || !slices.Equal(step.Erase, []int{wrong}) || step.Restore != nil {
		t.Fatalf("first hint: %+v", step)
	}
	position = position.Apply(step)
	step = hintAt(t, tutor, position)
	if step.Technique != technique.MissingCandidate || !slices.Equal(step.Restore, []technique.Candidate{truth}) {
		t.Fatalf("second hint: %+v", step)
	}
	if position = position.Apply(step); len(position.Excluded) > 0 || !slices.Equal(position.Grid, result.Puzzle.Givens) {
		t.Errorf("after both: %+v", position)
	}
}

// A player's position is any mix of right and wrong digits and eliminations, not one that hints lead to.
func TestHintsFinishFromAnyPosition(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	for seed := range uint64(60) {
		kind := []string{"classic", "percent", "killer", "inequality", "kakuro", "6x6"}[seed%6]
		result := generated(t, kind, technique.Hard, seed)
		rules, tutor := result.Puzzle.Rules, tutorOf(t, result.Puzzle)
		position := technique.Position{Grid: slices.Clone(result.Puzzle.Givens)}
		for range rng.IntN(200) {
			c := technique.Candidate{Cell: rng.IntN(len(rules.Cells)), Digit: 1 + rng.IntN(rules.Digits)}
			if rng.IntN(10) == 0 && position.Grid[c.Cell] == 0 {
				position.Grid[c.Cell] = uint8(c.Digit)
			} else {
				position.Excluded = append(position.Excluded, c)
			}
		}
		for hints := 0; !slices.Equal(position.Grid, result.Solution); hints++ {
			step := hintAt(t, tutor, position)
			// Clearing a wrong digit can uncover a wrong elimination, so there are at most two mistakes.
			if mistake := step.Erase != nil || step.Restore != nil; !mistake || hints >= 2 {
				if err := checkStep(rules, position, step, result.Solution); err != nil {
					t.Fatalf("%s: %v", result.Puzzle.Line(), err)
				}
			}
			position = position.Apply(step)
		}
	}
}

func TestNoHintWithoutOneSolutionOrAValidPosition(t *testing.T) {
	for line, want := range map[string]error{
		"11..............": technique.ErrNoSolution,
		"1...............": technique.ErrManySolutions,
	} {
		p, err := sudoku.ParseLine(sudoku.Classic, line)
		if err != nil {
			t.Fatal(err)
		}
		if _, err := technique.NewTutor(t.Context(), p); !errors.Is(err, want) {
			t.Errorf("%s: %v, want %v", line, err, want)
		}
	}
	result := generated(t, "4x4", technique.Easy, 1)
	tutor, givens := tutorOf(t, result.Puzzle), result.Puzzle.Givens
	for _, p := range []technique.Position{
		{}, {Grid: givens[1:]},
		{Grid: givens, Excluded: []technique.Candidate{{Cell: 16, Digit: 1}}},
		{Grid: givens, Excluded: []technique.Candidate{{Cell: 0, Digit: 5}}},
	} {
		if _, err := tutor.Hint(t.Context(), p); err == nil {
			t.Errorf("%+v got a hint", p)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := tutor.Hint(ctx, technique.Position{Grid: givens}); !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled hint: %v", err)
	}
	if _, err := tutor.Rate(ctx); !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled rating: %v", err)
	}
}

func TestRefutationCarriesAFalseCandidate(t *testing.T) {
	for _, kind := range []string{"percent", "killer", "inequality", "kakuro"} {
		result := generated(t, kind, technique.Hard, 2)
		p, position := result.Puzzle, technique.Position{Grid: result.Puzzle.Givens}
		step, err := tutorOf(t, p).Refutation(t.Context(), position)
		if err == nil {
			err = checkStep(p.Rules, position, step, result.Solution)
		}
		if err != nil || step.Assume == nil || !slices.Equal(step.Eliminations, []technique.Candidate{*step.Assume}) {
			t.Errorf("%s: %+v, %v", kind, step, err)
		}
	}
}

func TestStepsSurviveJSON(t *testing.T) {
	for _, kind := range []string{"diagonal", "killer", "inequality"} {
		result := generated(t, kind, technique.Evil, 1)
		playByHints(t, result.Puzzle, result.Solution, func(_ technique.Position, step technique.Step) {
			var back technique.Step
			data, err := json.Marshal(step)
			if err = errors.Join(err, json.Unmarshal(data, &back)); err != nil || !reflect.DeepEqual(step, back) {
				t.Fatalf("%+v came back as %+v: %v", step, back, err)
			}
		})
	}
}

func TestLevelBands(t *testing.T) {
	for rating, want := range map[technique.Rating]technique.Level{
		10: "easy", 16: "easy", 17: "medium", 25: "medium", 26: "hard", 38: "hard", 40: "expert", 63: "expert", 66: "evil",
	} {
		if got := rating.Level(); got != want {
			t.Errorf("%s is %s, want %s", rating, got, want)
		}
	}
}
