package msg

import (
	"fmt"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/internal/text/phrase"
	"github.com/satdoku/satdoku/sudoku"
)

const usualDigits = 9

var kindVariants = map[sudoku.Variant]Text{
	sudoku.Classic:   {En: "Classic", Zh: "标准数独"},
	sudoku.Diagonals: {En: "Diagonal", Zh: "对角线数独"},
	sudoku.Percent:   {En: "Percent", Zh: "百分号数独"},
	sudoku.Windoku:   {En: "Windoku", Zh: "窗口数独"},
	sudoku.Twodoku:   {En: "Twodoku", Zh: "连体数独"},
	sudoku.Samurai:   {En: "Samurai", Zh: "武士数独"},
	sudoku.Shaped:    {En: "Custom board", Zh: "自定义盘面"},
	sudoku.Kakuro:    {En: "Kakuro", Zh: "数和"},
}

// The list of rules beside the board.
var (
	RulesTitle = Text{En: "Rules", Zh: "规则"}
	RulesCount = Text{En: "%d rules", Zh: "%d 条规则"}
)

// The parts of a puzzle's name and of its rule.
var (
	kindJigsaw = Text{En: "Jigsaw", Zh: "锯齿数独"}
	kindSudoku = Text{En: "%s", Zh: "%s数独"}
	kindMany   = Text{En: "Variant", Zh: "变型数独"}

	ruleNumerals   = Text{En: "1 to %s", Zh: "1 到 %s"}
	ruleLetters    = Text{En: "1 to 9 and A to %s", Zh: "1 到 9 和 A 到 %s"}
	ruleBoxes      = Text{En: "Each row, column and box holds %s once.", Zh: "每行、每列、每宫各含 %s 一次。"}
	rulePieces     = Text{En: "Each row, column and outlined shape holds %s once.", Zh: "每行、每列、每个粗线区域各含 %s 一次。"}
	ruleDiagonal   = Text{En: "So does the drawn diagonal.", Zh: "画出的对角线也是如此。"}
	ruleDiagonals  = Text{En: "So do both diagonals.", Zh: "两条对角线也是如此。"}
	ruleWindows    = Text{En: "So does each shaded window.", Zh: "每个带底色的窗口也是如此。"}
	ruleBoth       = Text{En: "So do the drawn diagonal and each shaded window.", Zh: "画出的对角线和每个带底色的窗口也是如此。"}
	ruleGrids      = Text{En: "The two grids share one box.", Zh: "两个盘面共用一个宫。"}
	ruleManyGrids  = Text{En: "The middle grid shares a corner box with each of the others.", Zh: "中间的盘面与其余每个盘面各共用一个角上的宫。"}
	ruleLines      = Text{En: "Each row and column holds %s once.", Zh: "每行、每列各含 %s 一次。"}
	ruleDigits     = Text{En: "Cells hold %s.", Zh: "格子中填 %s。"}
	ruleFullGroups = Text{
		En: "Repeats are marked only in the rows, columns and boxes that Satdoku knows to hold each of them once.",
		Zh: "只有在 Satdoku 确知每个数字各出现一次的行、列、宫中，才会标出重复。",
	}
	ruleRuns = Text{
		En: "Each run across or down adds up to its clue, with digits from %s that all differ.",
		Zh: "每段横向或纵向的格子填入互不相同的 %s，总和等于提示数。",
	}
)

// mostTitles is how many rules a name lists. A puzzle with more is just a variant.
const mostTitles = 3

// KindName names any combination of rules, as played with so many digits.
func KindName(lang Lang, rules *sudoku.Rules, digits int) string {
	var parts []string
	add := func(part string) {
		if !slices.Contains(parts, part) {
			parts = append(parts, part)
		}
	}
	for _, title := range phrase.ClueTitles(lang, rules) {
		add(kindSudoku.In(lang, title))
	}
	if rules.Has(sudoku.Jigsaw) {
		add(kindJigsaw.In(lang))
	}
	if len(parts) > mostTitles || rules.About.Prose && rules.Variant == sudoku.Classic {
		parts = []string{kindMany.In(lang)}
	}
	if rules.Variant != sudoku.Classic || (parts == nil && digits == usualDigits) {
		add(kindVariants[rules.Variant].In(lang))
	}
	name := strings.Join(parts, " ")
	if lang == Chinese {
		name = strings.ReplaceAll(name, "数独 ", "") // "sudoku" is said once, at the end
	}
	if digits != usualDigits && rules.Variant != sudoku.Shaped {
		name = strings.TrimSpace(fmt.Sprintf("%s %d×%d", name, digits, digits))
	}
	return name
}

// KindRule states any combination of rules, as played with so many digits.
func KindRule(lang Lang, rules *sudoku.Rules, digits int) string {
	sentences := []string{RegionRule(lang, rules, digits)}
	for _, stated := range phrase.ClueRules(lang, rules) {
		sentences = append(sentences, stated.Sentence)
	}
	return paragraph(lang, sentences)
}

// RegionRule states the rules that a board has without its clues.
func RegionRule(lang Lang, rules *sudoku.Rules, digits int) string {
	first := ruleLines
	switch {
	case rules.HasRuns():
		first = ruleRuns
	case rules.Variant == sudoku.Shaped:
		first = ruleDigits
	case rules.Has(sudoku.Jigsaw):
		first = rulePieces
	case rules.Has(sudoku.Box):
		first = ruleBoxes
	}
	sentences := []string{first.In(lang, symbolsOf(lang, rules, digits))}
	add := func(applies bool, sentence Text) {
		if applies {
			sentences = append(sentences, sentence.In(lang))
		}
	}
	add(rules.Variant == sudoku.Shaped && len(rules.OwnRegions()) > 0, ruleFullGroups)
	windows := rules.Has(sudoku.Window)
	falling, rising := rules.Has(sudoku.Diagonal), rules.Has(sudoku.AntiDiagonal)
	if bare, err := sudoku.NewRules(rules.Variant, rules.Digits); err == nil { // a clue's diagonal has its own sentence
		falling, rising = bare.Has(sudoku.Diagonal), bare.Has(sudoku.AntiDiagonal)
	}
	both, single := falling && rising, falling != rising
	add(both, ruleDiagonals)
	add(single && !windows, ruleDiagonal)
	add(single && windows, ruleBoth)
	add(windows && !single, ruleWindows)
	add(len(rules.Squares) == 2, ruleGrids)
	add(len(rules.Squares) > 2, ruleManyGrids)
	return paragraph(lang, sentences)
}

func symbolsOf(lang Lang, rules *sudoku.Rules, digits int) string {
	switch last := sudoku.Symbol(uint8(digits)); {
	case rules.About.Symbols != "":
		return strings.Join(slices.Sorted(strings.SplitSeq(rules.About.Symbols, "")), BoardComma.In(lang))
	case digits > usualDigits:
		return ruleLetters.In(lang, last)
	default:
		return ruleNumerals.In(lang, last)
	}
}

func paragraph(lang Lang, sentences []string) string {
	if lang == Chinese {
		return strings.Join(sentences, "")
	}
	return strings.Join(sentences, " ")
}
