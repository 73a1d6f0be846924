package technique_test

import (
	"slices"
	"testing"

	"github.com/satdoku/satdoku/internal/dev/oracle"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// Each layout has no givens and many solutions, so only its one idea is at work.
func TestInsightsOnBareLayouts(t *testing.T) {
	for _, test := range []struct {
		technique technique.Technique
		clues     string
		cell      string
		left      string
	}{
		{technique.SameDigit, "cage=r3c2r3c1-r8c1 even=r9c1", "r3c2", "2468"},
		{technique.SameSets, "cage=r1c1-r1c3r2c1-r2c3r3c1r4c1r4c2 odd=r3c2,r3c3", "r4c2", "13579"},
		{technique.JoinedClues, "difference=r1c1r1c2,r1c2r1c3,r1c3r1c4,r1c4r1c5", "r1c3", "34567"},
		{technique.DigitCount, "ratio=r1c1r1c2,r1c4r1c5 difference=r1c6r1c7 even=r1c8", "r1c9", "13579"},
		{technique.ClassColouring, "difference=r1c1r1c2,r1c2r1c3 even=r1c5,r1c6,r1c7", "r1c1", "13579"},
		{technique.LeastAndMost, "cage=r1c1-r1c3:8,r1c4r1c5:7", "r1c1", "12345"},
	} {
		t.Run(string(test.technique), func(t *testing.T) {
			p := parsed(t, blankGrid+" "+test.clues)
			position := technique.Position{Grid: p.Givens}
			steps := technique.InsightSteps(p)
			for _, step := range steps {
				if err := oracle.CheckBasis(p.Rules, position, step); err != nil {
					t.Errorf("%s: %v\n%+v", step.Technique, err, step.Insight)
				}
			}
			at := slices.IndexFunc(steps, func(step technique.Step) bool { return step.Technique == test.technique })
			if at < 0 {
				t.Fatal("it is not found")
			}
			for cell, digits := range oracle.OptionsAt(p.Rules, position.Apply(steps[at])) {
				if p.Rules.CellName(cell) == test.cell && digits.String() != test.left {
					t.Errorf("%s keeps %s, want %s\n%+v", test.cell, digits, test.left, steps[at].Insight)
				}
			}
		})
	}
}

func TestSameCells(t *testing.T) {
	for clues, want := range map[string][]int{"cage=r3c2r3c1-r8c1": {19, 72}, "xv-x=r3c3r3c4,r3c4r4c4": {20, 30}} {
		p := parsed(t, blankGrid+" "+clues)
		if got := technique.SameCells(p.Rules, p.Givens); len(got) != 1 || !slices.Equal(got[0], want) {
			t.Errorf("%s: got %v, want %v", clues, got, want)
		}
	}
}
