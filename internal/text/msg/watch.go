package msg

// Watch's heading, and opening something.
var (
	WatchYourPuzzle   = Text{En: "Your puzzle", Zh: "你的题目"}
	WatchYourPosition = Text{En: "Your game, from where you are", Zh: "你的对局（从当前局面开始）"}
	WatchYourHint     = Text{En: "Your hint, refuted step by step", Zh: "逐步推翻假设的提示"}
	WatchYourFormula  = Text{En: "Your formula", Zh: "你的公式"}
	WatchSize         = Text{En: "%s variables, %s clauses", Zh: "%s 个变量，%s 个子句"}
	WatchExamples     = Text{En: "Examples", Zh: "示例"}
	WatchOpening      = Text{En: "Starting the solver…", Zh: "正在启动求解器…"}
	WatchCannotOpen   = Text{En: "Nothing to watch", Zh: "没有可演示的内容"}
	WatchRefused      = Text{En: "Could not open “%s”. %s", Zh: "无法打开“%s”。%s"}
	WatchTooLarge     = Text{
		En: "Watch takes up to %s variables and %s literals. Solve takes larger formulas.",
		Zh: "“演示”最多支持 %s 个变量和 %s 个文字。更大的公式请用“求解”。",
	}
	WatchAsItStands   = Text{En: "Watch it as it stands", Zh: "按现有内容演示"}
	WatchRetry        = Text{En: "Start again", Zh: "重新开始"}
	WatchRecognised   = Text{En: "This formula is a sudoku.", Zh: "这个公式是一道数独。"}
	WatchExtraClauses = Text{
		En: "It also has clauses that are no rule of the puzzle (%d), so it may have fewer solutions.",
		Zh: "它还含有不属于谜题规则的子句（%d 个），因此解可能更少。",
	}
	WatchOnGrid       = Text{En: "Show it on the grid", Zh: "在盘面上显示"}
	WatchNoAssumption = Text{
		En: "This encoding has no variable for the hint's supposition, so the run does not make it.",
		Zh: "这种编码没有对应提示假设的变量，所以本次运行不作该假设。",
	}
	WatchTypeFormula = Text{En: "Or type a formula", Zh: "或者输入一个公式"}
	WatchTypeHint    = Text{
		En: "One condition a line: a clause such as p -q r or 1 -2 3, or any formula with ! & ^ | -> <->. DIMACS works too.",
		Zh: "每行一个条件：可以是 p -q r 或 1 -2 3 这样的子句，也可以是含 ! & ^ | -> <-> 的任意公式。也可以用 DIMACS 格式。",
	}
	WatchTyped    = Text{En: "Watch it", Zh: "演示"}
	WatchOpenFile = Text{En: "Open a .cnf file", Zh: "打开 .cnf 文件"}
)

// Controls.
var (
	WatchControls    = Text{En: "Playback", Zh: "播放控制"}
	WatchPlay        = Text{En: "Play", Zh: "播放"}
	WatchPause       = Text{En: "Pause", Zh: "暂停"}
	WatchToStart     = Text{En: "To the start", Zh: "回到开头"}
	WatchStepBackKey = Text{En: "Step back", Zh: "后退一步"}
	WatchStepOnKey   = Text{En: "Step forward", Zh: "前进一步"}
	WatchToEnd       = Text{En: "To the end", Zh: "跳到结尾"}
	WatchTimeline    = Text{En: "Timeline, with conflicts marked", Zh: "时间轴（标有冲突）"}
	WatchStepWord    = Text{En: "Step", Zh: "步"}
	WatchRunning     = Text{En: "Running the solver: step %s…", Zh: "求解器运行中：第 %s 步…"}
	WatchStepBy      = Text{En: "Step by", Zh: "步长"}
	WatchByEvent     = Text{En: "Event", Zh: "事件"}
	WatchByDigit     = Text{En: "Placed digit", Zh: "填入的数字"}
	WatchSpeed       = Text{En: "Speed", Zh: "速度"}
	WatchPerSecond   = Text{En: "%s a second", Zh: "每秒 %s 步"}
	WatchYouDecide   = Text{En: "You decide", Zh: "由你决策"}
	WatchYourTurn    = Text{En: "Your turn: pick the next decision, or select what to decide on.", Zh: "轮到你了：选择下一个决策，也可以先选中想决策的对象。"}
	WatchSolversPick = Text{En: "Take the solver's pick, %s", Zh: "采用求解器的选择：%s"}
	WatchOptions     = Text{En: "Options", Zh: "选项"}
	WatchEngine      = Text{En: "Engine", Zh: "引擎"}
	WatchHeuristic   = Text{En: "DPLL heuristic", Zh: "DPLL 启发式"}
	WatchEncoding    = Text{En: "Encoding", Zh: "编码"}
	WatchGoToStep    = Text{En: "Go to step", Zh: "跳到某一步"}
	WatchBadStep     = Text{En: "Type a whole number, 0 or more.", Zh: "请输入不小于 0 的整数。"}
	WatchFind        = Text{En: "Select a variable, clause or cell", Zh: "选中变量、子句或格子"}
	WatchFindNothing = Text{En: "There is no “%s” here. Try a name, x7, #12 or r4c7.", Zh: "这里没有“%s”。可以试试变量名、x7、#12 或 r4c7。"}
	WatchGo          = Text{En: "Go", Zh: "确定"}
	WatchDownload    = Text{En: "Download the trace (.jsonl)", Zh: "下载轨迹（.jsonl）"}
	WatchExporting   = Text{En: "Writing step %s…", Zh: "正在写入第 %s 步…"}
	WatchExportCut   = Text{
		En: "The run is too long for a download, so the trace stops after %s steps. The trace command writes all of it.",
		Zh: "运行太长，下载的轨迹在 %s 步后截止。用 trace 命令可以写出全部。",
	}
	WatchBreakpoint       = Text{En: "Breakpoint", Zh: "断点"}
	WatchBreakpointHit    = Text{En: "Breakpoint: %s", Zh: "断点：%s"}
	WatchBreakpointRemove = Text{En: "Remove the breakpoint on %s", Zh: "移除 %s 的断点"}
	WatchDeselect         = Text{En: "Clear the selection", Zh: "取消选择"}
	WatchOccursIn         = Text{En: "%s is in %s clauses", Zh: "%s 出现在 %s 个子句中"}
	WatchOccursInOne      = Text{En: "%s is in one clause", Zh: "%s 出现在 1 个子句中"}

	WatchKeys        = Text{En: "Keyboard shortcuts", Zh: "键盘快捷键"}
	WatchKeySpace    = Text{En: "Space", Zh: "空格"}
	WatchKeyPlay     = Text{En: "Play or pause", Zh: "播放或暂停"}
	WatchKeyStep     = Text{En: "Step back or forward", Zh: "后退或前进一步"}
	WatchKeyEvent    = Text{En: "Previous or next event", Zh: "上一个或下一个事件"}
	WatchKeyDecision = Text{En: "Next decision; with Shift, the previous", Zh: "下一个决策；按住 Shift 为上一个"}
	WatchKeyConflict = Text{En: "Next conflict; with Shift, the previous", Zh: "下一个冲突；按住 Shift 为上一个"}
	WatchKeyEnds     = Text{En: "To the start or the end", Zh: "跳到开头或结尾"}
	WatchKeySpeed    = Text{En: "Slower or faster", Zh: "减速或加速"}
	WatchKeyBreak    = Text{En: "Breakpoint on the selection", Zh: "在选中对象上设置断点"}
	WatchKeyEscape   = Text{En: "Stop, and clear the selection", Zh: "停止并取消选择"}
)

// What the choices of heuristic and encoding mean.
var (
	WatchHeuristicFirst        = Text{En: "first: the lowest unassigned variable", Zh: "first：编号最小的未赋值变量"}
	WatchHeuristicFirstLiteral = Text{En: "first-literal: of the first open clause", Zh: "first-literal：第一个未满足子句的首个文字"}
	WatchHeuristicShortest     = Text{En: "shortest: from a shortest open clause", Zh: "shortest：取自最短的未满足子句"}
	WatchHeuristicJW           = Text{En: "jw: short clauses weigh more", Zh: "jw：子句越短权重越大"}
	WatchHeuristicDLIS         = Text{En: "dlis: the most frequent literal", Zh: "dlis：出现最多的文字"}
	WatchHeuristicMOMS         = Text{En: "moms: most often in the shortest clauses", Zh: "moms：在最短子句中出现最多"}
	WatchEncodingMinimal       = Text{En: "minimal: a digit a cell, none twice", Zh: "minimal：每格有数字，区域内不重复"}
	WatchEncodingExtended      = Text{En: "extended: exactly one, for cells and regions", Zh: "extended：格子和区域都恰好一个"}
	WatchEncodingReduced       = Text{En: "reduced: without what the givens settle", Zh: "reduced：去掉已知数确定的部分"}
	WatchEncodingBinary        = Text{En: "binary: a cell's digit in bits", Zh: "binary：用二进制位表示每格的数字"}
)

// The kinds of step and of answer.
var (
	WatchKindStart       = Text{En: "Start", Zh: "开始"}
	WatchKindDecision    = Text{En: "Decision", Zh: "决策"}
	WatchKindFlip        = Text{En: "Other branch", Zh: "另一分支"}
	WatchKindPropagation = Text{En: "Propagation", Zh: "传播"}
	WatchKindPure        = Text{En: "Pure literal", Zh: "纯文字"}
	WatchKindConflict    = Text{En: "Conflict", Zh: "冲突"}
	WatchKindResolve     = Text{En: "Conflict analysis", Zh: "冲突分析"}
	WatchKindLearned     = Text{En: "Learning", Zh: "学习"}
	WatchKindBacktrack   = Text{En: "Backtrack", Zh: "回溯"}
	WatchKindRestart     = Text{En: "Restart", Zh: "重启"}
	WatchKindForget      = Text{En: "Forgetting", Zh: "遗忘"}
	WatchSatisfiable     = Text{En: "Satisfiable", Zh: "可满足"}
	WatchUnsatisfiable   = Text{En: "Unsatisfiable", Zh: "不可满足"}
	WatchUnfinished      = Text{En: "Not finished", Zh: "未完成"}
	WatchLevel           = Text{En: "Level %d", Zh: "第 %d 层"}
)

// ExtraClausesNote follows a sentence that says that a formula is a sudoku.
func ExtraClausesNote(lang Lang, count int) string {
	if count == 0 {
		return ""
	}
	return " " + WatchExtraClauses.In(lang, count)
}
