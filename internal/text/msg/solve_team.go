package msg

// Solving on several cores.
var (
	SolveSeveralCores = Text{En: "Use several cores", Zh: "使用多个核心"}
	SolveOneCoreShort = Text{En: "one core", Zh: "单核"}
	SolveOnCores      = Text{En: "%s, now on %s cores", Zh: "%s，正在使用 %s 个核心"}
	SolveAfterCores   = Text{En: "%s After the first second, %s cores worked on it.", Zh: "%s一秒之后由 %s 个核心共同求解。"}
	SolveProofOneCore = Text{En: "%s It is made on one core, so it may take longer.", Zh: "%s证明只用一个核心生成，可能需要更长时间。"}
)
