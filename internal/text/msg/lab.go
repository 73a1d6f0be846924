package msg

// The Lab page and its experiment.
var (
	LabTitle = Text{En: "Lab", Zh: "实验"}
	LabLead  = Text{
		En: "Find out where formulas turn hard, and see classic problems solved as SAT.",
		Zh: "看看公式在哪里变难，以及经典问题如何化为 SAT 求解。",
	}
	LabExperiment = Text{En: "Phase transition", Zh: "相变实验"}
	LabRandom     = Text{En: "Random formula", Zh: "随机公式"}
	LabClassics   = Text{En: "Classic problems", Zh: "经典问题"}

	LabSizes     = Text{En: "Variables, n", Zh: "变量数 n"}
	LabSizesHint = Text{En: "Or a list: 20, 50", Zh: "可填多个：20, 50"}
	LabUnit      = Text{En: "Range in", Zh: "范围单位"}
	LabUnitCount = Text{En: "Clauses, m", Zh: "子句数 m"}
	LabUnitRatio = Text{En: "Ratio, m/n", Zh: "比值 m/n"}
	LabFrom      = Text{En: "From", Zh: "起点"}
	LabTo        = Text{En: "To", Zh: "终点"}
	LabStep      = Text{En: "Step", Zh: "步长"}
	LabInstances = Text{En: "Formulas a point", Zh: "每点公式数"}
	LabMore      = Text{En: "Engine, seed and time limit", Zh: "引擎、种子与时限"}
	LabEngine    = Text{En: "Engine", Zh: "引擎"}
	LabAuto      = Text{En: "Auto", Zh: "自动"}
	LabSeed      = Text{En: "Seed", Zh: "种子"}
	LabTimeout   = Text{En: "Seconds a formula", Zh: "每个公式的秒数"}
	LabRun       = Text{En: "Run the experiment", Zh: "运行实验"}
	LabOpenSweep = Text{En: "Open a .bm file", Zh: "打开 .bm 文件"}

	LabWholeNumber = Text{En: "Enter a whole number from %s to %s.", Zh: "请输入 %s 到 %s 之间的整数。"}
	LabNumber      = Text{En: "Enter a number from %g to %g.", Zh: "请输入 %g 到 %g 之间的数。"}
	LabBadSizes    = Text{En: "Enter up to %d numbers, each from %d to %s.", Zh: "请输入至多 %d 个数，每个在 %d 到 %s 之间。"}
	LabBackwards   = Text{En: "The end is below the start.", Zh: "终点小于起点。"}
	LabInFile      = Text{En: "%s: %s", Zh: "%s：%s"}
	LabNotKept     = Text{En: "%s could not be kept on this device. Open it again.", Zh: "%s 未能保存在本设备上，请重新打开。"}
	LabOneFile     = Text{En: "Lab opens one file at a time: %s.", Zh: "“实验”页一次只打开一个文件：%s。"}

	LabEmptyTitle = Text{En: "When does a random formula stop having a solution?", Zh: "随机公式从何时起不再有解？"}
	LabEmptyText  = Text{
		En: "Run the experiment to solve thousands of random 3-SAT formulas, each with a few more clauses than the last.",
		Zh: "运行实验，求解成千上万个随机 3-SAT 公式，子句数逐步增加。",
	}
	LabProgress = Text{En: "%s of %s formulas", Zh: "%s / %s 个公式"}
	LabFinished = Text{En: "%s formulas in %.1f s", Zh: "%s 个公式，用时 %.1f 秒"}
	LabStopped  = Text{En: "Stopped after %s of %s formulas", Zh: "已停止，完成 %s / %s 个公式"}
	LabGoOn     = Text{En: "Go on", Zh: "继续"}
	LabReplaced = Text{En: "The results of %s formulas were replaced.", Zh: "之前 %s 个公式的结果已被替换。"}
	LabTimedOut = Text{
		En: "Timed out: %s. These are left out of the share, and cost at least what is shown.",
		Zh: "超时 %s 个。它们不计入比例，实际代价不低于图中所示。",
	}
	LabShareTitle = Text{En: "How many can be satisfied", Zh: "可满足的比例"}
	LabCostTitle  = Text{En: "How hard they are", Zh: "求解的难度"}
	LabXAxis      = Text{En: "clauses a variable, m/n", Zh: "子句数与变量数之比 m/n"}
	LabShareAxis  = Text{En: "satisfiable", Zh: "可满足"}
	LabDecisions  = Text{En: "Decisions", Zh: "决策数"}
	LabTime       = Text{En: "Time", Zh: "时间"}
	LabCost       = Text{En: "Cost in", Zh: "代价单位"}
	LabMeanSteps  = Text{En: "mean decisions", Zh: "平均决策数"}
	LabMeanTime   = Text{En: "mean time, ms", Zh: "平均用时（毫秒）"}
	LabLogScale   = Text{En: "Log scale", Zh: "对数坐标"}
	LabCrossing   = Text{En: "%s: half at m/n ≈ %.2f", Zh: "%s：m/n ≈ %.2f 时为一半"}
	LabChartKeys  = Text{
		En: "%s. Arrow keys move between points; Enter opens one of its formulas in Watch.",
		Zh: "%s。用方向键在各点间移动，按回车在“观察”中打开该点的一个公式。",
	}
	LabPoint      = Text{En: "n = %s, m = %s, m/n = %.2f", Zh: "n = %s，m = %s，m/n = %.2f"}
	LabPointShare = Text{En: "%s satisfiable (%s to %s)", Zh: "可满足 %s（%s 至 %s）"}
	LabPointCount = Text{En: "%s sat, %s unsat, %s timed out", Zh: "可满足 %s，不可满足 %s，超时 %s"}
	LabPointCost  = Text{En: "%.1f decisions and %s on average", Zh: "平均 %.1f 次决策，%s"}
	LabPointOpen  = Text{En: "Click to watch one being solved", Zh: "点击观察其中一个的求解过程"}
	LabDownloadAs = Text{En: "Download as %s", Zh: "下载为 %s"}

	LabAboutTitle = Text{En: "What you are seeing", Zh: "图中说明了什么"}
	LabAboutShare = Text{
		En: "With few clauses nearly every formula can be satisfied, and with many nearly none. The change comes at " +
			"about 4.3 clauses a variable, and the more variables there are, the more sudden it is, like water " +
			"freezing. The band is the 95% confidence interval.",
		Zh: "子句少时，几乎每个公式都可满足；子句多时，几乎都不可满足。转变发生在每个变量约 4.3 个子句处，" +
			"变量越多转变越陡，就像水结冰一样。色带是 95% 置信区间。",
	}
	LabAboutCost = Text{
		En: "The hard formulas lie at the change. To the left almost any guess leads to a solution, and to the right " +
			"contradictions turn up early; between them the solver has to search. Try n = 20, 50, 100 over m/n " +
			"to see both curves sharpen.",
		Zh: "难解的公式就在转变处。左侧几乎怎么猜都能得到解，右侧很快就会遇到矛盾；两者之间，求解器只能大量搜索。" +
			"试试按 m/n 取范围并令 n = 20, 50, 100，可以看到两条曲线都变得更陡。",
	}
)
