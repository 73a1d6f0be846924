package msg

// The facts and rules of the Lab's classic problems, as Watch tells them.
var (
	WatchHasQueen     = Text{En: "%s has a queen", Zh: "%s 放皇后"}
	WatchHasNoQueen   = Text{En: "%s has no queen", Zh: "%s 不放皇后"}
	WatchHasColour    = Text{En: "v%d has colour %d", Zh: "顶点 v%d 用颜色 %d"}
	WatchHasNotColour = Text{En: "v%d does not have colour %d", Zh: "顶点 v%d 不用颜色 %d"}
	WatchInHole       = Text{En: "p%d is in hole %d", Zh: "鸽子 p%d 在 %d 号巢"}
	WatchNotInHole    = Text{En: "p%d is not in hole %d", Zh: "鸽子 p%d 不在 %d 号巢"}

	WatchRuleNeedsQueen   = Text{En: "%s needs a queen", Zh: "%s必须有一个皇后"}
	WatchRuleQueensApart  = Text{En: "%s and %s can't both hold queens", Zh: "%s 和 %s 不能都放皇后"}
	WatchRuleNeedsSymbol  = Text{En: "%s needs the symbol %d", Zh: "%s必须有 %d"}
	WatchRuleSymbolsApart = Text{En: "%s and %s can't both be %d", Zh: "%s 和 %s 不能都是 %d"}
	WatchRuleNeedsColour  = Text{En: "vertex v%d needs a colour", Zh: "顶点 v%d 必须有颜色"}
	WatchRuleOneColour    = Text{En: "vertex v%d has only one colour", Zh: "顶点 v%d 只能有一种颜色"}
	WatchRuleNeighbours   = Text{En: "the neighbours v%d and v%d can't share a colour", Zh: "相邻的顶点 v%d 和 v%d 不能同色"}
	WatchRuleNeedsHole    = Text{En: "pigeon p%d needs a hole", Zh: "鸽子 p%d 必须有巢"}
	WatchRuleOnePigeon    = Text{En: "pigeons p%d and p%d can't share a hole", Zh: "鸽子 p%d 和 p%d 不能同巢"}
)
