package msg

// Facts: what one literal says.
var (
	WatchIsTrue       = Text{En: "%s is true", Zh: "%s 为真"}
	WatchIsFalse      = Text{En: "%s is false", Zh: "%s 为假"}
	WatchIsDigit      = Text{En: "%s is %s", Zh: "%s 是 %s"}
	WatchIsNotDigit   = Text{En: "%s can't be %s", Zh: "%s 不能是 %s"}
	WatchGuessNot     = Text{En: "%s is not %s", Zh: "%s 不是 %s"}
	WatchBitIs        = Text{En: "bit %[2]d of %[1]s is %[3]d", Zh: "%[1]s 的第 %[2]d 位是 %[3]d"}
	WatchCageHolds    = Text{En: "%s holds %s", Zh: "%s由 %s 组成"}
	WatchCageHoldsNot = Text{En: "%s can't hold %s", Zh: "%s不能由 %s 组成"}
)

// Clauses read aloud.
var (
	WatchComma     = Text{En: ", ", Zh: "、"}
	WatchAnd       = Text{En: "%s and %s", Zh: "%s 和 %s"}
	WatchMore      = Text{En: "%d more", Zh: "另外 %d 项"}
	WatchNotBoth   = Text{En: "not both %s and %s", Zh: "%s 与 %s 不能同时成立"}
	WatchNotAll    = Text{En: "not all of %s", Zh: "不能同时有 %s"}
	WatchNoLiteral = Text{En: "the empty clause", Zh: "空子句"}
)

// Parts of a board.
var (
	WatchRow          = Text{En: "row %d", Zh: "第 %d 行"}
	WatchColumn       = Text{En: "column %d", Zh: "第 %d 列"}
	WatchBox          = Text{En: "box %d", Zh: "第 %d 宫"}
	WatchJigsaw       = Text{En: "region %d", Zh: "第 %d 区"}
	WatchWindow       = Text{En: "window %d", Zh: "第 %d 个窗口"}
	WatchOfGrid       = Text{En: "%[1]s of grid %[2]d", Zh: "第 %[2]d 盘的%[1]s"}
	WatchCage         = Text{En: "the %[1]d cage at %[2]s", Zh: "%[2]s 处和为 %[1]d 的笼"}
	WatchRunAcross    = Text{En: "the %[1]d across from %[2]s", Zh: "从 %[2]s 起和为 %[1]d 的横段"}
	WatchRunDown      = Text{En: "the %[1]d down from %[2]s", Zh: "从 %[2]s 起和为 %[1]d 的竖段"}
	WatchDigitAfterA  = Text{En: "a %s", Zh: "%s"}
	WatchDigitAfterAn = Text{En: "an %s", Zh: "%s"}
)

// The rules that a puzzle's clauses come from.
var (
	WatchRuleGiven       = Text{En: "%s is given", Zh: "%s 是已知数"}
	WatchRuleEntered     = Text{En: "you filled in %s", Zh: "%s 是你填的"}
	WatchRuleCellHas     = Text{En: "%s needs a digit", Zh: "%s 必须填一个数字"}
	WatchRuleCellOne     = Text{En: "%s holds only one digit", Zh: "%s 只能填一个数字"}
	WatchRuleRegionHas   = Text{En: "%s needs %s", Zh: "%s必须有 %s"}
	WatchRuleNoRepeat    = Text{En: "no digit repeats in %s", Zh: "%s内数字不能重复"}
	WatchRuleCageSum     = Text{En: "%s needs digits that make its sum", Zh: "%s必须凑出它的和"}
	WatchRuleCageHas     = Text{En: "%s needs every digit of its combination", Zh: "%s必须含有所选组合的每个数字"}
	WatchRuleCageAllows  = Text{En: "%s takes only digits of its combination", Zh: "%s只能填所选组合中的数字"}
	WatchRuleCageOne     = Text{En: "%s has only one combination", Zh: "%s只能有一种组合"}
	WatchRuleInequality  = Text{En: "%s is less than %s", Zh: "%s 小于 %s"}
	WatchRuleDigitRange  = Text{En: "the bits of %s spell a digit up to %d", Zh: "%s 的各位必须表示不超过 %d 的数字"}
	WatchRuleUnexplained = Text{En: "clause %d must hold", Zh: "子句 %d 必须成立"}
)

// Why a literal is forced, or a clause false, on a grid.
var (
	WatchBecause          = Text{En: "%s: %s.", Zh: "%s：%s。"}
	WatchWhyGiven         = Text{En: "it is given", Zh: "这是已知数"}
	WatchWhyEntered       = Text{En: "you filled it in", Zh: "这是你填的"}
	WatchWhyLastDigit     = Text{En: "no other digit is left for this cell", Zh: "这一格没有别的数字可填了"}
	WatchWhyCellFull      = Text{En: "the cell already holds %s", Zh: "这一格已经填了 %s"}
	WatchWhyLastPlace     = Text{En: "%s has no other place for %s", Zh: "%s中没有别的位置可填 %s"}
	WatchWhyRepeat        = Text{En: "%s already has %s at %s", Zh: "%[1]s的 %[3]s 已经是 %[2]s"}
	WatchWhyNoCombination = Text{En: "no combination left for %s has %s", Zh: "%s剩下的组合都不含 %s"}
	WatchWhyCageNeeds     = Text{En: "%s needs %s, and has no other place for it", Zh: "%s需要 %s，且没有别的位置可填"}
	WatchWhyRefuted       = Text{En: "the solver has learned that the opposite leads to a conflict", Zh: "求解器已学到，否则会导致冲突"}
	WatchWhyLearned       = Text{En: "the solver has learned “%s”", Zh: "求解器已学到“%s”"}
	WatchConflictIs       = Text{En: "Conflict: %s.", Zh: "冲突：%s。"}
	WatchClashNoDigit     = Text{En: "no digit is left for %s", Zh: "%s 没有数字可填了"}
	WatchClashTwoDigits   = Text{En: "%s would hold two digits", Zh: "%s 会有两个数字"}
	WatchClashNoPlace     = Text{En: "%s has no place left for %s", Zh: "%s中没有位置可填 %s 了"}
	WatchClashNoSum       = Text{En: "%s has no way left to make its sum", Zh: "%s已无法凑出它的和"}
	WatchClashRepeat      = Text{En: "%s and %s would both be %s in %s", Zh: "%[4]s的 %[1]s 和 %[2]s 都会是 %[3]s"}
	WatchClashRule        = Text{En: "this breaks the rule that %s", Zh: "违反了规则“%s”"}
	WatchClashLearned     = Text{En: "this breaks the learned clause “%s”", Zh: "违反了学到的子句“%s”"}
)

// The sentence for each kind of step.
var (
	WatchStepStart     = Text{En: "Nothing is assigned yet.", Zh: "还没有任何赋值。"}
	WatchStepStartGrid = Text{En: "The solver sees only clauses.", Zh: "求解器看到的只有子句。"}
	WatchStepDecide    = Text{En: "Guess that %s.", Zh: "猜测：%s。"}
	WatchStepChosen    = Text{En: "You decide that %s.", Zh: "你的决策：%s。"}
	WatchStepAssume    = Text{En: "Suppose that %s.", Zh: "假设：%s。"}
	WatchStepFlip      = Text{En: "That guess failed, so %s.", Zh: "刚才的猜测失败了，所以 %s。"}
	WatchStepUnit      = Text{En: "Clause %s has one literal left, so %s.", Zh: "子句 %s 只剩一个文字，所以 %s。"}
	WatchStepOnly      = Text{En: "Clause %s has only one literal, so %s.", Zh: "子句 %s 只有一个文字，所以 %s。"}
	WatchStepAsserted  = Text{En: "Learned clause %s has one literal left, so %s.", Zh: "学到的子句 %s 只剩一个文字，所以 %s。"}
	WatchStepPure      = Text{En: "No open clause holds %s, so it is safe to say that %s.", Zh: "未满足的子句中都没有 %s，所以可以放心地令 %s。"}
	WatchStepConflict  = Text{En: "Conflict: every literal of clause %s is false.", Zh: "冲突：子句 %s 的所有文字都为假。"}
	WatchStepEmpty     = Text{En: "Conflict: clause %s is empty, so nothing can satisfy it.", Zh: "冲突：子句 %s 是空的，无法满足。"}
	WatchStepResolve   = Text{En: "Resolve with clause %s on %s, which leaves %s.", Zh: "与子句 %s 就 %s 归结，得到 %s。"}
	WatchStepTraceBack = Text{En: "Trace %s back to its cause: %s.", Zh: "把 %s 追溯到它的原因：%s。"}
	WatchStepLearn     = Text{En: "Learn clause %d: %s.", Zh: "学到子句 %d：%s。"}
	WatchStepBack      = Text{En: "Go back to level %d.", Zh: "回退到第 %d 层。"}
	WatchStepJump      = Text{En: "Jump back from level %d to level %d.", Zh: "从第 %d 层回跳到第 %d 层。"}
	WatchStepRestart   = Text{En: "Restart, keeping what was learned.", Zh: "重启，并保留已学到的子句。"}
	WatchStepForget    = Text{En: "Forget learned clause %d.", Zh: "遗忘学到的子句 %d。"}
	WatchStepSat       = Text{En: "Every clause is satisfied: the formula is satisfiable.", Zh: "所有子句都已满足：公式可满足。"}
	WatchStepUnsat     = Text{En: "No guess is left to change: the formula is unsatisfiable.", Zh: "已没有猜测可以更改：公式不可满足。"}
	WatchStepSolved    = Text{En: "Solved: every rule is satisfied.", Zh: "已解出：所有规则都已满足。"}
	WatchStepNoGrid    = Text{En: "This puzzle has no solution.", Zh: "这道题无解。"}
	WatchStepMistake   = Text{En: "There is no solution from this position.", Zh: "从当前局面出发无解。"}
	WatchStepUnknown   = Text{En: "Stopped without an answer.", Zh: "已停止，没有得出答案。"}
)

// The line under each sentence, which teaches the idea behind the step.
var (
	WatchIdeaStart = Text{
		En: "The solver must make at least one literal true in each clause, %s in all. Press Play, or take one step.",
		Zh: "求解器要让 %s 个子句中的每一个都至少有一个文字为真。点击“播放”，或单步前进。",
	}
	WatchIdeaStartGrid = Text{
		En: "The rules and the digits on the grid became %s clauses over %s variables. Press Play, or take one step.",
		Zh: "规则和盘面上的数字变成了 %s 个子句、%s 个变量。点击“播放”，或单步前进。",
	}
	WatchIdeaAssume  = Text{En: "Step on to see it lead to a contradiction.", Zh: "继续前进，看它如何导致矛盾。"}
	WatchIdeaRefuted = Text{En: "That refutes the supposition %s, which is your hint.", Zh: "这就推翻了假设 %s，也就是给你的提示。"}
	WatchIdeaFlip    = Text{
		En: "DPLL tries the other branch at level %d. If this fails too, an earlier guess was wrong.",
		Zh: "DPLL 在第 %d 层尝试另一个分支。如果也失败，说明更早的猜测错了。",
	}
	WatchIdeaUnit = Text{
		En: "This is unit propagation: a clause with only one way left to be true forces that way.",
		Zh: "这就是单元传播：子句只剩一种成真的办法时，就只能取这一种。",
	}
	WatchIdeaAsserted = Text{
		En: "Learning pays off: what took a conflict to find is now forced at once.",
		Zh: "学习有了回报：原先要经过冲突才能发现的事，现在直接就能推出。",
	}
	WatchIdeaPure = Text{
		En: "A literal whose opposite is in no open clause is pure: making it true can do no harm.",
		Zh: "如果一个文字的否定不出现在任何未满足的子句中，它就是纯文字：令它为真没有坏处。",
	}
	WatchIdeaConflict     = Text{En: "The guesses so far cannot all be right.", Zh: "目前的猜测不可能全都正确。"}
	WatchIdeaRootConflict = Text{En: "No guess led to this, so there is no way out.", Zh: "这不是任何猜测造成的，所以无路可退。"}
	WatchIdeaResolve      = Text{
		En: "%d literals of this level remain. The aim is one, which the clause will force the other way once the level is undone.",
		Zh: "本层的文字还剩 %d 个。目标是只剩一个：撤销本层后，子句就会迫使它取相反的值。",
	}
	WatchIdeaSwap = Text{
		En: "Clause %s is what forced %s, so the clause that failed trades that for its causes.",
		Zh: "是子句 %s 迫使 %s 成立，所以在为假的那个子句里把它换成它的原因。",
	}
	WatchIdeaUIP = Text{
		En: "One literal of this level is left: %s, the first unique implication point (UIP).",
		Zh: "本层只剩一个文字：%s，即第一唯一蕴含点（UIP）。",
	}
	WatchIdeaRestart = Text{
		En: "A fresh start lets the solver guess first where recent conflicts were.",
		Zh: "重新开始，求解器就能先在最近发生冲突的地方做猜测。",
	}
	WatchIdeaForget = Text{En: "Too many learned clauses would slow propagation.", Zh: "学到的子句太多会拖慢传播。"}
	WatchIdeaFree   = Text{En: "Variables still unassigned may take either value.", Zh: "仍未赋值的变量可以任意取值。"}
	WatchIdeaTotals = Text{En: "Decisions: %s. Conflicts: %s. Clauses learned: %s.", Zh: "决策 %s 次，冲突 %s 次，学到 %s 个子句。"}
)

// How an assignment came about, in a few words.
var (
	WatchReasonDecision = Text{En: "decision", Zh: "决策"}
	WatchReasonFlip     = Text{En: "other branch", Zh: "另一分支"}
	WatchReasonPure     = Text{En: "pure literal", Zh: "纯文字"}
	WatchReasonClause   = Text{En: "clause %s", Zh: "子句 %s"}
	WatchReasonLearned  = Text{En: "learned clause %d", Zh: "学到的子句 %d"}
	WatchUnassigned     = Text{En: "Unassigned.", Zh: "未赋值。"}
	WatchAssignedAt     = Text{En: "%s at level %d: %s.", Zh: "%s（第 %d 层）：%s。"}
	WatchClauseTitle    = Text{En: "Clause %s", Zh: "子句 %s"}
	WatchClauseGone     = Text{En: "The solver has no such clause at this step.", Zh: "在这一步，求解器没有这个子句。"}
	WatchCellSettled    = Text{En: "The givens settle this cell, so it has no variables.", Zh: "这一格已由已知数确定，所以没有变量。"}
)
