package recognise

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/rules"
)

const (
	silver, green, orange, purple, white, black = "#cfcfcf", "#a3e048", "#ffa600", "#d23be7", "#ffffff", "#000000"

	solved = "123456789456789123789123456234567891567891234891234567345678912678912345912345678"
)

// points takes rows and columns in turn, counted from 1.
func points(numbers ...float64) (list []point) {
	for pair := range slices.Chunk(numbers, 2) {
		list = append(list, point{Row: pair[0] - 1, Col: pair[1] - 1})
	}
	return list
}

func line(colour string, numbers ...float64) drawing {
	return drawing{Shape: rules.DrawnLine, Stroke: colour, Width: 0.2, Points: points(numbers...)}
}

func arrow(numbers ...float64) drawing {
	return drawing{Shape: rules.DrawnArrow, Stroke: silver, Width: 0.05, Points: points(numbers...)}
}

func disc(fill string, size, row, col float64) drawing {
	return drawing{Shape: rules.DrawnCircle, Fill: fill, Stroke: black, Width: size, Height: size, Points: points(row, col)}
}

func label(text string, row, col float64) drawing {
	return drawing{Shape: rules.DrawnText, Text: text, Height: 0.3, Points: points(row, col)}
}

func shade(numbers ...float64) drawing {
	return drawing{Shape: rules.DrawnShade, Fill: silver, Points: points(numbers...)}
}

func board(t *testing.T, fields, text string, drawings ...drawing) *rules.Rules {
	t.Helper()
	p, err := rules.ParseLine(rules.Classic, strings.Repeat(".", 81)+" "+fields)
	if err != nil {
		t.Fatal(err)
	}
	r, err := p.Rules.WithAbout(rules.About{Text: text, Drawings: drawings})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// likeliestOf returns the fields of the first reading, and a star for each drawing that it leaves.
func likeliestOf(t *testing.T, r *rules.Rules, stored rules.Grid) string {
	t.Helper()
	readings := Readings(r, stored)
	if readings == nil {
		return ""
	}
	p := rules.Puzzle{Rules: readings[0], Givens: r.NewGrid()}.WithoutWords()
	if again, err := rules.ParseLine(rules.Classic, p.Line()); err != nil || again.Line() != p.Line() {
		t.Errorf("%s does not come back from its line: %v", p.Line(), err)
	}
	return strings.Join(p.Rules.Fields(), " ") + strings.Repeat("*", len(readings[0].About.Drawings))
}

func TestFigures(t *testing.T) {
	pill, square := disc(white, 0.8, 1, 1.5), disc(silver, 0.8, 2, 2)
	pill.Width, square.Shape = 1.8, rules.DrawnRectangle
	type drawn = []drawing
	for _, c := range []struct {
		text     string
		drawings drawn
		want     string
	}{
		{"Digits on an arrow sum to its circle.", drawn{disc(white, 0.8, 1, 1), arrow(1, 1.4, 1, 3, 1.7, 3.7)}, "arrow=r1c1-r1c3r2c4"},
		{"Arrows add up to the pill.", drawn{pill, arrow(1.4, 2, 4, 2), arrow(3, 2, 3, 3)}, "arrow=r1c1r1c2-r3c2r3c3:2,r1c1r1c2-r4c2:2"},
		{"Thermos rise.", drawn{line(silver, 1, 3, 1, 1), disc(silver, 0.8, 1, 1), line(silver, 2, 2, 1, 2)}, "thermometer=r1c1-r1c3,r1c1r1c2r2c2"},
		{"Digits on a slow thermo never decrease.", drawn{line(silver, 1, 1, 1, 3), disc(silver, 0.8, 1, 1)}, "slow-thermometer=r1c1-r1c3"},
		{"Digits on a line lie between its circles.", drawn{line(silver, 1, 1, 1, 5), disc(white, 0.8, 1, 1), disc(white, 0.8, 1, 3), disc(white, 0.8, 1, 5)},
			"between=r1c1-r1c3,r1c3-r1c5"},
		{"Neighbours on green lines differ by at least five. On orange ones they differ by 4 or more.",
			drawn{line(green, 1, 1, 1, 2), line(orange, 2, 1, 2, 2)}, "whispers=r1c1r1c2~green,r2c1r2c2:4~orange"},
		{"Orange/green lines differ by at least 4/5.", drawn{line(green, 1, 1, 1, 2), line(orange, 2, 1, 2, 2)}, "whispers=r1c1r1c2~green,r2c1r2c2:4~orange"},
		{"Green lines are renbans. Purple lines are whispers.", drawn{line(green, 1, 1, 1, 2), line(purple, 2, 1, 2, 2)},
			"renban=r1c1r1c2~green whispers=r2c1r2c2~purple"},
		{"Whispers.", drawn{line(green, 1, 1, 2, 1, 2, 2, 1, 2), line(green, 2, 1, 1, 1, 1, 2, 2, 2)}, "whispers=r1c1r2c1r2c2r1c2r1c1"},
		{"Lines are palindromes.", drawn{line(silver, 1, 3, 2, 4), line(silver, 3, 5, 2, 4)}, "palindrome=r1c3-r3c5"},
		{"Lines are zippers.", drawn{line(purple, 1, 1, 1, 3), disc(purple, 0.4, 1, 2)}, "zipper=r1c1-r1c3"},
		{"A line has an equal sum in each box.", drawn{line(silver, 1, 2, 1, 4)}, "region-sum=r1c2-r1c4"},
		{"Entropic lines.", drawn{line(silver, 1, 2, 1, 4)}, "entropic=r1c2-r1c4"},
		{"Modular lines.", drawn{line(silver, 1, 2, 1, 4)}, "modular=r1c2-r1c4"},
		{"Nabner: no two digits on a line are consecutive.", drawn{line(silver, 1, 2, 1, 4)}, "nabner=r1c2-r1c4"},
		{"Kropki dots. Not all dots are given.", drawn{disc(white, 0.3, 1, 1.5), disc(black, 0.3, 1.5, 1)}, "difference=r1c1r1c2 ratio=r1c1r2c1"},
		{"Kropki dots. All black dots are given.", drawn{disc(white, 0.3, 1, 1.5), disc(black, 0.3, 1.5, 1)},
			"difference=r1c1r1c2 negative-ratio=on ratio=r1c1r2c1"},
		{"An X sums to 10, a V to 5. All Xs and Vs are given.", drawn{label("X", 1, 1.5), label("V", 1.5, 1)}, "negative-xv=on xv-v=r1c1r2c1 xv-x=r1c1r1c2"},
		{"Grey circles are odd. Grey squares are even.", drawn{disc(silver, 0.8, 1, 1), square}, "even=r2c2~grey odd=r1c1~grey"},
		{"Quadruples.", drawn{disc(white, 0.6, 1.5, 1.5), label("1 2", 1.4, 1.5), label("7", 1.6, 1.5)}, "quadruple=r1c1r1c2r2c1r2c2:1:2:7"},
		{"Clues give the sum of a diagonal.", drawn{label("12", 0, 6), arrow(0.2, 6.2, 0.45, 6.45)}, "little-killer=r1c7-r3c9:12"},
		{"Sandwich sums.", drawn{label("0", 10, 2)}, "sandwich=r9c2-r1c2:0"},
		{"Clues sum the first X digits.", drawn{label("12", 3, 0)}, "x-sum=r3c1-r3c9:12"},
		{"Skyscrapers.", drawn{label("2", 3, 10)}, "skyscraper=r3c9-r3c1:2"},
		{"Digits cannot repeat on the marked diagonal.", drawn{line(green, 9.5, 0.5, 0.5, 9.5)}, "anti-diagonal=on"},
		{"The areas are clones.", drawn{shade(1, 1, 1, 2, 5, 5, 5, 6)}, "clone=r1c1r1c2r5c5r5c6"},
		{"A shaded cell is greater than its neighbours.", drawn{shade(5, 5)}, "maximum=r5c5"},
		{"Shaded cells hold 1-9.", drawn{shade(2, 2, 2, 5, 2, 8, 5, 2, 5, 5, 5, 8, 8, 2, 8, 5, 8, 8)}, "extra-region=r2c2r2c5r2c8r5c2r5c5r5c8r8c2r8c5r8c8"},
		{"A digit in column 1 indicates the column in which 1 appears.", nil, "column-indexer=r1c1,r2c1,r3c1,r4c1,r5c1,r6c1,r7c1,r8c1,r9c1"},
		{"Equal digits can't be a knight’s move apart.", drawn{label("?", 1, 1)}, "anti-knight=on*"},
		{"", drawn{line(purple, 1, 1, 1, 3)}, "renban=r1c1-r1c3"},

		{"Lines are snakes.", drawn{line(purple, 1, 1, 1, 3)}, ""},
		{"Green lines are renbans.", drawn{line(purple, 1, 1, 1, 3)}, ""},
		{"Lines are renbans. Nine cells are doublers.", drawn{line(purple, 1, 1, 1, 3)}, ""},
		{"Lines are renbans.", drawn{line(purple, 1, 1, 0, 1)}, ""},
	} {
		got := regexp.MustCompile(`~\w{6}`).ReplaceAllStringFunc(likeliestOf(t, board(t, "", c.text, c.drawings...), nil),
			func(colour string) string { return "~" + familyOf("#"+colour[1:]) })
		if got != c.want {
			t.Errorf("%q: got %q, want %q", c.text, got, c.want)
		}
	}
}

func TestSignsPointAtTheLowerDigit(t *testing.T) {
	r := board(t, "", "Inequality signs.", label("<", 1, 1.5), label("V", 1.5, 1), line(black, 2.9, 3.45, 3, 3.55, 3.1, 3.45))
	var got [][]int
	for _, c := range Readings(r, nil)[0].Clues {
		got = append(got, c.Cells)
	}
	if want := [][]int{{0, 1}, {9, 0}, {21, 20}}; !slices.EqualFunc(got, want, slices.Equal) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestStoredSolutionChoosesTheReading(t *testing.T) {
	for _, c := range []struct {
		fields, text string
		drawings     []drawing
		want         string
	}{
		{"", "Renban and whispers.", []drawing{line(green, 1, 1, 1, 3)}, "renban=r1c1-r1c3"},
		{"", "Whispers.", []drawing{line(green, 1, 1, 1, 3)}, ""},
		{"", "", []drawing{label("22", 2, 0), label("5", 4, 0)}, "x-sum=r2c1-r2c9:22,r4c1-r4c9:5"},
		{"cage=r1c3r1c4:12", "A cage shows its product.", nil, "product=r1c3r1c4:12"},
	} {
		r := board(t, c.fields, c.text, c.drawings...)
		stored, err := r.ParseGrid(solved)
		if got := likeliestOf(t, r, stored); err != nil || got != c.want {
			t.Errorf("%q: got %q, %v; want %q", c.text, got, err, c.want)
		}
	}
}

func TestEveryKindsWordsCompile(t *testing.T) {
	for _, name := range clue.Names() {
		for _, l := range clue.Named(name).Looks() {
			if _, err := regexp.Compile(l.Words + "|" + l.Unless + "|" + l.Details); err != nil || l.Words == "" {
				t.Errorf("%s: words %q: %v", name, l.Words, err)
			}
		}
	}
}

// Whatever is drawn, a reading only ever has clues that the stored solution keeps.
func TestScribblesNeverContradictTheSolution(t *testing.T) {
	rng, read := rand.New(rand.NewPCG(1, 1)), 0
	for range 200 {
		var drawings []drawing
		for range 1 + rng.IntN(30) {
			at := func() float64 { return float64(rng.IntN(11)) / 2 }
			colour := []string{silver, green, white, black}[rng.IntN(4)]
			drawings = append(drawings, []drawing{
				line(colour, at(), at(), at(), at(), at(), at()), line(colour, at(), at()), arrow(at(), at(), at(), at()),
				disc(colour, at()/4, at(), at()), label([]string{"X", "<", "3", "12↘"}[rng.IntN(4)], at(), at()), shade(at(), at()),
			}[rng.IntN(6)])
		}
		r := board(t, "", "", drawings...)
		stored, _ := r.ParseGrid(solved)
		for _, reading := range Readings(r, stored) {
			if read++; !reading.Solved(stored) {
				t.Fatalf("%v breaks the solution", reading.Fields())
			}
		}
	}
	if read == 0 {
		t.Error("nothing was read")
	}
}
