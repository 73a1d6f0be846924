package phrase

// A smallest reason.
var (
	HintTogether  = Text{En: "Take %s together.", Zh: "把%s放在一起看。"}
	HintManyRules = Text{
		En: "Test a candidate against the %d regions and clues that are lit.",
		Zh: "用高亮的 %d 个区域和线索来检验一个候选数。"}
	HintTooLong = Text{
		En: "Every way to fill their cells then breaks one of them, but the cases are too many to list.",
		Zh: "此后无论怎样填都会违反其中之一，只是情形太多，无法一一列出。"}
	HintLikewise = Text{En: "The same rules defeat more candidates in much the same way.", Zh: "同理，这些规则还能排除别的候选数。"}

	HintSeenIn     = Text{En: "In %[1]s, the %[2]s in %[3]s means that %[4]s.", Zh: "在%[1]s里，%[3]s 是 %[2]s，所以 %[4]s。"}
	HintSeenBy     = Text{En: "By %[1]s, the %[2]s in %[3]s means that %[4]s.", Zh: "根据%[1]s，%[3]s 是 %[2]s，所以 %[4]s。"}
	HintAreEach    = Text{En: "%s are each %s", Zh: "%s 都只能是 %s"}
	HintLastPlace  = Text{En: "In %[1]s, the last place for %[2]s is %[3]s.", Zh: "在%[1]s里，%[2]s 只剩 %[3]s 可填。"}
	HintUseUp      = Text{En: "In %s, %s use up %s, so %s.", Zh: "在%s里，%s 占用了 %s，所以 %s。"}
	HintConfined   = Text{En: "Now %[1]s needs its %[2]s in %[3]s, so %[4]s.", Zh: "此时%[1]s需要的 %[2]s 只能在 %[3]s，所以 %[4]s。"}
	HintToSatisfy  = Text{En: "Then %[2]s, by %[1]s.", Zh: "根据%[1]s，%[2]s。"}
	HintByBound    = Text{En: "Now %s needs %s, so %s.", Zh: "此时%s要求 %s，所以 %s。"}
	HintRuleAt     = Text{En: "%s at %s", Zh: " %[2]s 处的%[1]s"}
	HintInTurn     = Text{En: "Singles follow: %s.", Zh: "接着依次推出：%s。"}
	HintStrikeSeen = Text{En: "Cross each digit so far out of the cells that see it.", Zh: "把目前已定的数字从看得到它们的格子里划掉。"}
	HintTooFew     = Text{
		En: "But now in %[1]s, the %[2]d cells %[3]s have only %[4]s between them.",
		Zh: "可是这样在%[1]s里，%[3]s 这 %[2]d 格合起来就只有 %[4]s 可填了。"}
	HintUnequal  = Text{En: "But %s needs %s, and now %s.", Zh: "可是%s要求 %s，而此时%s。"}
	HintLeftIs   = Text{En: "the left side is %s", Zh: "左边%s"}
	HintSidesAre = Text{En: "the left side is %s and the right %s", Zh: "左边%s，右边%s"}
)

// Sums and their bounds.
var (
	HintAtLeast     = Text{En: "at least %d", Zh: "至少是 %d"}
	HintAtMost      = Text{En: "at most %d", Zh: "至多是 %d"}
	HintFromTo      = Text{En: "from %d to %d", Zh: "在 %d 到 %d 之间"}
	HintJust        = Text{En: "%d", Zh: "是 %d"}
	HintWhichIs     = Text{En: "%s, which is %s", Zh: "%s，右边%s"}
	HintAsDiffer    = Text{En: "%s, as cells that see each other differ", Zh: "%s（互相看得到的格子不能重复）"}
	HintSoBounded   = Text{En: "%s: %s.", Zh: "%s，所以 %s。"}
	HintEachWhole   = Text{En: "The digits of %s add up to %d each.", Zh: "%s的数字之和各是 %d。"}
	HintAddsUp      = Text{En: "With %s, that leaves for the empty cells: %s.", Zh: "结合%s，对空格可得：%s。"}
	HintAddTogether = Text{En: "Together, %s give for the empty cells: %s.", Zh: "把%s合在一起，对空格可得：%s。"}
	HintHereMeans   = Text{En: "For the empty cells of %s, that means %s.", Zh: "%s的空格因此满足 %s。"}
	HintDifferSo    = Text{En: "%s differ, so they add up to %s", Zh: "%s 互不相同，它们的和%s"}
	HintTermsAre    = Text{En: "%s is %s", Zh: "%s %s"}
	HintManySums    = Text{En: "the %d clues that are lit", Zh: "高亮的 %d 条线索"}
	HintSumAllows   = Text{En: "With the candidates there, that allows only %s.", Zh: "按现有的候选数，只能是 %s。"}
	HintAlsoOnly    = Text{En: "The sum also allows only %s.", Zh: "这个和还只允许 %s。"}

	HintNeedsPartner = Text{
		En: "%[1]s in %[2]s would need %[3]s in %[4]s, which has no such candidate.",
		Zh: "%[2]s 填 %[1]s 就要 %[4]s 填 %[3]s，而那里没有这样的候选数。"}
	HintNeedsPartners = Text{
		En: "%[1]s in %[2]s would need %[3]s in %[4]s, which their candidates cannot make.",
		Zh: "%[2]s 填 %[1]s 就要 %[4]s 凑出 %[3]s，而它们的候选数做不到。"}
	HintSumOf       = Text{En: "a sum of %d", Zh: "%d"}
	HintOthersAlike = Text{En: "The rest lack their partners too.", Zh: "其余的也同样配不上。"}
)
