package msg

// What each lesson says before its run.
var (
	WatchIntroPropagation = Text{
		En: "A SAT solver looks for values, true or false, for variables such as x1. Each row below is a clause: literals joined by ∨, " +
			"where ¬ means “not”. At least one literal in every row must be true. A formula of this shape is in CNF.",
		Zh: "SAT 求解器要为 x1 这样的变量寻找真或假的取值。下面每一行是一个子句：用 ∨ 连接的若干文字，¬ 表示“非”。" +
			"每一行都必须至少有一个文字为真。这种形式的公式称为 CNF。",
	}
	WatchIntroPure = Text{
		En: "Here no clause forces anything. But a literal whose negation is in no open clause is a pure literal: making it true can only help.",
		Zh: "这里没有任何子句能推出赋值。但如果某个文字的否定不出现在任何未满足的子句中，它就是纯文字：令它为真只有好处。",
	}
	WatchIntroBacktracking = Text{
		En: "When neither rule applies, the solver makes a decision: it guesses, and opens a new level. After a conflict it goes back " +
			"and tries the other value. That is all of DPLL.",
		Zh: "两条规则都用不上时，求解器就做一次决策：猜一个值，并开启新的一层。遇到冲突就退回去改试另一个值。这就是 DPLL 的全部。",
	}
	WatchIntroEncoding = Text{
		En: "A solver knows nothing of sudoku. The variable r1c2=3 says “row 1, column 2 holds a 3”, so 16 cells and 4 digits make 64 variables. " +
			"Each rule becomes clauses: press one in the Guide to light up an example.",
		Zh: "求解器对数独一无所知。变量 r1c2=3 表示“第 1 行第 2 列填 3”，16 个格子和 4 个数字共有 64 个变量。" +
			"每条规则都写成子句：在“指南”中点一条规则，就会点亮一个例子。",
	}
	WatchIntroPigeonhole = Text{
		En: "Four pigeons each need a hole of their own, and there are three (x1 to x3 seat the first pigeon). " +
			"To show that a formula is unsatisfiable, DPLL must follow every branch to a conflict.",
		Zh: "四只鸽子各需一个巢，而巢只有三个（x1 至 x3 表示第一只鸽子的位置）。要证明公式不可满足，DPLL 必须把每个分支都走到冲突为止。",
	}
	WatchIntroThrashing = Text{
		En: "Clauses 1 to 4 cannot all hold while x1 is true, and x2 to x5 have nothing to do with it. DPLL cannot tell: " +
			"play the run, and see the same two conflicts under every branch.",
		Zh: "只要 x1 为真，子句 1 至 4 就不能同时成立，而这与 x2 至 x5 毫无关系。DPLL 却看不出来：播放一下，每个分支下都是同样的两次冲突。",
	}
	WatchIntroBackjump = Text{
		En: "The formula that cost DPLL 12 conflicts costs CDCL 2. It notes what caused a conflict in a learned clause, " +
			"and then makes a backjump over the guesses that played no part.",
		Zh: "同一个公式，DPLL 遇到 12 次冲突，CDCL 只有 2 次。它把冲突的原因记在学习子句中，然后回跳，越过那些无关的猜测。",
	}
	WatchIntroLearning = Text{
		En: "Where does a learned clause come from? CDCL starts at the false clause, and by resolution swaps each forced literal for its causes, " +
			"until one of the latest level is left: the first UIP.",
		Zh: "学习子句从何而来？CDCL 从为假的子句出发，通过归结把被迫的文字逐个换成它的原因，直到最新一层只剩一个文字，即第一 UIP。",
	}
	WatchIntroWatched = Text{
		En: "Checking every clause after every step would be slow. So each clause has two watched literals, and is looked at only when " +
			"one of them turns false. That watch then moves on. If it cannot, the other literal is forced.",
		Zh: "每走一步都检查所有子句太慢了。所以每个子句有两个监视文字，只有其中之一变为假时才查看它，并把这个监视移到别处；" +
			"无处可移时，另一个文字就被迫为真。",
	}
	WatchIntroRestarts = Text{
		En: "Six pigeons, five holes, and dozens of conflicts so far under guesses made before anything was known. The run opens just before a restart: " +
			"the guesses go, the learned clauses stay, and the search begins again better informed.",
		Zh: "六只鸽子、五个巢。已经出现了几十次冲突，而最初的猜测是在一无所知时做出的。本课从一次重启之前开始：猜测全部撤销，学习子句保留，搜索带着经验重新开始。",
	}
	WatchIntroPercent = Text{
		En: "Now all of it on a percent sudoku, where the diagonal and each shaded window also hold 1 to 9. Switch to DPLL above to compare.",
		Zh: "现在把这一切用在百分号数独上：对角线和每个带底色的窗口也各含 1 到 9。可在上方切换到 DPLL 作比较。",
	}
)

// How a sudoku becomes clauses.
var (
	WatchSaysGivens      = Text{En: "A given digit is true.", Zh: "给定的数字为真。"}
	WatchSaysSomeDigit   = Text{En: "Each cell holds at least one digit.", Zh: "每个格子至少填一个数字。"}
	WatchSaysOneDigit    = Text{En: "No cell holds two digits.", Zh: "每个格子不能填两个数字。"}
	WatchSaysSomewhere   = Text{En: "Each digit is somewhere in each row, column and box.", Zh: "每个数字都出现在每一行、每一列和每一宫中。"}
	WatchSaysNoRepeat    = Text{En: "No digit is twice in a row, column or box.", Zh: "同一行、列或宫中的数字不能重复。"}
	WatchRuleClauseCount = Text{En: "%d clauses", Zh: "%d 个子句"}
)

// The questions, and a hint for each.
var (
	WatchAskForced  = Text{En: "Which literal is forced now?", Zh: "现在哪个文字被迫为真？"}
	WatchHintForced = Text{En: "Find the clause in which every literal but one is false.", Zh: "找出除一个文字外其余都为假的子句。"}
	WatchAskPure    = Text{En: "Which literal is pure now?", Zh: "现在哪个文字是纯文字？"}
	WatchHintPure   = Text{En: "Its negation must be in no clause that is still open.", Zh: "它的否定不能出现在任何尚未满足的子句中。"}
	WatchAskFalse   = Text{En: "Which clause has become false?", Zh: "哪个子句变成了假？"}
	WatchHintFalse  = Text{En: "Every one of its literals is marked as false.", Zh: "它的每个文字都标着“假”。"}
	WatchAskFlip    = Text{En: "Both values of x2 have failed. What does DPLL try next?", Zh: "x2 的两个取值都失败了。DPLL 接下来试什么？"}
	WatchHintFlip   = Text{En: "It reverses the latest guess whose other value is untried.", Zh: "它会反转最近一个还没试过另一取值的猜测。"}
	WatchAskLevel   = Text{En: "To which level will CDCL jump back?", Zh: "CDCL 会回跳到第几层？"}
	WatchHintLevel  = Text{
		En: "Take the levels of the new clause's literals, and leave out the highest.",
		Zh: "看看新子句中各个文字的层数，去掉最高的那个。",
	}
	WatchAskResolvent  = Text{En: "x3 forced x4, by clause 2. What does resolving with that clause leave?", Zh: "x3 通过子句 2 推出了 x4。与这个子句归结后得到什么？"}
	WatchHintResolvent = Text{En: "Join the two clauses, and drop both x4 and ¬x4.", Zh: "把两个子句合在一起，再去掉 x4 和 ¬x4。"}

	WatchAnswerRight = Text{En: "Right: %s.", Zh: "答对了：%s。"}
	WatchAnswerWrong = Text{En: "Not %s. %s", Zh: "不是 %s。%s"}
	WatchLessonOf    = Text{En: "Lesson %d of %d", Zh: "第 %d 课，共 %d 课"}
	WatchLessonNext  = Text{En: "Next lesson", Zh: "下一课"}
	WatchLessonDone  = Text{En: "Done", Zh: "已完成"}
	WatchCourseEnd   = Text{En: "Try a formula of your own", Zh: "试试你自己的公式"}
	WatchCourseGoOn  = Text{En: "Go on with the course: %s", Zh: "继续课程：%s"}
)
