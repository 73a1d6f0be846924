package hinttext

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/text/phrase"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique"
	"github.com/satdoku/satdoku/sudoku/technique/reason"
)

func TestACaseKnowsOnlyWhatLiesAroundIt(t *testing.T) {
	is := func(cell int, digit uint8) reason.Choice {
		return reason.Choice{Cell: cell, Digits: sudoku.Only(digit)}
	}
	narrows := func(cell int) reason.Finding {
		return reason.Finding{Left: []reason.Choice{is(cell, 9)}, Removed: []reason.Choice{is(cell, 8)}}
	}
	deadEnd := reason.Finding{Reason: reason.NoPlace, Rules: []reason.Rule{0}}
	w := &writer{lang: phrase.English, rules: sudoku.MustRules(sudoku.Classic, 9)}
	w.step.Cases = []reason.Case{
		{Suppose: is(0, 1), Findings: []reason.Finding{narrows(1)}, Cases: []reason.Case{
			{Suppose: is(2, 3), Findings: []reason.Finding{narrows(3), deadEnd}},
			{Suppose: is(2, 4), Findings: []reason.Finding{deadEnd}},
		}},
		{Suppose: is(0, 2), Findings: []reason.Finding{deadEnd}},
	}
	w.tellCases(func(reason.Finding) { w.say(phrase.HintSentence, "X") })
	got := each(w.frames, func(f Frame) string {
		known := each(f.Picture.Known, func(m technique.Mark) string { return fmt.Sprint(m.Cell, m.Digit, m.Role) })
		return fmt.Sprintln(f.Label, f.Depth, f.Sentences, strings.Join(known, ","), f.Picture.Broken.Regions)
	})
	want := []string{
		" 0 [Suppose that r1c1 is 1. X.] 0 1assumed []\n",
		" 0 [Now r1c3 can only be 3 or 4. Try each.] 0 1assumed,1 8off,1 9on []\n",
		"Case 1 1 [Suppose that r1c3 is 3. X.] 0 1assumed,1 8off,1 9on,2 3assumed []\n",
		" 1 [X.] 0 1assumed,1 8off,1 9on,2 3assumed,3 8off,3 9on [0]\n",
		"Case 2 1 [Suppose that r1c3 is 4. X.] 0 1assumed,1 8off,1 9on,2 4assumed [0]\n",
		" 0 [Every case fails, so r1c1 is not 1.]  []\n",
		" 0 [Suppose that r1c1 is 2. X. So r1c1 is not 2.] 0 2assumed [0]\n",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got\n%s", strings.Join(got, ""))
	}
}

func TestLongReasoningIsCutBetweenSentences(t *testing.T) {
	long, short := strings.Repeat("a", frameWidth+1), strings.Repeat("好", frameWidth/4)
	w := &writer{sentences: []string{long, short, short, short}}
	w.frameRest()
	if got := each(w.frames, func(f Frame) string { return fmt.Sprint(len(f.Sentences)) }); !slices.Equal(got, []string{"1", "2", "1"}) {
		t.Errorf("the frames have %v sentences", got)
	}
}

func TestCutAtCell(t *testing.T) {
	for sentence, want := range map[string]string{
		"Or r10c12, r1c1.": "Or |r10c12|, r1c1.", "笼（r1c2）": "笼（|r1c2|）", "rc r1 r1c arc1": "rc r1 r1c arc1||", "r2c3": "|r2c3|",
	} {
		if before, name, after := CutAtCell(sentence); before+"|"+name+"|"+after != want {
			t.Errorf("%q is cut into %q, %q and %q", sentence, before, name, after)
		}
	}
}
