package phrase

// The pieces of a hint's sentences. In Chinese, cells and digits take a space on each side and names do not.
var (
	HintComma     = Text{En: ", ", Zh: "、"}
	HintSemicolon = Text{En: "; ", Zh: "；"}
	HintAnd       = Text{En: "%s and %s", Zh: "%s 和 %s"}
	HintOr        = Text{En: "%s or %s", Zh: "%s 或 %s"}
	HintAndNames  = Text{En: "%s and %s", Zh: "%s与%s"}
	HintCage      = Text{En: "the %d cage at %s", Zh: "和为 %d 的笼（%s）"}
	HintAcross    = Text{En: "the %d run across from %s", Zh: "和为 %d 的横段（%s 起）"}
	HintDown      = Text{En: "the %d run down from %s", Zh: "和为 %d 的竖段（%s 起）"}
	HintFrom      = Text{En: "%[1]s from %[2]s", Zh: "%[2]s 的 %[1]s"}
	HintIs        = Text{En: "%s is %s", Zh: "%s 是 %s"}
	HintIsNot     = Text{En: "%s is not %s", Zh: "%s 不是 %s"}
	HintRemove    = Text{En: "So remove %s.", Zh: "因此可以删去 %s。"}
	HintPlace     = Text{En: "So %s is %s.", Zh: "所以 %s 是 %s。"}
)

// Where to look.
var (
	HintLookAt      = Text{En: "Look at %s.", Zh: "看看%s。"}
	HintLookAtCells = Text{En: "Look at %s.", Zh: "看看 %s。"}
	HintLookAtMany  = Text{En: "Look at the highlighted cells.", Zh: "看看高亮的格子。"}
	HintLookMistake = Text{En: "There is a mistake to mend first. %s", Zh: "先要改正一个错误。%s"}
)

// Mistakes and singles.
var (
	HintWrongDigit  = Text{En: "The digit in %s is wrong. Clear it and go on from there.", Zh: "%s 填错了，清除后再继续。"}
	HintWrongDigits = Text{En: "The digits in %s are wrong. Clear them and go on from there.", Zh: "%s 都填错了，清除后再继续。"}
	HintMissing     = Text{En: "Nothing rules out %[2]s in %[1]s. Pencil it in.", Zh: "%[1]s 不能排除 %[2]s，请补上这个候选数。"}
	HintLastCell    = Text{En: "In %s only %s is empty, and only %s is missing.", Zh: "%s只剩 %s 一个空格，也只缺 %s。"}
	HintNeedsDigit  = Text{En: "The digit %[2]s must go somewhere in %[1]s.", Zh: "%[1]s里必须有一个 %[2]s。"}
	HintBlockedBy   = Text{
		En: "Every empty cell there but %[1]s sees the %[2]s in %[3]s.",
		Zh: "除了 %[1]s，其中每个空格都能看到 %[3]s 的 %[2]s。"}
	HintBlockedPartly = Text{
		En: "Every empty cell there but %[1]s sees the %[2]s in %[3]s, or has lost that candidate already.",
		Zh: "除了 %[1]s，其中每个空格要么能看到 %[3]s 的 %[2]s，要么已经删去了这个候选数。"}
	HintOnlyCandidate = Text{En: "Only %s still has it as a candidate.", Zh: "只有 %s 还有这个候选数。"}
	HintCellSees      = Text{En: "%s already sees %s.", Zh: "%s 已经能看到 %s。"}
	HintRestRemoved   = Text{
		En: "Earlier eliminations leave %s with one candidate.", Zh: "经过之前的删数，%s 只剩一个候选数。"}
)

// Intersections, subsets, fish and wings.
var (
	HintPlaces = Text{En: "In %s, the only places for %s are %s.", Zh: "在%s里，%s 的位置只有 %s。"}
	HintLocked = Text{
		En: "They all lie in %[1]s, which then cannot have %[2]s anywhere else.", Zh: "它们都在%[1]s里，所以那里的其他格不能再填 %[2]s。"}
	HintSeesAll   = Text{En: "A cell that sees all of these cannot be %s.", Zh: "同时看到这些格的格子不能是 %s。"}
	HintLeavesOne = Text{
		En: "That keeps %[1]s out of %[2]s, and leaves it one place in %[3]s.", Zh: "于是 %[2]s 不能填 %[1]s，它在%[3]s里只剩一处。"}
	HintNaked     = Text{En: "In %s, the cells %s can only hold %s.", Zh: "在%s里，%s 只能填 %s。"}
	HintNakedUses = Text{
		En: "That is %[1]d digits for %[1]d cells, so they are used up, and no other cell there can have one.",
		Zh: "这 %[1]d 格正好用完这 %[1]d 个数字，同一范围的其他格就不能再填。"}
	HintHiddenFills = Text{
		En: "That is %[1]d digits for %[1]d cells, so there is no room for another.",
		Zh: "这 %[1]d 个数字正好占满这 %[1]d 格，容不下别的数字。"}
	HintFish     = Text{En: "In %s, every place for %s lies in %s.", Zh: "在%s里，%s 只能落在%s上。"}
	HintFishUses = Text{
		En: "Each of the former needs its own %[2]s, and those %[1]d are all that the latter can hold.",
		Zh: "前 %[1]d 条线各需要一个 %[2]s，正好用完后 %[1]d 条线上的 %[2]s。"}
	HintBridge = Text{En: "Of these places, %s lie in %s, which can hold only one %s.", Zh: "其中 %s 同在%s，只能有一个 %s。"}
	HintOneOf  = Text{
		En: "It follows that %[1]s is %[2]s, and a cell that sees them all is not.",
		Zh: "可见 %[1]s 必有一格是 %[2]s，同时看到它们的格子就不能是 %[2]s。"}
	HintCellIs  = Text{En: "%s is %s.", Zh: "%s 只能是 %s。"}
	HintIfThen  = Text{En: "If it is %s, then %s.", Zh: "如果它是 %s，那么 %s。"}
	HintBody    = Text{En: "The cells %s all differ, and have only %s between them.", Zh: "%s 互不相同，合起来只有 %s 可填。"}
	HintBodyHit = Text{
		En: "If it is %[1]s, those cells lose %[1]s and need all their other digits, %[2]s among them.",
		Zh: "如果它是 %[1]s，那些格就失去 %[1]s，必须用上其余全部数字，包括 %[2]s。"}
)

// Uniqueness.
var (
	HintDeadlyLoop = Text{
		En: "If %s held only %s, the two digits could change places and give a second solution.",
		Zh: "如果 %s 只填 %s，这两个数字就可以互换，题目会有第二个解。"}
	HintDeadlyGrave = Text{
		En: "Without %s, every empty cell would have two candidates, each twice in every region: no solution, or two.",
		Zh: "如果没有 %s，每个空格都只有两个候选数，且各在每个区域出现两次：这样要么无解，要么多解。"}
	HintIn         = Text{En: "%[1]s in %[2]s", Zh: "%[2]s 的 %[1]s"}
	HintExit       = Text{En: "To avoid that, %s must be %s.", Zh: "为避免这种情况，%s 必须是 %s。"}
	HintExitSubset = Text{
		En: "Together with %[1]s, that uses up %[2]s in %[3]s.", Zh: "它与 %[1]s 构成数组，占用了%[3]s里的 %[2]s。"}
	HintExitLocked = Text{
		En: "The other of the two must be %[2]s, which has no third place in %[1]s.",
		Zh: "而 %[2]s 在%[1]s里只有这两个位置，所以另一格必须是 %[2]s。"}
)

// Chains and refutations.
var (
	HintSuppose      = Text{En: "Suppose that %s.", Zh: "假设 %s。"}
	HintLastInCell   = Text{En: "Then %s (its last candidate)", Zh: "那么 %s（该格只剩这个候选数）"}
	HintLastInRegion = Text{En: "Then %s (that digit's last place in %s)", Zh: "那么 %s（它在%s里只剩这个位置）"}
	HintBySum        = Text{En: "Then %s, or %s could not be made", Zh: "那么 %s（否则凑不出%s）"}
	HintBySign       = Text{En: "Then %s, as %s < %s", Zh: "那么 %s（因为 %s < %s）"}
	HintThenSo       = Text{En: "%s, so %s.", Zh: "%s，于是 %s。"}
	HintSentence     = Text{En: "%s.", Zh: "%s。"}
	HintEitherEnd    = Text{
		En: "Either %s or %s, and whatever clashes with both is false.", Zh: "可见要么 %s，要么 %s；与两者都冲突的候选数必定为假。"}
	HintNoDigit = Text{En: "But now %s has no candidate left.", Zh: "可是这样 %s 就无数可填了。"}
	HintNoPlace = Text{En: "But now %[2]s has no place left in %[1]s.", Zh: "可是这样 %[2]s 在%[1]s里就无处可填了。"}
	HintNoSum   = Text{En: "But now %s cannot be made.", Zh: "可是这样就凑不出%s了。"}
	HintRefuted = Text{
		En: "The SAT solver then finds that every way to go on breaks a rule.",
		Zh: "SAT 求解器发现，此后无论怎样填都会违反规则。"}
)

// Sums and signs.
var (
	HintRemainder = Text{En: "In %s only %s is empty, and the sum is %d short.", Zh: "%s只剩 %s 一个空格，还差 %d。"}
	HintAllows    = Text{En: "The empty cells of %s can only use %s.", Zh: "%s的空格只能用 %s。"}
	HintMustAddUp = Text{En: "In %s, %d empty cells must add up to %d.", Zh: "%s有 %d 个空格，它们的和必须是 %d。"}
	HintWays      = Text{En: "With no digit repeated, that can only be %s.", Zh: "数字不能重复，所以只能是 %s。"}
	HintWaysLeft  = Text{En: "With their candidates, that can only be %s.", Zh: "按现有的候选数，只能是 %s。"}
	HintManyWays  = Text{En: "There are %d sets of digits that do, and they use only %s.", Zh: "这样的组合有 %d 种，只用到 %s。"}
	HintNoFit     = Text{
		En: "Some candidates leave the other cells no way to complete the sum.", Zh: "有些候选数会使其余格无法凑出这个和。"}
	HintAlwaysUses = Text{En: "There is always a %[1]s, and it can only go in %[2]s.", Zh: "其中总有 %[1]s，而它只能填在 %[2]s。"}
	HintWhole      = Text{En: "The digits of %s add up to %d.", Zh: "%s的数字之和是 %d。"}
	HintInnies     = Text{En: "The cages wholly inside make %d, which leaves %d for %s.", Zh: "完全在其中的笼合计 %d，剩下的 %d 属于 %s。"}
	HintOuties     = Text{
		En: "The cages that reach into it make %d, which puts %d outside, in %s.", Zh: "覆盖它的笼合计 %d，多出的 %d 属于伸到外面的 %s。"}
	HintLessPlaced = Text{En: "Less the digits already there, that is %d.", Zh: "减去其中已填的数字，还剩 %d。"}
	HintRising     = Text{En: "The signs say that %s.", Zh: "由大小号可知 %s。"}
	HintRange      = Text{En: "%s between %s and %s", Zh: "%s 在 %s 到 %s 之间"}
	HintExactly    = Text{En: "%s at %s", Zh: "%s 只能是 %s"}
	HintRanges     = Text{En: "Each is at least one more than the last, which puts %s.", Zh: "每一格至少比前一格大 1，所以 %s。"}
)

// Other clues.
var (
	HintSight    = Text{En: "By %s, more cells see each other, such as %s and %s.", Zh: "根据%s，还有一些格子互相看得到，如 %s 和 %s。"}
	HintOneLeft  = Text{En: "Of the candidates of %s, only one is left.", Zh: "%s 的候选数只剩一个。"}
	HintPeerPair = Text{
		En: "The cells %s can only hold %s, one each, so a cell that sees both can have neither.",
		Zh: "%s 只能各填 %s 中的一个，同时看到这两格的格子就不能再填它们。"}
	HintNoRepeat = Text{
		En: "Those of its cells that see each other must differ too.", Zh: "其中互相看得到的格子还不能填相同的数字。"}
	HintTheseDiffer = Text{En: "On %s, %s see each other, so they all differ.", Zh: "在%s上，%s 互相看得到，所以各不相同。"}
	HintClueAllows  = Text{
		En: "With the digits and candidates there, %s allows only %s.", Zh: "按现有的数字和候选数，%s只允许 %s。"}
	HintClueNoFit = Text{
		En: "Some candidates leave the other cells no way to satisfy %s.", Zh: "有些候选数会使其余格无法满足%s。"}
	HintClueNeeds = Text{
		En: "With the digits and candidates there, %[1]s cannot do without the digit %[2]s, which can only go in %[3]s.",
		Zh: "按现有的数字和候选数，要满足%[1]s就必须用到 %[2]s，而它只能填在 %[3]s。"}
	HintByClue      = Text{En: "%s (by %s)", Zh: "%s（根据%s）"}
	HintThen        = Text{En: "Then %s", Zh: "那么 %s"}
	HintClashByClue = Text{En: "Clashes by %s count too.", Zh: "由%s造成的冲突也算在内。"}
	HintBrokenClue  = Text{En: "But now nothing can satisfy %s.", Zh: "可是这样就无法满足%s了。"}
)
