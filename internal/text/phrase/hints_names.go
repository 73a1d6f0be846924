package phrase

// HintLevels names the levels, by technique.Level.
var HintLevels = map[string]Text{
	"easy":   {En: "Easy", Zh: "简单"},
	"medium": {En: "Medium", Zh: "中等"},
	"hard":   {En: "Hard", Zh: "困难"},
	"expert": {En: "Expert", Zh: "专家"},
	"evil":   {En: "Evil", Zh: "骨灰"},
}

// HintTechnique is a technique's customary name and its general idea.
type HintTechnique struct{ Name, Idea Text }

// HintTechniques describes the techniques, by technique.Technique.
var HintTechniques = map[string]HintTechnique{
	"wrong-digit": {Text{En: "Wrong digit", Zh: "填错的数字"}, Text{
		En: "A digit on the board is not part of the solution, so nothing that follows from it can be trusted.",
		Zh: "盘面上有数字与答案不符，由它推出的结论都不可靠。"}},
	"missing-candidate": {Text{En: "Missing candidate", Zh: "遗漏的候选数"}, Text{
		En: "A cell's pencil marks leave out the digit that belongs there.",
		Zh: "有格子的候选数里少了它该填的数字。"}},
	"last-cell": {Text{En: "Last cell", Zh: "最后一格"}, Text{
		En: "A region with one empty cell lacks just one digit.",
		Zh: "区域里只剩一个空格时，填入唯一缺少的数字。"}},
	"hidden-single": {Text{En: "Hidden single", Zh: "排除法"}, Text{
		En: "A region needs every digit. Find one that has a single place left.",
		Zh: "每个区域都要包含所有数字。找出只剩一个位置可填的数字。"}},
	"naked-single": {Text{En: "Naked single", Zh: "唯一余数"}, Text{
		En: "Find a cell where every digit but one is ruled out.",
		Zh: "找出只剩一个数字可填的格子。"}},
	"direct-pointing": {Text{En: "Direct pointing", Zh: "宫区块排除"}, Text{
		En: "A digit confined to one line of a box blocks the rest of that line, which leaves it one place in another box.",
		Zh: "某数字在一宫内只能落在同一行（列），便排除了该行（列）的其余位置，使它在另一宫只剩一处。"}},
	"direct-claiming": {Text{En: "Direct claiming", Zh: "行列区块排除"}, Text{
		En: "A digit confined to one box of a line blocks the rest of that box, which leaves it one place in another line.",
		Zh: "某数字在一行（列）内只能落在同一宫，便排除了该宫的其余位置，使它在另一行（列）只剩一处。"}},
	"direct-hidden-pair": {Text{En: "Direct hidden pair", Zh: "数对占位"}, Text{
		En: "Two digits take up two cells of a region, which leaves a third digit one place.",
		Zh: "两个数字占住区域里的两格，使另一个数字只剩一处可填。"}},
	"direct-hidden-triple": {Text{En: "Direct hidden triple", Zh: "三数组占位"}, Text{
		En: "Three digits take up three cells of a region, which leaves a fourth digit one place.",
		Zh: "三个数字占住区域里的三格，使另一个数字只剩一处可填。"}},
	"pointing": {Text{En: "Pointing", Zh: "宫区块"}, Text{
		En: "A digit confined to one line of a box cannot be elsewhere in that line.",
		Zh: "某数字在一宫内只能落在同一行（列）时，该行（列）的其他格不能填它。"}},
	"claiming": {Text{En: "Claiming", Zh: "行列区块"}, Text{
		En: "A digit confined to one box of a line cannot be elsewhere in that box.",
		Zh: "某数字在一行（列）内只能落在同一宫时，该宫的其他格不能填它。"}},
	"intersection": {Text{En: "Region intersection", Zh: "广义区块"}, Text{
		En: "A cell that sees every place of a digit in some region cannot hold that digit.",
		Zh: "能同时看到某数字在一个区域内所有位置的格子，不能填这个数字。"}},
	"naked-pair":    {Text{En: "Naked pair", Zh: "显性数对"}, hintNakedIdea},
	"naked-triple":  {Text{En: "Naked triple", Zh: "显性三数组"}, hintNakedIdea},
	"naked-quad":    {Text{En: "Naked quad", Zh: "显性四数组"}, hintNakedIdea},
	"hidden-pair":   {Text{En: "Hidden pair", Zh: "隐性数对"}, hintHiddenIdea},
	"hidden-triple": {Text{En: "Hidden triple", Zh: "隐性三数组"}, hintHiddenIdea},
	"hidden-quad":   {Text{En: "Hidden quad", Zh: "隐性四数组"}, hintHiddenIdea},
	"x-wing":        {Text{En: "X-wing", Zh: "二链列（X-Wing）"}, hintFishIdea},
	"swordfish":     {Text{En: "Swordfish", Zh: "三链列（剑鱼）"}, hintFishIdea},
	"jellyfish":     {Text{En: "Jellyfish", Zh: "四链列（水母）"}, hintFishIdea},
	"skyscraper": {Text{En: "Skyscraper", Zh: "摩天楼"}, Text{
		En: "Two parallel lines have two places each for a digit, and one end of each is level. One of the other ends holds it.",
		Zh: "某数字在两条平行线上各有两个位置，且有一端对齐，那么另两端至少有一个是它。"}},
	"two-string-kite": {Text{En: "Two-string kite", Zh: "双线风筝"}, Text{
		En: "A row and a column have two places each for a digit, and meet in a box. One of the far ends holds it.",
		Zh: "某数字在一行和一列上各有两个位置，且各有一端在同一宫，那么另两端至少有一个是它。"}},
	"turbot-fish": {Text{En: "Turbot fish", Zh: "多宝鱼"}, Text{
		En: "Two regions have two places each for a digit, and one end of each sees the other. One of the far ends holds it.",
		Zh: "某数字在两个区域里各有两个位置，且各有一端互相看得到，那么另两端至少有一个是它。"}},
	"grouped-turbot-fish": {Text{En: "Grouped turbot fish", Zh: "区块多宝鱼"}, Text{
		En: "Two regions cannot both have a digit in a third one, so one has it outside. The empty rectangle is an example.",
		Zh: "两个区域不能都把某数字放在第三个区域里，所以至少有一个放在它之外。空矩形就是一例。"}},
	"xy-wing": {Text{En: "XY-wing", Zh: "XY 翼（XY-Wing）"}, Text{
		En: "A cell with two candidates sees two others. Whichever digit it takes, one of those becomes the same third digit.",
		Zh: "一个双值格看到另两个双值格。无论它填哪个数，那两格中总有一格是同一个第三数字。"}},
	"xyz-wing": {Text{En: "XYZ-wing", Zh: "XYZ 翼（XYZ-Wing）"}, Text{
		En: "A cell with three candidates sees two cells with two of them each. One of the three holds the digit they share.",
		Zh: "一个三值格看到两个双值格，三格中必有一格是它们共有的数字。"}},
	"wxyz-wing":  {Text{En: "WXYZ-wing", Zh: "WXYZ 翼（WXYZ-Wing）"}, hintLargeWingIdea},
	"vwxyz-wing": {Text{En: "VWXYZ-wing", Zh: "VWXYZ 翼（VWXYZ-Wing）"}, hintLargeWingIdea},
	"unique-rectangle": {Text{En: "Unique rectangle", Zh: "唯一矩形"}, Text{
		En: "The puzzle has one solution, so four cells cannot end up with two digits that could change places.",
		Zh: "题目只有一个解，所以四个格子不能只填两个可以互换的数字。"}},
	"unique-loop": {Text{En: "Unique loop", Zh: "唯一环"}, Text{
		En: "The puzzle has one solution, so a loop of cells cannot end up with two digits that could change places.",
		Zh: "题目只有一个解，所以一圈格子不能只填两个可以互换的数字。"}},
	"bug": {Text{En: "BUG (bivalue universal grave)", Zh: "全双值坟墓（BUG）"}, Text{
		En: "The puzzle has one solution, so it cannot come down to two candidates a cell with each twice in every region.",
		Zh: "题目只有一个解，所以盘面不能变成每格两个候选数、每个候选数在各区域恰好出现两次。"}},
	"x-chain": {Text{En: "X-chain", Zh: "同数链（X 链）"}, Text{
		En: "Follow one digit through regions where it has two places. If one end of the chain is false, the other is true.",
		Zh: "沿着某数字只有两个位置的区域一路推下去：链的一端为假，另一端就为真。"}},
	"xy-chain": {Text{En: "XY-chain", Zh: "双值格链（XY 链）"}, Text{
		En: "Follow cells with two candidates, each forcing the next. If one end of the chain is false, the other is true.",
		Zh: "沿着双值格一格推一格：链的一端为假，另一端就为真。"}},
	"alternating-chain": {Text{En: "Alternating inference chain", Zh: "交替推理链（AIC）"}, Text{
		En: "Take turns between “one of these two is true” and “not both”. If one end of the chain is false, the other is true.",
		Zh: "交替使用强链（至少一个为真）和弱链（不能同真）：链的一端为假，另一端就为真。"}},
	"nishio": {Text{En: "Nishio", Zh: "西尾试数法（Nishio）"}, Text{
		En: "Try a digit in one place and follow that digit alone, until some region has no room for it.",
		Zh: "在一处试填某数字，只追踪这个数字，直到某个区域放不下它。"}},
	"forcing-chain": {Text{En: "Forcing chain", Zh: "强制链"}, Text{
		En: "Try a candidate and follow several chains from it, which together empty a cell or leave a digit no place.",
		Zh: "假设一个候选数成立，由它引出的几条链合起来使某格无数可填，或某数无处可放。"}},
	"dynamic-chain": {Text{En: "Dynamic forcing chain", Zh: "动态强制链"}, Text{
		En: "Try a candidate and keep solving, each step building on all before it, until a rule breaks.",
		Zh: "假设一个候选数成立并继续推下去，每一步都利用之前的全部结论，直到出现矛盾。"}},
	"combined-sums": {Text{En: "Combined sums", Zh: "和式相加"}, Text{
		En: "Add and subtract the sums of clues and whole regions, so that most cells cancel. What is left may be a tight squeeze.",
		Zh: "把线索的和与完整区域的总和相加减，让大部分格子抵消，剩下的格子往往没有多少余地。"}},
	"smallest-reason": {Text{En: "Smallest reason", Zh: "最小理由"}, Text{
		En: "Each of these rules allows a candidate that together they do not. Suppose it, and follow just these rules to a dead end.",
		Zh: "有的候选数每条规则单独都允许，合起来却不行。假设它成立，只用这几条规则推出矛盾。"}},
	"sat-refutation": {Text{En: "SAT refutation", Zh: "SAT 反证"}, Text{
		En: "No pattern or chain is left to find. The SAT solver tries a candidate and proves that no solution has it.",
		Zh: "已经找不到任何定式或链。SAT 求解器假设一个候选数成立，并证明这样无解。"}},
	"cage-remainder": {Text{En: "Last cell of a sum", Zh: "求和补差"}, Text{
		En: "A sum with one empty cell left tells that cell's digit.",
		Zh: "只剩一个空格时，用和减去已填的数字即可。"}},
	"cage-single": {Text{En: "Only digit that fits the sum", Zh: "和值唯余"}, Text{
		En: "Only some digits can make a sum. Find a cell where just one of them is possible.",
		Zh: "能凑出一个和的数字有限。找出其中只剩一个可填的格子。"}},
	"cage-combination": {Text{En: "Sum combinations", Zh: "和值组合"}, Text{
		En: "List the sets of different digits that make the sum. A digit in none of them is out.",
		Zh: "列出能凑出这个和的所有不重复数字组合，不在任何组合里的数字都可以删去。"}},
	"same-digit": {Text{En: "The same digit", Zh: "同数格"}, Text{
		En: "Ask where a cell's digit goes in another region. If it has one place there, the two cells hold the same digit, whatever that is.",
		Zh: "想想某一格的数字在另一个区域里能放在哪。如果只有一处，那么不管它是几，这两格的数字都相同。"}},
	"same-sets": {Text{En: "Sets with the same digits", Zh: "集合等价"}, Text{
		En: "Equally many regions hold the same digits. Take away the cells that they share, and what is left over still does.",
		Zh: "个数相同的两组区域含有同样的数字。去掉它们共有的格子，剩下的两部分仍含有同样的数字。"}},
	"joined-clues": {Text{En: "Joined clues", Zh: "相连线索"}, Text{
		En: "Clues that share cells act as one long clue, which can be filled in only a few ways.",
		Zh: "共用格子的几条线索可以看成一条长线索，它的填法只有少数几种。"}},
	"digit-count": {Text{En: "Counting a kind of digit", Zh: "分类计数"}, Text{
		En: "A region has only so many odd, even, low or high digits, or of any few. If its clues need them all, its other cells get none.",
		Zh: "一个区域里的奇数、偶数、小数、大数或任意几个数字都是有限的。如果线索把它们用完了，其余格就不能再填。"}},
	"class-colouring": {Text{En: "Colouring by kind of digit", Zh: "分类染色"}, Text{
		En: "Some clues pass on whether a digit is odd or even, low or high. Colour the cells by kind, and see if a region runs short.",
		Zh: "有些线索会传递数字的奇偶或大小。按类别给格子染色，看看哪个区域的数字不够用。"}},
	"least-and-most": {Text{En: "The least and the most", Zh: "最小和与最大和"}, Text{
		En: "Add several sums up. If the least that one side can be is near the most that the other can, every cell is near its limit.",
		Zh: "把几个和加在一起。如果一边的最小值已接近另一边的最大值，每一格就都只能接近它的极限。"}},
	"cage-fit": {Text{En: "Fitting a combination", Zh: "组合试配"}, Text{
		En: "A candidate stays only if the other cells' candidates can complete the sum.",
		Zh: "只有当其余格的候选数能配合凑出和时，一个候选数才能保留。"}},
	"cage-pointing": {Text{En: "Digit needed by a sum", Zh: "必含数区块"}, Text{
		En: "A digit that every combination needs cannot be in a cell that sees all its places.",
		Zh: "每种组合都含有的数字，不能出现在同时看到它所有位置的格子里。"}},
	"innies": {Text{En: "Rule of 45: innies", Zh: "45 法则（内格）"}, Text{
		En: "Whole regions have a known total. Take away the cages inside them to get the sum of the cells left over.",
		Zh: "完整区域的总和是已知的，减去完全在其中的笼，就得到剩余格子的和。"}},
	"outies": {Text{En: "Rule of 45: outies", Zh: "45 法则（外格）"}, Text{
		En: "Whole regions have a known total. Take it from the cages that cover them to get the sum of what sticks out.",
		Zh: "完整区域的总和是已知的，用覆盖它的各笼之和减去总和，就得到伸出去的格子的和。"}},
	"inequality-bounds": {Text{En: "Inequality bounds", Zh: "大小范围"}, Text{
		En: "Along a run of signs, each cell needs room for the smaller digits before it and the larger ones after it.",
		Zh: "沿着一串大小号，每一格都要给比它小和比它大的格子留出数字。"}},
	"clue-limits": {Text{En: "What a clue allows", Zh: "线索限定"}, Text{
		En: "Take one clue by itself. A candidate stays only if the clue's other cells can go along with it.",
		Zh: "单看一条线索：只有当它的其余格能够配合时，一个候选数才能保留。"}},
	"clue-fit": {Text{En: "Fitting a clue", Zh: "线索试配"}, Text{
		En: "Try the ways to fill one clue, with different digits in cells that see each other. A candidate in none is out.",
		Zh: "列出一条线索的各种填法，互相看得到的格子不能重复。不在任何填法里的候选数都可以删去。"}},
	"clue-pointing": {Text{En: "Digit needed by a clue", Zh: "线索必含数"}, Text{
		En: "A digit that a clue cannot do without cannot be in a cell that sees all its places there.",
		Zh: "一条线索必须用到的数字，不能出现在同时看到它所有位置的格子里。"}},
}

var (
	hintNakedIdea = Text{
		En: "Cells that see each other and have only as many digits between them use those digits up.",
		Zh: "互相看得到的几个格子合起来只有同样多的候选数时，这些数字就被它们占用了。"}
	hintHiddenIdea = Text{
		En: "Digits with only as many places between them in a region leave those cells no room for others.",
		Zh: "几个数字在区域内合起来只有同样多的位置时，这些格子就不能再填别的数字。"}
	hintFishIdea = Text{
		En: "If a digit's places in some rows lie in only as many columns, it is used up in those columns; and vice versa.",
		Zh: "某数字在几行里的位置只落在同样多的列上时，这些列的其他格不能填它；行列互换亦然。"}
	hintLargeWingIdea = Text{
		En: "Some cells have one digit to spare, and a cell with two candidates may take it away. Either way one digit is placed.",
		Zh: "几个格子只多出一个候选数，而一个双值格可能把它拿走。两种情况下，同一个数字都会出现。"}
)
