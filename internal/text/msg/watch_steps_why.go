package msg

// Why this variable.
var (
	WatchWhyGuess  = Text{En: "Nothing more was forced, so a guess opens level %d.", Zh: "已没有被迫的赋值，所以用猜测开启第 %d 层。"}
	WatchWhyActive = Text{
		En: "CDCL takes the variable most active in recent conflicts, with the value that it last had.",
		Zh: "CDCL 选择在最近的冲突中最活跃的变量，并沿用它上次的取值。",
	}
	WatchWhyInactive = Text{
		En: "No conflict points at an unassigned variable, so CDCL takes the next one. It tries the value that it last had, at first true.",
		Zh: "未赋值的变量都没参与过冲突，所以 CDCL 按顺序取下一个，沿用它上次的取值，没有则取真。",
	}
	WatchWhyFirst        = Text{En: "This heuristic takes the lowest unassigned variable, true first.", Zh: "该启发式选择编号最小的未赋值变量，先试真。"}
	WatchWhyFirstLiteral = Text{
		En: "This is the first unassigned literal of the first open clause, clause %s.",
		Zh: "这是第一个未满足的子句（子句 %s）中第一个未赋值的文字。",
	}
	WatchWhyShortest = Text{
		En: "This is the first unassigned literal of a shortest open clause, clause %s.",
		Zh: "这是一个最短的未满足子句（子句 %s）中第一个未赋值的文字。",
	}
	WatchWhyJW = Text{
		En: "JW takes the heaviest variable, in its heavier sign: an open clause with n literals left weighs 1/2ⁿ.",
		Zh: "JW 选择权重最大的变量及其较重的符号：还剩 n 个文字的未满足子句权重为 1/2ⁿ。",
	}
	WatchWhyDLIS = Text{En: "DLIS takes the literal that is in the most open clauses.", Zh: "DLIS 选择出现在最多未满足子句中的文字。"}
	WatchWhyMOMS = Text{
		En: "MOMS scores (2p+1)(2n+1) for a variable that is p times plain and n times negated in the shortest open clauses.",
		Zh: "若变量在最短的未满足子句中以正文字出现 p 次、以负文字出现 n 次，MOMS 给它 (2p+1)(2n+1) 分。",
	}
	WatchWhyTie = Text{En: "The first of equals wins.", Zh: "得分相同时取靠前的。"}
)

// Why this clause.
var (
	WatchWhyAlone = Text{
		En: "%s alone forces every literal of clause %s to be false, so it can never be true.",
		Zh: "仅 %s 就会迫使子句 %s 的所有文字为假，所以它不可能为真。",
	}
	WatchWhyTogether = Text{
		En: "%s together force every literal of clause %s to be false, so they cannot all hold. The new clause says so, and is false until the jump.",
		Zh: "%s 一起会迫使子句 %s 的所有文字为假，所以它们不能同时成立。新子句说的正是这一点，在回跳之前它为假。",
	}
	WatchWhyAloneOnGrid = Text{
		En: "%s needs no other guess to lead to the conflict, only what was certain from the start: %s.",
		Zh: "%s 不需要其他猜测，只凭一开始就确定的事实便会导致这次冲突：%s。",
	}
	WatchWhyTogetherOnGrid = Text{En: "Whatever else is guessed, together they lead to the conflict: %s.", Zh: "无论其他猜测如何，它们合在一起就会导致这次冲突：%s。"}
	WatchWhyRootDropped    = Text{En: "It leaves out %s: what is false at level 0 is false for good.", Zh: "其中略去了 %s：在第 0 层为假的文字永远为假。"}
	WatchWhyShorter        = Text{
		En: "This shortens the clause: %s adds nothing, since its causes are there already.",
		Zh: "这是在缩短子句：%s 的原因都已在其中，所以它是多余的。",
	}
	WatchWhyDetour = Text{
		En: "A detour to a shorter clause: %s gives way to %s, which the rest implies and which will go too.",
		Zh: "为了缩短子句先绕一步：把 %s 换成 %s；后者可由其余部分推出，随后也会去掉。",
	}
)

// Why this level.
var (
	WatchWhyJump = Text{
		En: "The new clause forces %[2]s once all its other literals are false. The last of them became so at level %[1]d, so that level stays.",
		Zh: "新子句的其余文字全为假时，它就能推出 %[2]s。其中最后一个在第 %[1]d 层变为假，所以保留到这一层。",
	}
	WatchWhyJumpToRoot = Text{En: "The new clause has one literal, so it forces %s before any guess.", Zh: "新子句只有一个文字，所以无需任何猜测就能推出 %s。"}
	WatchWhySkipsOne   = Text{En: "Level %d played no part.", Zh: "第 %d 层与此无关。"}
	WatchWhySkipsMany  = Text{En: "Levels %d to %d played no part.", Zh: "第 %d 至 %d 层与此无关。"}
	WatchWhyBack       = Text{
		En: "%s, at level %d, is the latest guess whose other branch is untried.",
		Zh: "%s（第 %d 层）是最近一个还没试过另一分支的猜测。",
	}
	WatchUndone = Text{En: "Assignments undone: %s.", Zh: "撤销了 %s 个赋值。"}
)

// What the literals under a sentence are.
var (
	WatchActivity    = Text{En: "Activity", Zh: "活跃度"}
	WatchScores      = Text{En: "Scores", Zh: "得分"}
	WatchBecauseOf   = Text{En: "Because", Zh: "依据"}
	WatchNewClause   = Text{En: "New clause", Zh: "新子句"}
	WatchImpossible  = Text{En: "Impossible", Zh: "不可能成立"}
	WatchNotTogether = Text{En: "Cannot all hold", Zh: "不能同时成立"}
)

// Watched literals.
var (
	WatchKindMove = Text{En: "Watch moves", Zh: "监视转移"}
	WatchByMove   = Text{En: "Watch move", Zh: "监视转移"}
	WatchStepMove = Text{En: "Clause %s stops watching %s, which is false, and watches %s.", Zh: "子句 %s 不再监视已为假的 %s，改为监视 %s。"}
	WatchIdeaMove = Text{
		En: "The solver looks at a clause only when one of its two watched literals turns false. This one has another to spare, so it forces nothing.",
		Zh: "只有当两个被监视的文字之一变为假时，求解器才会查看子句。这个子句还有可用的文字，所以推不出任何赋值。",
	}
)
