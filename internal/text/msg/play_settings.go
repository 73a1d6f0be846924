package msg

// The settings.
var (
	PlaySettings     = Text{En: "Settings", Zh: "设置"}
	PlayDigitFirst   = Text{En: "Digit first: choose a digit, then its cells", Zh: "数字优先：先选数字，再点格子"}
	PlayShowMistakes = Text{En: "Show mistakes at once", Zh: "立即显示错误"}
	PlayAutoClean    = Text{En: "Remove the marks that a digit rules out", Zh: "填数后自动清除相关标记"}
	PlayFixedMarks   = Text{En: "Keep each centre mark in a fixed place", Zh: "中标按数字固定位置排列"}
	PlayShowRegions  = Text{En: "Highlight the selected cell’s regions", Zh: "高亮所选格子所在的区域"}
	PlayShowDigit    = Text{En: "Highlight the selected digit", Zh: "高亮相同的数字"}
	PlayShowTimer    = Text{En: "Show the timer", Zh: "显示计时器"}
)

// The shortcut sheet.
var (
	PlayShortcuts  = Text{En: "Keyboard shortcuts", Zh: "键盘快捷键"}
	PlayKeyMove    = Text{En: "Move", Zh: "移动"}
	PlayKeyExtend  = Text{En: "Select more cells", Zh: "扩大选区"}
	PlayKeyAll     = Text{En: "Select all", Zh: "全选"}
	PlayKeyDigit   = Text{En: "Enter a digit", Zh: "填入数字"}
	PlayKeyCorner  = Text{En: "Corner mark", Zh: "角标"}
	PlayKeyCentre  = Text{En: "Centre mark", Zh: "中标"}
	PlayKeyModes   = Text{En: "Digit, corner, centre, colour", Zh: "数字、角标、中标、涂色"}
	PlayKeyHint    = Text{En: "Hint, next stage, apply", Zh: "提示、下一阶段、应用"}
	PlayKeyPaste   = Text{En: "Paste a puzzle", Zh: "粘贴谜题"}
	PlayKeyDismiss = Text{En: "Close or deselect", Zh: "关闭或取消选择"}
	PlayKeyMouse   = Text{
		En: "Drag, or click with Shift or %s, to select several cells; on a touch screen, press and hold. " +
			"Double-click a digit to select it everywhere. " +
			"On 16×16, A–G are digits, C too, and take Shift or %s for marks.",
		Zh: "拖动，或按住 Shift 或 %s 点击，可以选择多个格子；触屏上可长按。双击一个数字可选中所有相同的数字。" +
			"在 16×16 中，A–G（包括 C）是数字，配合 Shift 或 %s 可输入标记。",
	}
)
