package msg

import (
	"strings"

	"github.com/satdoku/satdoku/internal/text/phrase"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/encode"
)

// The player's own puzzles.
var (
	PlayOwn       = Text{En: "Your own puzzle", Zh: "导入自己的谜题"}
	PlayOwnShort  = Text{En: "Your own…", Zh: "导入…"}
	PlayOwnLabel  = Text{En: "Your own", Zh: "自己的谜题"}
	PlayRules     = Text{En: "Rules", Zh: "规则"}
	PlayPaste     = Text{En: "Paste a puzzle", Zh: "粘贴谜题"}
	PlayPasteHint = Text{
		En: "A line, a grid, a link or a whole list, with . or 0 for a blank.",
		Zh: "可以是一行、一个方阵、一个链接或整个列表，用 . 或 0 表示空格。",
	}
	PlayTypeIn      = Text{En: "Type on the board", Zh: "在盘面上输入"}
	PlayOpen        = Text{En: "Open", Zh: "打开"}
	PlayInFile      = Text{En: "%s: %s", Zh: "%s：%s"}
	PlayListFound   = Text{En: "%s puzzles were found.", Zh: "找到 %s 道谜题。"}
	PlayListFaulty  = Text{En: "Rows found: %s. Faulty: %s.", Zh: "共 %s 行，其中 %s 行有误。"}
	PlayRowFaulty   = Text{En: "Faulty", Zh: "有误"}
	PlayRowMend     = Text{En: "open it to mend it", Zh: "打开即可修改"}
	PlayMendOnBoard = Text{En: "Mend on the board", Zh: "在盘面上修改"}
	PlayEarlierText = Text{En: "Your earlier text", Zh: "之前输入的内容"}
	PlayListAgain   = Text{En: "Puzzles from the last file", Zh: "上次文件中的谜题"}
	PlayGivens      = Text{En: "%d givens", Zh: "%d 个已知数"}
	PlayDraft       = Text{En: "Draft", Zh: "草稿"}
	PlayDraftStart  = Text{En: "Type the givens row by row. 0 or . skips a cell.", Zh: "请逐行输入已知数，按 0 或 . 跳过一格。"}
	PlaySkipCell    = Text{En: "Blank", Zh: "空一格"}
	PlayKeptInList  = Text{En: "The game you had begun is kept under More → My games.", Zh: "已开始的那一局保存在“更多 → 我的对局”中。"}
	PlayAlreadyFull = Text{En: "This grid is already full, and keeps every rule.", Zh: "这个盘面已经填满，且符合所有规则。"}
	PlayDraftDone   = Text{En: "Play", Zh: "开始解题"}
	PlayEdit        = Text{En: "Edit the puzzle", Zh: "修改题目"}
	PlayChecking    = Text{En: "Counting this puzzle’s solutions…", Zh: "正在检查这道谜题有几个解…"}
	PlayOneSolution = Text{En: "This puzzle has exactly one solution.", Zh: "这道谜题恰有一个解。"}
	PlayRated       = Text{
		En: "This puzzle has exactly one solution. Rating %s: %s.",
		Zh: "这道谜题恰有一个解。难度系数 %s：%s。",
	}
	PlayManySolutions = Text{En: "More than one solution: %s can be %s or %s.", Zh: "解不唯一：%s 可以是 %s，也可以是 %s。"}
	PlayNoSolution    = Text{En: "No solution, although no two givens clash.", Zh: "已知数之间没有直接冲突，但这道谜题无解。"}
	PlayClash         = Text{En: "No solution: %s.", Zh: "无解：%s。"}
	PlayOtherVariant  = Text{En: "Under other rules it has exactly one.", Zh: "换一种规则，它恰有一个解。"}
	PlayAs            = Text{En: "Play as %s", Zh: "按%s来玩"}
)

// Sharing.
var (
	PlayShare       = Text{En: "Share, export or print", Zh: "分享、导出或打印"}
	PlayLink        = Text{En: "Link", Zh: "链接"}
	PlayLine        = Text{En: "Puzzle line", Zh: "单行文本"}
	PlayCopy        = Text{En: "Copy", Zh: "复制"}
	PlayFormula     = Text{En: "SAT encoding", Zh: "SAT 编码"}
	PlayDownload    = Text{En: "Download %s", Zh: "下载 %s"}
	PlayPrint       = Text{En: "Print", Zh: "打印"}
	PlayPrintDigits = Text{En: "Print my digits and marks too", Zh: "同时打印我填的数字和标记"}
)

// Saved games.
var (
	PlayGames      = Text{En: "My games", Zh: "我的对局"}
	PlayGamesEmpty = Text{En: "Every game you start is kept here.", Zh: "你开始的每一局都会保存在这里。"}
	PlayFilled     = Text{En: "%d of %d", Zh: "%d / %d"}
	PlayCurrent    = Text{En: "on the board", Zh: "当前对局"}
	PlayDelete     = Text{En: "Delete this game of %s", Zh: "删除这局%s"}
	PlayCannotOpen = Text{
		En: "That game cannot be read, or has been deleted in another tab.",
		Zh: "无法读取该对局，或它已在另一个标签页中被删除。",
	}
	PlayStorageFull = Text{
		En: "The browser’s storage is full. You can play on, but nothing is saved until you make room.",
		Zh: "浏览器的存储空间已满。你可以继续玩，但腾出空间之前进度不会保存。",
	}
	PlayStorageBlocked = Text{
		En: "The browser does not allow saving. You can play on, but your games end with this tab.",
		Zh: "浏览器不允许保存数据。你可以继续玩，但关闭标签页后对局会丢失。",
	}
	PlayStorageUnreadable = Text{
		En: "Some saved data could not be read. It has been kept as it is.",
		Zh: "部分已保存的数据无法读取，已原样保留。",
	}
	PlayStorageForked = Text{
		En: "This game also went on in another tab. Both versions are in My games.",
		Zh: "这一局在另一个标签页中也有改动，两个版本都保存在“我的对局”中。",
	}
)

// PlayEncodings describes each encoding.
var PlayEncodings = map[encode.Encoding]Text{
	sudoku.Minimal:  {En: "A digit in every cell, and no digit twice in a region.", Zh: "每格至少一个数字，每个区域内数字不重复。"},
	sudoku.Extended: {En: "Exactly one, for cells and for regions.", Zh: "每格恰有一个数字，每个数字在每个区域恰好出现一次。"},
	sudoku.Reduced:  {En: "Extended, without what the givens settle.", Zh: "在 extended 的基础上去掉已知数已确定的部分。"},
	sudoku.Binary:   {En: "A cell’s digit in bits, with range and all-different clauses.", Zh: "用二进制位表示每格的数字，加上范围和互异子句。"},
}

// The ways in which givens clash.
var (
	clashInRegion = Text{En: "%s is repeated in %s, at %s", Zh: "%[1]s 在%[2]s中重复，位于 %[3]s"}
	clashInCage   = Text{En: "%s is repeated in one sum, at %s", Zh: "%s 在同一个求和区域中重复，位于 %s"}
	clashSum      = Text{En: "the sum %d cannot be reached at %s", Zh: "%[2]s 无法凑出总和 %[1]d"}
	clashOrder    = Text{En: "a sign is broken at %s", Zh: "%s 不满足不等号"}
	clashRepeat   = Text{En: "%s is repeated at %s, against %s", Zh: "%s 在 %s 重复，违反了%s"}
	clashClue     = Text{En: "%s cannot be met with %s", Zh: "%[2]s 无法满足%[1]s"}
)

// Violation says which rule some cells break.
func Violation(lang Lang, rules *sudoku.Rules, violation sudoku.Violation) string {
	names := make([]string, len(violation.Cells))
	for i, cell := range violation.Cells {
		names[i] = rules.CellName(cell)
	}
	cells, digit := strings.Join(names, BoardComma.In(lang)), sudoku.Symbol(violation.Digit)
	if violation.Kind == sudoku.RepeatInRegion {
		return clashInRegion.In(lang, digit, phrase.RegionName(lang, rules.Regions[violation.Index]), cells)
	}
	switch c, repeats := rules.Clues[violation.Index], violation.Kind == sudoku.RepeatInClue; {
	case repeats && rules.IsCage(violation.Index):
		return clashInCage.In(lang, digit, cells)
	case repeats:
		return clashRepeat.In(lang, digit, cells, phrase.ClueName(lang, rules, c))
	case rules.IsCage(violation.Index):
		return clashSum.In(lang, c.Values[0], cells)
	case c.Kind == clue.Inequality:
		return clashOrder.In(lang, cells)
	default:
		return clashClue.In(lang, phrase.ClueName(lang, rules, c), cells)
	}
}
