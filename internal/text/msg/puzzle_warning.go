package msg

import "github.com/satdoku/satdoku/sudoku"

// What a file held beside its puzzle.
var (
	PuzzleUnread  = Text{En: "A rule may be missing", Zh: "可能缺少规则"}
	PuzzleAssumed = Text{
		En: "The rules that were read give exactly one solution, but the file says something that may be a further rule.",
		Zh: "按已读取的规则恰有一个解，但文件中还有可能是其他规则的内容。",
	}

	puzzleUnreadField = Text{En: "“%s” was not read.", Zh: "没有读取“%s”。"}
	puzzleUnreadGrid  = Text{En: "The data “%s” beside the puzzle was not read.", Zh: "没有读取谜题旁的数据“%s”。"}
	puzzleUnreadRule  = Text{
		En: "The text says “%s”, but the puzzle was read without that rule.",
		Zh: "文本中写着“%s”，但读取的谜题不含这条规则。",
	}
	puzzleUnreadLink = Text{
		En: "“%s” cannot be read and was skipped. It may hold another puzzle, or this one’s rules.",
		Zh: "“%s”无法读取，已跳过。它可能是另一道谜题，也可能含有本题的规则。",
	}
	puzzleWrongSolution = Text{
		En: "The full grid “%s” does not solve the puzzle as it was read.",
		Zh: "完整盘面“%s”不是所读取谜题的解。",
	}

	PuzzleSavedGame = Text{
		En: "You have played this puzzle here, so your saved game is open. The file has other digits.",
		Zh: "你在这里玩过这道谜题，已打开保存的对局。文件中填有不同的数字。",
	}
	PuzzleTakeDigits = Text{En: "Use the file’s digits", Zh: "使用文件中的数字"}
)

// PuzzleWarning says where a file had something that could be a rule, and what.
func PuzzleWarning(lang Lang, warning sudoku.Warning) string {
	text := puzzleUnreadField
	switch warning.Cause {
	case sudoku.UnreadGrid:
		text = puzzleUnreadGrid
	case sudoku.UnreadRule:
		text = puzzleUnreadRule
	case sudoku.UnreadLink:
		text = puzzleUnreadLink
	case sudoku.WrongSolution:
		text = puzzleWrongSolution
	}
	return text.Err(warning.Text).AtLine(warning.Line).In(lang)
}
