package rules_test

import (
	"testing"

	"github.com/satdoku/satdoku/sudoku/rules"
)

func TestLit(t *testing.T) {
	const puzzle = "1..............1 stored-solution=1234341221434321 fog="
	for _, c := range []struct{ fog, entries, want string }{
		{"on", "................", "################"},
		{"r1c1", "...1............", "#..............."}, // a wrong digit, and a given, light nothing
		{"r1c1", "...4............", "#.##..##........"},
		{"everywhere", "...............1", "...............#"},
		{"r1c2,r1c2r1c3:r3c1", ".2..............", ".#.............."},
		{"r1c2,r1c2r1c3:r3c1", ".23.............", ".#......#......."},
		{"r1c2,r1c1:r2c2,r1c2:r1c1", ".2..............", "##...#.........."},
	} {
		p, err := rules.ParseLine(rules.Classic, puzzle+c.fog)
		if err != nil {
			t.Fatal(err)
		}
		entries, _ := p.Rules.ParseGrid(c.entries)
		got := ""
		for _, lit := range p.Lit(entries) {
			got += map[bool]string{true: "#", false: "."}[lit]
		}
		if got != c.want {
			t.Errorf("fog=%s with %s lights %s, want %s", c.fog, c.entries, got, c.want)
		}
	}
}
