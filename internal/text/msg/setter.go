package msg

import "github.com/satdoku/satdoku/sudoku"

// The setter's tools.
var (
	SetterOpen           = Text{En: "Set a puzzle", Zh: "出题"}
	SetterEdit           = Text{En: "Edit a copy of this puzzle", Zh: "编辑这道题的副本"}
	SetterTools          = Text{En: "Draw", Zh: "绘制"}
	SetterToolIs         = Text{En: "Drawing: %s. Choose another tool", Zh: "正在绘制：%s。选择其他工具"}
	SetterGivens         = Text{En: "Givens", Zh: "已知数"}
	SetterRegions        = Text{En: "Regions", Zh: "区域"}
	SetterGrid           = Text{En: "The grid", Zh: "盘面"}
	SetterLines          = Text{En: "Lines", Zh: "线"}
	SetterCells          = Text{En: "On and between cells", Zh: "格内与格间"}
	SetterOutside        = Text{En: "Outside the grid", Zh: "盘面之外"}
	SetterWholeGrid      = Text{En: "Rules of the whole grid", Zh: "全盘规则"}
	SetterNewSize        = Text{En: "Start another, of size", Zh: "另起一题，尺寸为"}
	SetterCaption        = Text{En: "Title and rules text", Zh: "标题与规则说明"}
	SetterTitle          = Text{En: "Title", Zh: "标题"}
	SetterAuthor         = Text{En: "Setter", Zh: "作者"}
	SetterText           = Text{En: "Rules, in your own words", Zh: "用你自己的话说明规则"}
	SetterCaptionTooLong = Text{En: "Too long for a puzzle. It waits here until you shorten it.", Zh: "内容太长，尚未写入谜题；缩短之前会一直保留在这里。"}
	SetterDraftKept      = Text{En: "This is a new draft. The last one is in My games.", Zh: "这是新的草稿，上一份保存在“我的对局”中。"}
	SetterFinish         = Text{En: "Done", Zh: "完成"}
	SetterMisfit         = Text{En: "That does not fit.", Zh: "这样画不符合要求。"}
	SetterValue          = Text{En: "Now type its value.", Zh: "请输入它的数值。"}
	SetterValueHow       = Text{En: "Then type its value.", Zh: "然后输入数值。"}
	SetterValueMay       = Text{En: "Type a number to change its value.", Zh: "输入数字可以修改它的数值。"}
	SetterPillHow        = Text{En: "Type 2 or 3 for a wider circle.", Zh: "输入 2 或 3 可以把圆圈加宽。"}
	SetterKeys           = Text{
		En: "By keyboard: Shift+arrows or Space draws, Enter finishes, Delete erases, T opens the tools.",
		Zh: "键盘操作：Shift+方向键或空格键绘制，Enter 完成，Delete 擦除，T 打开工具。",
	}
	SetterRegionHow = Text{
		En: "Draw %d cells. They replace the regions that they overlap.",
		Zh: "画出 %d 个格子，它们将取代与之重叠的区域。",
	}
)

// SetterHow says how each shape of clue is drawn.
var SetterHow = map[sudoku.ClueShape]Text{
	sudoku.OneCell:         {En: "Tap its cell.", Zh: "点击它所在的格子。"},
	sudoku.OnSide:          {En: "Drag from a cell to its neighbour.", Zh: "从一个格子拖到相邻的格子。"},
	sudoku.OnCorner:        {En: "Drag across the corner of four cells.", Zh: "拖过四个格子的公共顶点。"},
	sudoku.CellBlock:       {En: "Drag from one corner of its nine cells to the opposite one.", Zh: "从九个格子的一角拖到对角。"},
	sudoku.CellGroup:       {En: "Drag over its cells, or tap each.", Zh: "拖过它的各个格子，或逐个点击。"},
	sudoku.CellLine:        {En: "Drag along it, or tap its cells in order.", Zh: "沿线拖动，或依次点击各格。"},
	sudoku.CircleAndShaft:  {En: "Drag from its circle to its tip.", Zh: "从圆圈拖到箭头尖端。"},
	sudoku.TwinGroups:      {En: "Draw one shape, then tap where its twin starts.", Zh: "先画出一个图形，再点击另一个图形的起点。"},
	sudoku.OutsideLine:     {En: "Drag from the edge into its row or column.", Zh: "从边缘沿所在的行或列向内拖动。"},
	sudoku.OutsideDiagonal: {En: "Drag from the edge into its diagonal.", Zh: "从边缘沿所在的斜线向内拖动。"},
}

// What the solver tells a setter.
var (
	SetterCandidates    = Text{En: "Candidates", Zh: "候选数"}
	SetterCandidatesTip = Text{En: "Show the digits that each cell holds in some solution, and cells that must match", Zh: "显示每个格子在某个解中可能填入的数字，以及必定同数的格子"}
	SetterSameCells     = Text{En: "Cells with the same colour and letter must hold the same digit.", Zh: "颜色和字母相同的格子，数字必定相同。"}
	SetterMakeUnique    = Text{En: "Add givens", Zh: "补足已知数"}
	SetterUnneeded      = Text{En: "Spare clues", Zh: "多余线索"}
	SetterWorking       = Text{En: "Working…", Zh: "正在计算…"}
	SetterConflict      = Text{En: "These cannot all hold: %s.", Zh: "以下线索无法同时成立：%s。"}
	SetterNoFilling     = Text{En: "These regions cannot be filled at all.", Zh: "这些区域本身就无法填满。"}
	SetterSpare         = Text{En: "Any one of these can go: %s.", Zh: "以下线索中的任意一条都可以去掉：%s。"}
	SetterAllNeeded     = Text{En: "Every given and clue is needed.", Zh: "每个已知数和每条线索都必不可少。"}
	SetterGivenAt       = Text{En: "the %s in %s", Zh: "%[2]s 的 %[1]s"}
	SetterAndMore       = Text{En: "%s and %d more", Zh: "%s，以及另外 %d 条"}
)
