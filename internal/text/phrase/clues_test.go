package phrase

import (
	"strings"
	"testing"

	"github.com/satdoku/satdoku/sudoku"
)

func TestEveryKindHasItsWords(t *testing.T) {
	rules := sudoku.MustRules(sudoku.Classic, 9)
	for _, kind := range sudoku.ClueKinds() {
		if words := clueKinds[kind]; words.noun.En == "" || words.title.En == "" || words.rule.En == "" {
			t.Errorf("%s lacks a noun, a title or a rule", kind)
		}
		for _, lang := range []Lang{English, Chinese} {
			if rule := ClueRule(lang, rules, sudoku.Clue{Kind: kind}); strings.Contains(rule, "%") {
				t.Errorf("%s is stated as %q", kind, rule)
			}
		}
	}
}
