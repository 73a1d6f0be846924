package technique_test

import (
	"testing"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique"
)

func TestAnIdleClueLeavesTheRatingAlone(t *testing.T) {
	idle := []string{
		"whispers=r1c1r1c2:1", "whispers=r2c1r3c1r4c1:1", "cage=r4c1r4c2r4c3",
	}
	for _, test := range []struct {
		kind  string
		level technique.Level
		seed  uint64
	}{
		{"killer", technique.Evil, 3}, {"killer", technique.Evil, 4}, {"killer", technique.Evil, 5},
		{"killer", technique.Expert, 1}, {"killer", technique.Medium, 1}, {"classic", technique.Medium, 1},
		{"classic", technique.Expert, 1}, {"classic", technique.Evil, 1}, {"jigsaw", technique.Evil, 1},
	} {
		rate := func(p sudoku.Puzzle) technique.Grade {
			grade, err := tutorOf(t, p).Rate(t.Context())
			if err != nil {
				t.Fatal(err)
			}
			return grade
		}
		p := generated(t, test.kind, test.level, test.seed).Puzzle
		want := rate(p)
		if want.Level != test.level {
			t.Errorf("%v is rated %v", test, want)
		}
		for _, field := range idle {
			if got := rate(parsed(t, p.Line()+" "+field)); got != want {
				t.Errorf("%v with %s is rated %v, want %v", test, field, got, want)
			}
		}
	}
}
