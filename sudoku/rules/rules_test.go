package rules_test

import (
	"errors"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/testpuzzle"
	"github.com/satdoku/satdoku/sudoku"
)

func TestBoards(t *testing.T) {
	for _, tt := range []struct {
		variant                sudoku.Variant
		digits, cells, regions int
		last                   string // the last region, with its first and last cell
	}{
		{sudoku.Classic, 4, 16, 12, "box 4 r3c3 r4c4"},
		{sudoku.Classic, 6, 36, 18, "box 6 r5c4 r6c6"},
		{sudoku.Classic, 16, 256, 48, "box 16 r13c13 r16c16"},
		{sudoku.Diagonals, 9, 81, 29, "the anti-diagonal r1c9 r9c1"},
		{sudoku.Percent, 9, 81, 30, "window 2 r6c6 r8c8"},
		{sudoku.Windoku, 9, 81, 31, "window 4 r6c6 r8c8"},
		{sudoku.Twodoku, 9, 153, 53, "box 17 of grid 2 r13c13 r15c15"},
	} {
		r := sudoku.MustRules(tt.variant, tt.digits)
		g := r.Regions[len(r.Regions)-1]
		last := g.String() + " " + r.CellName(g.Cells[0]) + " " + r.CellName(g.Cells[tt.digits-1])
		if len(r.Cells) != tt.cells || len(r.Regions) != tt.regions || last != tt.last {
			t.Errorf("%s %d: %d cells, %d regions, the last %s", tt.variant, tt.digits, len(r.Cells), len(r.Regions), last)
		}
	}
}

func TestPeers(t *testing.T) {
	r := sudoku.MustRules(sudoku.Diagonals, 9)
	if len(r.Peers(1)) != 20 || len(r.Peers(40)) != 32 || !r.Sees(0, 80) || r.Sees(1, 80) || r.Sees(0, 0) {
		t.Errorf("r1c2 sees %v, and r5c5 %v", r.Peers(1), r.Peers(40))
	}
}

func TestViolations(t *testing.T) {
	const cage, sign = " cages=A.....A......... sums=5", " right=L..............."
	for line, want := range map[string]string{
		"1.....4........." + cage:                   "",
		"1..............." + cage:                   "",
		"1.....3........." + cage:                   "the cage at r1c1 cannot add up to 5",
		"2.....2........." + cage:                   "2 is twice in the cage at r1c1, at r1c1 and r2c3",
		"34.............." + sign:                   "",
		"32.............." + sign:                   "r1c1 must be less than r1c2",
		"4..............." + sign:                   "r1c1 must be less than r1c2",
		".1.............." + sign:                   "r1c1 must be less than r1c2",
		"3....3..........":                          "3 is twice in box 1, at r1c1 and r2c2",
		"xxxx9.x.. width=3 across=10,5 down=7,8":    "the run down from r2c2 cannot add up to 7",
		"3.....3......... regions=1112221233443344": "3 is twice in region 1, at r1c1 and r2c3",
	} {
		p := testpuzzle.Parse(t, sudoku.Classic, line)
		var got []string
		for _, v := range p.Rules.Violations(p.Givens) {
			got = append(got, p.Rules.Describe(v))
		}
		if strings.Join(got, "; ") != want || slices.Contains(p.Rules.Clashes(p.Givens), true) != (want != "") {
			t.Errorf("%s: %q, want %q", line, got, want)
		}
	}
}

func TestEveryFormatRoundTrips(t *testing.T) {
	t.Parallel()
	testpuzzle.Each(t, 6, 16, func(p sudoku.Puzzle) {
		if again := testpuzzle.Parse(t, p.Rules.Variant, p.Line()); !reflect.DeepEqual(again, p) {
			t.Fatalf("%s came back as %s", p.Line(), again.Line())
		}
		for _, format := range []sudoku.Format{sudoku.LineFormat, sudoku.SDKFormat, sudoku.GridFormat} {
			text := p.Text(format) + "\n" + p.Text(format)
			got, err := sudoku.Read(strings.NewReader(text), sudoku.Classic)
			if err != nil || !reflect.DeepEqual(got, []sudoku.Puzzle{p, p}) {
				t.Fatalf("%d puzzles, %v, from\n%s", len(got), err, text)
			}
		}
	})
}

func TestLineErrors(t *testing.T) {
	const small = "1..............."
	dots := func(n int) string { return strings.Repeat(".", n) }
	for line, want := range map[string]string{
		"":                    "no puzzle was found",
		testpuzzle.Sample[1:]: "found 80 cells, but a puzzle needs 81",
		"5" + small[1:]:       `cell 1 is "5": it must be 1 to 4`,
		dots(80) + "1" + dots(20) + "2" + dots(60): "the cell they share at r9c9",
		small + " colour=red":                      `field "colour" is wrong: want key=value`,
		small + " variant=hexagon":                 `"hexagon" is not a variant`,
		small + " variant=percent":                 "found 16 cells, but a puzzle needs 81",
		small + " regions=1122":                    "found 4 characters, but the puzzle has 16 cells",
		small + " regions=1111122233334444":        "the region at r1c1 has 5 cells, not 4",
		small + " cages=AA" + dots(14):             "found 0 sums, but the puzzle needs 1",
		small + " sums=3 sums=3":                   "given twice",
		small + " sums=-3 cages=A" + dots(15):      `"-3" is not a sum`,
		small + " sums=9 cages=AAAAA" + dots(11):   "it needs 1 to 4 different cells",
		small + " right=...L" + dots(12):           "cell 4 has a sign but no neighbour",
		small + " below=?" + dots(15):              "is not a sign",
		"xxxx..x.. across=3,4 down=3,4":            "needs a width",
		"xxxx..x.. width=3 across=3 down=3,4":      `field "across" is wrong: found 1 sums`,
		".xxx..x.. width=3":                        "r1c1 must be a block",
	} {
		_, err := sudoku.ParseLine(sudoku.Classic, line)
		if _, typed := errors.AsType[*sudoku.ParseError](err); !typed || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v, want %s", line, err, want)
		}
	}
}
