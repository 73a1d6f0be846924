package check_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/testpuzzle"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/check"
	"github.com/satdoku/satdoku/sudoku/encode"
	"github.com/satdoku/satdoku/sudoku/rules"
)

const recognisedPuzzle = "1.5.....8.9...873..3.7..2.....8..1.3.8.....9.3.7..2.....8..3.5..632...8.9.....3.1"

func inAnotherOrder(f *cnf.Formula) *cnf.Formula {
	var out cnf.Formula
	for _, i := range rand.New(rand.NewPCG(9, 10)).Perm(f.NumClauses()) {
		clause := slices.Clone(f.Clause(i))
		slices.Reverse(clause)
		out.Add(clause...)
	}
	return &out
}

func TestRecogniseExports(t *testing.T) {
	t.Parallel()
	testpuzzle.Each(t, 2, 9, func(p sudoku.Puzzle) {
		for _, encoding := range encode.Encodings() {
			e := sudoku.Encode(p, encoding)
			got, ok := check.Recognise(inAnotherOrder(e.Formula), e.Comments())
			if !ok || got.Encoding != encoding || got.Puzzle.Line() != p.Line() || got.Puzzle.Rules.Variant != p.Rules.Variant {
				t.Fatalf("%s, %s: not recognised as itself", p.Line(), encoding)
			}
			testpuzzle.CheckOrigins(t, got)
		}
	})
}

func TestRecogniseTrustsClausesOverComments(t *testing.T) {
	classic := sudoku.Encode(testpuzzle.Parse(t, sudoku.Classic, recognisedPuzzle), sudoku.Extended)
	percent := sudoku.Encode(testpuzzle.Parse(t, sudoku.Percent, recognisedPuzzle), sudoku.Extended)
	for _, pair := range [][2]*encode.Encoded{{classic, percent}, {percent, classic}} {
		got, ok := check.Recognise(pair[0].Formula, pair[1].Comments())
		if !ok || got.Puzzle.Rules != pair[0].Puzzle.Rules {
			t.Errorf("%s clauses were taken for what their comments say", pair[0].Puzzle.Rules.Variant)
		}
	}
}

func TestRecogniseMarksAddedClauses(t *testing.T) {
	e := sudoku.Encode(testpuzzle.Parse(t, sudoku.Classic, strings.Repeat(".", 16)), sudoku.Minimal)
	n := e.Formula.NumClauses()
	e.Formula.Add(2)
	e.Formula.Add(-7, -64)
	for _, comments := range [][]string{e.Comments(), nil} {
		got, ok := check.Recognise(e.Formula, comments)
		if !ok || got.Puzzle.Givens[0] != 2 || got.Clause(n).Kind != encode.GivenClause ||
			got.Clause(n+1).Kind != encode.Unexplained {
			t.Errorf("with comments %q: %v, %+v", comments, ok, got)
		}
	}
}

// foreign writes a 9x9 puzzle as someone else might.
type foreign struct {
	name                   string
	decimal                bool
	cellAtMost, regionHas  bool
	noRegionAtMost, ladder bool
	strikeOut              bool // add a negative unit for what each given excludes
}

func (s foreign) variable(cell int, digit uint8) cnf.Lit {
	if s.decimal {
		return cnf.Lit(100*(cell/9+1) + 10*(cell%9+1) + int(digit))
	}
	return cnf.Lit(cell*9 + int(digit))
}

func (s foreign) group(f *cnf.Formula, lits []cnf.Lit, atLeast, atMost bool) {
	if atLeast {
		f.Add(lits...)
	}
	for i, a := range lits {
		if !atMost {
			break
		}
		if s.ladder {
			step := cnf.Lit(f.NumVars() + 1)
			f.Add(-a, step)
			if i > 0 {
				f.Add(-(step - 1), step)
				f.Add(-(step - 1), -a)
			}
			continue
		}
		for _, b := range lits[:i] {
			f.Add(-a, -b)
		}
	}
}

func (s foreign) encode(p sudoku.Puzzle, regions []sudoku.Region) *cnf.Formula {
	var f cnf.Formula
	f.Declare(int(s.variable(80, 9)))
	for cell, given := range p.Givens {
		var lits []cnf.Lit
		for digit := range p.Rules.AllDigits().All() {
			lits = append(lits, s.variable(cell, digit))
			if digit == given {
				f.Add(s.variable(cell, digit))
			} else if given != 0 && s.strikeOut {
				f.Add(-s.variable(cell, digit))
			}
		}
		s.group(&f, lits, true, s.cellAtMost)
	}
	for _, region := range regions {
		for digit := range p.Rules.AllDigits().All() {
			var lits []cnf.Lit
			for _, cell := range region.Cells {
				lits = append(lits, s.variable(cell, digit))
			}
			s.group(&f, lits, s.regionHas, !s.noRegionAtMost)
		}
	}
	return &f
}

var foreignStyles = []foreign{
	{name: "minimal"},
	{name: "decimal, extended", decimal: true, cellAtMost: true, regionHas: true},
	{name: "decimal, struck out", decimal: true, cellAtMost: true, strikeOut: true},
	{name: "regions have each digit", cellAtMost: true, regionHas: true, noRegionAtMost: true},
	{name: "ladders", cellAtMost: true, regionHas: true, ladder: true},
}

func TestRecogniseOtherPeoplesEncodings(t *testing.T) {
	t.Parallel()
	rng := rand.New(rand.NewPCG(11, 12))
	for _, v := range []sudoku.Variant{sudoku.Classic, sudoku.Diagonals, sudoku.Percent, sudoku.Windoku} {
		for i, style := range foreignStyles {
			r := sudoku.MustRules(v, 9)
			p := sudoku.Puzzle{Rules: r, Givens: testpuzzle.FullGrid(t, rng, r)}
			if i == 1 {
				p.Rules = testpuzzle.WithPieces(t, rng, r, p.Givens)
			}
			clear(p.Givens[20:60])
			f := inAnotherOrder(style.encode(p, p.Rules.Regions))
			got, ok := check.Recognise(f, nil)
			if !ok || got.Puzzle.Rules.Variant != v || got.Puzzle.Line() != p.Line() || got.Formula != f {
				t.Fatalf("%s, %s: %v, %+v", v, style.name, ok, got)
			}
			if !style.ladder && !style.strikeOut {
				testpuzzle.CheckOrigins(t, got)
			}
			model := testpuzzle.Must[solver.Result](t)(solver.Solve(t.Context(), f, solver.Options{Engine: solver.CDCL})).Model
			want := testpuzzle.Must[sudoku.Grid](t)(got.Decode(model))
			if alone := testpuzzle.Must[sudoku.Puzzle](t)(encode.DecodeModel(v, model)); !slices.Equal(alone.Givens, want) {
				t.Errorf("%s, %s: without the formula the model reads %s", v, style.name, alone.Line())
			}
		}
	}
}

func TestRecogniseRefusesWhatItIsUnsureOf(t *testing.T) {
	t.Parallel()
	p := testpuzzle.Parse(t, sudoku.Diagonals, recognisedPuzzle)
	killer := testpuzzle.WithCages(t, rand.New(rand.NewPCG(1, 1)), p.Rules, testpuzzle.FullGrid(t, rand.New(rand.NewPCG(1, 1)), p.Rules))
	formulas := map[string]*cnf.Formula{
		"empty":                   {},
		"killer without comments": sudoku.Encode(sudoku.Puzzle{Rules: killer, Givens: p.Givens}, sudoku.Extended).Formula,
	}
	for _, style := range foreignStyles[:2] {
		formulas["Latin square, "+style.name] = style.encode(p, p.Rules.Regions[:18])
		formulas["a box short, "+style.name] = style.encode(p, p.Rules.Regions[:26])
	}
	for _, style := range foreignStyles {
		formulas["one diagonal, "+style.name] = style.encode(p, p.Rules.Regions[:28])
	}
	for name, f := range formulas {
		if got, ok := check.Recognise(f, nil); ok {
			t.Errorf("%s was taken for %s %s", name, got.Puzzle.Rules.Variant, got.Puzzle.Line())
		}
	}
}

func TestRecogniseEveryBoardWithoutComments(t *testing.T) {
	t.Parallel()
	for _, r := range rules.Usual() {
		e := sudoku.Encode(sudoku.Puzzle{Rules: r, Givens: r.NewGrid()}, sudoku.Minimal)
		if got, ok := check.Recognise(e.Formula, nil); !ok || got.Puzzle.Rules != r || got.ExtraClauses() > 0 {
			t.Errorf("%s with %d digits is not recognised as itself", r.Variant, r.Digits)
		}
	}
}
