package phrase

// Cells and sets that hold the same digits.
var (
	HintTwinStated = Text{En: "By %s, %s and %s hold the same digit.", Zh: "根据%s，%s 和 %s 的数字相同。"}
	HintTwinSeen   = Text{
		En: "The digit in %[1]s must be somewhere in %[2]s, and it sees every cell there but %[3]s. So %[1]s = %[3]s.",
		Zh: "%[1]s 的数字必定出现在%[2]s里，而除了 %[3]s，那里的每一格它都看得到。所以 %[1]s = %[3]s。"}
	HintTwinByCandidates = Text{
		En: "The digit in %[1]s must be somewhere in %[2]s. Every cell there but %[3]s sees it or has none of its candidates. So %[1]s = %[3]s.",
		Zh: "%[1]s 的数字必定出现在%[2]s里。除了 %[3]s，那里的每一格要么看得到它，要么与它没有相同的候选数。所以 %[1]s = %[3]s。"}
	HintTwinTied     = Text{En: "Both %s and %s tie a cell to the same third cell in the same way. So %s = %s.", Zh: "%s与%s以同样的方式连着同一格，所以 %s = %s。"}
	HintSeenByColour = Text{En: "A cell that sees them all, counting cells of one colour as one, cannot be %s.", Zh: "把同色的格子看成一格，那么同时看得到这些位置的格子就不能是 %s。"}
	HintTwinsSee     = Text{En: "Cells of one colour hold one digit, which sees all that any of them sees.", Zh: "同色的格子数字相同，其中任何一格看得到的，这个数字都看得到。"}
	HintTwinsShare   = Text{En: "%s have only %s in common.", Zh: "%s 共有的候选数只有 %s。"}
	HintSetsEqual    = Text{En: "The digits of %s are the same as those of %s.", Zh: "%s所含的数字，与%s所含的完全相同。"}
	HintLeftovers    = Text{
		En: "Take away the cells that they share: %s (set A) hold the same digits as %s (set B).",
		Zh: "去掉共有的格子：%s（A 组）与 %s（B 组）含有同样的数字。"}
	HintLeftover      = Text{En: "Take away the cells that they share: %s (A) holds the same digit as %s (B).", Zh: "去掉共有的格子：%s（A 组）与 %s（B 组）的数字相同。"}
	HintColouredCells = Text{En: "%d coloured cells", Zh: "%d 个染色格"}
	HintSetOnly       = Text{En: "A can hold only %s, so the same goes for B.", Zh: "A 组只能填 %s，所以 B 组也一样。"}
	HintSetBalance    = Text{
		En: "At least %[1]d of A's cells must be %[2]s, and only %[1]d of B's can be. So those of B are, and no more of A.",
		Zh: "A 组至少有 %[1]d 格是 %[2]s，而 B 组只有 %[1]d 格可能是。所以 B 组的这些格都是，A 组的其余格都不是。"}
)

// Joined clues.
var (
	HintAsOne        = Text{En: "Take %s as one clue, in which cells that see each other differ.", Zh: "把%s看成一条线索，其中互相看得到的格子不能重复。"}
	HintWaysAre      = Text{En: "The digits of %s, read in the order just given, can only be %s.", Zh: "%s 依次只能是 %s。"}
	HintFewWays      = Text{En: "The ways to fill it come to just %d.", Zh: "它一共只有 %d 种填法。"}
	HintWaysAllow    = Text{En: "They allow only %s.", Zh: "这些填法只允许 %s。"}
	HintEveryWay     = Text{En: "A cell outside loses a digit if it sees that digit in every way.", Zh: "外面的格子如果在每种填法里都看得到某个数字，就不能填它。"}
	HintAsBefore     = Text{En: "The same follows as before.", Zh: "结论与前面相同。"}
	HintAlsoAllows   = Text{En: "Likewise, %s allows only %s.", Zh: "同理，%s只允许 %s。"}
	HintRemoveStruck = Text{En: "So remove the %d candidates that are struck out, in %d cells.", Zh: "因此可以删去划掉的 %d 个候选数，共涉及 %d 格。"}
)

// Kinds of digit.
var (
	HintClasses = map[string]Text{
		"odd": {En: "odd", Zh: "奇数"}, "even": {En: "even", Zh: "偶数"},
		"low": {En: "low (%s)", Zh: "小数（%s）"}, "high": {En: "high (%s)", Zh: "大数（%s）"},
		"low-third": {En: "low (%s)", Zh: "小数（%s）"}, "middle-third": {En: "middling (%s)", Zh: "中数（%s）"},
		"high-third":  {En: "high (%s)", Zh: "大数（%s）"},
		"remainder-0": {En: "divisible by 3", Zh: "能被 3 整除的数"},
		"remainder-1": {En: "1 more than a multiple of 3", Zh: "除以 3 余 1 的数"},
		"remainder-2": {En: "2 more than a multiple of 3", Zh: "除以 3 余 2 的数"},
	}
	HintCountClass  = Text{En: "In %s, count the missing digits that are %s: %s.", Zh: "在%s里，数一数还缺的%s：%s。"}
	HintCountDigits = Text{En: "In %s, count the places for %s.", Zh: "在%s里，想想 %s 填在哪里。"}
	HintNeedsSome   = Text{En: "Every way to fill %s puts at least %d of them in %s.", Zh: "%s无论怎样填，都要用掉其中至少 %d 个，填在 %s。"}
	HintTakesSome   = Text{En: "No other digit fits %s, which makes %d more.", Zh: "%s 不能填别的数字，又用掉 %d 个。"}
	HintAllTaken    = Text{En: "That is all %d that are missing there, so no clue takes more, and the other cells get none.", Zh: "这样 %d 个就全用完了，所以线索不能多用，那里的其余格也不能再填。"}
	HintLeavesOnly  = Text{En: "The clues can then hold only %s.", Zh: "这样线索里只能是 %s。"}
	HintIsClass     = Text{En: "%s is %s", Zh: "%s 是%s"}
	HintAreClass    = Text{En: "%s are %s", Zh: "%s 都是%s"}
)

// The least and the most.
var (
	HintSqueeze = Text{
		En: "The cells on the left of the equation below (blue) must balance those on its right (yellow), yet even their least sum is nearly too much.",
		Zh: "下面等式左边的格子（蓝色）必须与右边的格子（黄色）相抵，可是左边即使取最小值，也几乎太大了。"}
	HintAsBalance = Text{En: "A clue that makes two sums equal counts as their difference, which is 0.", Zh: "使两个和相等的线索按两者之差计算，也就是 0。"}
	HintSeveral   = Text{En: "%s (all %d that start there)", Zh: "%s（从那里出发的全部 %d 条）"}
	HintAddRules  = Text{En: "Add up %s.", Zh: "把%s加起来。"}
	HintTakeRules = Text{En: "Add up %s, and take away %s.", Zh: "把%s加起来，再减去%s。"}
	HintTimes     = Text{En: "%s (%d times)", Zh: "%s（%d 次）"}
	HintEachSums  = Text{En: "A whole region adds up to %d.", Zh: "一个完整区域的和是 %d。"}
	HintLeaves    = Text{En: "For the empty cells, that leaves %s.", Zh: "对空格可得：%s。"}
	HintLeftSide  = Text{En: "As cells that see each other differ, the left side is %s: %s.", Zh: "互相看得到的格子不能重复，所以左边%s：%s。"}
	HintRightSide = Text{En: "The right side is %s: %s.", Zh: "右边%s：%s。"}
	HintGroupSum  = Text{En: "%d from %s", Zh: "%[2]s 为 %[1]d"}
	HintConstant  = Text{En: "the %d in the equation", Zh: "等式里的常数 %d"}
	HintNoSpare   = Text{En: "Nothing is to spare, so each of these sums is exactly that.", Zh: "没有任何余地，所以这些和都恰好取到极限。"}
	HintSpare     = Text{En: "Only %d is to spare, so none of these sums can move by more.", Zh: "余地只有 %d，所以这些和的变动都不能超过它。"}
)
