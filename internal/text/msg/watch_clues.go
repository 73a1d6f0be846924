package msg

// What Watch says of any clue. Each takes the clue's name, and what its kind's rule is follows as the step's idea.
var (
	WatchCaseHolds    = Text{En: "case %d of %s holds at %s", Zh: "%[2]s在 %[3]s 的情形 %[1]d 成立"}
	WatchCaseFails    = Text{En: "case %d of %s is ruled out at %s", Zh: "%[2]s在 %[3]s 的情形 %[1]d 被排除"}
	WatchItIs         = Text{En: "it is %s", Zh: "它%s"}
	WatchItIsBound    = Text{En: "it is bound by %s", Zh: "它受%s约束"}
	WatchByClues      = Text{En: "%d clues", Zh: "%d 条线索"}
	WatchIdeaClues    = Text{En: "A digit stays only while each clue on its cell can still be met with it.", Zh: "只有该格的每条线索仍能满足，候选数才能保留。"}
	WatchIdeaClueCase = Text{
		En: "The formula reads this clue a cell at a time; a case is one way the reading can go at a cell.",
		Zh: "公式逐格读取这条线索；“情形”是读到某一格时的一种可能。",
	}

	WatchRuleClueDiffer = Text{En: "by %s, %s and %s are not both %s", Zh: "根据%s，%s 和 %s 不能都是 %s"}
	WatchRuleCluePair   = Text{En: "by %s, %s in %s needs a digit in %s to go with it", Zh: "根据%[1]s，%[3]s 填 %[2]s 时，%[4]s 须有与之相配的数字"}
	WatchRuleClueAllows = Text{En: "%s can be %s only if %s can be met with it", Zh: "%s 要填 %s，就必须仍能满足%s"}
	WatchRuleClueStep   = Text{En: "the cases of %s carry on through %s and agree with its digit", Zh: "%s的各情形须在 %s 前后衔接，并与该格的数字一致"}
	WatchRuleDigitBits  = Text{En: "%s is %s just when its bits spell that digit", Zh: "%s 是 %s，当且仅当它的各位拼出这个数字"}

	WatchWhyClueRepeat    = Text{En: "by %s it differs from %s, which is %s", Zh: "根据%s，它与 %s 不同，而那一格是 %s"}
	WatchWhyNoPartner     = Text{En: "%s, and %s has no digit left to go with %s", Zh: "%s，而 %s 已没有能与 %s 相配的数字"}
	WatchWhyLastPartner   = Text{En: "%s, and no other digit left goes with the %s in %s", Zh: "%[1]s，而剩下的数字中只有它能与 %[3]s 的 %[2]s 相配"}
	WatchWhyNoWay         = Text{En: "%s, and no way left to meet that has %s there", Zh: "%s，而剩下的填法都不在此处填 %s"}
	WatchWhyCaseNeeds     = Text{En: "%s, and no way left to meet that has another digit there", Zh: "%s，而剩下的填法都不在此处填别的数字"}
	WatchWhyCaseLacks     = Text{En: "it needs %s to be %s", Zh: "它要求 %s 是 %s"}
	WatchWhyLastCase      = Text{En: "no other case left allows the %s in %s", Zh: "剩下的情形中只有它容许 %[2]s 填 %[1]s"}
	WatchOr               = Text{En: " or ", Zh: " 或 "}
	WatchClashClueRepeat  = Text{En: "%s and %s would both be %s, against %s", Zh: "%s 和 %s 都会是 %s，违反了%s"}
	WatchClashCluePartner = Text{En: "by %s, %s has no digit left to go with the %s in %s", Zh: "根据%[1]s，%[2]s 已没有能与 %[4]s 的 %[3]s 相配的数字"}
	WatchClashClueDigit   = Text{En: "no way left to meet %s has %s in %s", Zh: "满足%[1]s的剩余填法都不在 %[3]s 填 %[2]s"}
)
