package msg

// What a setter publishes with a puzzle, and the way to other programs.
var (
	AboutBy  = Text{En: "by %s", Zh: "作者：%s"}
	AboutFog = Text{En: "This puzzle was set under fog, which is shown lifted.", Zh: "这道谜题原本有迷雾，这里已全部揭开。"}

	AboutAllRules = Text{En: "All rules", Zh: "全部规则"}
	AboutChecked  = Text{En: "What Satdoku checks", Zh: "Satdoku 检查的规则"}
	AboutProse    = Text{En: "Satdoku cannot check all of this puzzle’s rules.", Zh: "Satdoku 无法检查这道谜题的全部规则。"}
	AboutStored   = Text{
		En: "Satdoku cannot check all of this puzzle’s rules, so it goes by the setter’s solution.",
		Zh: "Satdoku 无法检查这道谜题的全部规则，因此以作者给出的答案为准。",
	}
	AboutNoHint = Text{
		En: "There are no hints here: Satdoku cannot check all the rules, so one could be wrong.",
		Zh: "这道谜题没有提示：Satdoku 无法检查全部规则，提示可能有误。",
	}
	AboutNoSolution = Text{
		En: "The setter stored no solution, and Satdoku cannot check all the rules.",
		Zh: "作者没有附上答案，而 Satdoku 无法检查全部规则。",
	}
	AboutNoClash = Text{
		En: "No rule that Satdoku can check is broken. The others are yours to check.",
		Zh: "没有违反 Satdoku 能检查的规则，其余规则请自行核对。",
	}

	ShareElsewhere = Text{En: "For SudokuPad and f-puzzles", Zh: "用于 SudokuPad 和 f-puzzles"}
	ShareSudokuPad = Text{En: "SudokuPad link", Zh: "SudokuPad 链接"}
)
