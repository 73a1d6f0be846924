package msg

// The questions under a verdict, and "Why not?".
var (
	SolveQuestions = Text{En: "Ask more", Zh: "继续追问"}
	SolveWhyNot    = Text{En: "Why not?", Zh: "为什么无解？"}
	SolveAnother   = Text{En: "Another solution", Zh: "换一个解"}
	SolveHowMany   = Text{En: "How many?", Zh: "有多少解？"}
	SolveWhatIf    = Text{En: "What if?", Zh: "如果……？"}
	SolveTryAgain  = Text{En: "Start again", Zh: "重新开始"}

	SolveCore        = Text{En: "Conflict", Zh: "矛盾"}
	SolveCoreClauses = Text{En: "Clauses that conflict: %s of %s", Zh: "相互矛盾的子句：%s 个，共 %s 个"}
	SolveCoreLines   = Text{En: "Lines that conflict: %s of %s", Zh: "相互矛盾的行：%s 行，共 %s 行"}
	SolveCoreMinimal = Text{
		En: "These cannot all hold. Leave out any one, and the others here can.",
		Zh: "它们不能同时成立；去掉其中任何一个，这里剩下的就能同时成立。",
	}
	SolveCoreAlone   = Text{En: "This one can never hold.", Zh: "它本身就不可能成立。"}
	SolveCoreStopped = Text{
		En: "Stopped early. These cannot all hold, but the set may not be minimal.",
		Zh: "已提前停止。它们不能同时成立，但这个集合不一定是极小的。",
	}
	SolveCoreNone      = Text{En: "Stopped before anything could be left out.", Zh: "尚未排除任何子句就已停止。"}
	SolveCoreSearching = Text{En: "Looking for the conflict…", Zh: "正在查找矛盾……"}
	SolveCoreNarrowing = Text{En: "Narrowing it down. Needed for certain: %s.", Zh: "正在缩小范围。已确定必需的：%s 个。"}
	SolveCoreWatch     = Text{En: "Open in Watch", Zh: "在“演示”中打开"}
	SolveCoreDownload  = Text{En: "Download .cnf", Zh: "下载 .cnf"}
	SolveLine          = Text{En: "line %s", Zh: "第 %s 行"}
	SolveFromPlace     = Text{En: "%s: %s", Zh: "%s：%s"}
)

// "How many?" and "Another solution".
var (
	SolveSolutions    = Text{En: "Solutions", Zh: "全部解"}
	SolveOneSolution  = Text{En: "Exactly one solution", Zh: "恰有一个解"}
	SolveNoSolution   = Text{En: "No solution", Zh: "无解"}
	SolveExactly      = Text{En: "%s solutions", Zh: "共 %s 个解"}
	SolveAbout        = Text{En: "About %s solutions", Zh: "约 %s 个解"}
	SolveAtLeast      = Text{En: "Solutions: at least %s", Zh: "至少 %s 个解"}
	SolveEveryDigit   = Text{En: "The exact number", Zh: "精确数值"}
	SolveCounting     = Text{En: "Counting…", Zh: "正在计数……"}
	SolveCountStopped = Text{En: "The count was stopped, so there may be more.", Zh: "计数已停止，可能还有更多。"}
	SolveProjected    = Text{
		En: "Only the variables that the file picks out tell solutions apart: %s of %s.",
		Zh: "只按文件指定的变量区分不同的解：%s 个，共 %s 个。",
	}
	SolveWithPins  = Text{En: "Only solutions with your pins: %s", Zh: "只含符合固定值的解：%s"}
	SolveListText  = Text{En: "A row lists a solution's true variables. Choose one to see it in full.", Zh: "每行列出一个解中为真的变量。选择一行可查看完整的解。"}
	SolveAsFirst   = Text{En: "as 1, but", Zh: "同解 1，但"}
	SolveAllFalse  = Text{En: "all false", Zh: "全为假"}
	SolveListMore  = Text{En: "List more", Zh: "列出更多"}
	SolveListFull  = Text{En: "The page lists no more than these. The download goes on.", Zh: "页面最多列出这些解，其余的请下载。"}
	SolveGetAll    = Text{En: "Download all", Zh: "下载全部"}
	SolveWriting   = Text{En: "Solutions written: %s", Zh: "已写入的解：%s 个"}
	SolveListedCut = Text{
		En: "The file holds the first %s solutions. For more, run satdoku solve --all.",
		Zh: "文件只包含前 %s 个解。如需更多，请运行 satdoku solve --all。",
	}
	SolveSeeking  = Text{En: "Looking for a solution…", Zh: "正在求解……"}
	SolveChanged  = Text{En: "Solution %s. Changed: %s", Zh: "第 %s 个解。变化：%s"}
	SolveOnlyOne  = Text{En: "There is no other solution.", Zh: "没有其他解。"}
	SolveOnlyPins = Text{En: "There is no other solution with your pins.", Zh: "没有其他符合固定值的解。"}
	SolveWrapped  = Text{En: "That was the last of %s. This is the first again.", Zh: "%s 个解已全部看完，现在回到第一个。"}
	SolveAndMore  = Text{En: "%s and %s more", Zh: "%s，另有 %s 个"}
)

// "What if?", and names in the model.
var (
	SolvePinHelp = Text{
		En: "Press a value to pin it, again to pin its opposite, and once more to let it go. Press a locked one to ask why.",
		Zh: "点一下取值可将它固定，再点改为相反的值，第三次取消固定。点带锁的取值可以询问原因。",
	}
	SolvePins         = Text{En: "Pins", Zh: "固定值"}
	SolveUnpin        = Text{En: "Unpin %s", Zh: "取消固定 %s"}
	SolveUnpinAll     = Text{En: "Unpin all", Zh: "全部取消"}
	SolvePinsHold     = Text{En: "This solution keeps your pins.", Zh: "这个解符合你的固定值。"}
	SolvePinsChanged  = Text{En: "This solution keeps your pins. Changed: %s", Zh: "这个解符合你的固定值。变化：%s"}
	SolvePinFails     = Text{En: "No solution has %s.", Zh: "没有任何解满足 %s。"}
	SolvePinsConflict = Text{En: "These pins cannot hold together: %s", Zh: "这些固定值不能同时成立：%s"}
	SolvePinsStopped  = Text{En: "Stopped before a solution with your pins was found.", Zh: "尚未找到符合固定值的解就已停止。"}
	SolveForced       = Text{En: "Forced", Zh: "必然"}
	SolveForcedValue  = Text{En: "%s, forced", Zh: "%s，必然取值"}
	SolveForcedAll    = Text{En: "Forced, the same in every solution: %s of %s.", Zh: "必然取值（在每个解中都相同）：%s 个，共 %s 个。"}
	SolveForcedPinned = Text{
		En: "Forced, the same in every solution with your pins: %s of %s.",
		Zh: "必然取值（在符合固定值的每个解中都相同）：%s 个，共 %s 个。",
	}
	SolveForcedSoFar   = Text{En: "Looking for forced values: %s found, %s to try.", Zh: "正在查找必然取值：已找到 %s 个，还剩 %s 个待试。"}
	SolveForcedStopped = Text{En: "Forced values found before the stop: %s. There may be more.", Zh: "停止前找到的必然取值：%s 个，可能还有更多。"}
	SolveFindByName    = Text{En: "Name or number", Zh: "名称或编号"}
)
