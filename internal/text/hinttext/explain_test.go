package hinttext

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/satdoku/satdoku/internal/text/phrase"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/generate"
	"github.com/satdoku/satdoku/sudoku/technique"
)

func TestEveryTechniqueAndLevelHasItsWords(t *testing.T) {
	for name := range phrase.HintTechniques {
		if reasoners[technique.Technique(name)] == nil {
			t.Errorf("%s has no reasoning", name)
		}
	}
	for _, lang := range []phrase.Lang{phrase.English, phrase.Chinese} {
		for name := range reasoners {
			if TechniqueName(lang, name) == "" {
				t.Errorf("%s has no name in %s", name, lang)
			}
		}
		for _, level := range technique.Levels() {
			if LevelName(lang, level) == "" {
				t.Errorf("%s has no name in %s", level, lang)
			}
		}
	}
}

// With -v this prints an example of each technique, for proofreading.
func TestHintsOfGeneratedPuzzlesReadWell(t *testing.T) {
	shown := map[string]bool{}
	for _, kind := range generate.Kinds() {
		seeds := uint64(2)
		if kind.Name == "classic" {
			seeds = 60
		}
		for seed := range seeds {
			level := kind.Nearest([]technique.Level{technique.Evil, technique.Hard, technique.Expert}[seed%3])
			if slices.Contains([]string{"sandwich", "xv", "whispers", "kropki"}, kind.Name) && level == technique.Evil { // slow to make
				level = technique.Expert
			}
			result, err := generate.Generate(t.Context(), generate.Options{Kind: kind.Name, Level: level, Seed: seed})
			if err != nil {
				t.Fatal(err)
			}
			for _, step := range allHints(t, result.Puzzle) {
				key := fmt.Sprint(step.Technique, step.Type, len(step.Clues) > 0, len(step.Sights) > 0)
				for _, lang := range []phrase.Lang{phrase.English, phrase.Chinese} {
					e := Explain(lang, result.Puzzle.Rules, step)
					checkWording(t, lang, result.Puzzle.Rules, step, e)
					if !shown[key] {
						t.Log(e.Where, e.Name, e.Reasoning)
					}
				}
				shown[key] = true
			}
		}
	}
}

func allHints(t *testing.T, p sudoku.Puzzle) []technique.Step {
	t.Helper()
	tutor, err := technique.NewTutor(t.Context(), p)
	var steps []technique.Step
	for position := (technique.Position{Grid: p.Givens}); err == nil; {
		var step technique.Step
		if step, err = tutor.Hint(t.Context(), position); err == nil {
			steps, position = append(steps, step), position.Apply(step)
		}
	}
	if !errors.Is(err, technique.ErrSolved) {
		t.Fatal(err)
	}
	return steps
}

func checkWording(t *testing.T, lang phrase.Lang, rules *sudoku.Rules, step technique.Step, e Explanation) {
	t.Helper()
	if len(e.Reasoning) < 2 {
		t.Fatalf("%s gives no reason: %+v", step.Technique, e)
	}
	for _, sentence := range append([]string{e.Where, e.Idea}, e.Reasoning...) {
		chinese := strings.ContainsFunc(sentence, func(r rune) bool { return unicode.Is(unicode.Han, r) })
		ended := strings.HasSuffix(sentence, ".") || strings.HasSuffix(sentence, "。")
		gap := slices.ContainsFunc([]string{"%", "  ", " .", " ,", " 。", " ，"}, func(mark string) bool {
			return strings.Contains(sentence, mark)
		})
		if chinese != (lang == phrase.Chinese) || !ended || gap {
			t.Fatalf("%s in %s: %q", step.Technique, lang, sentence)
		}
	}
	changed := slices.Clone(step.Eliminations)
	if step.Placement != nil {
		changed = append(changed, *step.Placement)
	}
	for _, c := range changed {
		if conclusion := e.Reasoning[len(e.Reasoning)-1] + strings.Join(e.Frames[len(e.Frames)-1].Details, ""); !strings.Contains(conclusion, rules.CellName(c.Cell)) {
			t.Fatalf("%q leaves out %s", conclusion, rules.CellName(c.Cell))
		}
	}
}

func TestExactWords(t *testing.T) {
	rules := sudoku.MustRules(sudoku.Classic, 9)
	type at = technique.Candidate
	firstRow := technique.Area{Regions: []int{0}}
	for _, test := range []struct {
		step   technique.Step
		en, zh string
	}{
		{
			technique.Step{Technique: technique.WrongDigit, Look: firstRow, Erase: []int{1}},
			"There is a mistake to mend first. Look at row 1.|" +
				"The digit in r1c2 is wrong. Clear it and go on from there.",
			"先要改正一个错误。看看第 1 行。|r1c2 填错了，清除后再继续。",
		},
		{
			technique.Step{Technique: technique.MissingCandidate, Look: firstRow, Restore: []at{{Cell: 1, Digit: 7}}},
			"There is a mistake to mend first. Look at row 1.|Nothing rules out 7 in r1c2. Pencil it in.",
			"先要改正一个错误。看看第 1 行。|r1c2 不能排除 7，请补上这个候选数。",
		},
		{
			technique.Step{
				Technique: technique.NakedPair, Look: firstRow, Regions: []int{0}, Cells: []int{0, 1}, Digits: 0b101,
				Eliminations: []at{{Cell: 2, Digit: 1}, {Cell: 3, Digit: 1}, {Cell: 3, Digit: 3}, {Cell: 8, Digit: 1}},
			},
			"Look at row 1.|In row 1, the cells r1c1 and r1c2 can only hold 1 and 3.|" +
				"That is 2 digits for 2 cells, so they are used up, and no other cell there can have one.|" +
				"So remove 1 from r1c3 and r1c9; 1 and 3 from r1c4.",
			"看看第 1 行。|在第 1 行里，r1c1 和 r1c2 只能填 1 和 3。|这 2 格正好用完这 2 个数字，同一范围的其他格就不能再填。|" +
				"因此可以删去 r1c3 和 r1c9 的 1；r1c4 的 1 和 3。",
		},
		{
			technique.Step{
				Technique: technique.NakedSingle, Look: firstRow, Digits: 0b110111111, Placement: &at{Cell: 0, Digit: 7},
			},
			"Look at row 1.|r1c1 already sees 1–6, 8 and 9.|So r1c1 is 7.",
			"看看第 1 行。|r1c1 已经能看到 1–6、8 和 9。|所以 r1c1 是 7。",
		},
		{
			technique.Step{
				Technique: technique.Refutation, Look: technique.Area{Cells: []int{9}},
				Assume: &at{Cell: 9, Digit: 4}, Eliminations: []at{{Cell: 9, Digit: 4}},
			},
			"Look at r2c1.|Suppose that r2c1 is 4.|" + phrase.HintRefuted.En + "|So remove 4 from r2c1.",
			"看看 r2c1。|假设 r2c1 是 4。|" + phrase.HintRefuted.Zh + "|因此可以删去 r2c1 的 4。",
		},
	} {
		for lang, want := range map[phrase.Lang]string{phrase.English: test.en, phrase.Chinese: test.zh} {
			e := Explain(lang, rules, test.step)
			if got := e.Where + "|" + strings.Join(e.Reasoning, "|"); got != want {
				t.Errorf("got  %s\nwant %s", got, want)
			}
		}
	}
}
