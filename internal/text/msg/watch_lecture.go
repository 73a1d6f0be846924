package msg

// An exercise's own rules.
var (
	WatchRules           = Text{En: "An exercise's own rules", Zh: "按习题的规则求解"}
	WatchOrder           = Text{En: "Decision order", Zh: "决策顺序"}
	WatchOrderHeuristic  = Text{En: "The heuristic's", Zh: "由启发式决定"}
	WatchOrderPositive   = Text{En: "Alphabetical, positive first", Zh: "按字母顺序，先试真"}
	WatchOrderNegative   = Text{En: "Alphabetical, negative first", Zh: "按字母顺序，先试假"}
	WatchOrderListed     = Text{En: "But first decide these, with these signs", Zh: "但先按这些文字依次决策"}
	WatchOrderApply      = Text{En: "Apply", Zh: "应用"}
	WatchOrderDropped    = Text{En: "The decision order “%s” no longer applies: %s", Zh: "决策顺序“%s”已不再适用：%s"}
	WatchRulePropagation = Text{En: "Unit propagation (DPLL)", Zh: "单元传播（DPLL）"}
	WatchRulePure        = Text{En: "Pure literals (DPLL)", Zh: "纯文字规则（DPLL）"}
	WatchRuleMinimise    = Text{En: "Minimise learned clauses (CDCL)", Zh: "最小化学习子句（CDCL）"}
	WatchRulesFirst      = Text{En: "First %s", Zh: "先决策 %s"}
	WatchRulesNoUnit     = Text{En: "No propagation", Zh: "不做传播"}
	WatchRulesNoPure     = Text{En: "No pure literals", Zh: "不用纯文字"}
	WatchRulesNoMinimise = Text{En: "No minimisation", Zh: "不做最小化"}
	WatchMoreChoices     = Text{En: "Select any other variable or cell to have it offered.", Zh: "选中其他任一变量或格子，即可对它决策。"}

	WatchWhyUnpropagated = Text{En: "Propagation is off, so a guess opens level %d.", Zh: "传播已关闭，所以用猜测开启第 %d 层。"}
	WatchWhyOrdered      = Text{En: "This is the first unassigned literal in the decision order.", Zh: "这是决策顺序中第一个未赋值的文字。"}
	WatchWhyPinned       = Text{En: "The link that you opened records this one.", Zh: "这个决策是你打开的链接所记录的。"}
	WatchWhyRevocable    = Text{En: "It can be taken back.", Zh: "它可以被撤销。"}
)

// Links.
var (
	WatchShare     = Text{En: "Share, export or present", Zh: "分享、导出或投影"}
	WatchLink      = Text{En: "Link", Zh: "链接"}
	WatchCopyLink  = Text{En: "Copy link", Zh: "复制链接"}
	WatchLinkHolds = Text{
		En: "The link opens on exactly this: the input, the options, every decision, the step and the view.",
		Zh: "链接打开后就是当前画面：输入、选项、每个决策、步数和视图都在其中。",
	}
	WatchLinkLacksFile = Text{
		En: "This file is too large for a link. The link holds all else, and asks for the file when it is opened.",
		Zh: "这个文件太大，放不进链接。链接保存其余所有内容，打开时会请你重新选择该文件。",
	}
	WatchLinkWantsFile = Text{
		En: "%s is too large for a link. Open it again, and the run goes on from step %s.",
		Zh: "%s 太大，放不进链接。请重新打开它，求解过程会从第 %s 步继续。",
	}
	WatchKeptWantsFile = Text{
		En: "%s could not be kept on this device. Open it again, and the run goes on from step %s.",
		Zh: "%s 未能保存在本设备上。请重新打开它，求解过程会从第 %s 步继续。",
	}
	WatchReplaced  = Text{En: "The run with your own decisions was replaced.", Zh: "含有你所作决策的求解过程已被替换。"}
	WatchLinkNewer = Text{
		En: "This link was made by a later version of Satdoku. Update the page to open it.",
		Zh: "这个链接由更新版本的 Satdoku 生成。请更新页面后再打开。",
	}
	WatchLinkCut     = Text{En: "The end of this link is missing. Copy all of it.", Zh: "这个链接缺少结尾，请完整复制。"}
	WatchLinkDamaged = Text{En: "This link is damaged in its part “%s”.", Zh: "这个链接的“%s”部分已损坏。"}
	WatchLinkDiffers = Text{
		En: "This step is not the one that the link recorded: the input, the link or the solver has changed since.",
		Zh: "这一步与链接所记录的不同：输入、链接或求解器后来有过改动。",
	}
)

// Exports and presenting.
var (
	WatchHandoutTree         = Text{En: "Search tree at this step", Zh: "当前的搜索树"}
	WatchHandoutImplications = Text{En: "Implication graph at this step", Zh: "当前的蕴含图"}
	WatchHandoutTable        = Text{En: "Table of the run's steps", Zh: "求解步骤表"}
	WatchHandoutAs           = Text{En: "%s, as %s", Zh: "%s（%s 格式）"}
	WatchHandoutEmpty        = Text{En: "There is nothing to draw yet. Take some steps first.", Zh: "还没有可画的内容，请先走几步。"}
	WatchHandoutPartial      = Text{En: "The whole is too large, so the file holds a part.", Zh: "整体太大，文件中只包含一部分。"}
	WatchTableCut            = Text{En: "The run goes on past step %s.", Zh: "第 %s 步之后求解仍在继续。"}
	WatchColumnLevel         = Text{En: "Level", Zh: "层"}
	WatchColumnKind          = Text{En: "Kind", Zh: "类型"}
	WatchColumnGives         = Text{En: "Gives", Zh: "得到"}
	WatchColumnClause        = Text{En: "Clause", Zh: "子句"}
	WatchColumnResult        = Text{En: "Result", Zh: "结果"}

	WatchPresent      = Text{En: "Present", Zh: "投影"}
	WatchPresentAbout = Text{En: "Fills a projector with large type and two views side by side.", Zh: "以大字号铺满投影屏幕，并排显示两个视图。"}
	WatchPresentEnd   = Text{En: "Stop presenting", Zh: "退出投影"}
	WatchPresentLeft  = Text{En: "Left view", Zh: "左侧视图"}
	WatchPresentStage = Text{En: "Problem", Zh: "问题"}
)
