package msg

import (
	"strings"

	"github.com/satdoku/satdoku/internal/text/phrase"
)

// The check of a sudoku's encoding.
var (
	EncodingStart     = Text{En: "Check my encoding", Zh: "检查我的编码"}
	EncodingRules     = Text{En: "Compare with the rules of", Zh: "对照的规则"}
	EncodingNearest   = Text{En: "%s (nearest)", Zh: "%s（最接近）"}
	EncodingBusy      = Text{En: "Comparing the clauses with the rules…", Zh: "正在对照规则检查子句…"}
	EncodingStopped   = Text{En: "The check was stopped.", Zh: "检查已停止。"}
	EncodingUnread    = Text{En: "The check cannot follow this formula’s numbering.", Zh: "无法识别这个公式的变量编号，不能检查。"}
	EncodingNumbering = Text{
		En: "Variables are read as %s; " + phrase.EncodingMirror.En + ".",
		Zh: "变量编号按 %s 解读；" + phrase.EncodingMirror.Zh + "。",
	}
	EncodingViews = Text{En: "What the grid shows", Zh: "盘面显示的内容"}

	EncodingNoteUnchecked = Text{
		En: "This looks like a sudoku, but its clauses may differ from the rules.",
		Zh: "这个公式像是一道数独，但子句可能与规则不一致。",
	}
	EncodingNoteDiffers = Text{
		En: "This is nearly a sudoku, but its clauses differ from the rules (%s). The grid shows how.",
		Zh: "这个公式接近一道数独，但子句与规则（%s）不一致，详见盘面。",
	}
	EncodingNoteClash    = Text{En: "Some of this sudoku’s givens clash. The grid shows which.", Zh: "这道数独的已知数互相冲突，详见盘面。"}
	EncodingNoteDoubt    = Text{En: "The encoding was not compared with the rules: %s.", Zh: "没有对照规则检查编码：%s。"}
	EncodingNoteGivens   = Text{En: "Something is wrong with this sudoku’s givens. The Grid tab says what.", Zh: "这道数独的已知数有问题，详见盘面。"}
	EncodingBadgeGivens  = Text{En: "Wrong givens", Zh: "已知数有误"}
	EncodingBadgeDoubt   = Text{En: "Encoding unchecked", Zh: "编码未检查"}
	EncodingBadgeDiffers = Text{En: "Differs from the rules", Zh: "与规则不一致"}

	EncodingNone       = Text{En: "The formula has no solution.", Zh: "这个公式无解。"}
	EncodingOne        = Text{En: "The formula has exactly one solution.", Zh: "这个公式恰有一个解。"}
	EncodingSeveral    = Text{En: "The formula has several solutions.", Zh: "这个公式有多个解。"}
	EncodingAtLeastOne = Text{En: "The formula has at least one solution.", Zh: "这个公式至少有一个解。"}
	EncodingUncounted  = Text{En: "Counting the solutions was too hard.", Zh: "解的个数太难判定。"}

	EncodingMissing = Text{En: "Missing", Zh: "缺少"}
	EncodingExtra   = Text{En: "Extra", Zh: "多余"}
	EncodingGivens  = Text{En: "Givens", Zh: "已知数"}
	EncodingResult  = Text{En: "Result", Zh: "结果"}
	EncodingModel   = Text{En: "The solution found", Zh: "求得的解"}
	EncodingAnother = Text{En: "A second solution", Zh: "第二个解"}
	EncodingPuzzle  = Text{En: "The givens", Zh: "题目的已知数"}

	EncodingShowsGivens  = Text{En: "The formula’s unit clauses give these digits.", Zh: "公式的单子句给出了这些已知数。"}
	EncodingShowsClash   = Text{En: "The rules do not allow both of the marked givens.", Zh: "规则不允许标出的两个已知数同时成立。"}
	EncodingShowsModel   = Text{En: "The model fills the grid in like this.", Zh: "模型给出的盘面如图。"}
	EncodingShowsAnother = Text{En: "The formula allows this grid too. The tinted cells differ.", Zh: "公式也允许这个盘面，带底色的格子不同。"}
	EncodingShowsResult  = Text{En: "This is the grid in %s.", Zh: "这是 %s 中的盘面。"}
)

var encodingSentence = Text{En: "%s.", Zh: "%s。"}

// EncodingSentence makes a sentence of words that the command prints after a label.
func EncodingSentence(lang Lang, words string) string {
	if lang == English {
		words = strings.ToUpper(words[:1]) + words[1:]
	}
	return encodingSentence.In(lang, words)
}

// What is wrong with a grid.
var (
	encodingSound   = Text{En: "It keeps the rules.", Zh: "它符合规则。"}
	encodingFaults  = Text{En: "It breaks the rules. Cells %s.", Zh: "它违反了规则：%s。"}
	encodingClashes = Text{En: "that clash (underlined): %d", Zh: "%d 格冲突（波浪线）"}
	encodingEmpties = Text{En: "left empty (dashed): %d", Zh: "%d 格为空（虚线框）"}
	encodingCrowds  = Text{En: "with several digits (boxed): %d", Zh: "%d 格有多个数字（实线框）"}
	encodingAltered = Text{En: "without their given (double ring): %d", Zh: "%d 格与已知数不符（双线框）"}
	encodingAnd     = Text{En: "; ", Zh: "，"}
)

// GridFaults says how many cells of a grid are at fault, and how they are marked.
func GridFaults(lang Lang, clashing, empty, crowded, altered int) string {
	counts, list := []int{clashing, empty, crowded, altered}, ""
	for i, text := range []Text{encodingClashes, encodingEmpties, encodingCrowds, encodingAltered} {
		if counts[i] > 0 && list != "" {
			list += encodingAnd.In(lang)
		}
		if counts[i] > 0 {
			list += text.In(lang, counts[i])
		}
	}
	if list == "" {
		return encodingSound.In(lang)
	}
	return encodingFaults.In(lang, list)
}
