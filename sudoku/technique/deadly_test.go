package technique

import (
	"slices"
	"testing"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/clue"
)

func TestUniqueRectangleNeedsEveryRuleToAllowTheSwap(t *testing.T) {
	classic := sudoku.MustRules(sudoku.Classic, 9)
	must := func(rules *sudoku.Rules, err error) *sudoku.Rules {
		if err != nil {
			t.Fatal(err)
		}
		return rules
	}
	caged := func(cells ...int) *sudoku.Rules {
		return must(classic.WithClues([]sudoku.Clue{{Kind: clue.Cage, Values: []int{12}, Cells: cells}}))
	}
	signed := func(less, greater int) *sudoku.Rules {
		return must(classic.WithClues([]sudoku.Clue{{Kind: clue.Inequality, Cells: []int{less, greater}}}))
	}
	top, middle := []int{0, 1, 27, 28}, []int{19, 20, 55, 56} // r1 and r4 by c1-2; r3 and r7 by c2-3
	for name, test := range map[string]struct {
		rules   *sudoku.Rules
		corners []int
		sound   bool
	}{
		"classic":                   {classic, top, true},
		"four boxes":                {classic, []int{0, 3, 27, 30}, false},
		"a corner on a diagonal":    {sudoku.MustRules(sudoku.Diagonals, 9), top, false},
		"off the diagonals":         {sudoku.MustRules(sudoku.Diagonals, 9), []int{3, 4, 75, 76}, true},
		"a corner in a window":      {sudoku.MustRules(sudoku.Windoku, 9), top, false},
		"two corners a window":      {sudoku.MustRules(sudoku.Windoku, 9), middle, true},
		"a corner in a cage":        {caged(0, 9), top, false},
		"two corners in a cage":     {caged(0, 1, 2), top, true},
		"a sign at a corner":        {signed(0, 9), top, false},
		"a sign away from the four": {signed(40, 41), top, true},
	} {
		position := Position{Grid: test.rules.NewGrid()}
		for _, cell := range test.corners[:3] {
			for digit := 3; digit <= 9; digit++ {
				position.Excluded = append(position.Excluded, Candidate{cell, digit})
			}
		}
		b := newBoard(test.rules)
		b.load(position)
		step, last := uniqueLoop(4)(b), test.corners[3]
		if (step != nil) != test.sound || step != nil && !slices.Equal(step.Eliminations, []Candidate{{last, 1}, {last, 2}}) {
			t.Errorf("%s: %+v", name, step)
		}
	}
}

func TestChainsGrowWithLength(t *testing.T) {
	for length, want := range map[int]Rating{4: 0, 5: 1, 6: 1, 7: 2, 8: 2, 12: 3, 13: 4, 24: 5, 25: 6} {
		if got := lengthRating(length); got != want {
			t.Errorf("length %d adds %d tenths, want %d", length, got, want)
		}
	}
}

func TestLadderIsInOrder(t *testing.T) {
	if !slices.IsSortedFunc(ladder(), func(a, b rung) int { return int(a.rating - b.rating) }) {
		t.Error("a rung is easier than the one before it")
	}
}
