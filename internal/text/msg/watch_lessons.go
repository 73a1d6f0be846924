package msg

// Watch's examples, and what each teaches.
var (
	WatchLessonPropagation  = Text{En: "Propagation alone", Zh: "只靠传播"}
	WatchTeachesPropagation = Text{
		En: "Each value leaves another clause with one literal, so the formula is solved without a guess.",
		Zh: "每个赋值都让另一个子句只剩一个文字，于是不用猜测就能解出公式。",
	}
	WatchLessonPure  = Text{En: "A pure literal", Zh: "纯文字"}
	WatchTeachesPure = Text{
		En: "x1 is never negated, so making it true is safe. That makes other literals pure in turn.",
		Zh: "x1 从不以否定形式出现，令它为真是安全的。这又让别的文字依次变成纯文字。",
	}
	WatchLessonBacktracking  = Text{En: "Backtracking", Zh: "回溯"}
	WatchTeachesBacktracking = Text{
		En: "Both values of x2 fail, so DPLL goes back and changes its first guess.",
		Zh: "x2 的两个取值都失败了，于是 DPLL 退回去更改第一个猜测。",
	}
	WatchLessonLearning  = Text{En: "A learned clause", Zh: "学习子句"}
	WatchTeachesLearning = Text{
		En: "CDCL traces a conflict back to x1 and x3, not to its last guess, and learns never to allow both.",
		Zh: "CDCL 把冲突追溯到 x1 和 x3（而不是最后一次猜测），并学到二者不能同时为真。",
	}
	WatchLessonBackjump  = Text{En: "A long backjump", Zh: "长距离回跳"}
	WatchTeachesBackjump = Text{
		En: "Four guesses have nothing to do with the conflict. CDCL jumps over them; DPLL would retry them.",
		Zh: "有四次猜测与冲突无关。CDCL 直接跳过它们，DPLL 则会重试。",
	}
	WatchLessonPigeonhole  = Text{En: "Pigeonhole", Zh: "鸽巢问题"}
	WatchTeachesPigeonhole = Text{
		En: "Four pigeons do not fit in three holes (x1 to x3 seat the first), so every branch ends in a conflict.",
		Zh: "四只鸽子放不进三个巢（x1 至 x3 表示第一只的位置），所以每个分支都以冲突告终。",
	}
	WatchLessonEncoding   = Text{En: "A sudoku as clauses", Zh: "把数独写成子句"}
	WatchTeachesEncoding  = Text{En: "Five kinds of clause say all the rules of a 4x4 sudoku.", Zh: "五类子句就能表达 4x4 数独的全部规则。"}
	WatchLessonThrashing  = Text{En: "The same mistake again", Zh: "重蹈覆辙"}
	WatchTeachesThrashing = Text{En: "DPLL forgets why it failed, and meets the same two conflicts six times.", Zh: "DPLL 不记得失败的原因，同样的两次冲突遇到了六遍。"}
	WatchLessonWatched    = Text{En: "Watched literals", Zh: "监视文字"}
	WatchTeachesWatched   = Text{En: "Two literals a clause are enough to notice when it forces one.", Zh: "每个子句只需监视两个文字，就能发现它何时推出赋值。"}
	WatchLessonRestarts   = Text{En: "Restarts", Zh: "重启"}
	WatchTeachesRestarts  = Text{En: "CDCL drops all its guesses now and then, and keeps what it has learned.", Zh: "CDCL 会不时撤销所有猜测，但保留已学到的内容。"}
	WatchTeachesWelcome   = Text{
		En: "Propagation places some digits, then gets stuck. The solver has to guess, fail and go back.",
		Zh: "传播填出一些数字后就卡住了。求解器只好猜测、失败、再退回。",
	}
	WatchLessonPercent  = Text{En: "A percent sudoku", Zh: "百分号数独"}
	WatchTeachesPercent = Text{
		En: "Propagation places some digits, then gets stuck. The solver has to guess, fail and learn.",
		Zh: "传播填出一些数字后就卡住了。求解器只好猜测、失败、再学习。",
	}
)

// The guide, which is also the key to the colours.
var (
	WatchGuidePropagation = Text{
		En: "A clause is a list of literals, of which at least one must be true. When all but one are false, that one is forced.",
		Zh: "子句是一组文字，其中至少一个必须为真。其余都为假时，剩下的那个就被迫为真。",
	}
	WatchGuideDecision = Text{
		En: "When nothing is forced, the solver guesses. Each guess opens a new level.",
		Zh: "没有被迫的赋值时，求解器就猜一个。每次猜测开启新的一层。",
	}
	WatchGuideConflict = Text{
		En: "A clause has become false, so a guess was wrong, and the solver takes it back.",
		Zh: "某个子句变成了假，说明有猜测错了，求解器会把它撤销。",
	}
	WatchGuideLearned = Text{
		En: "CDCL works out which choices caused the conflict and forbids them. DPLL just tries the other branch.",
		Zh: "CDCL 会找出是哪些选择导致了冲突并禁止它们；DPLL 只是改试另一个分支。",
	}
	WatchGuideSelect = Text{
		En: "Select a cell, literal or clause to follow it through every view.",
		Zh: "选中一个格子、文字或子句，就能在各个视图中追踪它。",
	}
	WatchFirstLesson = Text{En: "New to SAT? Start here: %s", Zh: "初次接触 SAT？从这里开始：%s"}
)
