package phrase

import "github.com/satdoku/satdoku/sudoku"

// clueWords is all that is said of a kind of clue.
type clueWords struct {
	noun  Text // as within a sentence
	title Text // in the name of a puzzle that has it; kinds that go together share one
	rule  Text

	// The rest may be left out.
	unusual Text                                     // the rule of a clue whose values are not the usual ones
	figures func(digits int, clue sudoku.Clue) []any // the arguments of the rule
	valued  Text                                     // the noun with the clue's values
}

// The titles that several kinds share.
var (
	titleThermo    = Text{En: "Thermo", Zh: "温度计"}
	titleKropki    = Text{En: "Kropki", Zh: "黑白点"}
	titleXV        = Text{En: "XV", Zh: "XV"}
	titleParity    = Text{En: "Odd-even", Zh: "奇偶"}
	titleExtremes  = Text{En: "Min-max", Zh: "极值"}
	titleIndexing  = Text{En: "Indexing", Zh: "索引"}
	titleDiagonals = Text{En: "Diagonal", Zh: "对角线"}
)

var clueKinds = map[sudoku.ClueKind]clueWords{
	"thermometer": {
		noun: Text{En: "thermometer", Zh: "温度计"}, title: titleThermo,
		rule: Text{En: "Digits rise along a thermometer, from its bulb.", Zh: "温度计上的数字从圆泡起依次增大。"},
	},
	"slow-thermometer": {
		noun: Text{En: "slow thermometer", Zh: "慢温度计"}, title: titleThermo,
		rule: Text{En: "Digits rise or stay the same along a hollow thermometer, from its bulb.", Zh: "空心温度计上的数字从圆泡起增大或不变。"},
	},
	"arrow": {
		noun: Text{En: "arrow", Zh: "箭头"}, title: Text{En: "Arrow", Zh: "箭头"},
		rule:    Text{En: "The digits on an arrow add up to the digit in its circle.", Zh: "箭头上的数字之和等于圆圈中的数字。"},
		unusual: Text{En: "The digits on an arrow add up to the number written across its pill.", Zh: "箭头上的数字之和等于长圆圈中的多位数。"},
	},
	"between": {
		noun: Text{En: "between line", Zh: "区间线"}, title: Text{En: "Between", Zh: "区间线"},
		rule: Text{En: "The digits on a between line lie strictly between those in its two circles.", Zh: "区间线上的数字严格介于两端圆圈中的数字之间。"},
	},
	"double-arrow": {
		noun: Text{En: "double arrow", Zh: "双箭头"}, title: Text{En: "Double-arrow", Zh: "双箭头"},
		rule: Text{En: "The digits on a double arrow add up to the sum of its two circles.", Zh: "双箭头上的数字之和等于两端圆圈中的数字之和。"},
	},
	"whispers": {
		noun: Text{En: "whispers line", Zh: "耳语线"}, title: Text{En: "Whispers", Zh: "耳语"},
		rule:    Text{En: "Neighbours on such a whispers line differ by at least %d.", Zh: "这种耳语线上相邻的数字至少相差 %d。"},
		figures: func(_ int, clue sudoku.Clue) []any { return []any{clue.Values[0]} },
		valued:  Text{En: "whispers line with gap %s", Zh: "至少相差 %s 的耳语线"},
	},
	"renban": {
		noun: Text{En: "renban line", Zh: "连号线"}, title: Text{En: "Renban", Zh: "连号"},
		rule: Text{En: "A purple renban line holds consecutive digits, once each, in any order.", Zh: "紫色连号线上是一组不重复的连续数字，顺序不限。"},
	},
	"palindrome": {
		noun: Text{En: "palindrome", Zh: "回文线"}, title: Text{En: "Palindrome", Zh: "回文"},
		rule: Text{En: "A grey palindrome line reads the same from both ends.", Zh: "灰色回文线从两端读起都相同。"},
	},
	"region-sum": {
		noun: Text{En: "region-sum line", Zh: "等和线"}, title: Text{En: "Region-sum", Zh: "等和线"},
		rule: Text{En: "Thick borders cut a blue region-sum line into stretches with equal sums.", Zh: "蓝色等和线被粗线分成几段，各段之和相等。"},
	},
	"entropic": {
		noun: Text{En: "entropic line", Zh: "熵线"}, title: Text{En: "Entropic", Zh: "熵线"},
		rule: Text{
			En: "Any three cells in a row on a peach entropic line hold a low digit (%s), a middle one (%s) and a high one (%s).",
			Zh: "桃色熵线上任意连续三格各含一个小数（%s）、中数（%s）和大数（%s）。",
		},
		figures: func(digits int, _ sudoku.Clue) []any {
			outer := (digits + 1) / 3
			return []any{digitSpan(1, outer), digitSpan(outer+1, digits-outer), digitSpan(digits-outer+1, digits)}
		},
	},
	"modular": {
		noun: Text{En: "modular line", Zh: "模三线"}, title: Text{En: "Modular", Zh: "模三线"},
		rule: Text{
			En: "Any three cells in a row on a teal modular line leave different remainders when divided by 3.",
			Zh: "青色模三线上任意连续三格除以 3 的余数各不相同。",
		},
	},
	"nabner": {
		noun: Text{En: "nabner line", Zh: "非连号线"}, title: Text{En: "Nabner", Zh: "非连号"},
		rule: Text{En: "No two digits on a nabner line are equal or consecutive.", Zh: "非连号线上的任意两个数字既不相同，也不相邻。"},
	},
	"zipper": {
		noun: Text{En: "zipper line", Zh: "拉链线"}, title: Text{En: "Zipper", Zh: "拉链"},
		rule: Text{
			En: "Pairs equally far from the middle of a zipper line have the same sum: the middle digit, if there is one.",
			Zh: "拉链线上与中点等距的每对数字之和相同；若中点是一格，和就是该格的数字。",
		},
	},
	"ten-line": {
		noun: Text{En: "ten line", Zh: "和十线"}, title: Text{En: "Ten-line", Zh: "和十线"},
		rule: Text{
			En: "A line marked 10 can be cut into stretches that each add up to 10.",
			Zh: "标有 10 的线可以分成若干段，每段之和都是 10。",
		},
	},
	"parity-line": {
		noun: Text{En: "parity line", Zh: "奇偶线"}, title: Text{En: "Parity-line", Zh: "奇偶线"},
		rule: Text{
			En: "Odd and even digits take turns along a red parity line.",
			Zh: "红色奇偶线上奇数与偶数交替出现。",
		},
	},
	"same-difference": {
		noun: Text{En: "same-difference line", Zh: "同差线"}, title: Text{En: "Same-difference", Zh: "同差线"},
		rule: Text{
			En: "All neighbours on a same-difference line differ by the same amount. Each line has its own.",
			Zh: "同一条同差线上，相邻数字之差都相同；各条线的差可以不同。",
		},
	},
	"lockout": {
		noun: Text{En: "lockout line", Zh: "区间外线"}, title: Text{En: "Lockout", Zh: "区间外线"},
		rule: Text{
			En: "The diamonds of such a lockout line differ by at least %d. Each other digit on it is below both or above both.",
			Zh: "这种区间外线两端菱形中的数字至少相差 %d，线上其余数字都小于两者或大于两者。",
		},
		figures: func(_ int, clue sudoku.Clue) []any { return []any{clue.Values[0]} },
		valued:  Text{En: "lockout line with gap %s", Zh: "两端至少相差 %s 的区间外线"},
	},

	"cage": {
		noun: Text{En: "cage", Zh: "笼"}, title: Text{En: "Killer", Zh: "杀手"},
		rule:    Text{En: "The digits in a cage without a sum differ.", Zh: "没有标和的虚线笼内，数字互不相同。"},
		unusual: Text{En: "A cage’s digits differ and add up to its sum.", Zh: "虚线笼内的数字互不相同，总和等于角上的数。"},
		valued:  Text{En: "cage with sum %s", Zh: "和为 %s 的笼"},
	},
	"repeat-cage": {
		noun: Text{En: "cage with repeats", Zh: "可重复笼"}, title: Text{En: "Killer", Zh: "杀手"},
		rule: Text{
			En: "The digits in a cage marked + add up to its number, and may repeat.",
			Zh: "标有 + 的虚线笼内，数字之和等于角上的数，数字可以重复。",
		},
		valued: Text{En: "cage with repeats and sum %s", Zh: "和为 %s 的可重复笼"},
	},
	"product": {
		noun: Text{En: "product cage", Zh: "乘积笼"}, title: Text{En: "Product", Zh: "乘积"},
		rule: Text{
			En: "The digits in a cage marked × multiply to its number, and may repeat.",
			Zh: "标有 × 的虚线笼内，数字之积等于角上的数，数字可以重复。",
		},
		valued: Text{En: "cage with product %s", Zh: "积为 %s 的笼"},
	},
	"equal-sum": {
		noun: Text{En: "equal-sum cage", Zh: "等和笼"}, title: Text{En: "Equal-sum", Zh: "等和笼"},
		rule: Text{
			En: "Cages marked = and the same letter have the same sum. Digits may repeat in them.",
			Zh: "标有 = 且字母相同的虚线笼，数字之和相等，数字可以重复。",
		},
	},
	"counting-circles": {
		noun: Text{En: "counting circles", Zh: "计数圆圈"}, title: Text{En: "Counting-circles", Zh: "计数圆圈"},
		rule: Text{
			En: "A digit in a double circle says how many circles of its set hold that digit.",
			Zh: "双线圆圈中的数字表示同一组圆圈中有几个填了这个数字。",
		},
	},
	"magic-square": {
		noun: Text{En: "magic square", Zh: "幻方"}, title: Text{En: "Magic-square", Zh: "幻方"},
		rule: Text{
			En: "The rows, columns and diagonals of a magic square all have the same sum.",
			Zh: "幻方的各行、各列和两条对角线之和都相等。",
		},
	},
	"no-repeats": {
		noun: Text{En: "row, column or region", Zh: "行、列或区域"}, title: Text{En: "Irregular", Zh: "不规则"},
		rule: Text{En: "Digits do not repeat in a row, a column or an outlined region.", Zh: "每行、每列和每个粗线区域内数字不重复。"},
	},
	"extra-region": {
		noun: Text{En: "extra region", Zh: "额外区域"}, title: Text{En: "Extra-region", Zh: "额外区域"},
		rule: Text{En: "No digit repeats in a shaded extra region.", Zh: "带底色的额外区域内数字不重复。"},
	},
	"clone": {
		noun: Text{En: "clone", Zh: "克隆区"}, title: Text{En: "Clone", Zh: "克隆"},
		rule: Text{En: "Grey shapes with the same letter hold the same digits in matching cells.", Zh: "字母相同的灰色区域，对应格的数字相同。"},
	},

	"inequality": {
		noun: Text{En: "sign", Zh: "不等号"}, title: Text{En: "Greater-than", Zh: "数比"},
		rule: Text{En: "Each sign points at the smaller digit.", Zh: "不等号的尖端指向较小的数字。"},
	},
	"difference": {
		noun: Text{En: "white dot", Zh: "白点"}, title: titleKropki,
		rule:    Text{En: "Digits joined by a white dot differ by 1.", Zh: "白点两侧的数字相差 1。"},
		unusual: Text{En: "Digits joined by a numbered white dot differ by that number.", Zh: "标有数的白点，两侧数字之差就是该数。"},
		valued:  Text{En: "white dot marked %s", Zh: "标有 %s 的白点"},
	},
	"ratio": {
		noun: Text{En: "black dot", Zh: "黑点"}, title: titleKropki,
		rule:    Text{En: "Of two digits joined by a black dot, one is twice the other.", Zh: "黑点两侧的数字，一个是另一个的两倍。"},
		unusual: Text{En: "At a numbered black dot, one digit is that many times the other.", Zh: "标有数的黑点，两侧数字的倍数就是该数。"},
		valued:  Text{En: "black dot marked %s", Zh: "标有 %s 的黑点"},
	},
	"xv-x": {
		noun: Text{En: "X", Zh: "X 标记"}, title: titleXV,
		rule: Text{En: "Digits joined by an X add up to 10.", Zh: "X 两侧的数字之和为 10。"},
	},
	"xv-v": {
		noun: Text{En: "V", Zh: "V 标记"}, title: titleXV,
		rule: Text{En: "Digits joined by a V add up to 5.", Zh: "V 两侧的数字之和为 5。"},
	},
	"quadruple": {
		noun: Text{En: "quadruple", Zh: "四格提示"}, title: Text{En: "Quadruple", Zh: "四格提示"},
		rule:   Text{En: "The digits in a circle on a corner all appear in the four cells round it.", Zh: "交点圆圈中的数字都出现在周围四格中。"},
		valued: Text{En: "quadruple of %s", Zh: "含 %s 的四格提示"},
	},

	"odd": {
		noun: Text{En: "odd cell", Zh: "奇数格"}, title: titleParity,
		rule: Text{En: "A grey circle holds an odd digit.", Zh: "灰色圆形中是奇数。"},
	},
	"even": {
		noun: Text{En: "even cell", Zh: "偶数格"}, title: titleParity,
		rule: Text{En: "A grey square holds an even digit.", Zh: "灰色方块中是偶数。"},
	},
	"minimum": {
		noun: Text{En: "minimum", Zh: "极小格"}, title: titleExtremes,
		rule: Text{En: "A cell with inward arrows is smaller than the neighbours they come from.", Zh: "箭头朝内的格子小于箭头一侧的邻格。"},
	},
	"maximum": {
		noun: Text{En: "maximum", Zh: "极大格"}, title: titleExtremes,
		rule: Text{En: "A cell with outward arrows is greater than the neighbours they point at.", Zh: "箭头朝外的格子大于箭头所指的邻格。"},
	},
	"column-indexer": {
		noun: Text{En: "column indexer", Zh: "列索引格"}, title: titleIndexing,
		rule: Text{
			En: "A red cell’s digit says in which column of its row its own column’s number stands: 4 in r2c1 puts 1 in r2c4.",
			Zh: "红色格的数字指出它的列号填在本行的第几列：r2c1 是 4，则 r2c4 是 1。",
		},
	},
	"row-indexer": {
		noun: Text{En: "row indexer", Zh: "行索引格"}, title: titleIndexing,
		rule: Text{
			En: "A blue cell’s digit says in which row of its column its own row’s number stands: 4 in r1c2 puts 1 in r4c2.",
			Zh: "蓝色格的数字指出它的行号填在本列的第几行：r1c2 是 4，则 r4c2 是 1。",
		},
	},
	"box-indexer": {
		noun: Text{En: "box indexer", Zh: "宫索引格"}, title: titleIndexing,
		rule: Text{
			En: "A green cell’s digit says where in its box its own place’s number stands: 4 in the first cell puts 1 in the fourth.",
			Zh: "绿色格的数字指出它在宫内的序号填在本宫的第几格：第 1 格是 4，则第 4 格是 1。",
		},
	},
	"candidates": {
		noun: Text{En: "given candidates", Zh: "给定候选数"}, title: Text{En: "Sukaku", Zh: "候选数"},
		rule:   Text{En: "A cell with small bold digits holds one of them.", Zh: "印有粗体小数字的格子只能填其中之一。"},
		valued: Text{En: "given candidates %s", Zh: "给定候选数 %s"},
	},

	"little-killer": {
		noun: Text{En: "little killer", Zh: "小杀手"}, title: Text{En: "Little Killer", Zh: "小杀手"},
		rule: Text{
			En: "A number with an arrow is the sum of the diagonal it points along, where digits may repeat.",
			Zh: "带箭头的数是所指斜线上的数字之和，数字可以重复。",
		},
		valued: Text{En: "little killer of %s", Zh: "和为 %s 的小杀手"},
	},
	"sandwich": {
		noun: Text{En: "sandwich", Zh: "三明治"}, title: Text{En: "Sandwich", Zh: "三明治"},
		rule: Text{
			En: "A plain number outside is the sum of the digits between the 1 and the %s in its row or column.",
			Zh: "盘外不带框的数是该行或该列中夹在 1 和 %s 之间的数字之和。",
		},
		figures: func(digits int, _ sudoku.Clue) []any { return []any{sudoku.Symbol(uint8(digits))} },
		valued:  Text{En: "sandwich of %s", Zh: "和为 %s 的三明治"},
	},
	"x-sum": {
		noun: Text{En: "X-sum", Zh: "前 X 和"}, title: Text{En: "X-sum", Zh: "前 X 和"},
		rule: Text{
			En: "A circled number outside is the sum of the first X digits from there, where X is the first digit.",
			Zh: "盘外圆圈中的数是从该侧起前 X 个数字之和，X 是第一个数字。",
		},
		valued: Text{En: "X-sum of %s", Zh: "值为 %s 的前 X 和"},
	},
	"skyscraper": {
		noun: Text{En: "skyscraper clue", Zh: "摩天楼提示"}, title: Text{En: "Skyscraper", Zh: "摩天楼"},
		rule: Text{
			En: "A boxed number outside counts the digits seen from there: a higher digit hides the lower ones behind it.",
			Zh: "盘外方框中的数是从该侧能看到的数字个数：大数会挡住后面较小的数。",
		},
		valued: Text{En: "skyscraper clue of %s", Zh: "值为 %s 的摩天楼提示"},
	},
	"numbered-room": {
		noun: Text{En: "numbered room", Zh: "房间号"}, title: Text{En: "Numbered-rooms", Zh: "房间号"},
		rule: Text{
			En: "A digit in a house outside is the Xth digit from there, where X is the first digit.",
			Zh: "盘外小房子中的数是从该侧起的第 X 个数字，X 是第一个数字。",
		},
		valued: Text{En: "numbered room of %s", Zh: "值为 %s 的房间号"},
	},

	"diagonal": {
		noun: Text{En: "diagonal", Zh: "主对角线"}, title: titleDiagonals,
		rule: Text{En: "No digit repeats on the diagonal from the top left.", Zh: "从左上角出发的对角线上数字不重复。"},
	},
	"anti-diagonal": {
		noun: Text{En: "anti-diagonal", Zh: "副对角线"}, title: titleDiagonals,
		rule: Text{En: "No digit repeats on the diagonal from the top right.", Zh: "从右上角出发的对角线上数字不重复。"},
	},
	"anti-knight": {
		noun: Text{En: "anti-knight rule", Zh: "无马规则"}, title: Text{En: "Anti-knight", Zh: "无马"},
		rule: Text{En: "Cells a chess knight’s move apart hold different digits.", Zh: "相隔一个马步的两格数字不同。"},
	},
	"anti-king": {
		noun: Text{En: "anti-king rule", Zh: "无缘规则"}, title: Text{En: "Anti-king", Zh: "无缘"},
		rule: Text{En: "Cells that touch, even at a corner, hold different digits.", Zh: "相邻（包括斜向相邻）的两格数字不同。"},
	},
	"disjoint-groups": {
		noun: Text{En: "disjoint groups rule", Zh: "同位规则"}, title: Text{En: "Disjoint", Zh: "同位"},
		rule: Text{En: "Cells at the same place in their boxes hold different digits.", Zh: "各宫中位置相同的格子数字不同。"},
	},
	"non-consecutive": {
		noun: Text{En: "non-consecutive rule", Zh: "不连续规则"}, title: Text{En: "Non-consecutive", Zh: "不连续"},
		rule: Text{En: "Cells that share a side with no dot on it never differ by 1.", Zh: "共边且中间没有圆点的两格，数字不能相差 1。"},
	},
	"negative-ratio": {
		noun: Text{En: "no-doubles rule", Zh: "黑点全标规则"}, title: titleKropki,
		rule: Text{En: "Of two cells that share a side with no dot on it, neither is twice the other.", Zh: "共边且中间没有圆点的两格，数字不能成两倍关系。"},
	},
	"negative-dot-ratios": {
		noun: Text{En: "all-ratios rule", Zh: "倍数全标规则"}, title: titleKropki,
		rule: Text{
			En: "Cells that share a side with no dot on it are in no ratio that a black dot has (1:2 if there is none).",
			Zh: "共边且中间没有圆点的两格，数字不能成任何黑点所示的倍数关系（没有黑点时为两倍）。",
		},
	},
	"negative-xv": {
		noun: Text{En: "negative XV rule", Zh: "XV 全标规则"}, title: titleXV,
		rule: Text{En: "Cells that share a side with no X or V on it add up to neither 5 nor 10.", Zh: "共边且中间没有 X 或 V 的两格，数字之和不能是 5 或 10。"},
	},
}
