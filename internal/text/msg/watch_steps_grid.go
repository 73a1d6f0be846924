package msg

// What a beat does on the grid.
var (
	WatchSpreadsToOne  = Text{En: "This digit rules out one candidate.", Zh: "这个数字排除了 1 个候选数。"}
	WatchSpreads       = Text{En: "This digit rules out %d candidates.", Zh: "这个数字排除了 %d 个候选数。"}
	WatchStepWave      = Text{En: "%s candidates are ruled out by %s.", Zh: "%[2]s排除了 %[1]s 个候选数。"}
	WatchStepWaveOfOne = Text{En: "One candidate is ruled out by %s.", Zh: "%s排除了 1 个候选数。"}
	WatchByGivens      = Text{En: "the givens", Zh: "已知数"}
	WatchByEntries     = Text{En: "the digits on the grid", Zh: "盘面上的数字"}
	WatchBySums        = Text{En: "%d sums", Zh: "%d 个和"}
	WatchBySign        = Text{En: "%s < %s", Zh: "%s < %s "}
	WatchBySigns       = Text{En: "%d inequalities", Zh: "%d 个不等号"}
	WatchByOtherRules  = Text{En: "the rules", Zh: "规则"}
	WatchIdeaGivens    = Text{
		En: "Each digit clears itself from its row, its column and its other regions, one unit propagation at a time.",
		Zh: "每个数字都把自己从所在的行、列和其他区域中排除，每排除一个就是一次单元传播。",
	}
	WatchIdeaSums  = Text{En: "A sum keeps only the digits of the combinations that can still make it.", Zh: "每个和只保留仍能凑出它的那些组合中的数字。"}
	WatchIdeaSigns = Text{En: "A digit stays only while the cell across the sign has one to go with it.", Zh: "只有不等号另一侧还有数字与之相配，候选数才能保留。"}
)

// What is wrong on the grid before the solver has met the clause that says so.
var (
	WatchTroubleTwoDigits = Text{En: "%s now holds both %s and %s", Zh: "%s 现在同时有 %s 和 %s"}
	WatchTroubleNoDigit   = Text{En: "%s has no digit left", Zh: "%s 已没有数字可填"}
	WatchTroubleRepeat    = Text{En: "%s and %s are both %s", Zh: "%s 和 %s 都是 %s"}
	WatchTrouble          = Text{En: "But %s. The solver has yet to notice.", Zh: "但是 %s。求解器还没有发现。"}
	WatchTroubleComma     = Text{En: ", and ", Zh: "，"}
)
