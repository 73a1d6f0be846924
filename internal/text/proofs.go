package text

// Where a proof fails, and why.
var (
	ProofAtStep = Text{En: "Step %s: %s", Zh: "第 %s 步：%s"}
	ProofAtLine = Text{En: "Step %s (line %d): %s", Zh: "第 %s 步（第 %d 行）：%s"}

	ProofFalseStep = Text{
		En: "the clause “%s” does not follow from those before it (neither RUP nor RAT).",
		Zh: "子句“%s”不能由之前的子句推出（既不是 RUP，也不是 RAT）。",
	}
	ProofIncomplete = Text{En: "The proof ends after step %s without reaching a contradiction.", Zh: "证明在第 %s 步之后结束，但没有推出矛盾。"}
	ProofCutOff     = Text{En: "the proof is cut off before this step’s closing 0.", Zh: "证明在这一步结尾的 0 之前中断了。"}
	ProofNotDRAT    = Text{En: "“%s” is not DRAT.", Zh: "“%s”不符合 DRAT 格式。"}
	ProofIsFRAT     = Text{
		En: "this is a proof in FRAT, which is not read. Have the solver write DRAT or LRAT, or convert it to LRAT.",
		Zh: "这是 FRAT 证明，无法在这里读取。请让求解器输出 DRAT 或 LRAT，或把它转换为 LRAT。",
	}
	ProofNotLRAT      = Text{En: "“%s” is not LRAT.", Zh: "“%s”不符合 LRAT 格式。"}
	ProofNoSuchClause = Text{En: "hint %s names a clause that was deleted or never added.", Zh: "提示 %s 所指的子句已被删除，或从未加入。"}
	ProofNotUnit      = Text{
		En: "hint %s names a clause that is neither unit nor false at that point.",
		Zh: "提示 %s 所指的子句此时既不是单元子句，也不为假。",
	}
	ProofUnproven = Text{
		En: "the clause “%s” does not follow from its hints (neither RUP nor RAT).",
		Zh: "子句“%s”不能由它的提示推出（既不是 RUP，也不是 RAT）。",
	}
)
