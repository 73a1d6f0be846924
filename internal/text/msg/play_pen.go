package msg

// The pen, and colours on single marks.
var (
	PenOpen    = Text{En: "Pen and coloured marks", Zh: "画笔与候选数涂色"}
	PenClose   = Text{En: "Put the pen away", Zh: "收起画笔"}
	PenTool    = Text{En: "What the pen does", Zh: "画笔的作用"}
	PenLines   = Text{En: "Line", Zh: "连线"}
	PenBorders = Text{En: "Border", Zh: "边线"}
	PenMarks   = Text{En: "Mark", Zh: "候选数"}

	PenLinesTip   = Text{En: "Drag from cell to cell. Tap for a circle or a cross.", Zh: "在格子之间拖动画线，轻点画圈或叉。"}
	PenBordersTip = Text{En: "Drag along the sides of cells, or tap one.", Zh: "沿格子的边拖动，或轻点一条边。"}
	PenMarksTip   = Text{En: "Select cells, then press the digit to colour.", Zh: "先选格子，再按要涂色的数字。"}

	PenKeys         = Text{En: "Pen: next tool, next colour", Zh: "画笔：切换工具、切换颜色"}
	PenKeysDraw     = Text{En: "Pen: draw a line or a border", Zh: "画笔：画连线或边线"}
	PenKeysDiagonal = Text{En: "Pen: draw a diagonal line", Zh: "画笔：画斜线"}
	PenKeysCross    = Text{En: "Pen: a cross on a side", Zh: "画笔：在边上画叉"}
	PenKeysCentre   = Text{En: "Pen: a circle or a cross in the cell", Zh: "画笔：在格内画圈或叉"}

	PenColouredMark = Text{En: "mark %s is %s", Zh: "候选数 %s 为%s"}
	PenLine         = Text{En: "%s line", Zh: "%s连线"}
	PenBorder       = Text{En: "%s border", Zh: "%s边线"}
	PenCross        = Text{En: "%s cross", Zh: "%s叉"}
	PenCircle       = Text{En: "%s circle", Zh: "%s圈"}
	PenTowards      = Text{En: "%s (%s)", Zh: "%s（%s）"}
)

// PenColours names the pen's colours.
var PenColours = [...]Text{{En: "green", Zh: "绿色"}, {En: "red", Zh: "红色"}, {En: "purple", Zh: "紫色"}, {En: "amber", Zh: "琥珀色"}}

// PenBearings names the directions, clockwise from the top.
var PenBearings = [...]Text{
	{En: "top", Zh: "上"}, {En: "top right", Zh: "右上"}, {En: "right", Zh: "右"}, {En: "bottom right", Zh: "右下"},
	{En: "bottom", Zh: "下"}, {En: "bottom left", Zh: "左下"}, {En: "left", Zh: "左"}, {En: "top left", Zh: "左上"},
}
