package msg

// Watch's tabs.
var (
	WatchViews           = Text{En: "Views", Zh: "视图"}
	WatchTabGuide        = Text{En: "Guide", Zh: "指南"}
	WatchTabClauses      = Text{En: "Clauses", Zh: "子句"}
	WatchTabTrail        = Text{En: "Trail", Zh: "赋值序列"}
	WatchTabTree         = Text{En: "Tree", Zh: "搜索树"}
	WatchTabImplications = Text{En: "Implications", Zh: "蕴含图"}
	WatchTabVariables    = Text{En: "Variables", Zh: "变量图"}
	WatchTabStatistics   = Text{En: "Stats", Zh: "统计"}
	WatchTabCompare      = Text{En: "Compare", Zh: "对比"}
)

// Clauses and the trail.
var (
	WatchFilter       = Text{En: "Show clauses", Zh: "筛选子句"}
	WatchAll          = Text{En: "All", Zh: "全部"}
	WatchOpen         = Text{En: "Open", Zh: "未定"}
	WatchUnit         = Text{En: "Unit", Zh: "单元"}
	WatchConflicting  = Text{En: "Conflicting", Zh: "冲突"}
	WatchSatisfied    = Text{En: "Satisfied", Zh: "已满足"}
	WatchSelected     = Text{En: "Selected", Zh: "已选中"}
	WatchFormulaList  = Text{En: "Formula", Zh: "公式"}
	WatchLearnedList  = Text{En: "Learned", Zh: "学到的子句"}
	WatchResolvent    = Text{En: "So far", Zh: "当前归结式"}
	WatchNoClauses    = Text{En: "No such clause at this step.", Zh: "这一步没有这样的子句。"}
	WatchCounts       = Text{En: "%d true, %d false", Zh: "%d 真 %d 假"}
	WatchTrailAbout   = Text{En: "The assignments in order, each with its reason.", Zh: "按顺序列出的赋值及其原因。"}
	WatchTrailEmpty   = Text{En: "Take a step, and each assignment appears here with its reason.", Zh: "前进一步，每个赋值及其原因就会出现在这里。"}
	WatchGoToThisStep = Text{En: "Go to step %s", Zh: "跳到第 %s 步"}
)

// Graphs.
var (
	WatchNodeAtLevel       = Text{En: "%s at level %d", Zh: "%s（第 %d 层）"}
	WatchNodeGoTo          = Text{En: "%s: go to step %s", Zh: "%s：跳到第 %s 步"}
	WatchFirstUIP          = Text{En: "first UIP", Zh: "第一 UIP"}
	WatchTreeAbout         = Text{En: "The guesses so far. Press a node to go to its step.", Zh: "到目前为止的猜测。点击节点可跳到那一步。"}
	WatchTreeEmpty         = Text{En: "The tree starts to grow at the first decision.", Zh: "从第一次决策起，搜索树就会开始生长。"}
	WatchTreePartial       = Text{En: "Too large to draw: these are the latest %s of %s nodes.", Zh: "图太大：只显示 %[2]s 个节点中最近的 %[1]s 个。"}
	WatchImplicationsAbout = Text{En: "What forced the latest assignment. Arrows lead from causes to effects.", Zh: "是什么推出了最近的赋值。箭头从原因指向结果。"}
	WatchConflictAbout     = Text{En: "What led to the conflict. Arrows lead from causes to effects.", Zh: "是什么导致了冲突。箭头从原因指向结果。"}
	WatchCutAbout          = Text{
		En: "The ringed nodes force everything beyond the cut, so they cannot all be true.",
		Zh: "带圈的节点能推出割线右侧的一切，所以它们不能同时为真。",
	}
	WatchImplicationsEmpty = Text{En: "Arrows from causes to effects appear with the first assignment.", Zh: "有了第一个赋值后，这里会画出从原因到结果的箭头。"}
	WatchNeighbourhood     = Text{En: "Too large to draw: this is the neighbourhood of the current step.", Zh: "图太大：只显示当前这一步的邻域。"}
	WatchPartDrawn         = Text{En: "Only the nearest nodes are drawn.", Zh: "只画出了最近的节点。"}
	WatchHidesRoot         = Text{En: "Facts of level 0 are left out.", Zh: "已略去第 0 层的事实。"}
	WatchNextConflict      = Text{En: "Next conflict", Zh: "下一个冲突"}
	WatchNextDecision      = Text{En: "Next decision", Zh: "下一个决策"}
	WatchNextEvent         = Text{En: "Next event", Zh: "下一个事件"}
	WatchVariablesAbout    = Text{
		En: "A line joins two unassigned variables that share a clause not yet satisfied.",
		Zh: "两个未赋值的变量若同在一个尚未满足的子句中，就用线相连。",
	}
	WatchVariablesEmpty = Text{En: "This formula has no variables.", Zh: "这个公式没有变量。"}
)

// What the symbols in a view mean.
var (
	WatchLegend          = Text{En: "Legend", Zh: "图例"}
	WatchMeansGuess      = Text{En: "guess", Zh: "猜测"}
	WatchMeansFlip       = Text{En: "second branch", Zh: "第二个分支"}
	WatchMeansForced     = Text{En: "forced", Zh: "被推出"}
	WatchMeansConflict   = Text{En: "conflict", Zh: "冲突"}
	WatchMeansPath       = Text{En: "where the search is", Zh: "当前的搜索路径"}
	WatchMeansDead       = Text{En: "given up", Zh: "已放弃"}
	WatchMeansJump       = Text{En: "way back", Zh: "回退"}
	WatchMeansEarlier    = Text{En: "earlier level", Zh: "更早的层"}
	WatchMeansLevel      = Text{En: "level", Zh: "层"}
	WatchMeansReason     = Text{En: "clause that forced it", Zh: "推出它的子句"}
	WatchMeansCut        = Text{En: "cut", Zh: "割"}
	WatchMeansRinged     = Text{En: "negated in the new clause", Zh: "其否定在新子句中"}
	WatchMeansElided     = Text{En: "through nodes not drawn", Zh: "经过未画出的节点"}
	WatchMeansUnassigned = Text{En: "unassigned", Zh: "未赋值"}
	WatchMeansShared     = Text{En: "share an open clause", Zh: "同在一个未满足的子句中"}
	WatchMeansSettled    = Text{En: "no longer tied", Zh: "已不再关联"}
	WatchMeansTrue       = Text{En: "true", Zh: "真"}
	WatchMeansFalse      = Text{En: "false", Zh: "假"}
	WatchMeansWatched    = Text{En: "watched", Zh: "被监视"}
)

// Statistics and comparisons.
var (
	WatchDecisions    = Text{En: "Decisions", Zh: "决策"}
	WatchPropagations = Text{En: "Propagations", Zh: "传播"}
	WatchConflicts    = Text{En: "Conflicts", Zh: "冲突"}
	WatchRestarts     = Text{En: "Restarts", Zh: "重启"}
	WatchAssigned     = Text{En: "Assigned", Zh: "已赋值"}
	WatchTime         = Text{En: "Time", Zh: "用时"}
	WatchAnswer       = Text{En: "Answer", Zh: "答案"}
	WatchVariables    = Text{En: "Variables", Zh: "变量"}
	WatchDepthChart   = Text{En: "Depth over time", Zh: "深度随时间的变化"}
	WatchDeepest      = Text{En: "Deepest level: %d", Zh: "最深：第 %d 层"}
	WatchStepNumber   = Text{En: "step %s", Zh: "第 %s 步"}
	WatchJumpChart    = Text{En: "Backtracks, by levels undone", Zh: "回溯次数（按撤销的层数）"}
	WatchEngines      = Text{En: "DPLL and CDCL on this input", Zh: "同一输入上的 DPLL 与 CDCL"}
	WatchEncodings    = Text{En: "The encodings of this puzzle, with %s", Zh: "这道题的各种编码（使用 %s）"}
	WatchComparing    = Text{En: "Running…", Zh: "运行中…"}
	WatchCompareNote  = Text{
		En: "Whole runs, with the solver's own decisions. A run gets 3 seconds; ≥ marks one that needed more.",
		Zh: "均为完整运行，由求解器自行决策。每次运行限时 3 秒，≥ 表示未能在限时内完成。",
	}
)
