package msg

import (
	"errors"
	"fmt"

	"github.com/satdoku/satdoku/app/internal/link"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// Why a text or a link is not a puzzle.
var (
	puzzleAtLine = Text{En: "Line %d: %s", Zh: "第 %d 行：%s"}
	puzzleNone   = Text{
		En: "No puzzle was found. Give a line or a grid of cells, with . or 0 for a blank.",
		Zh: "没有找到谜题。请给出一行或一个方阵的格子，用 . 或 0 表示空格。",
	}
	puzzleCellCount = Text{En: "Found %d cells, but a puzzle needs %d.", Zh: "找到 %d 个格子，但谜题需要 %d 个。"}
	puzzleSymbol    = Text{
		En: "Cell %d is “%s”. It must be 1 to %s, or . for a blank.",
		Zh: "第 %d 格是“%s”，应为 1 到 %s，或用 . 表示空格。",
	}
	puzzleNotOneSymbol = Text{En: "Cell %d is not a single digit or blank.", Zh: "第 %d 格不是单个数字或空格。"}
	puzzleSharedCell   = Text{
		En: "The two grids give different digits for the cell they share at %s.",
		Zh: "两个盘面在共用的格子 %s 给出了不同的数字。",
	}
	puzzleField    = Text{En: "The field “%s” is wrong: %s.", Zh: "字段“%s”有误：%s。"}
	puzzleVariant  = Text{En: "“%s” is not a variant. The variants are %s.", Zh: "“%s”不是已知的变体。可用的变体有 %s。"}
	puzzleTooLarge = Text{En: "The text is longer than the limit of %s.", Zh: "文本超过了 %s 的上限。"}
	puzzleTooMany  = Text{
		En: "There are more than %s puzzles with regions, cages or signs of their own. Split the file.",
		Zh: "自带区域、笼或不等号的谜题超过了 %s 道，请拆分文件。",
	}
	puzzleDamaged = Text{
		En: "This %s puzzle is damaged or cut short. Copy or save it again.",
		Zh: "这道 %s 谜题已损坏或被截断，请重新复制或保存。",
	}
	puzzleOtherFormat = Text{
		En: "This puzzle is in the %s format, which Satdoku cannot read. Open it where it was made, and copy its cells as a line or a grid.",
		Zh: "这道谜题是 %s 格式，Satdoku 无法读取。请在制作它的程序中打开，再把格子复制成一行或一个方阵。",
	}
	puzzleOtherSize = Text{
		En: "This puzzle is %s. Satdoku plays sizes from 4×4 to 16×16, so it needs another program.",
		Zh: "这道谜题是 %s 的。Satdoku 只支持 4×4 到 16×16，请改用其他程序。",
	}
	puzzleElsewhere = Text{
		En: "“%s” only refers to a puzzle or a layout that another site or program has. " +
			"Open it there, and copy the full link, the game ID or the cells.",
		Zh: "“%s”只是指向其他网站或程序中的谜题或布局。请在那里打开，再复制完整链接、游戏 ID 或格子。",
	}
	puzzleOnlySolution = Text{
		En: "Only a full grid was found, which looks like an answer. The puzzle may be in “%s”, which Satdoku cannot read. " +
			"Write it as a puzzle line.",
		Zh: "只找到一个填满的盘面，看起来是答案。谜题可能在“%s”中，但 Satdoku 无法读取，请把它写成一行谜题。",
	}
	puzzleEmptyRow = Text{En: "This row has no puzzle.", Zh: "这一行没有谜题。"}
	puzzleOtherRow = Text{En: "“%s” stands where a puzzle belongs.", Zh: "这里应是一道谜题，却写着“%s”。"}
	puzzleSpaces   = Text{
		En: "The blanks seem to be spaces, which do not line up with the cells. Write . or 0 for each blank.",
		Zh: "未填的格子似乎是用空格字符表示的，但与格子对不齐。请把每个未填的格子写成 . 或 0。",
	}
	puzzleTooLong = Text{En: "A line, or the text between two puzzles, is longer than the limit of %s.", Zh: "某一行或两道谜题之间的文本超过了 %s 的上限。"}
	puzzleAdrift  = Text{
		En: "The grids here have a row too many or too few, so it is not known where this one starts. Put empty lines between them.",
		Zh: "这里的盘面多了或少了一行，无法确定这个盘面从哪里开始。请在盘面之间加上空行。",
	}
	puzzleLateRule = Text{
		En: "“%s” may hold a rule, but comes after a long list that was read without it. Move it above the list.",
		Zh: "“%s”可能含有规则，但它位于很长的列表之后，读取列表时没有用到。请把它移到列表之前。",
	}

	linkBroken    = Text{En: "This link does not open a puzzle. %s", Zh: "这个链接无法打开谜题。%s"}
	linkTooLong   = Text{En: "It is longer than the limit of %s characters.", Zh: "它超过了 %s 个字符的上限。"}
	linkMalformed = Text{En: "It may have been cut short or changed on its way.", Zh: "它可能在传递途中被截断或改动了。"}
)

// PuzzleProblem says where and why a text is not a puzzle.
func PuzzleProblem(lang Lang, problem *sudoku.ParseError) string {
	if problem.Line > 0 {
		return puzzleAtLine.In(lang, problem.Line, puzzleReason(lang, problem))
	}
	return puzzleReason(lang, problem)
}

func puzzleReason(lang Lang, problem *sudoku.ParseError) string {
	switch problem.Cause {
	case rules.WrongCellCount:
		return puzzleCellCount.In(lang, problem.Count, problem.Want)
	case rules.BadSymbol:
		return puzzleSymbol.In(lang, problem.Count, problem.Text, sudoku.Symbol(uint8(problem.Want)))
	case rules.NotOneSymbol:
		return puzzleNotOneSymbol.In(lang, problem.Count)
	case rules.SharedCell:
		return puzzleSharedCell.In(lang, problem.Text)
	case rules.BadField:
		return puzzleField.In(lang, problem.Text, problem.Detail)
	case rules.UnknownVariant:
		return puzzleVariant.In(lang, problem.Text, problem.Detail)
	case rules.TooLarge:
		return puzzleTooLarge.In(lang, Size(int64(problem.Want)))
	case rules.TooMany:
		return puzzleTooMany.In(lang, Count(problem.Want))
	case rules.Damaged:
		return puzzleDamaged.In(lang, problem.Text)
	case rules.OtherFormat:
		return puzzleOtherFormat.In(lang, problem.Text)
	case rules.OtherSize:
		return puzzleOtherSize.In(lang, fmt.Sprintf("%d×%[1]d", problem.Count))
	case rules.Elsewhere:
		return puzzleElsewhere.In(lang, problem.Text)
	case rules.OnlySolution:
		return puzzleOnlySolution.In(lang, problem.Text)
	case rules.NotAPuzzle:
		if problem.Text == "" {
			return puzzleEmptyRow.In(lang)
		}
		return puzzleOtherRow.In(lang, problem.Text)
	case rules.SpacesForBlanks:
		return puzzleSpaces.In(lang)
	case rules.RowsAdrift:
		return puzzleAdrift.In(lang)
	case rules.TooLong:
		return puzzleTooLong.In(lang, Size(int64(problem.Want)))
	case rules.LateRule:
		return puzzleLateRule.In(lang, problem.Text)
	default:
		return puzzleNone.In(lang)
	}
}

// LinkProblem explains an error of [link.ParsePosition].
func LinkProblem(lang Lang, err error) string {
	if errors.Is(err, link.ErrDamaged) {
		return positionDamaged.In(lang)
	}
	reason := linkMalformed.In(lang)
	if problem, ok := errors.AsType[*sudoku.ParseError](err); ok {
		reason = PuzzleProblem(lang, problem)
	} else if errors.Is(err, link.ErrTooLong) {
		reason = linkTooLong.In(lang, Count(link.MaxLength))
	}
	return linkBroken.In(lang, reason)
}
