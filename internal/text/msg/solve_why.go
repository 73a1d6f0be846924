package msg

// "Why not?" under pins, and the nearest name.
var (
	SolveWhyNotValue = Text{En: "Why not %s?", Zh: "为什么不能是 %s？"}
	SolveWasForced   = Text{En: "%s is forced.", Zh: "%s 是必然取值。"}
	SolveCoreRuleOut = Text{En: "They rule out: %s", Zh: "它们排除了：%s"}
	SolveCoreNeeded  = Text{En: "Leave out any one, and the others here allow it.", Zh: "去掉其中任何一个，这里剩下的就不再排除它。"}
	SolveCoreSpare   = Text{En: "Stopped early, so not all of these may be needed.", Zh: "已提前停止，它们不一定都是必需的。"}
	SolveCoreReason  = Text{En: "Lines that give the reason: %s of %s", Zh: "构成原因的行：%s 行，共 %s 行"}
	SolveNearestName = Text{En: "No variable matches. The nearest name is %s.", Zh: "没有匹配的变量。最接近的名字是 %s。"}
)

// Rules that the user adds to a formula.
var (
	SolveRulesFold  = Text{En: "Add a rule", Zh: "添加规则"}
	SolveRulesLabel = Text{En: "Rules to add, one a line", Zh: "要添加的规则，每行一条"}
	SolveRulesHint  = Text{
		En: "Logic text in this formula’s names or numbers, with ! & | ->. Your file is not changed.",
		Zh: "用这个公式的变量名或编号写逻辑表达式，可用 ! & | ->。你的文件不会被改动。",
	}
	SolveRulesApply   = Text{En: "Solve with these", Zh: "加上规则求解"}
	SolveRulesRemove  = Text{En: "Solve without", Zh: "去掉规则求解"}
	SolveRulesInForce = Text{En: "Every answer here is with your added rules: %s", Zh: "这里的所有答案都包含你添加的规则：%s"}
	SolveRulesBadge   = Text{En: "With added rules", Zh: "含添加的规则"}
	SolveRuleLine     = Text{En: "rule %s", Zh: "规则 %s"}
)

// The puzzle that an encoding is meant to be of.
var (
	EncodingMeantFold    = Text{En: "Compare with your puzzle", Zh: "与你的题目对照"}
	EncodingMeantLabel   = Text{En: "The puzzle that you meant", Zh: "你想编码的题目"}
	EncodingMeantHint    = Text{En: "Paste it as a line, a grid or a link.", Zh: "可粘贴一行数字、盘面或链接。"}
	EncodingMeantCompare = Text{En: "Compare the givens", Zh: "对照已知数"}
	EncodingShowsMeant   = Text{
		En: "The formula’s givens. Each ringed cell differs from your puzzle.",
		Zh: "这是公式中的已知数。带圈的格子与你的题目不同。",
	}
)
