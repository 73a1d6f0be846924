package msg

import (
	"fmt"
	"time"
)

// The controls.
var (
	PlayNewGame       = Text{En: "New game", Zh: "新游戏"}
	PlayMore          = Text{En: "More", Zh: "更多"}
	PlayTime          = Text{En: "Time played", Zh: "用时"}
	PlayPause         = Text{En: "Pause", Zh: "暂停"}
	PlayPaused        = Text{En: "Paused", Zh: "已暂停"}
	PlayResume        = Text{En: "Resume", Zh: "继续"}
	PlayMode          = Text{En: "What a digit key does", Zh: "数字键的作用"}
	PlayModeDigit     = Text{En: "Digit", Zh: "数字"}
	PlayModeCorner    = Text{En: "Corner", Zh: "角标"}
	PlayModeCentre    = Text{En: "Centre", Zh: "中标"}
	PlayModePaint     = Text{En: "Colour", Zh: "涂色"}
	PlayKeypad        = Text{En: "Keypad", Zh: "数字键盘"}
	PlayKeyLeft       = Text{En: "%s, %s left", Zh: "%s，还剩 %s 个"}
	PlayUndo          = Text{En: "Undo", Zh: "撤销"}
	PlayRedo          = Text{En: "Redo", Zh: "重做"}
	PlayErase         = Text{En: "Erase", Zh: "擦除"}
	PlayHint          = Text{En: "Hint", Zh: "提示"}
	PlayCheck         = Text{En: "Check", Zh: "检查"}
	PlayCandidates    = Text{En: "Marks", Zh: "候选数"}
	PlayCandidatesTip = Text{En: "Fill in the marks of all candidates", Zh: "填入所有候选数"}
	PlayRestart       = Text{En: "Restart", Zh: "重来"}
	PlaySolve         = Text{En: "Solve", Zh: "解答"}
	PlaySolveAsk      = Text{En: "Show the solution?", Zh: "显示答案？"}
	PlaySolveCost     = Text{En: "This fills in every cell, and the game no longer counts for a best time.", Zh: "这会填满所有格子，本局也不再计入最佳成绩。"}
	PlaySolveShow     = Text{En: "Show it", Zh: "显示答案"}
	PlayWatch         = Text{En: "Watch", Zh: "看求解"}
	PlayWatchTip      = Text{En: "Watch the SAT solver go on from this position", Zh: "观看 SAT 求解器从当前局面继续求解"}
	PlayReveal        = Text{En: "Reveal the selected cell", Zh: "揭示所选格子"}
	PlayBack          = Text{En: "Back to my first mistake", Zh: "回到第一次出错前"}
	PlayClearMarks    = Text{En: "Clear all marks", Zh: "清除所有标记"}
)

// Help and hints.
var (
	PlayNoMistake  = Text{En: "No mistakes so far. Cells to go: %d.", Zh: "目前没有错误，还剩 %d 格。"}
	PlayNoClash    = Text{En: "None of your digits breaks a rule.", Zh: "你填的数字没有违反规则。"}
	PlayOneMistake = Text{En: "One digit is wrong.", Zh: "有 1 个数字填错了。"}
	PlayMistakes   = Text{En: "%d digits are wrong.", Zh: "有 %d 个数字填错了。"}
	PlayWentBack   = Text{
		En: "You are back before your first mistake. Moves undone: %d.",
		Zh: "已回到第一次出错之前，撤销了 %d 步。",
	}
	PlayRestarted   = Text{En: "The board is clear. Undo brings your moves back.", Zh: "盘面已清空，撤销即可恢复。"}
	PlaySelectFirst = Text{En: "First select the cell that you want revealed.", Zh: "请先选中要揭示的格子。"}
	PlayHintPending = Text{En: "Looking for the easiest step…", Zh: "正在寻找最简单的一步…"}
	PlayHintWhere   = Text{En: "Where to look", Zh: "看哪里"}
	PlayHintStage   = Text{En: "%d of %d", Zh: "%d / %d"}
	PlayHintWhich   = Text{En: "Which technique?", Zh: "用什么技巧？"}
	PlayHintWhy     = Text{En: "Show me why", Zh: "查看推理"}
	PlayHintApply   = Text{En: "Apply", Zh: "应用"}
	PlayHintWatch   = Text{En: "Watch the proof", Zh: "观看证明"}
)

// The finish.
var (
	PlaySolvedIn     = Text{En: "Solved in %s", Zh: "完成！用时 %s"}
	PlaySolvedForYou = Text{En: "Here is the solution", Zh: "这是答案"}
	PlayUndoSolve    = Text{En: "Undo takes you back to your own game.", Zh: "撤销即可回到你自己的对局。"}
	PlayWithHelp     = Text{
		En: "Well done. With help, the time does not count as a best time.",
		Zh: "做得好。因为用过帮助，本局不计入最佳成绩。",
	}
	PlayWellDone  = Text{En: "Well done: every cell is right.", Zh: "做得好，每一格都正确。"}
	PlayFirstTime = Text{En: "Your first at this level, and the time to beat.", Zh: "这是你在此难度的首个成绩。"}
	PlayNewBest   = Text{En: "A new best time! It was %s.", Zh: "新纪录！之前的最佳成绩是 %s。"}
	PlayBestIs    = Text{En: "Well done. Your best time is %s.", Zh: "做得好。你的最佳成绩是 %s。"}
	PlayAgain     = Text{En: "Play another", Zh: "再来一局"}
	PlayTimes     = Text{En: "Best times", Zh: "最佳成绩"}
	PlayNoTimes   = Text{En: "No best times yet", Zh: "还没有成绩"}
	PlayTimesRule = Text{
		En: "A puzzle generated at a level counts when you first finish it, without a hint or other help.",
		Zh: "按难度生成的谜题，首次完成且未用提示或其他帮助，即可计入成绩。",
	}
	PlayClearTimes   = Text{En: "Clear the record of %s, %s", Zh: "清除%s（%s）的成绩"}
	PlayTimesCleared = Text{En: "Records cleared: %d", Zh: "已清除 %d 项成绩"}
	PlayGamesDeleted = Text{En: "Games deleted: %d", Zh: "已删除 %d 局"}
	PlayPuzzle       = Text{En: "Puzzle", Zh: "谜题"}
	PlayBest         = Text{En: "Best", Zh: "最佳"}
	PlayFinished     = Text{En: "Finished", Zh: "已完成"}
)

// Choosing and making a puzzle.
var (
	PlayChoose         = Text{En: "Choose a puzzle", Zh: "选择谜题"}
	PlayGroupLines     = Text{En: "Lines", Zh: "线条"}
	PlayGroupMarks     = Text{En: "Sums and marks", Zh: "和值与标记"}
	PlayGroupShapes    = Text{En: "Shapes and moves", Zh: "区域与棋步"}
	PlayGroupSizes     = Text{En: "Smaller and larger", Zh: "大小盘面"}
	PlayLevel          = Text{En: "Level", Zh: "难度"}
	PlayOptions        = Text{En: "Holes and symmetry", Zh: "空格数与对称"}
	PlayHoles          = Text{En: "Number of holes", Zh: "空格数"}
	PlayHolesHint      = Text{En: "The exact number of blank cells, in place of a level. It sets no best time.", Zh: "指定空格的确切数量，代替难度；不计入最佳成绩。"}
	PlayHolesWhole     = Text{En: "Give a whole number from 1 up, or leave this empty.", Zh: "请输入不小于 1 的整数，或留空。"}
	PlayHolesUnreached = Text{
		En: "No puzzle with %d holes and one solution was found. The most reached was %d.",
		Zh: "没有找到有 %d 个空格且解唯一的谜题，最多挖到 %d 个。",
	}
	PlayHolesImpossible = Text{
		En: "No puzzle of this kind has %d holes and one solution.",
		Zh: "这种谜题不可能有 %d 个空格且解唯一。",
	}
	PlaySymmetric  = Text{En: "Symmetric clues", Zh: "已知数对称分布"}
	PlayDaily      = Text{En: "Daily puzzle", Zh: "每日一题"}
	PlayDailyLabel = Text{En: "Daily · %s", Zh: "每日 · %s"}
	PlayStart      = Text{En: "Start", Zh: "开始"}
	PlayStarted    = Text{En: "New game: %s", Zh: "新游戏：%s"}
	PlayMaking     = Text{En: "Making a puzzle: %s", Zh: "正在生成%s"}
	PlayProgress   = Text{En: "Progress", Zh: "进度"}
	PlayAttempt    = Text{En: "Attempt %d", Zh: "第 %d 次尝试"}
	PlayNoGame     = Text{En: "No game yet", Zh: "还没有对局"}
)

// Clock writes a time played, such as 4:07 or 1:04:07.
func Clock(played time.Duration) string {
	seconds := int(played.Seconds())
	if played < time.Hour {
		return fmt.Sprintf("%d:%02d", seconds/60, seconds%60)
	}
	return fmt.Sprintf("%d:%02d:%02d", seconds/3600, seconds/60%60, seconds%60)
}
