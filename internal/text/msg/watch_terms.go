package msg

// What Watch's terms mean. Each begins with its term.
var (
	WatchGlossary     = Text{En: "All terms", Zh: "全部术语"}
	WatchTermVariable = Text{En: "Variable: a statement that is either true or false, such as x1.", Zh: "变量：一个非真即假的命题，例如 x1。"}
	WatchTermLiteral  = Text{
		En: "Literal: a variable, x1, or its negation, ¬x1. When one of the two is true, the other is false.",
		Zh: "文字：一个变量（x1）或它的否定（¬x1）。二者之一为真时，另一个就为假。",
	}
	WatchTermClause = Text{
		En: "Clause: literals joined by “or”, such as (x1 ∨ ¬x2). It is satisfied when at least one of them is true, and open until then.",
		Zh: "子句：用“或”连接的若干文字，例如 (x1 ∨ ¬x2)。其中至少一个为真时，子句就被满足。",
	}
	WatchTermCNF = Text{
		En: "CNF, conjunctive normal form: a formula written as a list of clauses, which must all be satisfied.",
		Zh: "CNF（合取范式）：写成一组子句的公式，所有子句都必须被满足。",
	}
	WatchTermNot = Text{En: "¬, read “not”: ¬x1 is true when x1 is false.", Zh: "¬（读作“非”）：x1 为假时，¬x1 为真。"}
	WatchTermOr  = Text{En: "∨, read “or”: x1 ∨ x2 is true when either is true, or both.", Zh: "∨（读作“或”）：x1 和 x2 中有一个为真或都为真时，x1 ∨ x2 为真。"}
	WatchTermSAT = Text{
		En: "SAT: the question whether some values make every clause true. If so the formula is satisfiable, and if not, unsatisfiable.",
		Zh: "SAT（可满足性问题）：是否存在让所有子句都为真的赋值。存在则称公式可满足，否则称不可满足。",
	}
	WatchTermWindow = Text{
		En: "Window: a shaded square on the grid. Like a row, a column or a box, it holds every digit once. So does a drawn diagonal.",
		Zh: "窗口：盘面上带底色的方块。它和行、列、宫一样，每个数字恰好出现一次；画出的对角线也是如此。",
	}
	WatchTermCell = Text{
		En: "r5c1: the cell in row 5 from the top and column 1 from the left. The variable r5c1=7 says that it holds a 7, and r5c1≠7 is its negation.",
		Zh: "r5c1：从上数第 5 行、从左数第 1 列的格子。变量 r5c1=7 表示这一格填 7，r5c1≠7 是它的否定。",
	}
	WatchTermPropagation = Text{
		En: "Unit propagation: when all of a clause's literals but one are false, the clause is a unit, and its last literal is forced to be true.",
		Zh: "单元传播：子句中除一个文字外都为假时，它成为单元子句，剩下的那个文字被迫为真。",
	}
	WatchTermPure = Text{
		En: "Pure literal: one whose negation is in no open clause. Making it true can only help.",
		Zh: "纯文字：其否定不出现在任何未满足子句中的文字。令它为真只有好处。",
	}
	WatchTermDecision  = Text{En: "Decision: a guess at a variable's value, which can be taken back.", Zh: "决策：对某个变量取值的猜测，可以撤销。"}
	WatchTermHeuristic = Text{En: "Heuristic: the rule of thumb by which the solver picks its next guess.", Zh: "启发式：求解器用来选择下一个猜测的经验规则。"}
	WatchTermLevel     = Text{
		En: "Level: the number of guesses that stood when a value was set, written @2. What holds at level 0 holds for good.",
		Zh: "层：赋值时尚未撤销的猜测个数，记作 @2。在第 0 层成立的结论永远成立。",
	}
	WatchTermConflict = Text{
		En: "Conflict: a clause whose literals are all false. The values set so far cannot all stay.",
		Zh: "冲突：某个子句的所有文字都为假。目前的赋值不能全部保留。",
	}
	WatchTermDPLL = Text{
		En: "DPLL, after Davis, Putnam, Logemann and Loveland: propagate, guess, and after a conflict reverse the latest guess not yet reversed.",
		Zh: "DPLL（以 Davis、Putnam、Logemann 和 Loveland 命名）：传播、猜测；遇到冲突就反转最近一个尚未反转过的猜测。",
	}
	WatchTermCDCL = Text{
		En: "CDCL, conflict-driven clause learning: like DPLL, but it finds the cause of each conflict and adds a clause that forbids it.",
		Zh: "CDCL（冲突驱动的子句学习）：与 DPLL 类似，但会找出每次冲突的原因，并添加一个子句来禁止它。",
	}
	WatchTermResolution = Text{
		En: "Resolution: (a ∨ x) and (b ∨ ¬x) give their resolvent (a ∨ b). Whichever value x has, one of the two clauses needs its other literal.",
		Zh: "归结：由 (a ∨ x) 和 (b ∨ ¬x) 得到归结式 (a ∨ b)。无论 x 取何值，总有一个子句要靠它的另一个文字。",
	}
	WatchTermLearned = Text{
		En: "Learned clause: one that CDCL derives from a conflict by resolution. It rules out no solution, only a dead end.",
		Zh: "学习子句：CDCL 通过归结从冲突中推出的子句。它不排除任何解，只排除一条死路。",
	}
	WatchTermUIP = Text{
		En: "First UIP, unique implication point: the literal nearest the conflict that every chain from the latest guess to the conflict passes through.",
		Zh: "第一 UIP（唯一蕴含点）：从最近一次猜测到冲突的每条推理链都要经过的文字中，离冲突最近的那个。",
	}
	WatchTermBackjump = Text{
		En: "Backjump: going straight back to the earliest level at which the learned clause forces a literal, past guesses that played no part.",
		Zh: "回跳：直接退回到学习子句能推出文字的最早一层，跳过无关的猜测。",
	}
	WatchTermWatch = Text{
		En: "Watched literals: two in each clause. While neither is false the clause can force nothing, so the solver need not look at it.",
		Zh: "监视文字：每个子句中的两个文字。只要二者都不为假，子句就推不出任何赋值，求解器也就不必查看它。",
	}
	WatchTermRestart = Text{En: "Restart: taking back every guess, but keeping what was learned.", Zh: "重启：撤销所有猜测，但保留已学到的内容。"}
)
