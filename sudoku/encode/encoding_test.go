package encode_test

import (
	"bytes"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/corpus"
	"github.com/satdoku/satdoku/internal/dev/testpuzzle"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/encode"
)

// oracle returns a model of a formula, or false if it has none.
type oracle func(*cnf.Formula) (cnf.Model, bool)

func ourSolver(t *testing.T) oracle {
	return func(f *cnf.Formula) (cnf.Model, bool) {
		result := testpuzzle.Must[solver.Result](t)(solver.Solve(t.Context(), f, solver.Options{Engine: solver.CDCL}))
		return result.Model, result.Status == cnf.Sat
	}
}

func cadical(t *testing.T) oracle {
	path := corpus.Peer(t, "cadical")
	return func(f *cnf.Formula) (cnf.Model, bool) {
		var input bytes.Buffer
		if err := dimacs.Write(&input, f); err != nil {
			t.Fatal(err)
		}
		cmd := exec.CommandContext(t.Context(), path, "-q")
		cmd.Stdin = &input
		output, _ := cmd.Output() // it exits 10 or 20
		result := testpuzzle.Must[*dimacs.Result](t)(dimacs.ReadResult(bytes.NewReader(output)))
		return result.Model, result.Status == cnf.Sat
	}
}

// checkModels lists every model of each encoding, over all its variables, and compares them with brute force.
// It returns the number of solutions, or -1 if there are more than limit.
func checkModels(t *testing.T, p sudoku.Puzzle, limit int, solve oracle) int {
	t.Helper()
	want := testpuzzle.BruteForce(p, limit+1)
	if len(want) > limit {
		return -1
	}
	slices.Sort(want)
	for _, encoding := range encode.Encodings() {
		e := sudoku.Encode(p, encoding)
		var got []string
		for model, ok := solve(e.Formula); ok && len(got) <= limit; model, ok = solve(e.Formula) {
			got = append(got, p.Rules.FormatGrid(testpuzzle.Must[sudoku.Grid](t)(e.Decode(model))))
			var other []cnf.Lit
			for v := range e.Formula.NumVars() {
				other = append(other, -model.Lit(v+1))
			}
			e.Formula.Add(other...)
		}
		if slices.Sort(got); !slices.Equal(got, want) {
			t.Fatalf("%s %s, %s: the models are %v, want %v", p.Rules.Variant, p.Line(), encoding, got, want)
		}
	}
	return len(want)
}

func checkRandomModels(t *testing.T, n, maxDigits int, solve oracle) {
	seen := map[int]int{}
	testpuzzle.Each(t, n, maxDigits, func(p sudoku.Puzzle) { seen[min(checkModels(t, p, 8, solve), 2)]++ })
	if seen[0] == 0 || seen[1] == 0 || seen[2] == 0 {
		t.Errorf("puzzles by their number of solutions: %v; want some with none, one and several", seen)
	}
}

func TestEncodingsHaveExactlyTheSolutions(t *testing.T) {
	t.Parallel()
	checkRandomModels(t, 25, 6, ourSolver(t))
}

func TestEncodingsHaveExactlyTheSolutionsByCadical(t *testing.T) {
	t.Parallel()
	checkRandomModels(t, 3, 9, cadical(t))
}

func TestLargeCageTakesASequentialAtMostOne(t *testing.T) {
	t.Parallel()
	full := testpuzzle.Must[sudoku.Answer](t)(sudoku.Solve(t.Context(), testpuzzle.Parse(t, "", strings.Repeat(".", 256)))).Solution
	cage := sudoku.Clue{Kind: clue.Cage, Values: []int{2 + 5 + 8 + 11 + 14}}
	for _, digit := range []uint8{2, 5, 8, 11, 14} {
		cage.Cells = append(cage.Cells, slices.Index(full, digit))
	}
	clear(full[:16])
	r := testpuzzle.Must[*sudoku.Rules](t)(sudoku.MustRules(sudoku.Classic, 16).WithClues([]sudoku.Clue{cage}))
	p := sudoku.Puzzle{Rules: r, Givens: full}
	if e := sudoku.Encode(p, sudoku.Extended); e.Var(e.Formula.NumVars()).Kind != encode.HelperVar {
		t.Errorf("%d combinations took no helper variable", len(r.Combinations(len(cage.Cells), cage.Values[0])))
	}
	if n := checkModels(t, p, 2, cadical(t)); n != 1 {
		t.Errorf("%d solutions, want 1", n)
	}
}

func TestTextbookSizesAndNumbering(t *testing.T) {
	empty := testpuzzle.Parse(t, sudoku.Classic, strings.Repeat(".", 81))
	for encoding, want := range map[encode.Encoding][2]int{
		sudoku.Minimal:  {729, 8829},
		sudoku.Extended: {729, 11988},
		sudoku.Binary:   {324, 81*3 + 810*9},
	} {
		if f := sudoku.Encode(empty, encoding).Formula; [2]int{f.NumVars(), f.NumClauses()} != want {
			t.Errorf("%s has %d variables and %d clauses, want %v", encoding, f.NumVars(), f.NumClauses(), want)
		}
	}
	if lit, _ := sudoku.Encode(empty, sudoku.Minimal).Lit(3*9+6, 5); lit != 3*81+6*9+5 {
		t.Errorf("r4c7=5 is variable %d", lit)
	}
}

func TestClausesKnowTheirRule(t *testing.T) {
	t.Parallel()
	testpuzzle.Each(t, 6, 6, func(p sudoku.Puzzle) {
		for _, encoding := range encode.Encodings() {
			testpuzzle.CheckOrigins(t, sudoku.Encode(p, encoding))
		}
	})
}

func TestCellsUnderAPartialAssignment(t *testing.T) {
	p := testpuzzle.Parse(t, sudoku.Classic, "1...............")
	for _, tt := range []struct {
		encoding encode.Encoding
		trail    []cnf.Lit
		placed   string
		second   string // the candidates of r1c2
	}{
		{sudoku.Extended, []cnf.Lit{1, -5, -7}, "1...", "24"},
		{sudoku.Reduced, []cnf.Lit{-1, 4}, "1.2.", "34"},
		{sudoku.Binary, []cnf.Lit{-1, -2, 4, 5, 6}, "1.4.", "34"},
	} {
		holds := func(l cnf.Lit) bool { return slices.Contains(tt.trail, l) }
		placed, candidates := sudoku.Encode(p, tt.encoding).Cells(holds)
		if got := p.Rules.FormatGrid(placed)[:4]; got != tt.placed || candidates[1].String() != tt.second {
			t.Errorf("%s: %s and %s, want %s and %s", tt.encoding, got, candidates[1], tt.placed, tt.second)
		}
	}
}
