package phrase

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/clue"
)

// What is said of a clue follows from its kind's words and its shape.
var (
	clueThe     = Text{En: "the %s", Zh: "%s"}
	clueAt      = Text{En: "the %s at %s", Zh: "%[2]s 处的%[1]s"}
	clueBetween = Text{En: "the %s between %s and %s", Zh: "%[2]s 与 %[3]s 之间的%[1]s"}

	placeWith   = Text{En: "%s with %s", Zh: "与 %[2]s 之间有%[1]s"}
	placeIn     = Text{En: "in %s", Zh: "在%s中"}
	placeBeside = Text{En: "beside %s", Zh: "在%s旁"}
	placeBound  = Text{En: "bound by %s", Zh: "受%s约束"}
	placeOn     = Text{En: "%s of %d on %s", Zh: "是%[3]s上 %[2]d 格中的%[1]s"}
	placeFrom   = Text{En: "%s of %d from %s", Zh: "是从%[3]s数起 %[2]d 格中的%[1]s"}
	placeCircle = Text{En: "the circle of %s", Zh: "是%s的圆圈"}
	placePill   = Text{En: "%s of %d in the pill of %s", Zh: "是%[3]s的长圆圈 %[2]d 格中的%[1]s"}
	placeTwin   = Text{En: "a %s of %s", Zh: "在%s中与 %s 对应"}
	placeNth    = Text{En: "cell %d", Zh: "第 %d 格"}
)

var ordinals = []string{"first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth"}

func nth(lang Lang, index int) string {
	if lang == English && index < len(ordinals) {
		return ordinals[index]
	}
	return placeNth.In(lang, index+1)
}

func digitSpan(low, high int) string {
	if low == high {
		return sudoku.Symbol(uint8(low))
	}
	return sudoku.Symbol(uint8(low)) + "–" + sudoku.Symbol(uint8(high))
}

// ClueKindName names a kind of clue as a label would: "Slow thermometer".
func ClueKindName(lang Lang, kind sudoku.ClueKind) string {
	noun := []rune(cmp.Or(clueKinds[kind].noun.In(lang), string(kind), " "))
	noun[0] = unicode.ToUpper(noun[0])
	return string(noun)
}

// clueNoun is the kind's noun, with any values that do not go without saying.
func clueNoun(lang Lang, rules *sudoku.Rules, clue sudoku.Clue) string {
	words := clueKinds[clue.Kind]
	form, _ := rules.ClueForm(clue.Kind)
	if words.valued == (Text{}) || slices.Equal(clue.Values, form.Usual) {
		return words.noun.In(lang)
	}
	values := make([]string, len(clue.Values))
	for i, value := range clue.Values {
		if values[i] = strconv.Itoa(value); form.Most > 1 {
			values[i] = sudoku.Symbol(uint8(value)) // a list is of digits
		}
	}
	return words.valued.In(lang, strings.Join(values, " "))
}

// TheClue names a clue where the sentence says already where it is: "the thermometer".
func TheClue(lang Lang, rules *sudoku.Rules, clue sudoku.Clue) string {
	return clueThe.In(lang, clueNoun(lang, rules, clue))
}

// ClueName names a clue within a sentence: "the thermometer at r1c1", "the anti-knight rule".
func ClueName(lang Lang, rules *sudoku.Rules, clue sudoku.Clue) string {
	noun := clueNoun(lang, rules, clue)
	switch form, _ := rules.ClueForm(clue.Kind); {
	case len(clue.Cells) == 0:
		return TheClue(lang, rules, clue)
	case form.Shape == sudoku.OnSide && len(clue.Cells) == 2:
		return clueBetween.In(lang, noun, rules.CellName(clue.Cells[0]), rules.CellName(clue.Cells[1]))
	}
	return clueAt.In(lang, noun, rules.CellName(clue.Cells[0]))
}

// CluePlace says where a cell is in a clue that binds it: "third of 4 on the thermometer at r1c1".
func CluePlace(lang Lang, rules *sudoku.Rules, clue sudoku.Clue, cell int) string {
	name, at, count := ClueName(lang, rules, clue), slices.Index(clue.Cells, cell), len(clue.Cells)
	if at < 0 {
		return placeBound.In(lang, name)
	}
	switch form, _ := rules.ClueForm(clue.Kind); form.Shape {
	case sudoku.OneCell:
		return clueNoun(lang, rules, clue)
	case sudoku.OnSide:
		return placeWith.In(lang, clueNoun(lang, rules, clue), rules.CellName(clue.Cells[1-at]))
	case sudoku.OnCorner:
		return placeBeside.In(lang, name)
	case sudoku.CellLine:
		return placeOn.In(lang, nth(lang, at), count, name)
	case sudoku.CircleAndShaft:
		return arrowPlace(lang, clue, at, name)
	case sudoku.TwinGroups:
		return placeTwin.In(lang, clueNoun(lang, rules, clue), rules.CellName(clue.Cells[(at+count/2)%count]))
	case sudoku.OutsideLine, sudoku.OutsideDiagonal:
		return placeFrom.In(lang, nth(lang, at), count, name)
	default:
		return placeIn.In(lang, name)
	}
}

func arrowPlace(lang Lang, clue sudoku.Clue, at int, name string) string {
	switch circle := clue.Values[0]; {
	case at >= circle:
		return placeOn.In(lang, nth(lang, at-circle), len(clue.Cells)-circle, name)
	case circle > 1:
		return placePill.In(lang, nth(lang, at), circle, name)
	}
	return placeCircle.In(lang, name)
}

// ClueRule states the rule of a clue. One that lacks its values is taken to have the usual ones.
func ClueRule(lang Lang, rules *sudoku.Rules, clue sudoku.Clue) string {
	words := clueKinds[clue.Kind]
	form, _ := rules.ClueForm(clue.Kind)
	if len(clue.Values) == 0 {
		clue.Values = form.Usual
	}
	switch {
	case words.figures != nil:
		return words.rule.In(lang, words.figures(rules.Digits, clue)...)
	case words.unusual != (Text{}) && !slices.Equal(clue.Values, form.Usual):
		return words.unusual.In(lang)
	}
	return words.rule.In(lang)
}

// StatedRule is a rule's sentence, and the first clue that it speaks of.
type StatedRule struct {
	Sentence string
	Clue     sudoku.Clue
}

// ClueRules states each rule of the clues once. Those of the whole grid come first, since no drawing recalls them,
// and kinds that share a title stand together.
func ClueRules(lang Lang, rules *sudoku.Rules) (stated []StatedRule) {
	seen := map[string]bool{}
	for _, clue := range rules.Clues {
		if sentence := ClueRule(lang, rules, clue); !seen[sentence] && rules.RunOf(clue) == sudoku.NoRun {
			seen[sentence], stated = true, append(stated, StatedRule{sentence, clue})
		}
	}
	unsorted := slices.Clone(stated)
	kin := func(rule StatedRule) int {
		return slices.IndexFunc(unsorted, func(other StatedRule) bool {
			return clueKinds[other.Clue.Kind].title == clueKinds[rule.Clue.Kind].title
		})
	}
	slices.SortStableFunc(stated, func(a, b StatedRule) int {
		return cmp.Or(min(1, len(a.Clue.Cells))-min(1, len(b.Clue.Cells)), kin(a)-kin(b))
	})
	return stated
}

// ClueTitles returns what each clue adds to the name of a puzzle: "Thermo" comes before "Greater-than" and "Killer".
// A kakuro's runs add nothing.
func ClueTitles(lang Lang, rules *sudoku.Rules) []string {
	var others, signs, cages []string
	for i, c := range rules.Clues {
		switch title := clueKinds[c.Kind].title.In(lang); {
		case rules.RunOf(c) != sudoku.NoRun:
		case rules.IsCage(i):
			cages = append(cages, title)
		case c.Kind == clue.Inequality:
			signs = append(signs, title)
		default:
			others = append(others, title)
		}
	}
	return slices.Concat(others, signs, cages)
}
