package phrase

import (
	"strconv"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/check"
)

func TestEveryKindOfFindingIsWorded(t *testing.T) {
	rules := sudoku.MustRules(sudoku.Percent, 9)
	words := FindingWords{Rules: rules, Number: strconv.Itoa, Line: func(int) int { return 1234 }}
	pair := []check.Fact{{Cell: 0, Digit: 9, Not: true}, {Cell: 3, Digit: 9, Not: true}}
	for kind := range findingTexts {
		for _, clauses := range [][]int{{1}, {1, 2}} {
			f := check.Finding{Kind: kind, Regions: rules.Regions[:1], Cells: []int{0}, Digits: 1, Clauses: clauses, Broken: pair}
			for _, words.Lang = range []Lang{English, Chinese} {
				if got := words.Finding(f); strings.ContainsAny(got, "%[|]") || !strings.Contains(got, "1234") {
					t.Errorf("%s: %s", kind, got)
				}
			}
		}
	}
	words.Lang = English
	for want, f := range map[string]check.Finding{
		"part of every row, for the digit 9: r1c1 and r1c4 may both hold 9": {
			Kind: check.MissingRegion, Regions: rules.Regions[:9], Digits: sudoku.Only(9), Partly: true, Broken: pair,
		},
		"1 clause has a wrong sign (r1c1!=9 or r1c4!=9), on line 1234": {Kind: check.ExtraSign, Clauses: []int{1}, Broken: pair},
		"2 clauses have a wrong sign (such as r1c1!=9 or r1c4!=9), first on line 1234": {
			Kind: check.ExtraSign, Clauses: []int{1, 2}, Broken: pair,
		},
	} {
		if got := words.Finding(f); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
