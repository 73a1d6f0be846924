package hinttext

import (
	"strings"
	"testing"

	"github.com/satdoku/satdoku/internal/text/phrase"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/sums"
	"github.com/satdoku/satdoku/sudoku/technique"
	"github.com/satdoku/satdoku/sudoku/technique/reason"
)

func TestTheHardestClassicIsArguedInCases(t *testing.T) {
	p, cases := parsed(t, "8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4.."), 0
	for _, step := range allHints(t, p) {
		checkWording(t, phrase.Chinese, p.Rules, step, Explain(phrase.Chinese, p.Rules, step))
		e := Explain(phrase.English, p.Rules, step)
		checkWording(t, phrase.English, p.Rules, step, e)
		if text := strings.Join(e.Reasoning, " "); strings.Contains(text, "Case 2: ") && strings.Contains(text, "Singles follow: ") {
			cases++
		}
	}
	if cases == 0 {
		t.Error("no hint had cases in outline")
	}
}

func TestSumsAndFindingsInWords(t *testing.T) {
	rules := parsed(t, strings.Repeat(".", 81)+" cage=r5c1r5c2:7 arrow=r1c1-r1c4").Rules
	type at = technique.Candidate
	shaft := []sums.Term{{Cell: 1, Weight: 1}, {Cell: 2, Weight: 1}, {Cell: 3, Weight: 1}}
	arrow := sums.Equation{
		Left:  sums.Side{Terms: []sums.Term{{Cell: 0, Weight: 1}}, Least: 1, Most: 5},
		Right: sums.Side{Terms: shaft, Least: 6, Most: 24, Differ: true},
	}
	for _, test := range []struct {
		step   technique.Step
		en, zh string
	}{
		{
			technique.Step{
				Technique: technique.ClueFit, Clues: []int{1}, Equation: &arrow, Bounds: []sums.Equation{arrow},
				Eliminations: []at{{Cell: 0, Digit: 4}, {Cell: 0, Digit: 5}},
			},
			"r1c2, r1c3 and r1c4 differ, so they add up to at least 6: r1c1 is not 4 or 5.",
			"r1c2、r1c3 和 r1c4 互不相同，它们的和至少是 6，所以 r1c1 不是 4 或 5。",
		},
		{
			technique.Step{
				Technique: technique.CageFit, Clues: []int{0}, Cells: []int{36, 37}, Sum: 7,
				Eliminations: []at{{Cell: 36, Digit: 5}, {Cell: 36, Digit: 6}}, Partners: [][]sudoku.DigitSet{{0b10}, {0b1}},
			},
			"5 or 6 in r5c1 would need 2 or 1 in r5c2, which has no such candidate.",
			"r5c1 填 5 或 6 就要 r5c2 填 2 或 1，而那里没有这样的候选数。",
		},
		{
			technique.Step{
				Technique: technique.SmallestReason, Clues: []int{1}, Eliminations: []at{{Cell: 0, Digit: 5}},
				Cases: []reason.Case{{
					Suppose:  reason.Choice{Cell: 0, Digits: sudoku.Only(5)},
					Findings: []reason.Finding{{Reason: reason.BrokenClue, Rules: []reason.Rule{rules.RuleOfClue(1)}, Bound: &arrow}},
				}},
			},
			"But the arrow at r1c1 needs r1c1 = r1c2 + r1c3 + r1c4, and now the left side is at most 5 and the right at least 6",
			"可是 r1c1 处的箭头要求 r1c1 = r1c2 + r1c3 + r1c4，而此时左边至多是 5，右边至少是 6",
		},
	} {
		for lang, want := range map[phrase.Lang]string{phrase.English: test.en, phrase.Chinese: test.zh} {
			if got := strings.Join(Explain(lang, rules, test.step).Reasoning, "|"); !strings.Contains(got, want) {
				t.Errorf("got  %s\nwant %s", got, want)
			}
		}
	}
}
