package msg

// The Solve page before it has a formula, and its options.
var (
	SolveLead = Text{
		En: "Find out whether a CNF formula can be satisfied. Your files never leave this browser.",
		Zh: "判定一个 CNF 公式是否可满足。文件不会离开你的浏览器。",
	}
	SolveDropTitle = Text{En: "Drop a .cnf file anywhere", Zh: "把 .cnf 文件拖到页面任意位置"}
	SolveDropText  = Text{
		En: "DIMACS or logic text, plain or compressed. Drop several, or a zip of them, for a table of results, or add a .res, .drat or .lrat file to have it checked.",
		Zh: "支持 DIMACS 和逻辑公式文本，可以压缩。一次拖入多个文件或一个 zip 包可得到结果表；附上 .res、.drat 或 .lrat 文件即可验证。",
	}
	SolveChoose        = Text{En: "Choose files", Zh: "选择文件"}
	SolveChooseAnother = Text{En: "Choose another file", Zh: "选择其他文件"}
	SolveClear         = Text{En: "Clear", Zh: "清空"}
	SolveSamples       = Text{En: "Or try a sample", Zh: "或者试试示例"}
	SolveRandomTitle   = Text{En: "Random 3-SAT", Zh: "随机 3-SAT"}
	SolveRandomText    = Text{
		En: "Three literals a clause, at the ratio where search is hardest.",
		Zh: "每个子句三个文字，子句密度正处于最难搜索的位置。",
	}
	SolvePigeonTitle = Text{En: "Pigeonhole", Zh: "鸽巢原理"}
	SolvePigeonText  = Text{
		En: "Eight pigeons cannot fit in seven holes. Check the proof.",
		Zh: "八只鸽子放不进七个巢。可以验证它的证明。",
	}
	SolveSudokuTitle  = Text{En: "Percent sudoku", Zh: "百分号数独"}
	SolveSudokuText   = Text{En: "A puzzle as clauses, with the model shown on the grid.", Zh: "把数独编码成子句，并在盘面上显示模型。"}
	SolveNeedsFormula = Text{
		En: "%s looks like a result or a proof. Drop its formula to have it checked.",
		Zh: "%s 看起来是求解结果或证明。拖入对应的公式即可验证。",
	}
	SolveAsFormula = Text{En: "Solve it as a formula", Zh: "把它当作公式求解"}

	SolveOptions     = Text{En: "Options", Zh: "选项"}
	SolveEngine      = Text{En: "Engine", Zh: "求解引擎"}
	SolveAuto        = Text{En: "Automatic", Zh: "自动选择"}
	SolveHeuristic   = Text{En: "Heuristic", Zh: "分支策略"}
	SolveTimeLimit   = Text{En: "Time limit in seconds", Zh: "时间限制（秒）"}
	SolveNoLimit     = Text{En: "None", Zh: "不限"}
	SolveLimitOf     = Text{En: "%s s limit", Zh: "限时 %s 秒"}
	SolveBadSeconds  = Text{En: "No limit is set: enter seconds, such as 20.", Zh: "未设置限制：请输入秒数，例如 20。"}
	SolveStrict      = Text{En: "Refuse files with warnings", Zh: "拒绝有警告的文件"}
	SolveStrictShort = Text{En: "strict", Zh: "严格模式"}
)

// The verdict.
var (
	SolveAnswer      = Text{En: "Answer", Zh: "结果"}
	SolveAnnounce    = Text{En: "%s: %s", Zh: "%s：%s"}
	SolveWaiting     = Text{En: "Waiting", Zh: "等待中"}
	SolveReadingNow  = Text{En: "Reading", Zh: "正在读取"}
	SolveSolvingNow  = Text{En: "Solving", Zh: "正在求解"}
	SolveSat         = Text{En: "Satisfiable", Zh: "可满足"}
	SolveUnsat       = Text{En: "Unsatisfiable", Zh: "不可满足"}
	SolveStopped     = Text{En: "Stopped", Zh: "已停止"}
	SolveTimedOut    = Text{En: "Out of time", Zh: "已超时"}
	SolveUnreadable  = Text{En: "Cannot be read", Zh: "无法读取"}
	SolveFailed      = Text{En: "Could not finish", Zh: "未能完成"}
	SolveWarning     = Text{En: "Warning", Zh: "有警告"}
	SolveWaitingText = Text{En: "It starts when the files before it are done.", Zh: "前面的文件完成后即开始。"}
	SolveSatText     = Text{
		En: "Found by %s in %s, and checked against every clause.",
		Zh: "求解方法：%s，用时 %s。模型已通过全部子句的检验。",
	}
	SolveUnsatText = Text{
		En: "No assignment makes every clause true. Shown by %s in %s.",
		Zh: "没有任何赋值能使所有子句为真。求解方法：%s，用时 %s。",
	}
	SolveUnknownText     = Text{En: "The answer is still unknown after %s.", Zh: "求解 %s 后仍没有答案。"}
	SolveUnreadText      = Text{En: "The file was not read to its end.", Zh: "文件尚未读完。"}
	SolveByCDCL          = Text{En: "CDCL", Zh: "CDCL"}
	SolveByDPLL          = Text{En: "DPLL", Zh: "DPLL"}
	SolveByGauss         = Text{En: "Gaussian elimination", Zh: "高斯消元"}
	SolveByGaussThenCDCL = Text{En: "Gaussian elimination, then CDCL", Zh: "先高斯消元，再 CDCL"}
	SolveByCounting      = Text{En: "a counting argument", Zh: "计数论证"}
	SolveByTable         = Text{En: "the circuit's truth table", Zh: "电路的真值表"}
	SolveByWalk          = Text{En: "local search", Zh: "局部搜索"}

	SolveRelaxed      = Text{En: "Solve it as it stands", Zh: "按现有内容求解"}
	SolveSatRelaxed   = Text{En: "Satisfiable as it stands", Zh: "现有内容可满足"}
	SolveUnsatRelaxed = Text{En: "Unsatisfiable as it stands", Zh: "现有内容不可满足"}
	SolveRelaxedText  = Text{
		En: "The file was read as it stands. The formula that it was meant to hold may have other answers.",
		Zh: "文件是按现有内容读入的。它本应包含的公式可能有不同的答案。",
	}
	SolveCountRelaxed = Text{En: "Count anyway", Zh: "仍然计数"}

	SolveAgain       = Text{En: "Solve again", Zh: "重新求解"}
	SolveDownloadRes = Text{En: "Download .res", Zh: "下载 .res"}
	SolveDownloadOut = Text{En: "Download .out", Zh: "下载 .out"}
	SolveOutTitle    = Text{En: "The answer in the SAT Competition’s format", Zh: "SAT 竞赛格式的答案"}
	SolveDownloadCSV = Text{En: "Export CSV", Zh: "导出 CSV"}

	SolveVariables     = Text{En: "Variables", Zh: "变量"}
	SolveClauses       = Text{En: "Clauses", Zh: "子句"}
	SolveDecisions     = Text{En: "Decisions", Zh: "决策"}
	SolveConflicts     = Text{En: "Conflicts", Zh: "冲突"}
	SolvePropagations  = Text{En: "Propagations", Zh: "传播"}
	SolveLearned       = Text{En: "Learned clauses", Zh: "学习子句"}
	SolveReading       = Text{En: "Reading", Zh: "读取"}
	SolvePreprocessing = Text{En: "Preprocessing", Zh: "预处理"}
	SolveSearch        = Text{En: "Search", Zh: "搜索"}
)

// The grid, the model and the clauses.
var (
	SolveDetails    = Text{En: "Details", Zh: "详情"}
	SolveGrid       = Text{En: "Grid", Zh: "盘面"}
	SolveGridGivens = Text{En: "This formula encodes a sudoku with these givens.", Zh: "这个公式是一道数独的编码，已知数如图。"}
	SolveGridSolved = Text{
		En: "This formula encodes a sudoku. The model fills it in like this.",
		Zh: "这个公式是一道数独的编码，模型给出的解如图。",
	}
	SolvePlayIt = Text{En: "Play this puzzle", Zh: "玩这道题"}

	SolveModel     = Text{En: "Model", Zh: "模型"}
	SolveModelText = Text{En: "True variables: %s of %s. A minus sign means false.", Zh: "为真的变量：%s 个，共 %s 个。负号表示假。"}
	SolveFind      = Text{En: "Find variables", Zh: "查找变量"}
	SolveBadQuery  = Text{En: "Enter numbers or ranges, such as 7, 20-30.", Zh: "请输入编号或范围，例如 7, 20-30。"}
	SolveNoMatch   = Text{En: "No variable matches.", Zh: "没有符合条件的变量。"}
	SolveValue     = Text{En: "Value", Zh: "取值"}
	SolveAll       = Text{En: "All", Zh: "全部"}
	SolveTrue      = Text{En: "True", Zh: "真"}
	SolveFalse     = Text{En: "False", Zh: "假"}

	SolveLiterals         = Text{En: "Literals", Zh: "文字"}
	SolveClauseLength     = Text{En: "Clause length", Zh: "子句长度"}
	SolveRatio            = Text{En: "Clauses per variable", Zh: "子句与变量之比"}
	SolveClausesText      = Text{En: "The clauses as they were understood.", Zh: "解析得到的子句。"}
	SolveClausesModelText = Text{
		En: "The clauses as they were understood. True literals are bold.",
		Zh: "解析得到的子句，为真的文字以粗体显示。",
	}
	SolveEmptyClause   = Text{En: "the empty clause", Zh: "空子句"}
	SolveMoreLits      = Text{En: "and %s more", Zh: "另有 %s 个"}
	SolveDownloadClean = Text{En: "Clean DIMACS", Zh: "规范的 DIMACS"}
	SolveComments      = Text{En: "The file’s first comments", Zh: "文件开头的注释"}
)

// Proofs and checks.
var (
	SolveProof     = Text{En: "Proof", Zh: "证明"}
	SolveProofText = Text{
		En: "A DRAT proof lets a separate checker confirm this answer. Making one solves the formula again.",
		Zh: "DRAT 证明可以让独立的检查器确认这个答案。生成证明需要重新求解一次。",
	}
	SolveCheckProof    = Text{En: "Check proof", Zh: "验证证明"}
	SolveDownloadProof = Text{En: "Download proof", Zh: "下载证明"}
	SolveMakingProof   = Text{En: "Writing the proof. Conflicts so far: %s", Zh: "正在生成证明，已有 %s 次冲突"}
	SolveProofTooLarge = Text{
		En: "The proof is over the page’s limit of %s. On the command line, satdoku solve --proof has no limit.",
		Zh: "证明超过了页面 %s 的上限。命令行的 satdoku solve --proof 没有这个限制。",
	}
	SolveProofHolds = Text{
		En: "The proof holds: the formula is unsatisfiable. Steps checked: %s.",
		Zh: "证明成立：公式不可满足。共检查了 %s 步。",
	}

	SolveChecking       = Text{En: "Checking", Zh: "正在验证"}
	SolveHolds          = Text{En: "Verified", Zh: "验证通过"}
	SolveRefused        = Text{En: "Refused", Zh: "验证未通过"}
	SolveUnchecked      = Text{En: "Unchecked", Zh: "未验证"}
	SolveCheckNoFormula = Text{
		En: "The formula was not read, so there is nothing to check against.",
		Zh: "公式没有读入，因此无法验证。",
	}
	SolveModelHolds     = Text{En: "The model in this file satisfies every clause.", Zh: "这个文件中的模型满足所有子句。"}
	SolveModelFalsifies = Text{En: "The model in this file falsifies %s of the clauses:", Zh: "这个文件中的模型不满足 %s 个子句："}
	SolveModelSize      = Text{
		En: "The model goes up to variable %s, and the formula to %s.",
		Zh: "模型的最大变量是 %s，公式的最大变量是 %s。",
	}
	SolveFalsified      = Text{En: "Falsified clauses", Zh: "不满足的子句"}
	SolveFirstOnly      = Text{En: "The first %s are listed.", Zh: "仅列出前 %s 个。"}
	SolveClaimWrong     = Text{En: "This file claims UNSAT, but the formula has a model.", Zh: "这个文件声称不可满足，但公式其实有模型。"}
	SolveClaimUnchecked = Text{
		En: "This file claims UNSAT. Without a proof that claim is unchecked: drop a DRAT or LRAT file to check it.",
		Zh: "这个文件声称不可满足。没有证明就无法验证这一结论：请拖入 DRAT 或 LRAT 文件。",
	}
	SolveClaimUnfinished = Text{En: "This file says that its solver did not finish.", Zh: "这个文件表示求解没有完成。"}
	SolveClaimBare       = Text{En: "This file claims SAT but gives no values to check.", Zh: "这个文件声称可满足，但没有给出可供验证的赋值。"}
)

// Comparing, and the table of several files.
var (
	SolveCompare     = Text{En: "Compare", Zh: "对比"}
	SolveCompareText = Text{
		En: "Time DPLL with each branching heuristic, CDCL and the automatic engine on this formula.",
		Zh: "在这个公式上测量 DPLL 的各种分支策略、CDCL 和自动引擎的用时。",
	}
	SolveRuns          = Text{En: "Runs of each", Zh: "每项运行次数"}
	SolveBadRuns       = Text{En: "Enter a whole number, 1 or more.", Zh: "请输入不小于 1 的整数。"}
	SolveRunLimit      = Text{En: "Seconds per run", Zh: "每次限时（秒）"}
	SolveRunComparison = Text{En: "Run comparison", Zh: "开始对比"}
	SolveComparing     = Text{En: "Timing %s, run %d of %d", Zh: "正在测量 %s，第 %d 次，共 %d 次"}
	SolveCompared      = Text{En: "The comparison is complete.", Zh: "对比已完成。"}
	SolveCompareLater  = Text{
		En: "Let solving finish, or stop it, so that the timings are fair.",
		Zh: "请等待求解结束或先停止求解，以免影响计时。",
	}
	SolveSolver   = Text{En: "Solver", Zh: "求解方法"}
	SolveMedian   = Text{En: "Median time", Zh: "用时中位数"}
	SolveRate     = Text{En: "Optimisation rate", Zh: "优化率"}
	SolveRateText = Text{
		En: "The rate is the share of the time of “first” that is saved. A run that timed out gives a bound, marked > or <.",
		Zh: "优化率是相对于 first 节省的时间比例。超时的运行只能给出界限，以 > 或 < 标出。",
	}

	SolveBatch      = Text{En: "Files", Zh: "文件"}
	SolveBatchTable = Text{En: "Results by file", Zh: "各文件的结果"}
	SolveBatchBusy  = Text{En: "%s of %s done", Zh: "已完成 %s 个，共 %s 个"}
	SolveBatchDone  = Text{En: "%s satisfiable, %s unsatisfiable, %s unanswered", Zh: "%s 个可满足，%s 个不可满足，%s 个没有答案"}
	SolveFile       = Text{En: "File", Zh: "文件名"}
	SolveTime       = Text{En: "Time", Zh: "用时"}
	SolveSkip       = Text{En: "Skip this file", Zh: "跳过当前文件"}
	SolvePrevious   = Text{En: "Previous files", Zh: "上一页"}
	SolveNext       = Text{En: "Next files", Zh: "下一页"}
)
