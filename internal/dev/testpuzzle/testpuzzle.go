// Package testpuzzle draws random puzzles for tests, and judges their solutions and encodings.
package testpuzzle

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/encode"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// Sample is a 9x9 puzzle with one solution.
const Sample = "1.5.....8.9...873..3.7..2.....8..1.3.8.....9.3.7..2.....8..3.5..632...8.9.....3.1"

// randomPuzzle draws a small puzzle of any type. Its extra rules and givens come from one full grid, but now and
// then a given is wrong, so that it has none, one or several solutions.
func randomPuzzle(t testing.TB, rng *rand.Rand, v sudoku.Variant, digits int) sudoku.Puzzle {
	t.Helper()
	var r *sudoku.Rules
	var full sudoku.Grid
	if v == sudoku.Kakuro {
		r, full = randomKakuro(t, rng)
	} else {
		r = sudoku.MustRules(v, digits)
		full = FullGrid(t, rng, r)
		if rng.IntN(3) == 0 {
			r = WithPieces(t, rng, r, full)
		}
		if rng.IntN(2) == 0 {
			r = WithCages(t, rng, r, full)
		}
	}
	if rng.IntN(2) == 0 {
		r = withRandomSigns(t, rng, r, full)
	}
	givens := slices.Clone(full)
	for _, cell := range rng.Perm(len(full))[:min(len(full), 12+len(full)/3)] {
		givens[cell] = 0
	}
	if rng.IntN(4) == 0 {
		givens[rng.IntN(len(givens))] = uint8(1 + rng.IntN(r.Digits))
	}
	return sudoku.Puzzle{Rules: r, Givens: givens}
}

// Each calls check on n puzzles of each variant and size up to maxDigits.
func Each(t *testing.T, n, maxDigits int, check func(p sudoku.Puzzle)) {
	t.Helper()
	rng := rand.New(rand.NewPCG(1, 2))
	for _, v := range sudoku.Variants() {
		for _, digits := range []int{4, 6, 9, 16} {
			_, err := sudoku.NewRules(v, digits)
			if digits > maxDigits || err != nil && (v != sudoku.Kakuro || digits != 4) {
				continue
			}
			for range n {
				check(randomPuzzle(t, rng, v, digits))
			}
		}
	}
}

// FullGrid solves an empty board and renames the digits.
func FullGrid(t testing.TB, rng *rand.Rand, r *sudoku.Rules) sudoku.Grid {
	full := Must[sudoku.Answer](t)(sudoku.Solve(t.Context(), sudoku.Puzzle{Rules: r, Givens: r.NewGrid()})).Solution
	names := rng.Perm(r.Digits)
	for cell, digit := range full {
		full[cell] = uint8(names[digit-1] + 1)
	}
	return full
}

// WithPieces has the first two boxes trade the cells that hold one digit.
func WithPieces(t testing.TB, rng *rand.Rand, r *sudoku.Rules, full sudoku.Grid) *sudoku.Rules {
	var boxes []sudoku.Region
	boxOf := make([]int, len(full))
	for _, region := range r.Regions {
		if region.Kind == sudoku.Box {
			boxes = append(boxes, region)
			for _, cell := range region.Cells {
				boxOf[cell] = region.Index
			}
		}
	}
	digit := uint8(1 + rng.IntN(r.Digits))
	for i, box := range boxes[:2] {
		boxOf[box.Cells[slices.IndexFunc(box.Cells, func(cell int) bool { return full[cell] == digit })]] = 2 - i
	}
	var ids []int
	for _, corner := range r.Squares {
		for i := range r.Digits * r.Digits {
			cell, _ := r.CellAt(sudoku.Pos{Row: corner.Row + i/r.Digits, Col: corner.Col + i%r.Digits})
			ids = append(ids, boxOf[cell])
		}
	}
	return Must[*sudoku.Rules](t)(r.WithJigsaw(ids))
}

// WithCages adds cages that the full grid keeps.
func WithCages(t testing.TB, rng *rand.Rand, r *sudoku.Rules, full sudoku.Grid) *sudoku.Rules {
	var cages []sudoku.Clue
	for cells := range slices.Chunk(rng.Perm(len(full))[:len(full)*3/4], 2+rng.IntN(3)) {
		var digits sudoku.DigitSet
		for _, cell := range cells {
			digits |= sudoku.Only(full[cell])
		}
		if digits.Len() == len(cells) {
			cages = append(cages, sudoku.Clue{Kind: clue.Cage, Values: []int{digits.Sum()}, Cells: cells})
		}
	}
	return Must[*sudoku.Rules](t)(r.WithClues(cages))
}

func withRandomSigns(t testing.TB, rng *rand.Rand, r *sudoku.Rules, full sudoku.Grid) *sudoku.Rules {
	var signs []sudoku.Clue
	for cell := range full {
		for _, other := range r.Neighbours(cell) {
			if full[cell] < full[other] && rng.IntN(6) == 0 {
				signs = append(signs, sudoku.Clue{Kind: clue.Inequality, Cells: []int{cell, other}})
			}
		}
	}
	return Must[*sudoku.Rules](t)(r.WithClues(append(signs, r.Clues...)))
}

func randomKakuro(t testing.TB, rng *rand.Rand) (*sudoku.Rules, sudoku.Grid) {
	r := Must[*sudoku.Rules](t)(rules.NewKakuro(4, 4, func(p sudoku.Pos) bool {
		return p.Row > 0 && p.Col > 0 && (p.Row == p.Col || rng.IntN(3) > 0)
	}))
	full, names := r.NewGrid(), rng.Perm(9)
	for cell, p := range r.Cells {
		full[cell] = uint8(names[p.Row+p.Col] + 1)
	}
	sums := make([]int, len(r.Clues))
	for i, cage := range r.Clues {
		for _, cell := range cage.Cells {
			sums[i] += int(full[cell])
		}
	}
	return Must[*sudoku.Rules](t)(r.WithSums(sums)), full
}

// BruteForce lists a puzzle's solutions, up to a limit, from the rules' data alone.
func BruteForce(p sudoku.Puzzle, limit int) []string {
	var solutions []string
	g := p.Rules.NewGrid()
	var fill func(cell int)
	fill = func(cell int) {
		if cell == len(g) {
			solutions = append(solutions, p.Rules.FormatGrid(g))
			return
		}
		before := g[cell]
		for digit := uint8(1); int(digit) <= p.Rules.Digits && len(solutions) < limit; digit++ {
			if g[cell] = digit; (before == 0 || before == digit) && allowed(p.Rules, g, cell) {
				fill(cell + 1)
			}
		}
		g[cell] = before
	}
	copy(g, p.Givens)
	fill(0)
	return solutions
}

func allowed(r *sudoku.Rules, g sudoku.Grid, cell int) bool {
	repeats := func(cells []int) bool {
		return slices.ContainsFunc(cells, func(other int) bool { return other != cell && g[other] == g[cell] })
	}
	for _, region := range r.Regions {
		if slices.Contains(region.Cells, cell) && repeats(region.Cells) {
			return false
		}
	}
	for _, cage := range r.Clues {
		if cage.Kind != clue.Cage {
			continue
		}
		sum, full := 0, true
		for _, other := range cage.Cells {
			sum, full = sum+int(g[other]), full && g[other] != 0
		}
		if slices.Contains(cage.Cells, cell) && repeats(cage.Cells) || full && sum != cage.Values[0] {
			return false
		}
	}
	return !slices.ContainsFunc(r.Clues, func(c sudoku.Clue) bool {
		return c.Kind == clue.Inequality && g[c.Cells[1]] != 0 && g[c.Cells[0]] >= g[c.Cells[1]]
	})
}

// CheckOrigins demands that each clause speaks only of what its origin names.
func CheckOrigins(t *testing.T, e *encode.Encoded) {
	t.Helper()
	r := e.Puzzle.Rules
	for i, clause := range e.Formula.Clauses() {
		o := e.Clause(i)
		cells := []int{o.Cell, o.Other}
		switch o.Kind {
		case encode.RegionHasDigit:
			cells = r.Regions[o.Index].Cells
		case encode.CageHasDigit:
			cells = r.Clues[o.Index].Cells
		case encode.RegionNoRepeat:
			if !slices.Contains(r.RegionsOf(o.Cell), o.Index) || !slices.Contains(r.RegionsOf(o.Other), o.Index) {
				t.Fatalf("clause %d: %+v names cells outside its region", i, o)
			}
		}
		for _, lit := range clause {
			m := e.Var(lit.Var())
			anyDigit := o.Digit == 0 || o.Kind == encode.InequalityClause && m.Cell == o.Other
			fits := map[encode.VarKind]bool{
				encode.DigitVar:       slices.Contains(cells, m.Cell) && (anyDigit || m.Digit == o.Digit),
				encode.BitVar:         slices.Contains(cells, m.Cell),
				encode.CombinationVar: m.Clue == o.Index && (anyDigit || m.Digits.Has(o.Digit)),
				encode.HelperVar:      o.Kind == encode.CageHasOneCombination,
			}
			if !fits[m.Kind] {
				t.Fatalf("%s, %s: clause %d of %+v has %+v", e.Puzzle.Line(), e.Encoding, i, o, m)
			}
		}
	}
}

// Must fails the test on an error.
func Must[T any](t testing.TB) func(T, error) T {
	return func(value T, err error) T {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return value
	}
}

// Parse reads a line that is known to be right.
func Parse(t testing.TB, v sudoku.Variant, line string) sudoku.Puzzle {
	t.Helper()
	return Must[sudoku.Puzzle](t)(sudoku.ParseLine(v, line))
}
