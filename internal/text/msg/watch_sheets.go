package msg

// The variants of CDCL that exercise sheets use.
var (
	WatchRuleClauseOrder   = Text{En: "Lowest-numbered unit clause first", Zh: "先传播编号最小的单元子句"}
	WatchRuleDecisions     = Text{En: "Learn from decisions (CDCL)", Zh: "从决策中学习（CDCL）"}
	WatchRuleChronological = Text{En: "Backtrack by one level (CDCL)", Zh: "每次只回溯一层（CDCL）"}
	WatchRulePureToo       = Text{En: "Pure literals (CDCL)", Zh: "纯文字规则（CDCL）"}
	WatchRuleRefute        = Text{En: "Resolve to the empty clause (CDCL)", Zh: "归结到空子句（CDCL）"}
	WatchShowRemaining     = Text{En: "List only what remains of the clauses", Zh: "只列出子句的剩余部分"}

	WatchRulesClauseOrder   = Text{En: "Lowest clause first", Zh: "按子句编号传播"}
	WatchRulesDecisions     = Text{En: "Learns from decisions", Zh: "从决策中学习"}
	WatchRulesChronological = Text{En: "Back by one level", Zh: "只回溯一层"}
	WatchRulesPure          = Text{En: "Pure literals", Zh: "使用纯文字"}
	WatchRulesRefute        = Text{En: "To the empty clause", Zh: "归结到空子句"}
	WatchRemainingList      = Text{En: "What remains", Zh: "剩余部分"}

	WatchStepCauseless    = Text{En: "Leave out %s, which needs no guess.", Zh: "去掉 %s，它不依赖任何猜测。"}
	WatchStepNoGuessHelps = Text{En: "No other guess can avoid this conflict: the formula is unsatisfiable.", Zh: "换任何猜测都无法避免这个冲突：公式不可满足。"}
	WatchIdeaToDecisions  = Text{En: "This goes on until only decisions are left.", Zh: "如此继续，直到只剩下决策。"}
	WatchIdeaDecisions    = Text{En: "Only decisions are left: these led to the conflict.", Zh: "现在只剩下决策：正是它们导致了冲突。"}
	WatchIdeaToEmpty      = Text{
		En: "No guess led to this conflict, so resolution can remove every literal, the latest first.",
		Zh: "这个冲突不依赖任何猜测，所以归结可以从最晚的文字起，把文字全部消去。",
	}
	WatchIdeaEmpty = Text{
		En: "The empty clause follows from the formula, and nothing can satisfy it.",
		Zh: "从公式可以推出空子句，而空子句无法被满足。",
	}
	WatchWhyOneLevel = Text{
		En: "The search goes back only far enough to undo the new clause's last level. The clause then forces %s.",
		Zh: "搜索只回退到恰好撤销新子句的最后一层，随后该子句迫使 %s 成立。",
	}
)

// The proof, and what a graph leaves out.
var (
	WatchTabProof     = Text{En: "Proof", Zh: "证明"}
	WatchHandoutProof = Text{En: "Resolution proof at this step", Zh: "当前的归结证明"}
	WatchProofEmpty   = Text{
		En: "At a conflict, its resolutions are drawn here. Those of an unsatisfiable run's last conflict reach the empty clause.",
		Zh: "发生冲突时，这里会画出归结过程。公式不可满足时，最后一次冲突会归结出空子句。",
	}
	WatchProofAbout    = Text{En: "Each clause is the resolvent of the two above it.", Zh: "每个子句都是它上方两个子句的归结式。"}
	WatchProofPartial  = Text{En: "The proof is partial: dashed clauses are not derived here.", Zh: "证明不完整：虚线子句的推导没有画出。"}
	WatchEmptyClause   = Text{En: "the empty clause", Zh: "空子句"}
	WatchResolvedOn    = Text{En: "on %s", Zh: "消去 %s"}
	WatchMeansPremise  = Text{En: "of the formula", Zh: "公式的子句"}
	WatchMeansResolved = Text{En: "resolvent", Zh: "归结式"}
	WatchMeansLearned  = Text{En: "learned", Zh: "学到的子句"}
	WatchHidesEarlier  = Text{
		En: "The graph is partial: the causes at earlier levels do not fit.",
		Zh: "这只是图的一部分：更早各层的起因画不下。",
	}
)
