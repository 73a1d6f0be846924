package sudoku_test

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/encode"
	"github.com/satdoku/satdoku/sudoku/internal/cluetest"
)

var randomClue = cluetest.Random

func withClues(t *testing.T, r *sudoku.Rules, clues ...sudoku.Clue) *sudoku.Rules {
	t.Helper()
	r, err := r.WithClues(clues)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// modelsOf lists a formula's models as grids, one for each model: a helper variable that is free would repeat a grid.
func modelsOf(t *testing.T, p sudoku.Puzzle, encoding encode.Encoding) (grids []sudoku.Grid) {
	t.Helper()
	encoded, s := sudoku.Encode(p, encoding), solver.NewIncremental(solver.Options{})
	for _, clause := range encoded.Formula.Clauses() {
		s.Add(clause...)
	}
	for len(grids) <= 288 {
		result, err := s.Solve(t.Context())
		if err != nil || result.Status != cnf.Sat {
			break
		}
		grid, _ := encoded.Cells(result.Model.Holds)
		grids = append(grids, grid)
		var other []cnf.Lit
		for v := range cnf.Lit(encoded.Formula.NumVars()) {
			if other = append(other, v+1); result.Model.Holds(v + 1) {
				other[v] = -other[v]
			}
		}
		s.Add(other...)
	}
	slices.SortFunc(grids, slices.Compare)
	return grids
}

// On a 4x4 every grid can be tried. Some clues come with another, since a few rules look at their neighbours.
func TestClausesAdmitExactlyTheGridsThatAPlainCheckAdmits(t *testing.T) {
	board, rng, kinds := sudoku.MustRules(sudoku.Classic, 4), rand.New(rand.NewPCG(1, 2)), sudoku.ClueKinds()
	all := modelsOf(t, sudoku.Puzzle{Rules: board, Givens: board.NewGrid()}, sudoku.Extended)
	if len(all) != 288 {
		t.Fatalf("a 4x4 has %d grids", len(all))
	}
	for _, kind := range kinds {
		for round := range 12 {
			clues := []sudoku.Clue{randomClue(rng, board, kind)}
			for range round / 4 {
				others := []sudoku.ClueKind{kind, "difference", "xv-v", kinds[rng.IntN(len(kinds))]}
				if other := others[rng.IntN(len(others))]; other != "inequality" {
					clues = append(clues, randomClue(rng, board, other))
				}
			}
			p, encoding := sudoku.Puzzle{Rules: withClues(t, board, clues...), Givens: board.NewGrid()}, encode.Encodings()[round%4]
			given := rng.IntN(16)
			p.Givens[given] = uint8(rng.IntN(5))
			var want []sudoku.Grid
			for _, g := range all {
				if obeys(board, clues, g) != p.Rules.Solved(g) {
					t.Fatalf("%s: Solved(%v) = %t", p.Line(), g, p.Rules.Solved(g))
				}
				if p.Rules.Solved(g) && (p.Givens[given] == 0 || p.Givens[given] == g[given]) {
					want = append(want, g)
				}
			}
			if got := modelsOf(t, p, encoding); !reflect.DeepEqual(got, want) {
				t.Fatalf("%s, %s: %d models, want %d", p.Line(), encoding, len(got), len(want))
			}
		}
	}
}

// These are clues that chance seldom makes.
func TestLoopsFamiliesAndLargeGroups(t *testing.T) {
	board := sudoku.MustRules(sudoku.Classic, 4)
	all := modelsOf(t, sudoku.Puzzle{Rules: board, Givens: board.NewGrid()}, sudoku.Extended)
	for _, fields := range []string{
		"ten-line=r1c2r1c3r2c4r3c4r4c3r4c2r3c1r2c1r1c2", "same-difference=r1c1r1c2r2c3r2c2r1c1",
		"equal-sum=r1c1r1c2,r2c3r3c3,r3c1r4c2r4c3,r4c4:2,r2c1r3c2:2", "counting-circles=r1c1r2c3r3c2r4c4r1c2r2c4r3c1",
		"repeat-cage=r1c2r1c3r2c3r2c4r3c4:16", "product=r1c2r1c3r2c3r2c4r3c4:48",
		"ratio=r1c1r2c1:3,r1c3r2c3:3,r3c2r4c2:3,r3c4r4c4:3 negative-dot-ratios=on",
	} {
		p, err := sudoku.ParseLine(sudoku.Classic, strings.Repeat(".", 16)+" "+fields)
		if err != nil {
			t.Fatal(err)
		}
		want := slices.DeleteFunc(slices.Clone(all), func(g sudoku.Grid) bool { return !obeys(board, p.Rules.Clues, g) })
		if got := modelsOf(t, p, sudoku.Extended); len(want) == 0 || !reflect.DeepEqual(got, want) {
			t.Errorf("%s: %d models, want %d", fields, len(got), len(want))
		}
	}
}

// shuffledGrid returns a full classic grid with its digits renamed.
func shuffledGrid(t *testing.T, rng *rand.Rand, r *sudoku.Rules) sudoku.Grid {
	answer, err := sudoku.Solve(t.Context(), sudoku.Puzzle{Rules: r, Givens: r.NewGrid()})
	if err != nil {
		t.Fatal(err)
	}
	names := rng.Perm(r.Digits)
	for cell, digit := range answer.Solution {
		answer.Solution[cell] = uint8(names[digit-1] + 1)
	}
	return answer.Solution
}

// A grid with the cells of one row blank still has one classic solution, so the clauses must decide as the check does.
func TestCluesOnLargerBoards(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	for _, n := range []int{5, 6, 8, 9, 16} {
		board := sudoku.MustRules(sudoku.Classic, n)
		grid := shuffledGrid(t, rng, board)
		for _, kind := range sudoku.ClueKinds() {
			tried := map[bool]int{}
			for range 2000 {
				c := randomClue(rng, board, kind)
				holds := obeys(board, []sudoku.Clue{c}, grid)
				if tried[holds]++; tried[holds] <= 3 {
					checkClueOnGrid(t, withClues(t, board, c), grid, holds)
				}
				if min(tried[true], tried[false]) >= 3 || len(c.Cells) == 0 {
					break
				}
			}
		}
	}
}

func checkClueOnGrid(t *testing.T, r *sudoku.Rules, grid sudoku.Grid, holds bool) {
	t.Helper()
	p := sudoku.Puzzle{Rules: r, Givens: slices.Clone(grid)}
	if cells := r.Clues[0].Cells; len(cells) > 0 {
		clear(p.Givens[cells[0]-cells[0]%r.Digits:][:r.Digits])
	}
	answer, err := sudoku.Solve(t.Context(), p)
	if err != nil || (answer.Count == sudoku.Unique) != holds || r.Solved(grid) != holds {
		t.Fatalf("%s: %v, error %v, but the clue holds: %t", p.Line(), answer.Count, err, holds)
	}
	if holds && len(r.Violations(p.Givens)) > 0 {
		t.Fatalf("%s: %s", p.Line(), r.Describe(r.Violations(p.Givens)[0]))
	}
	again, err := sudoku.ParseLine(sudoku.Classic, p.Line())
	if err != nil || !reflect.DeepEqual(again.Rules.Clues, r.Clues) {
		t.Fatalf("%s was not read back: %v", p.Line(), err)
	}
}

// The solver's own grids, which no shuffle would hit upon, pass the plain check too.
func TestSolutionsKeepEveryKindOfClue(t *testing.T) {
	board, rng := sudoku.MustRules(sudoku.Classic, 9), rand.New(rand.NewPCG(5, 6))
	for _, kind := range sudoku.ClueKinds() {
		solved := false
		for try := 0; try < 20 && !solved; try++ {
			r := withClues(t, board, randomClue(rng, board, kind))
			answer, err := sudoku.Solve(t.Context(), sudoku.Puzzle{Rules: r, Givens: r.NewGrid()})
			if solved = answer.Solution != nil; err != nil || solved && !obeys(board, r.Clues, answer.Solution) {
				t.Fatalf("%+v: got %v, error %v", r.Clues, answer.Solution, err)
			}
		}
		if !solved {
			t.Errorf("no %s could be solved", kind)
		}
	}
}

var blank9 = strings.Repeat(".", 81)

func TestCluesMarkTheirOwnViolations(t *testing.T) {
	for _, test := range [][3]string{
		{"3.4", "thermometer=r1c1-r1c3", "the thermometer at r1c1 cannot hold at r1c1"},
		{"3.5", "thermometer=r1c1-r1c3", ""},
		{".2", "thermometer=r2c1r1c1r1c2", "the thermometer at r2c1 cannot hold at r1c2"},
		{"4.4", "arrow=r1c1r1c2r2c2 anti-king=on", "4 is twice in row 1, at r1c1 and r1c3"},
		{"..5..........5", "anti-knight=on", "5 is in both r1c3 and r2c5, against the anti-knight rule"},
		{"1.9", "sandwich=r1c1-r1c9:9", "the sandwich at r1c1 cannot hold at r1c1"},
		{"1" + blank9[:79] + "1", "diagonal=on", "1 is twice in the diagonal, at r1c1 and r9c9"},
		{"..36", "region-sum=r1c3r1c4r2c4r2c3r1c3", ""},
		{"..38", "region-sum=r1c3r1c4r2c4r2c3r1c3 even=r2c3 arrow=r1c1r2c1r2c2", ""},
		{"1........4", "modular=r1c1r1c2r2c2r2c1r1c1", "the modular line at r1c1 cannot hold at r2c1"},
	} {
		p, err := sudoku.ParseLine(sudoku.Classic, test[0]+blank9[len(test[0]):]+" "+test[1])
		if err != nil {
			t.Fatal(err)
		}
		got := ""
		if found := p.Rules.Violations(p.Givens); len(found) > 0 {
			got = p.Rules.Describe(found[0])
		}
		if got != test[2] {
			t.Errorf("%s %s: got %q, want %q", test[0], test[1], got, test[2])
		}
	}
}

func TestBadCluesAreNamed(t *testing.T) {
	for field, want := range map[string]string{
		"thermometer=r1c1":                         "the thermometer at r1c1: it needs 2 to",
		"thermometer=r1c1-r2c3":                    "no straight line leads to r2c3",
		"thermometer=r1c1r10c1":                    "no cell r10c1",
		"thermometer=top":                          `"top" is not a list of cells`,
		"sandwich=r1c1-r1c9":                       "it needs a value",
		"sandwich=r1c2-r1c9:4":                     "a whole row or column",
		"little-killer=r2c2-r9c9:40":               "a whole diagonal",
		"difference=r1c1r2c2":                      "two cells that share a side",
		"quadruple=r1c1r1c2r2c1r2c2:10":            "10 is not from 1 to 9",
		"arrow=r1c1r1c2:2":                         "a shaft beyond its circle",
		"anti-knight=off":                          "want anti-knight=on",
		"inequality=r1c1r1c2,r1c2r1c1":             "two signs",
		"odd=r1c1" + strings.Repeat(",r1c1", 2000): "limit of 2000",
	} {
		if _, err := sudoku.ParseLine(sudoku.Classic, blank9+" "+field); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40s: got %v, want %q", field, err, want)
		}
	}
}

func TestCluesKeepTheirPlaceAmongTheRules(t *testing.T) {
	p, err := sudoku.ParseLine(sudoku.Classic, "................ regions=1111....22..22.. cage=r1c1r1c2:3,r1c2r1c3:5,r4c1r4c2 "+
		"inequality=r2c1r2c2 diagonal=on disjoint-groups=on")
	if err != nil {
		t.Fatal(err)
	}
	const line = "................ regions=1111....22..22.. cages=AA.............. sums=3 right=....L........... " +
		"below=................ cage=r1c2r1c3:5,r4c1r4c2 diagonal=on disjoint-groups=on"
	if p.Line() != line {
		t.Errorf("got %s", p.Line())
	}
	bare := withClues(t, p.Rules)
	if !p.Rules.Has(sudoku.Diagonal) || bare.Has(sudoku.Diagonal) || len(bare.Regions) != 10 || len(bare.Clues) > 0 {
		t.Errorf("without clues: %+v", bare)
	}
	samurai := sudoku.MustRules(sudoku.Samurai, 9)
	if len(samurai.Cells) != 369 || len(samurai.Regions) != 131 {
		t.Errorf("a samurai has %d cells and %d regions", len(samurai.Cells), len(samurai.Regions))
	}
	if _, err := samurai.WithClues([]sudoku.Clue{{Kind: "diagonal"}}); err == nil {
		t.Error("a samurai took a diagonal")
	}
}
