package msg

import (
	"strings"
	"testing"

	"github.com/satdoku/satdoku/sudoku"
)

func rulesWith(t *testing.T, fields string) *sudoku.Rules {
	t.Helper()
	puzzle, err := sudoku.ParseLine("", strings.Repeat(".", 81)+" "+fields)
	if err != nil {
		t.Fatal(err)
	}
	return puzzle.Rules
}

func TestMixesAreNamedBriefly(t *testing.T) {
	for fields, want := range map[string]Text{
		"thermometer=r1c1r1c2 slow-thermometer=r2c1r2c2":       {En: "Thermo", Zh: "温度计数独"},
		"thermometer=r1c1r1c2 cage=r3c1r3c2:5":                 {En: "Thermo Killer", Zh: "温度计杀手数独"},
		"inequality=r1c1r1c2 cage=r3c1r3c2:5":                  {En: "Greater-than Killer", Zh: "数比杀手数独"},
		"odd=r1c1 arrow=r2c1r2c2 anti-king=on renban=r4c1r4c2": {En: "Variant", Zh: "变型数独"},
	} {
		rules := rulesWith(t, fields)
		if got := (Text{En: KindName(English, rules, 9), Zh: KindName(Chinese, rules, 9)}); got != want {
			t.Errorf("%s is named %v, want %v", fields, got, want)
		}
	}
}

func TestEachRuleIsStatedOnce(t *testing.T) {
	got := KindRule(English, rulesWith(t, "whispers=r1c1r1c2,r2c1r2c2,r3c1r3c2:4 diagonal=on"), 9)
	want := "Each row, column and box holds 1 to 9 once. No digit repeats on the diagonal from the top left. " +
		"Neighbours on such a whispers line differ by at least 5. Neighbours on such a whispers line differ by at least 4."
	if got != want {
		t.Errorf("got %q", got)
	}
}

func TestACellIsToldItsPlaceInEachClue(t *testing.T) {
	for fields, want := range map[string]string{
		"thermometer=r1c3-r1c1":          "third of 3 on the thermometer at r1c3",
		"arrow=r1c1-r1c3":                "the circle of the arrow at r1c1",
		"arrow=r1c1-r1c3:2":              "first of 2 in the pill of the arrow at r1c1",
		"arrow=r1c3-r1c1":                "second of 2 on the arrow at r1c3",
		"difference=r1c1r2c1:3":          "white dot marked 3 with r2c1",
		"clone=r5c5r5c6r1c1r1c2":         "a clone of r5c5",
		"quadruple=r1c1r1c2r2c1r2c2:1:2": "beside the quadruple of 1 2 at r1c1",
		"sandwich=r1c9-r1c1:0":           "ninth of 9 from the sandwich of 0 at r1c9",
		"candidates=r1c1:2:7":            "given candidates 2 7",
	} {
		if got := BoardRulesAt(English, rulesWith(t, fields), 0); got != "box 1, "+want {
			t.Errorf("%s: r1c1 is %q, want %q", fields, got, want)
		}
	}
}

func TestBrokenCluesAreNamed(t *testing.T) {
	grid := make(sudoku.Grid, 81)
	grid[2], grid[13] = 5, 5
	for fields, want := range map[string]string{
		"anti-knight=on": "5 is repeated at r1c3, r2c5, against the anti-knight rule",
		"xv-v=r1c3r1c4":  "the V between r1c3 and r1c4 cannot be met with r1c3",
	} {
		rules := rulesWith(t, fields)
		if got := Violation(English, rules, rules.Violations(grid)[0]); got != want {
			t.Errorf("%s: got %q", fields, got)
		}
	}
}
