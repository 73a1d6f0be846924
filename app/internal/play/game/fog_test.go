package game

import (
	"slices"
	"testing"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/generate"
	"github.com/satdoku/satdoku/sudoku/technique"
)

const fogSolution = "1234341221434321"

func foggy(t *testing.T, line string) Game {
	t.Helper()
	puzzle, err := sudoku.ParseLine(sudoku.Classic, line+" stored-solution="+fogSolution)
	if err != nil {
		t.Fatal(err)
	}
	return New(puzzle)
}

func writeAt(g Game, cell int, digit uint8) Game {
	return g.Enter(Entry{Cells: []int{cell}, Digit: digit, Clean: true})
}

func shownDigits(g Game) string { return g.Puzzle.Rules.FormatGrid(g.Through(g.Look(Sight{})).Grid()) }

func TestFogLiftsOnlyAtRightDigits(t *testing.T) {
	g := foggy(t, ".23.3412214.4321 fog=everywhere")
	wrong := writeAt(g, 5, 1)
	lit := writeAt(wrong, 0, 1)
	made, undone := lit.History()
	again, err := New(g.Puzzle).WithHistory(made, undone)
	if err != nil {
		t.Fatal(err)
	}
	for i, step := range []struct {
		g    Game
		want string
	}{
		{g, "................"}, {wrong, ".....1.........."}, {lit, "12..34.........."}, {again, "12..34.........."},
		{lit.Undo(), ".....1.........."}, {writeAt(lit, 1, 3), "12..34.........."}, {lit.Restart(), "................"},
	} {
		if got := shownDigits(step.g); got != step.want || step.g.Finished() {
			t.Errorf("step %d shows %s, want %s", i, got, step.want)
		}
	}
	onGiven := writeAt(lit, 15, 1)
	if got := shownDigits(onGiven); got != "12..34.........1" || !onGiven.Through(onGiven.Look(Sight{})).Given(15) {
		t.Errorf("a right digit on a hidden given shows %s", got)
	}
	full := writeAt(writeAt(lit, 3, 4), 11, 3)
	for _, cell := range []int{8, 9, 12, 13} {
		if full.Finished() {
			t.Error("a board with hidden givens is finished")
		}
		full = writeAt(full, cell, fogSolution[cell]-'0')
	}
	if !full.Finished() {
		t.Error("a board with every digit in sight is not finished")
	}
}

// Two puzzles that differ only under the fog must look and behave the same.
func TestFogLeaksNothing(t *testing.T) {
	const fog = " fog=r1c1r1c2r2c1r2c2 negative-xv=on"
	type look struct {
		line, marks string
		drawn       drawing.Drawing
	}
	lookAt := func(line string) look {
		g := foggy(t, line+fog)
		sight := g.Look(Sight{})
		return look{sight.Puzzle.Line(), g.FillCandidates().Board(), drawing.DrawIn(sight.Puzzle.Rules, sight.Fog)}
	}
	a := lookAt("1..4............ thermometer=r1c2-r1c4 xv-v=r3c2r3c3 drawings=line:r2c1r4c1:0.2::::ff0000,text:r4c4::0.5:::::a")
	b := lookAt("1.3.........4... thermometer=r1c2r1c3r2c4 xv-v=r4c2r4c3,r3c3r4c3 drawings=line:r2c1r3c1r3c3:0.2::::ff0000")
	if a.line != b.line || a.marks != b.marks || a.drawn.Ground != b.drawn.Ground || a.drawn.Clues != b.drawn.Clues || a.drawn.Lines != b.drawn.Lines {
		t.Errorf("the fog leaks:\n%v\n%v", a, b)
	}
	if c := lookAt("1............... xv-v=r3c2r3c3"); c.drawn.Clues == a.drawn.Clues {
		t.Error("what sticks out of the fog is not drawn")
	}
}

func TestHintsUnderFogFollowFromWhatIsInSight(t *testing.T) {
	steps := 0
	for _, kind := range []string{"classic", "killer", "thermo"} {
		made, err := generate.Generate(t.Context(), generate.Options{Kind: kind, Level: technique.Easy, Seed: 1})
		if err != nil {
			t.Fatal(err)
		}
		fog := &sudoku.Fog{}
		for cell := range 54 {
			fog.Lit = append(fog.Lit, cell)
		}
		made.Puzzle.Rules, _ = made.Puzzle.Rules.WithAbout(sudoku.About{Fog: fog, Solution: made.Solution})
		for g, left := New(made.Puzzle), 6; left > 0; left-- {
			seen := g.Through(g.Look(Sight{}))
			step, err := technique.HintInSight(t.Context(), seen.Puzzle, made.Solution, seen.Position())
			if err != nil {
				t.Fatal(err)
			} else if step.Technique == "" {
				break
			}
			possible, err := sudoku.TrueCandidates(t.Context(), sudoku.Puzzle{Rules: seen.Puzzle.Rules, Givens: seen.Grid()})
			isPossible := func(c technique.Candidate) bool { return possible[c.Cell].Has(uint8(c.Digit)) }
			if err != nil || slices.ContainsFunc(step.Eliminations, isPossible) ||
				step.Placement != nil && possible[step.Placement.Cell] != sudoku.Only(uint8(step.Placement.Digit)) {
				t.Fatalf("%s: %+v does not follow from %s: %v", kind, step, seen.Puzzle.Line(), err)
			}
			g, steps = g.Apply(step, true), steps+1
		}
	}
	if steps < 6 {
		t.Errorf("only %d steps were found", steps)
	}
}
