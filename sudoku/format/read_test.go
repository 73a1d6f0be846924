package format_test

import (
	"bytes"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/testpuzzle"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// layOut writes a square of cells a row at a time: each blank as blank, with sep between cells, in rowFormat.
func layOut(cells string, side int, blank, sep, rowFormat string) string {
	var text strings.Builder
	for row := range slices.Chunk(strings.Split(cells, ""), side) {
		fmt.Fprintf(&text, rowFormat+"\n", strings.ReplaceAll(strings.Join(row, sep), ".", blank))
	}
	return text.String()
}

func sampleTexts(t testing.TB) map[string]string {
	p := testpuzzle.Parse(t, sudoku.Classic, testpuzzle.Sample)
	solution := p.Rules.FormatGrid(testpuzzle.Must[sudoku.Answer](t)(sudoku.Solve(t.Context(), p)).Solution)
	zeros, rows, grid := strings.ReplaceAll(testpuzzle.Sample, ".", "0"), p.Text(sudoku.SDKFormat), p.Text(sudoku.GridFormat)
	labelled := "    1 2 3 4 5 6 7 8 9\n"
	for i, row := range strings.Fields(rows) {
		labelled += layOut(row, 9, ".", " ", string(rune('A'+i))+" | %s")
	}
	return map[string]string{
		"line":                testpuzzle.Sample,
		"line and remark":     testpuzzle.Sample + " # from 2024-01-02\n",
		"id, line and rating": "00ab12cd34ef " + zeros + " 4.2\n",
		"hash and line":       "0123456789abcdef0123456789abcdef\t" + zeros + "\n",
		"solution first":      "id,solution,puzzle\n7,\"" + solution + "\",\"" + testpuzzle.Sample + "\"\n",
		"dashes in a line":    strings.ReplaceAll(testpuzzle.Sample, ".", "-"),
		"wrapped":             testpuzzle.Sample[:27] + "\n" + testpuzzle.Sample[27:54] + "\n" + testpuzzle.Sample[54:],
		"rows on one line":    strings.ReplaceAll(rows, "\n", " "),
		"rows with slashes":   strings.ReplaceAll(strings.TrimSpace(rows), "\n", "/"),
		"cells on one line":   strings.Join(strings.Split(zeros, ""), ","),
		"link":                "http://localhost:8080/#v=classic&p=" + testpuzzle.Sample,
		"xml":                 "<games><game data='" + zeros + "'/></games>",
		"json":                `{"id": 12, "puzzle": "` + testpuzzle.Sample + `", "solution": "` + solution + `"}`,
		"nested list":         "board = [\n" + layOut(testpuzzle.Sample, 9, "0", ", ", "  [%s],") + "]",
		"nested list opened":  "board = [" + layOut(testpuzzle.Sample, 9, "0", ", ", "[%s],") + "]",
		"titles":              "Grid 01\n20240102\n" + rows + "17\n",
		"size first":          "9 9\n" + layOut(testpuzzle.Sample, 9, "0", " ", "%s"),
		"sections":            "#D 1.2\n[Puzzle]\n" + rows + "[State]\n" + layOut(zeros, 9, "", "", "%s"),
		"then its solution":   grid + "\n" + layOut(solution, 9, "", "", "%s"),
		"x":                   layOut(testpuzzle.Sample, 9, "X", "", "%s"),
		"underscores":         "_________\n" + layOut(testpuzzle.Sample, 9, "_", " ", "%s"),
		"ruled":               "---------\n" + layOut(testpuzzle.Sample, 9, ".", "", "%s\n---------"),
		"box drawing":         strings.NewReplacer("|", "│", "-", "─", "+", "┼", ".", "·").Replace(grid),
		"dotted frame":        ".-------.-------.\n" + grid + "'-------'-------'\n",
		"labelled":            labelled,
		"tabs":                layOut(testpuzzle.Sample, 9, "", "\t", "%s"),
		"semicolons":          "sep=;\nMy puzzle;;;;;;;;\n;;;;;;;;\n" + layOut(testpuzzle.Sample, 9, "", ";", "%s") + ";;;;;;;;\n",
		"quoted":              layOut(testpuzzle.Sample, 9, "", `","`, `"%s"`),
		"trailing comma":      layOut(testpuzzle.Sample, 9, "0", ",", "%s,"),
		"table":               layOut(testpuzzle.Sample, 9, " ", " | ", "| %s |"),
		"pencil marks":        layOut(testpuzzle.Sample, 9, "1379", "  ", "! %s !"),
		"player's entries":    layOut(testpuzzle.Sample, 9, "u4", " ", "%s"),
	}
}

func TestReadLayouts(t *testing.T) {
	for layout, text := range sampleTexts(t) {
		for form, data := range savedForms([]byte(text)) {
			if got := readLines(t, data); !slices.Equal(got, []string{testpuzzle.Sample}) || !looksLikePuzzle(data) {
				t.Errorf("%s, %s: %q from\n%s", layout, form, got, text)
				break
			}
		}
	}
}

func TestReadOtherSizes(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	for _, side := range []int{4, 6, 9, 16} {
		r := sudoku.MustRules(sudoku.Classic, side)
		g := testpuzzle.FullGrid(t, rng, r)
		clear(g[side : 2*side+1]) // an empty row looks like a border or like padding
		clear(g[len(g)-side:])
		line := r.FormatGrid(g)
		numbers := strings.NewReplacer("A", "10", "B", "11", "C", "12", "D", "13", "E", "14", "F", "15", "G", "16")
		for _, text := range []string{
			line + "\n",
			line + "\trated 1.5\n",
			layOut(strings.ToLower(line), side, "0", "", "%s"),
			layOut(line, side, "-", " ", "%s"),
			numbers.Replace(layOut(line, side, ".", " ", "%s")),
			numbers.Replace(layOut(line, side, "", "\t", "%s")),
		} {
			for _, n := range []int{1, 3, 16} {
				if got := readLines(t, bytes.Repeat([]byte(text), n)); !slices.Equal(got, slices.Repeat([]string{line}, n)) {
					t.Errorf("%q from %d times\n%s", got, n, text)
					break
				}
			}
		}
	}
}

func TestReadHexadecimal(t *testing.T) {
	rest := strings.Repeat(".", 252)
	if got := readLines(t, []byte("09aF"+rest)); got[0] != "1ABG"+rest {
		t.Error(got)
	}
}

func TestReadAsEditorsAndProgramsLeaveIt(t *testing.T) {
	const killer = "......2..3.....4 cages=AA......B...B... sums=3,6"
	floats := func(suffix string) string {
		var text strings.Builder
		for i, c := range strings.ReplaceAll(testpuzzle.Sample, ".", "0") {
			text.WriteString(string(c) + suffix + []string{" ", "\n"}[i%9/8])
		}
		return text.String()
	}
	for text, want := range map[string][]string{
		strings.ReplaceAll(testpuzzle.Sample, "...", "…"): {testpuzzle.Sample},
		floats("E+00"):                    {testpuzzle.Sample},
		floats("."):                       {testpuzzle.Sample},
		floats(".0"):                      {testpuzzle.Sample},
		floats(".000000000000000000e+00"): {testpuzzle.Sample},
		strings.ReplaceAll(killer, " ", "\n") + "\n" + testpuzzle.Sample:                             {killer, testpuzzle.Sample},
		"....\n..2.\n.3..\n...4\n\n" + killer[17:]:                                                   {killer},
		"cages=AA......B...B...\nsums=3,6\n" + killer[:16] + "\n" + killer[17:] + "\n" + killer[:16]: {killer, killer},
	} {
		if got := readLines(t, []byte(text)); !slices.Equal(got, want) {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}

func TestReadErrors(t *testing.T) {
	rows := strings.SplitAfter(layOut(testpuzzle.Sample, 9, ".", "", "%s"), "\n")
	grid := strings.Join(rows, "")
	changed := func(i int, row string) string {
		return strings.Join(slices.Replace(slices.Clone(rows), i, i+1, row), "")
	}
	count := func(line, count, want int) sudoku.ParseError {
		return sudoku.ParseError{Cause: rules.WrongCellCount, Line: line, Count: count, Want: want}
	}
	symbol := sudoku.ParseError{Cause: rules.BadSymbol, Line: 1, Count: 1, Want: 9, Text: "o"}
	for _, tt := range []struct {
		text string
		want sudoku.ParseError
	}{
		{"", sudoku.ParseError{Cause: rules.NoPuzzle}},
		{"Dear reader,\n12 monkeys\n", sudoku.ParseError{Cause: rules.NoPuzzle}},
		{"c puzzle " + testpuzzle.Sample + "\np cnf 1 1\n1 0\n", sudoku.ParseError{Cause: rules.NoPuzzle}},
		{testpuzzle.Sample + "\n" + testpuzzle.Sample[1:] + "\n", count(2, 80, 81)},
		{testpuzzle.Sample + "1," + testpuzzle.Sample, count(1, 82, 81)},
		{testpuzzle.Sample[:20], count(1, 20, 81)},
		{testpuzzle.Sample[:45], count(1, 45, 81)},
		{strings.ReplaceAll("o"+testpuzzle.Sample[1:], ".", "o"), symbol},
		{testpuzzle.Sample + "\n" + strings.NewReplacer("..", "oo", ".", "y").Replace("o"+testpuzzle.Sample[1:]), sudoku.ParseError{
			Cause: rules.BadSymbol, Line: 2, Count: 1, Want: 9, Text: "o",
		}},
		{changed(0, rows[0][1:]) + grid, count(1, 80, 81)},
		{grid + changed(4, "1"+rows[4]) + grid, count(14, 82, 81)},
		{changed(8, rows[8][1:]), count(9, 80, 81)},
		{changed(3, "") + "\n" + grid, count(1, 72, 81)},
		{"Title\n" + grid + rows[1], count(2, 90, 81)},
		{rows[0][1:] + "." + grid[10:], count(1, 8, 9)},
		{"o" + testpuzzle.Sample[1:], symbol},
		{"o" + grid[1:], symbol},
		{"8.5" + layOut(testpuzzle.Sample, 9, "0", ",", "%s")[1:], sudoku.ParseError{Cause: rules.NotOneSymbol, Line: 1, Count: 1}},
		{"oops" + layOut(testpuzzle.Sample, 9, "", ",", "%s")[1:], symbol},
		{rows[0] + "a title astray\n" + strings.Join(rows[1:], "") + ".........\n", count(1, 9, 81)},
	} {
		_, err := sudoku.Read(strings.NewReader(tt.text), sudoku.Classic)
		if got, ok := errors.AsType[*sudoku.ParseError](err); !ok || *got != tt.want {
			t.Errorf("%v, want %v, from\n%s", err, &tt.want, tt.text)
		}
	}
}

func TestOtherFilesDoNotLookLikePuzzles(t *testing.T) {
	for _, text := range []string{
		"",
		"1 2 -3 0\n2 3 4 0\n1 3 4 0\n1 2 4 0\n",
		"c satdoku sudoku 1\nc puzzle " + testpuzzle.Sample + "\n",
		"s 1\nv 1 -2 3\nt 0\n",
		"#clauses atoms instances\n5 50 200\n10 50 200\n15 50 200\n20 50 200\n",
		"p edge 3 2\ne 1 2\ne 2 3\n",
		"\x89PNG\r\n\x1a\n\x00\x00",
	} {
		if looksLikePuzzle([]byte(text)) {
			t.Errorf("%q looks like a puzzle", text)
		}
	}
}

// checkRead demands that whatever is read can be written and read again, and encoded.
func checkRead(t *testing.T, text []byte) {
	puzzles, err := sudoku.Read(bytes.NewReader(text), sudoku.Classic)
	if (err == nil) == (len(puzzles) == 0) {
		t.Fatalf("%d puzzles and the error %v from %q", len(puzzles), err, text)
	}
	for _, p := range puzzles[:min(len(puzzles), 2)] {
		if again := testpuzzle.Parse(t, p.Rules.Variant, p.Line()); again.Line() != p.Line() {
			t.Fatalf("%s came back as %s", p.Line(), again.Line())
		}
		sudoku.Encode(p, sudoku.Reduced)
	}
}

func fuzzSeeds(t testing.TB) []string {
	seeds := []string{
		"xxxx..x.. width=3 across=3,7 down=4,6",
		"1............... regions=1112221233443344 cages=AA..B........... sums=3,2" +
			" right=L............... below=G...............",
	}
	for _, text := range sampleTexts(t) {
		seeds = append(seeds, text)
	}
	seeds = append(seeds, formatSeeds(t)...)
	slices.Sort(seeds)
	return seeds
}

func FuzzRead(f *testing.F) {
	for _, seed := range fuzzSeeds(f) {
		f.Add([]byte(seed))
	}
	f.Fuzz(checkRead)
}

func FuzzParseLine(f *testing.F) {
	for _, seed := range fuzzSeeds(f) {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, line string) {
		if p, err := sudoku.ParseLine(sudoku.Classic, line); err == nil {
			testpuzzle.Parse(t, p.Rules.Variant, p.Line())
		}
	})
}

func TestReadSurvivesDamage(t *testing.T) {
	t.Parallel()
	const noise = "019.xAG-|,;\t \n\n#=[]\xff"
	rng := rand.New(rand.NewPCG(7, 8))
	for _, seed := range fuzzSeeds(t) {
		for range 25 {
			text := []byte(seed)
			for range 1 + rng.IntN(4) {
				at := rng.IntN(len(text))
				text = slices.Replace(text, at, at+rng.IntN(2), noise[rng.IntN(len(noise))])
			}
			checkRead(t, text)
		}
	}
}
