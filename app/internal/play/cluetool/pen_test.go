package cluetool

import (
	"errors"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/satdoku/satdoku/sudoku"
)

// draw follows a script on an empty 6x6, and returns the fields of the puzzle line. "11" taps r1c1, "11-12-22" drags,
// "=15" types, "." finishes and "x" erases.
func draw(tool Tool, script string) (fields string, err error) {
	r, pen, cursor := sudoku.MustRules(sudoku.Classic, 6), Pen{Tool: tool}, -1
	for word := range strings.FieldsSeq(script) {
		switch {
		case word == ".":
			r, err = pen.Finish(r)
		case word == "x":
			r, err = pen.Erase(r, cursor)
		case word[0] == '=':
			for _, digit := range word[1:] {
				r, err = pen.Type(r, cursor, int(digit-'0'))
			}
		default:
			for i, name := range strings.Split(word, "-") {
				place, _ := strconv.Atoi(name)
				if cursor = (place/10-1)*6 + place%10 - 1; i == 0 {
					pen.Press(r, cursor)
				} else {
					pen.Drag(r, cursor)
				}
			}
			r, err = pen.Release(r)
		}
	}
	return strings.TrimLeft(sudoku.Puzzle{Rules: r, Givens: r.NewGrid()}.Line(), ". "), err
}

func TestStrokesBecomeRules(t *testing.T) {
	for _, test := range [][3]string{
		{"thermometer", "11-12-13-23", "thermometer=r1c1-r1c3r2c3"},
		{"thermometer", "11-12-13-12-22", "thermometer=r1c1r1c2r2c2"},
		{"thermometer", "55 11 22 33 33 23 .", "thermometer=r1c1r2c2r2c3"},
		{"thermometer", "11-12 11-12", ""},
		{"thermometer", "11-12 31-32 12 x", "thermometer=r3c1r3c2"},
		{"whispers", "11-12 =4", "whispers=r1c1r1c2:4"},
		{"arrow", "11-12-13-14 =2", "arrow=r1c1-r1c4:2"},
		{"cage", "12-11", "cage=r1c1r1c2"},
		{"cage", "66 65 =10", "cages=..................................AA sums=10"},
		{"cage", "66-65 =10 65 =7", "cages=..................................AA sums=7"},
		{"difference", "11 12 21-22-23 12 11", "difference=r2c1r2c2,r2c2r2c3"},
		{"inequality", "65-66 66-65", "right=..................................G. below=...................................."},
		{"odd", "11-12-13 12", "odd=r1c1,r1c3"},
		{"candidates", "11 =1353", "candidates=r1c1:1:5"},
		{"candidates", "11 =11", ""},
		{"quadruple", "22 11 =1123", "quadruple=r1c1r1c2r2c1r2c2:1:1:2:3"},
		{"clone", "11-12 44 .", "clone=r1c1r1c2r4c4r4c5"},
		{"sandwich", "13-23", ""},
		{"sandwich", "13-23 =0 35-34 =12", "sandwich=r1c3-r6c3:0,r3c6-r3c1:12"},
		{"skyscraper", "11-12 =34", "skyscraper=r1c1-r1c6:4"},
		{"little-killer", "14-25 =9 61 =3", "little-killer=r1c4-r3c6:9,r6c1:3"},
		{"regions", "11-21-31 41-51-61 11 x", "regions=...111...111...222...222...333...333"},
		{"regions", "11 x", ""},
		{"regions", "11-12-13-14-22-21", "regions=111122112222333444333444555666555666"},
	} {
		if got, err := draw(Tool(test[0]), test[1]); got != test[2] || err != nil {
			t.Errorf("%s, %s: got %q, error %v", test[0], test[1], got, err)
		}
	}
}

func TestStrokesThatDoNotFitChangeNothing(t *testing.T) {
	for _, test := range [][2]string{
		{"thermometer", "11 ."}, {"difference", "11-22"}, {"sandwich", "11-22"}, {"little-killer", "11-12"},
		{"quadruple", "11-12-13"}, {"clone", "11-12 16 ."}, {"regions", "11-12 ."}, {"cage", "11-12-13-14-15-16-26"},
	} {
		if got, err := draw(Tool(test[0]), test[1]); got != "" || !errors.Is(err, ErrMisfit) {
			t.Errorf("%s, %s: got %q, error %v", test[0], test[1], got, err)
		}
	}
}

func TestAnyScribbleLeavesRulesThatCanBeSaved(t *testing.T) {
	tools := []Tool{Regions}
	for _, kind := range sudoku.ClueKinds() {
		if form, _ := sudoku.MustRules(sudoku.Classic, 6).ClueForm(kind); form.Shape != sudoku.WholeGrid {
			tools = append(tools, Tool(kind))
		}
	}
	word := rapid.StringMatching(`[1-3][1-3](-[1-3][1-3]){0,5}|=[0-9]{1,2}|\.|x`)
	rapid.Check(t, func(t *rapid.T) {
		script := strings.Join(rapid.SliceOfN(word, 1, 12).Draw(t, "script"), " ")
		for _, tool := range tools {
			fields, _ := draw(tool, script)
			if _, err := sudoku.ParseLine(sudoku.Classic, strings.Repeat(".", 36)+" "+fields); err != nil {
				t.Fatalf("%s, %s: %v", tool, script, err)
			}
		}
	})
}
