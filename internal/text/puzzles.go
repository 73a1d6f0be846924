package text

// Puzzle says why a text is not a puzzle, by its rules.Cause. The arguments are
// 1 the text, 2 the count found, 3 the count wanted, 4 the detail, 5 the highest symbol, 6 a limit in MiB.
var Puzzle = map[string]Text{
	"no-puzzle": {
		En: "No puzzle was found. Give a line or a grid of cells, with . or 0 for a blank.",
		Zh: "没有找到谜题。请给出一行或一个方阵的格子，用 . 或 0 表示空格。",
	},
	"cell-count": {En: "Found %[2]d cells, but a puzzle needs %[3]s.", Zh: "找到 %[2]d 个格子，但谜题需要 %[3]s 个。"},
	"symbol": {
		En: "Cell %[2]d is “%[1]s”. It must be 1 to %[5]s, or . for a blank.",
		Zh: "第 %[2]d 格是“%[1]s”，应为 1 到 %[5]s，或用 . 表示空格。",
	},
	"not-one-symbol": {En: "Cell %[2]d is not a single digit or blank.", Zh: "第 %[2]d 格不是单个数字或空格。"},
	"shared-cell": {
		En: "The two grids give different digits for the cell they share at %[1]s.",
		Zh: "两个盘面在共用的格子 %[1]s 给出了不同的数字。",
	},
	"field":           {En: "The field “%[1]s” is wrong: %[4]s.", Zh: "字段“%[1]s”有误：%[4]s。"},
	"unknown-variant": {En: "“%[1]s” is not a variant. The variants are %[4]s.", Zh: "“%[1]s”不是已知的变体。可用的变体有 %[4]s。"},
	"too-large":       {En: "The text is longer than the limit of %[6]d MiB.", Zh: "文本超过了 %[6]d MiB 的上限。"},
	"too-many": {
		En: "There are more than %[3]s puzzles with regions, cages or signs of their own. Split the file.",
		Zh: "自带区域、笼或不等号的谜题超过了 %[3]s 道，请拆分文件。",
	},
	"damaged": {
		En: "This %[1]s puzzle is damaged or cut short: %[4]s. Copy or save it again.",
		Zh: "这道 %[1]s 谜题已损坏或被截断（%[4]s），请重新复制或保存。",
	},
	"other-format": {
		En: "This puzzle is in the %[1]s format, which Satdoku cannot read. Open it where it was made, and copy its cells as a line or a grid.",
		Zh: "这道谜题是 %[1]s 格式，Satdoku 无法读取。请在制作它的程序中打开，再把格子复制成一行或一个方阵。",
	},
	"other-size": {
		En: "This puzzle is %[2]d×%[2]d. Satdoku plays sizes from 4×4 to 16×16, so it needs another program.",
		Zh: "这道谜题是 %[2]d×%[2]d 的。Satdoku 只支持 4×4 到 16×16，请改用其他程序。",
	},
	"elsewhere": {
		En: "“%[1]s” only refers to a puzzle or a layout that another site or program has. " +
			"Open it there, and copy the full link, the game ID or the cells.",
		Zh: "“%[1]s”只是指向其他网站或程序中的谜题或布局。请在那里打开，再复制完整链接、游戏 ID 或格子。",
	},
	"only-solution": {
		En: "Only a full grid was found, which looks like an answer. The puzzle may be in “%[1]s”, which Satdoku cannot read. " +
			"Write it as a puzzle line.",
		Zh: "只找到一个填满的盘面，看起来是答案。谜题可能在“%[1]s”中，但 Satdoku 无法读取，请把它写成一行谜题。",
	},
	"not-a-puzzle": {En: "“%[1]s” stands where a puzzle belongs.", Zh: "这里应是一道谜题，却写着“%[1]s”。"},
	"spaces-for-blanks": {
		En: "The blanks seem to be spaces, which do not line up with the cells. Write . or 0 for each blank.",
		Zh: "未填的格子似乎是用空格字符表示的，但与格子对不齐。请把每个未填的格子写成 . 或 0。",
	},
	"rows-adrift": {
		En: "The grids here have a row too many or too few, so it is not known where this one starts. Put empty lines between them.",
		Zh: "这里的盘面多了或少了一行，无法确定这个盘面从哪里开始。请在盘面之间加上空行。",
	},
	"too-long": {
		En: "A line, or the text between two puzzles, is longer than the limit of %[6]d MiB.",
		Zh: "某一行或两道谜题之间的文本超过了 %[6]d MiB 的上限。",
	},
	"late-rule": {
		En: "“%[1]s” may hold a rule, but comes after a long list that was read without it. Move it above the list.",
		Zh: "“%[1]s”可能含有规则，但它位于很长的列表之后，读取列表时没有用到。请把它移到列表之前。",
	},
	"rule-not-read": {En: "“%[1]s” may be a rule, and was not read.", Zh: "“%[1]s”可能是一条规则，但没有读取。"},
}

// PuzzleUnquoted has the sentences of [Puzzle] that change when there is no text to quote.
var PuzzleUnquoted = map[string]Text{
	"not-a-puzzle":  {En: "This row has no puzzle.", Zh: "这一行没有谜题。"},
	"rule-not-read": {En: "The puzzle may have a rule that was not read.", Zh: "这道谜题可能有未读取的规则。"},
}

// PuzzleWarning says what a file had beside its puzzle that could be a rule, by its rules.Cause.
var PuzzleWarning = map[string]Text{
	"unread-field": {En: "“%s” was not read, and may hold a rule.", Zh: "没有读取“%s”，其中可能含有规则。"},
	"unread-grid": {
		En: "The data “%s” beside the puzzle was not read, and may hold a rule.",
		Zh: "没有读取谜题旁的数据“%s”，其中可能含有规则。",
	},
	"unread-rule": {
		En: "The text says “%s”, but the puzzle was read without that rule.",
		Zh: "文本中写着“%s”，但读取的谜题不含这条规则。",
	},
	"unread-link": {
		En: "“%s” cannot be read and was skipped. It may hold another puzzle, or this one’s rules.",
		Zh: "“%s”无法读取，已跳过。它可能是另一道谜题，也可能含有本题的规则。",
	},
	"wrong-solution": {
		En: "The solution in the file does not solve the puzzle as it was read, so a rule may be missing.",
		Zh: "文件中的答案不是所读取谜题的解，可能缺少规则。",
	},
}

// Why a link opens no puzzle.
var (
	LinkBroken    = Text{En: "This link does not open a puzzle. %s", Zh: "这个链接无法打开谜题。%s"}
	LinkTooLong   = Text{En: "It is longer than the limit of %s characters.", Zh: "它超过了 %s 个字符的上限。"}
	LinkMalformed = Text{En: "It may have been cut short or changed on its way.", Zh: "它可能在传递途中被截断或改动了。"}
	LinkDamaged   = Text{
		En: "This link to a position was cut short or changed on its way. Ask for it again.",
		Zh: "这个局面链接在传递途中被截断或改动了，请让对方重新发送。",
	}
)
