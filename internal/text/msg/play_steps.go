package msg

// A hint's frames, and the wait for a hard one.
var (
	HintDetails   = Text{En: "Spell it out", Zh: "展开细节"}
	HintNext      = Text{En: "Next", Zh: "下一步"}
	HintBack      = Text{En: "Back", Zh: "上一步"}
	HintFrameKeys = Text{En: "Step through a long hint", Zh: "逐步查看较长的提示"}
	HintTryingOne = Text{En: "Looking for a reason in one rule…", Zh: "正在寻找只用一条规则的理由…"}
	HintTrying    = Text{En: "Looking for a reason in %d rules…", Zh: "正在寻找只用 %d 条规则的理由…"}
	HintTryingAny = Text{En: "Looking for a reason in as few rules as will do…", Zh: "正在寻找用到规则最少的理由…"}
)

// The whole path.
var (
	PathTitle    = Text{En: "The whole path", Zh: "完整解法"}
	PathBack     = Text{En: "Back to game", Zh: "返回游戏"}
	PathPlace    = Text{En: "Step %d of %d", Zh: "第 %d / %d 步"}
	PathSteps    = Text{En: "Steps: %d", Zh: "共 %d 步"}
	PathSoFar    = Text{En: "%d so far…", Zh: "已有 %d 步…"}
	PathCutShort = Text{En: "Stopped at %d", Zh: "止于第 %d 步"}
	PathRating   = Text{En: "Rating %s", Zh: "难度 %s"}
)
