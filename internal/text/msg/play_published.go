package msg

// Fog, and rules that were read but are not confirmed.
var (
	FogRule = Text{
		En: "Right digits lift the fog. You can write in a cell that it covers.",
		Zh: "填对数字即可驱散迷雾。被迷雾遮住的格子也可以填写。",
	}
	FogCell          = Text{En: "under fog", Zh: "在迷雾中"}
	FogManySolutions = Text{En: "This puzzle has more than one solution.", Zh: "这道谜题不止一个解。"}
	FogNoHint        = Text{
		En: "Satdoku finds no step from the clues that are wholly in sight. Look at those that run into the fog.",
		Zh: "Satdoku 从完整可见的线索中找不到下一步。请看看伸入迷雾的那些线索。",
	}

	ConfirmLead  = Text{En: "One solution, if Satdoku has read all the rules.", Zh: "如果 Satdoku 读到了全部规则，则恰有一个解。"}
	ConfirmTitle = Text{En: "Are these all the rules?", Zh: "这些是全部规则吗？"}
	ConfirmWhy   = Text{
		En: "Check, hints and Solve go by the rules that Satdoku read. If the setter has one more, they may mislead you.",
		Zh: "检查、提示和求解都以 Satdoku 读到的规则为准。如果作者还有别的规则，它们可能会误导你。",
	}
	ConfirmSetter  = Text{En: "The setter’s words", Zh: "作者的说明"}
	ConfirmNoWords = Text{En: "There are none. Look at what is drawn on the board.", Zh: "没有文字说明，请查看盘面上的图形。"}
	ConfirmRead    = Text{En: "What Satdoku read", Zh: "Satdoku 读到的规则"}
	ConfirmCompare = Text{En: "Compare the rules", Zh: "核对规则"}
	ConfirmYes     = Text{En: "These are all the rules", Zh: "这就是全部规则"}
	ConfirmNo      = Text{En: "Play without help", Zh: "不用帮助，继续玩"}

	AboutUnsettled = Text{
		En: "Satdoku could not find out quickly whether it has read all of this puzzle’s rules, so it gives no hints.",
		Zh: "Satdoku 无法很快确定是否读到了这道谜题的全部规则，因此不提供提示。",
	}
	DraftUnread = Text{
		En: "Some rules stand only in the text or the drawings, so Satdoku cannot tell how many solutions there are.",
		Zh: "有些规则只在文字或图形中，因此 Satdoku 无法判断有多少个解。",
	}
)
