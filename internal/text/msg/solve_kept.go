package msg

// Replacing work, and getting it back.
var (
	SolveReplaced       = Text{En: "Replaced %s.", Zh: "已替换 %s。"}
	SolveCleared        = Text{En: "Cleared %s.", Zh: "已清空 %s。"}
	SolveRemoved        = Text{En: "Removed %s.", Zh: "已移除 %s。"}
	SolveAnswerReplaced = Text{En: "Replaced the earlier answer for %s.", Zh: "已替换 %s 之前的答案。"}
	SolveRemove         = Text{En: "Remove from the list", Zh: "从列表中移除"}
	SolveStopAll        = Text{En: "Stop all", Zh: "全部停止"}
	SolveResume         = Text{En: "Resume", Zh: "继续"}

	SolveNotKept = Text{
		En: "%s was not kept: this browser keeps up to %s MiB of files. Drop it again to go on with it.",
		Zh: "%s 未能保存：浏览器最多保存 %s MiB 的文件。请重新拖入该文件以继续。",
	}
	SolveNotKeptBadge = Text{En: "File needed", Zh: "需要文件"}
	SolveChooseAgain  = Text{En: "Choose it again", Zh: "重新选择文件"}
	SolveFileDiffers  = Text{En: "%s has changed, so it is solved again.", Zh: "%s 已有改动，因此重新求解。"}
)

// Results and proofs whose formula is not certain.
var (
	SolveWhichFormula = Text{
		En: "The name of %s does not say for certain which formula it belongs to. Select that formula, or drop it here.",
		Zh: "无法从文件名确定 %s 属于哪个公式。请选择或拖入对应的公式。",
	}
	SolveCheckAgainst = Text{En: "Check against %s", Zh: "用 %s 验证"}
	SolveMoreWaiting  = Text{En: "More results and proofs that need a formula: %s", Zh: "另有 %s 个结果或证明需要对应的公式"}
	SolveAssumed      = Text{
		En: "It was checked against %s, which has another name. If it belongs to a different formula, drop that one.",
		Zh: "它是用 %s 验证的，但两者的文件名不同。如果它属于别的公式，请拖入那个公式。",
	}
)
