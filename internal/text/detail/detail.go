// Package detail says just what is wrong in a puzzle's text. Each phrase ends a sentence of [text.Puzzle].
package detail

import "github.com/satdoku/satdoku/internal/text"

// The phrases, as errors' details.
var (
	OfClue           = text.Text{En: "%s: %s", Zh: "%s：%s"}
	WrongForm        = text.Text{En: "“%s” does not have the form that it should", Zh: "“%s”的格式不对"}
	TooDeep          = text.Text{En: "too deeply nested", Zh: "嵌套层数过多"}
	GivenTwice       = text.Text{En: "it is given twice", Zh: "它出现了两次"}
	LinkEndsEarly    = text.Text{En: "the link ends too soon", Zh: "链接不完整"}
	LinkGarbled      = text.Text{En: "some characters of the link are wrong", Zh: "链接中有些字符不对"}
	WantScalar       = text.Text{En: "found a list or an object where a number or a text belongs", Zh: "应为数字或文本的地方是列表或对象"}
	NotACell         = text.Text{En: "%.20s is not a cell", Zh: "%.20s 不是格子"}
	NoSuchCell       = text.Text{En: "%s is not a cell", Zh: "%s 不是格子"}
	GridNotSquare    = text.Text{En: "its grid does not have %d rows of %[1]d cells", Zh: "盘面不是 %d 行、每行 %[1]d 格"}
	TooManyClues     = text.Text{En: "%d clues are more than the limit of %d", Zh: "%d 条线索超过了 %d 条的上限"}
	TwoSigns         = text.Text{En: "%s and %s have two signs between them", Zh: "%s 与 %s 之间有两个不等号"}
	CluesTooLarge    = text.Text{En: "the clues need more than the limit of %d steps", Zh: "线索所需的步数超过了 %d 的上限"}
	NotAKind         = text.Text{En: "“%s” is not a kind of clue", Zh: "“%s”不是已知的线索类型"}
	BadClueColour    = text.Text{En: "%s has a colour that is not six or eight hex digits", Zh: "%s 的颜色不是六位或八位十六进制数"}
	SumsTooLarge     = text.Text{En: "the clues' sums are too many and too long: they need more than the limit of %d steps", Zh: "线索中的求和太多、太长，所需步数超过了 %d 的上限"}
	WantSwitch       = text.Text{En: "want %s=%s", Zh: "应写成 %s=%s"}
	NotCellRuns      = text.Text{En: "“%s” is not a list of cells such as r1c1r2c2 or r1c1-r1c4", Zh: "“%s”不是 r1c1r2c2 或 r1c1-r1c4 这样的格子列表"}
	CellOffBoard     = text.Text{En: "the board has no cell r%dc%d", Zh: "盘面上没有 r%dc%d 这一格"}
	NoStraightLine   = text.Text{En: "in “%s”, no straight line leads to %s", Zh: "在“%s”中，没有直线通向 %s"}
	NotANumber       = text.Text{En: "“%s” is not a number", Zh: "“%s”不是数字"}
	NotAShape        = text.Text{En: "“%s” is not a shape", Zh: "“%s”不是已知的图形"}
	DrawingOffBoard  = text.Text{En: "a %s needs places on or near the board", Zh: "图形 %s 的位置应在盘面上或盘面附近"}
	BadDrawingSize   = text.Text{En: "a %s has a size or an angle that is out of range", Zh: "图形 %s 的大小或角度超出范围"}
	BadDrawingEdge   = text.Text{En: "a %s has a border or dashes that are out of range", Zh: "图形 %s 的边框或虚线超出范围"}
	NotALayer        = text.Text{En: "“%s” is not a layer", Zh: "“%s”不是已知的图层"}
	BadPath          = text.Text{En: "a %s has path data that it cannot have", Zh: "图形 %s 的路径数据无效"}
	BadDrawingColour = text.Text{En: "a %s has a colour that is not six or eight hex digits", Zh: "图形 %s 的颜色不是六位或八位十六进制数"}
	NoBoxes          = text.Text{En: "%s has no boxes to replace", Zh: "%s 没有可替换的宫"}
	RegionIDCount    = text.Text{En: "%d region ids for %d cells", Zh: "有 %d 个区域编号，但有 %d 个格子"}
	RegionSize       = text.Text{En: "the region at %s has %d cells, not %d", Zh: "%s 所在的区域有 %d 格，而不是 %d 格"}
	NotPlaces        = text.Text{En: "“%s” is not a list of places such as r1c1r1c2", Zh: "“%s”不是 r1c1r1c2 这样的位置列表"}
	BoardTooLarge    = text.Text{En: "a board has sides of 1 to %d cells, %d to %d digits and up to %d regions", Zh: "盘面的边长应为 1 到 %d 格，使用 %d 到 %d 个数字，最多有 %d 个区域"}
	NoCells          = text.Text{En: "the board has no cells", Zh: "盘面上没有格子"}
	BadWidth         = text.Text{En: "the board needs a width that divides its %d places", Zh: "盘面的宽度应能整除它的 %d 个位置"}
	WantNumber       = text.Text{En: "want a number from %d to %d", Zh: "应为 %d 到 %d 的数"}
	NotAGroup        = text.Text{En: "“%s” is not a row, column, box, region or outline such as row:r1c1r1c2", Zh: "“%s”不是 row:r1c1r1c2 这样的行、列、宫、区域或轮廓"}
	NotCells         = text.Text{En: "“%s” is not a list of cells such as r1c1r1c2", Zh: "“%s”不是 r1c1r1c2 这样的格子列表"}
	KakuroSides      = text.Text{En: "a kakuro's sides are 2 to %d long, not %dx%d", Zh: "数和的边长应为 2 到 %d，而不是 %dx%d"}
	OnlyBlocks       = text.Text{En: "the board has only blocks", Zh: "盘面上只有黑格"}
	WantBlock        = text.Text{En: "%s must be a block: the top row and left column carry the sums", Zh: "%s 应为黑格：最上一行和最左一列用来写和"}
	RunTooLong       = text.Text{En: "%s has %d cells, more than there are digits", Zh: "%s 有 %d 格，比可用的数字还多"}
	NameTooLong      = text.Text{En: "a title or a setter's name is longer than the limit of %d characters", Zh: "标题或作者名超过了 %d 个字符的上限"}
	TextTooLong      = text.Text{En: "its text is longer than the limit of %d characters", Zh: "文字超过了 %d 个字符的上限"}
	TooManyDrawings  = text.Text{En: "it has more than the limit of %d drawings, or of %d places in them", Zh: "图形超过了 %d 个的上限，或其中的位置超过了 %d 个的上限"}
	SolutionUnfilled = text.Text{En: "the stored solution does not fill the board", Zh: "保存的答案没有填满盘面"}
	BadSymbols       = text.Text{En: "want %d different letters or digits as symbols", Zh: "应给出 %d 个不同的字母或数字作为符号"}
	BadFog           = text.Text{En: "the fog needs cells of the board, and at most %d triggers", Zh: "迷雾只能用盘面上的格子，最多有 %d 个触发条件"}
	NotDrawable      = text.Text{En: "“%s” is not a kind of clue that can be only drawn here", Zh: "“%s”在这里不是可以只画出而不生效的线索类型"}
	WantSums         = text.Text{En: "want %d sums, each above 0", Zh: "应给出 %d 个和，每个都大于 0"}
	WantKey          = text.Text{En: "want key=value with a kind of clue or one of the keys %s", Zh: "应写成 key=value，key 为线索类型或 %s 之一"}
	NeedsField       = text.Text{En: "it needs the field %s", Zh: "还需要字段 %s"}
	NotASum          = text.Text{En: "“%s” is not a sum", Zh: "“%s”不是和"}
	SumCount         = text.Text{En: "found %d sums, but the puzzle needs %d", Zh: "找到 %d 个和，但谜题需要 %d 个"}
	CharacterCount   = text.Text{En: "found %d characters, but the puzzle has %d cells", Zh: "找到 %d 个字符，但谜题有 %d 个格子"}
	NoCages          = text.Text{En: "%s takes no killer cages", Zh: "%s 不能带杀手笼"}
	SignOffBoard     = text.Text{En: "cell %d has a sign but no neighbour there", Zh: "第 %d 格有不等号，但那一侧没有相邻的格子"}
	NotASign         = text.Text{En: "“%s” is not a sign: want L, G or a dot", Zh: "“%s”不是不等号，应为 L、G 或句点"}
	NeedsSquare      = text.Text{En: "it needs a board of one square grid", Zh: "它需要单个正方形盘面"}
	NoCellNumber     = text.Text{En: "there is no cell %d", Zh: "没有第 %d 格"}
	NeedsValue       = text.Text{En: "it needs a value", Zh: "它需要一个数值"}
	TooManyValues    = text.Text{En: "it has %d values, and takes at most %d", Zh: "它有 %d 个数值，但最多只能有 %d 个"}
	ValueOutOfRange  = text.Text{En: "its value %d is not from %d to %d", Zh: "它的数值 %d 不在 %d 到 %d 之间"}
	NoSums           = text.Text{En: "the killer has no sums", Zh: "杀手数独没有给出和"}
	KillerCells      = text.Text{En: "the killer does not have 81 cells", Zh: "杀手数独不是 81 格"}
	BoardLength      = text.Text{En: "its board has %d characters, not 81 or 162", Zh: "盘面有 %d 个字符，而不是 81 或 162 个"}
	GameCells        = text.Text{En: "a game has %d cells, not 81", Zh: "有一局是 %d 格，而不是 81 格"}
	CellOutOfRange   = text.Text{En: "cell %d is out of range", Zh: "第 %d 格超出范围"}
	Unclosed         = text.Text{En: "it ends before its last bracket", Zh: "在最后一个括号之前就结束了"}
	UnclosedQuote    = text.Text{En: "a quote is never closed", Zh: "有引号没有闭合"}
	OnlyRegions      = text.Text{En: "it has regions but no cells", Zh: "只有区域，没有格子"}
	TooManyRegions   = text.Text{En: "it has more than the limit of %d regions", Zh: "区域超过了 %d 个的上限"}
	NoGrid           = text.Text{En: "it has no grid", Zh: "没有盘面"}
	PlaceCount       = text.Text{En: "it has %d places, not %d", Zh: "有 %d 个位置，而不是 %d 个"}
	StrayCandidate   = text.Text{En: "a candidate is out of its place", Zh: "有候选数不在它的位置上"}
	NoCandidate      = text.Text{En: "r%dc%d has no candidate", Zh: "r%dc%d 没有候选数"}
	CellCount        = text.Text{En: "it has %d cells, not %d", Zh: "有 %d 格，而不是 %d 格"}
	PartCount        = text.Text{En: "it has %d parts, not %d", Zh: "有 %d 个部分，而不是 %d 个"}
	StrayWall        = text.Text{En: "“%s” does not belong among its walls", Zh: "“%s”不应出现在区域边界中"}
	WallsUnfit       = text.Text{En: "its walls do not fit a %dx%d grid", Zh: "区域边界与 %dx%d 的盘面不符"}
	NotSoManyCells   = text.Text{En: "it does not have %d cells", Zh: "不是 %d 格"}
	CageTwoSums      = text.Text{En: "the cage of r%dc%d has two sums", Zh: "r%dc%d 所在的笼有两个和"}
	CageNoSum        = text.Text{En: "the cage of r%dc%d has no sum", Zh: "r%dc%d 所在的笼没有和"}
)
