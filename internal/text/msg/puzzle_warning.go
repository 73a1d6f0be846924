package msg

// What a file held beside its puzzle.
var (
	PuzzleUnread = Text{En: "A rule may be missing", Zh: "可能缺少规则"}

	PuzzleSavedGame = Text{
		En: "You have played this puzzle here, so your saved game is open. The file has other digits.",
		Zh: "你在这里玩过这道谜题，已打开保存的对局。文件中填有不同的数字。",
	}
	PuzzleTakeDigits = Text{En: "Use the file’s digits", Zh: "使用文件中的数字"}
)
