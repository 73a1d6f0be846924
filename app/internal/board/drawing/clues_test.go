package drawing

import (
	"regexp"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/sudoku"
)

var blank9 = strings.Repeat(".", 81)

func TestEveryKindHasADrawingOfItsOwn(t *testing.T) {
	hue := regexp.MustCompile(` color="[^"]*"`)
	for digits := 4; digits <= 16; digits++ {
		seen := map[string]sudoku.ClueKind{}
		for _, kind := range sudoku.ClueKinds() {
			form, _ := sudoku.MustRules(sudoku.Classic, digits).ClueForm(kind)
			colourless := hue.ReplaceAllString(Sample(kind, digits), "")
			switch {
			case lookOf(kind).draw == nil && form.Shape != sudoku.WholeGrid, !strings.Contains(colourless, "data-clue"):
				t.Fatalf("%s has no drawing", kind)
			case strings.Contains(colourless, "NaN"), strings.Contains(colourless, "%!"):
				t.Fatalf("%s is drawn as %s", kind, colourless)
			case seen[colourless] != "":
				t.Fatalf("%s differs from %s in colour at most", kind, seen[colourless])
			}
			seen[colourless] = kind
		}
	}
}

func TestLinesThatDoubleBackOrJumpAreDrawn(t *testing.T) {
	rules := sudoku.MustRules(sudoku.Classic, 9)
	for _, kind := range sudoku.ClueKinds() {
		for _, cells := range [][]int{{0, 0}, {0, 1, 0}, {0, 0, 1, 1}, {0, 1, 10, 0}, {0, 80, 3}} {
			if odd, err := rules.WithClues([]sudoku.Clue{{Kind: kind, Cells: cells}}); err == nil {
				if d := Draw(odd); strings.Contains(d.Clues+d.Lines, "NaN") || strings.Contains(d.Clues+d.Lines, "-92233") {
					t.Errorf("%s on %v is drawn as %s", kind, cells, d.Clues)
				}
			}
		}
	}
}

func TestMarksMakeRoomForEachOther(t *testing.T) {
	for fields, want := range map[string][]string{
		"renban=r1c1r1c2 whispers=r1c2r1c1":                {"M74 64L126 64", "M126 36L74 36"},
		"thermometer=r1c1r1c2r1c3,r1c1r1c2r2c2":            {"M50 50L150 50L250 50", "M50 50L150 50L150 150"},
		"difference=r1c1r2c1 ratio=r1c1r2c1":               {`x="24" y="89"`, `x="54" y="89"`},
		"cage=r2c2r2c3:9 quadruple=r1c1r1c2r2c1r2c2:1":     {`x="206" y="126">9<`},
		"cage=r2c2:9 quadruple=r1c1r1c2r2c1r2c2:1":         {`x="129" y="126">9<`},
		"sandwich=r1c1-r1c9:15 x-sum=r1c1-r1c9:20":         {`x="-38" y="65"`, `x="-108" y="63"`},
		"regions=" + strings.Repeat(".", 81) + " odd=r1c1": {`"board-thick" d="M0 0L900 0`},
	} {
		d := Draw(rulesOf(t, "", blank9+" "+fields))
		for _, part := range want {
			if !strings.Contains(d.Clues+d.Lines, part) {
				t.Errorf("%s: the drawing lacks %s", fields, part)
			}
		}
	}
}

func TestOnlySidesWithCluesGetAMargin(t *testing.T) {
	for fields, want := range map[string]Margin{
		"thermometer=r1c1r1c2":                          {},
		"sandwich=r1c1-r1c9:15 x-sum=r9c2-r1c2:9":       {Left: 1, Bottom: 1},
		"little-killer=r1c9-r9c1:40":                    {Top: 1, Right: 1},
		"little-killer=r1c2-r8c9:40 x-sum=r1c1-r9c1:20": {Top: 2},
	} {
		if got := MarginOf(rulesOf(t, "", blank9+" "+fields)); got != want {
			t.Errorf("%s: the margin is %+v, want %+v", fields, got, want)
		}
	}
}
