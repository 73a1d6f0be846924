package msg

// Typing a formula.
var (
	LogicFold  = Text{En: "Type a formula", Zh: "输入公式"}
	LogicLabel = Text{En: "One condition a line. All of them must hold.", Zh: "每行一个条件，所有条件须同时成立。"}
	LogicHint  = Text{
		En: "Any names will do. p -q r is a clause, # starts a comment, and DIMACS works too.",
		Zh: "变量名可以随意取，中文也行。p -q r 表示一个子句，# 之后是注释，也可以粘贴 DIMACS。",
	}
	LogicExample = Text{
		En: "rain -> wet & !sun\nwet -> umbrella | coat\nrain ^ sun\n!sun & !coat",
		Zh: "下雨 -> 地湿 & !晴天\n地湿 -> 带伞 | 穿雨衣\n下雨 ^ 晴天\n!晴天 & !穿雨衣",
	}
	LogicSolve      = Text{En: "Solve it", Zh: "求解"}
	LogicUseExample = Text{En: "Use the example", Zh: "使用示例"}
	LogicOrder      = Text{En: "Connectives, from the tightest", Zh: "联结词，按优先级从高到低"}
	LogicNot        = Text{En: "not", Zh: "非"}
	LogicAnd        = Text{En: "and", Zh: "且"}
	LogicXor        = Text{En: "xor", Zh: "异或"}
	LogicOr         = Text{En: "or", Zh: "或"}
	LogicImplies    = Text{En: "implies", Zh: "蕴含"}
	LogicIff        = Text{En: "iff", Zh: "当且仅当"}
)

// Which clauses came from which line.
var (
	LogicLines       = Text{En: "Lines", Zh: "逐行转换"}
	LogicLinesText   = Text{En: "The solver works on clauses. These are what each line became.", Zh: "求解器处理的是子句。下面是每一行转换成的子句。"}
	LogicLinesBusy   = Text{En: "Fetching the lines…", Zh: "正在读取各行…"}
	LogicLine        = Text{En: "Line %s", Zh: "第 %s 行"}
	LogicMoreClauses = Text{En: "and so on, up to clause %s", Zh: "其余从略，直到第 %s 个子句"}
	LogicFromLine    = Text{En: "line %s: %s", Zh: "第 %s 行：%s"}
	LogicIsHelper    = Text{
		En: "%s This helper is true exactly when the formula in its brackets is.",
		Zh: "%s这个辅助变量为真，当且仅当方括号里的公式为真。",
	}
	LogicHelpers = Text{
		En: "A name in square brackets is a helper variable, true exactly when the formula inside is. Helpers keep the clauses few.",
		Zh: "方括号中的名字是辅助变量，它为真当且仅当括号里的公式为真。有了辅助变量，子句才不会太多。",
	}
)

// Archives.
var (
	ArchiveBusy    = Text{En: "Unpacking %s…", Zh: "正在解压 %s…"}
	ArchiveEmpty   = Text{En: "%s holds no formula.", Zh: "%s 中没有公式。"}
	ArchiveLeftOut = Text{En: "Files in %s that are neither formulas nor results were left out (%s): %s", Zh: "%s 中有 %s 个文件不是公式或其结果，已略过：%s"}

	ArchiveRefused = Text{En: "%s was not opened: %s", Zh: "无法打开 %s：%s"}
)
