package msg

// A link to a position.
var (
	PositionLink   = Text{En: "My position, with marks", Zh: "当前局面（含标记）"}
	PositionLabel  = Text{En: "Shared position", Zh: "分享的局面"}
	PositionApart  = Text{En: "This position is a game of its own. Yours is kept.", Zh: "这个局面已作为单独的对局打开，你自己的对局仍然保留。"}
	PositionMyGame = Text{En: "Open mine", Zh: "打开我的对局"}
)

// The savepoint.
var (
	SavepointSet     = Text{En: "Set a savepoint", Zh: "设置存档点"}
	SavepointMove    = Text{En: "Move the savepoint here", Zh: "把存档点移到这里"}
	SavepointDrop    = Text{En: "Remove the savepoint", Zh: "删除存档点"}
	SavepointBack    = Text{En: "Go back", Zh: "回存档点"}
	SavepointBackTip = Text{En: "Go back to the savepoint", Zh: "回到存档点"}
	SavepointKeys    = Text{En: "Set a savepoint, go back to it", Zh: "设置存档点、回到存档点"}
	SavepointMade    = Text{En: "Savepoint set. Try a guess: “Go back” returns here.", Zh: "已设置存档点。放心试填，按“回存档点”即可返回。"}
	SavepointDropped = Text{En: "The savepoint was removed.", Zh: "存档点已删除。"}
	SavepointNone    = Text{En: "There is no savepoint. S sets one.", Zh: "还没有存档点，按 S 可以设置。"}
	SavepointReached = Text{En: "You are at the savepoint.", Zh: "已回到存档点。"}
	SavepointGuess   = Text{En: "Back at the savepoint. Your guess was %s in %s.", Zh: "已回到存档点。你刚才在 %[2]s 试填了 %[1]s。"}
	BoardOnTrial     = Text{En: "since the savepoint", Zh: "存档点之后填入"}
)

// The selected cages.
var (
	CagesShow   = Text{En: "List the selected cages’ combinations", Zh: "列出所选笼的数字组合"}
	CagesTitle  = Text{En: "Combinations still open", Zh: "仍然可能的组合"}
	CagesTotal  = Text{En: "%d cages add up to %d", Zh: "%d 个笼的总和为 %d"}
	PlayZoomIn  = Text{En: "Zoom in", Zh: "放大盘面"}
	PlayZoomOut = Text{En: "Show the whole board", Zh: "显示整个盘面"}

	CagesSum    = Text{En: "%d in %d cells:", Zh: "%[2]d 格和为 %[1]d："}
	CagesAcross = Text{En: "%d across:", Zh: "横向和为 %d："}
	CagesDown   = Text{En: "%d down:", Zh: "纵向和为 %d："}
	CagesCell   = Text{En: "%d in 1 cell:", Zh: "1 格和为 %d："}
	CagesMore   = Text{En: "and %d more", Zh: "另有 %d 种"}
	CagesNone   = Text{En: "nothing fits", Zh: "没有可行的组合"}
)
