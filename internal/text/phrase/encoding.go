package phrase

import "github.com/satdoku/satdoku/sudoku/check"

// What the check of an encoding says. The English has no capital or full stop, since the command puts it after a label.
var (
	EncodingClose = Text{En: "the formula may be meant as %s instead", Zh: "这个公式也可能是想编码%s"}

	EncodingRight   = Text{En: "the clauses say exactly what the rules say", Zh: "子句与规则完全一致"}
	EncodingImplied = Text{En: "not written out, but implied by the rest: %s", Zh: "没有写出，但可由其余子句推出：%s"}
	encodingClash   = Text{En: "%s on line %s clashes with %s on line %s", Zh: "%s（第 %s 行）与 %s（第 %s 行）冲突"}

	EncodingUndecided = Text{
		En: "%s of the rules and clauses were too hard to settle, and may hide a difference",
		Zh: "有 %s 条规则或子句太难判定，其中可能还有差异",
	}
	EncodingUnsolvable = Text{
		En: "no two givens clash, but no grid fits them all",
		Zh: "已知数两两之间没有冲突，但没有盘面能同时满足它们",
	}
	EncodingMirror = Text{
		En: "places and grids assume that you number by rows from the top left, which clauses cannot show. If you number by columns, swap rows and columns",
		Zh: "位置和盘面都假定变量从左上角起按行编号，这一点从子句看不出来。如果你按列编号，请把行列对调",
	}
	EncodingDamaged = Text{
		En: "as the warning says, the file may hold other clauses than were meant, so the check cannot pass it",
		Zh: "如警告所说，文件中的子句可能与本意不符，因此检查不能通过",
	}
)

var doubts = map[check.Cause]Text{
	check.Unsure: {
		En: "this looks like a sudoku, but its numbering is not read with certainty. " +
			"The check needs variables in even steps, such as 81(r-1) + 9(c-1) + d",
		Zh: "这个公式像是一道数独，但无法确定它的变量编号。检查要求变量等距编号，例如 81(r-1) + 9(c-1) + d",
	},
	check.Turned: {
		En: "either the cells are numbered by columns, or the boxes are taller than wide. The givens do not tell which",
		Zh: "可能是格子按列编号，也可能是宫的高和宽写反了。从已知数看不出是哪一种",
	},
	check.Short: {
		En: "this has 8 rows, columns and digits, but the boxes of a 9x9. Its loops may stop one short",
		Zh: "这个公式只有 8 行、8 列、8 个数字，宫却是 9×9 数独的，循环可能少了一次",
	},
	check.Pieces: {
		En: "this looks like a jigsaw whose pieces overlap or leave cells out. The right pieces are not known",
		Zh: "这个公式像是一道锯齿数独，但各区有重叠或遗漏。无法知道正确的分区",
	},
	check.SharedVar: {
		En: "cells or digits of this %[1]dx%[1]d share variables: under %[2]s, both %[3]s and %[4]s are variable %[5]d",
		Zh: "这道 %[1]d×%[1]d 数独的变量编号有重复：按 %[2]s，%[3]s 和 %[4]s 都是变量 %[5]d",
	},
	check.ZeroVar: {
		En: "this %[1]dx%[1]d seems to be numbered %[2]s, which makes %[3]s variable 0, but 0 ends a clause",
		Zh: "这道 %[1]d×%[1]d 数独似乎按 %[2]s 编号，%[3]s 成了变量 0，但 0 表示子句结束",
	},
}

// EncodingDoubt says why a formula was not compared with the rules.
func EncodingDoubt(lang Lang, d check.Doubt) string {
	if d.Numbering == "" {
		return doubts[d.Cause].In(lang)
	}
	return doubts[d.Cause].In(lang, d.Digits, d.Numbering, d.Facts[0], d.Facts[1], d.Var)
}
