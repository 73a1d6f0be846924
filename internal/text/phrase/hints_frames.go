package phrase

// A chain, a link at a time.
var (
	HintBranches     = Text{En: "From here, follow %d branches.", Zh: "由此分 %d 路往下推。"}
	HintBranch       = Text{En: "Branch %d", Zh: "第 %d 路"}
	HintBranchAgain  = Text{En: "Back to branch %d", Zh: "回到第 %d 路"}
	HintBranchesMeet = Text{En: "Branches %s meet", Zh: "第 %s 路会合"}
	HintLabelled     = Text{En: "%s: %s", Zh: "%s：%s"}
	HintAreNot       = Text{En: "%s are not %s", Zh: "%s 都不是 %s"}
	HintSoItIsNot    = Text{En: "%s, so it is not %s.", Zh: "%s，就不是 %s。"}
	HintSoTheyAreNot = Text{En: "%s, so they are not %s.", Zh: "%s，这些格就都不是 %s。"}
	HintBoth         = Text{En: "%s, and %s", Zh: "%s，且 %s"}
	HintClauseComma  = Text{En: ", ", Zh: "，"}
	HintRecall       = Text{En: "Recall that %s.", Zh: "前面已推出 %s。"}
)

// A smallest reason, a case at a time.
var (
	HintCase         = Text{En: "Case %s", Zh: "情形 %s"}
	HintSo           = Text{En: "So %s.", Zh: "所以 %s。"}
	HintAllCasesFail = Text{En: "Every case fails, so %s.", Zh: "每种情形都行不通，所以 %s。"}
	HintSplit        = Text{En: "Now %s can only be %s. Try each.", Zh: "此时 %s 只能是 %s，逐一来试。"}
)
