package msg

// The Lab page's random formulas and classic problems.
var (
	LabK          = Text{En: "Clause length, k", Zh: "子句长度 k"}
	LabRandomText = Text{
		En: "Each clause takes k different variables at random, and each is negated on the toss of a coin. " +
			"The same seed always gives the same formula.",
		Zh: "每个子句随机取 k 个不同的变量，每个变量以一半的概率取反。相同的种子总是得到相同的公式。",
	}
	LabTooFewVars = Text{En: "A clause takes k different variables, so k can be %s at most.", Zh: "子句中的 k 个变量互不相同，因此 k 至多为 %s。"}
	LabNewSeed    = Text{En: "Another formula", Zh: "换一个公式"}
	LabSize       = Text{En: "%s variables, %s clauses", Zh: "%s 个变量，%s 个子句"}
	LabGenerating = Text{En: "Making the formula…", Zh: "正在生成公式…"}
	LabFixForm    = Text{En: "No formula yet", Zh: "还没有公式"}
	LabFixText    = Text{En: "Correct the marked field to see it.", Zh: "改正标出的输入后即可看到。"}
	LabToSolve    = Text{En: "Open in Solve", Zh: "在“求解”中打开"}
	LabToWatch    = Text{En: "Watch it solve", Zh: "观察求解过程"}

	LabProblem    = Text{En: "Problem", Zh: "问题"}
	LabQueens     = Text{En: "N queens", Zh: "N 皇后"}
	LabColouring  = Text{En: "Graph colouring", Zh: "图着色"}
	LabLatin      = Text{En: "Latin square", Zh: "拉丁方"}
	LabPigeonhole = Text{En: "Pigeonhole", Zh: "鸽巢"}
	LabQueenCount = Text{En: "Queens", Zh: "皇后数"}
	LabColours    = Text{En: "Colours", Zh: "颜色数"}
	LabOrder      = Text{En: "Order", Zh: "阶数"}
	LabHoles      = Text{En: "Holes", Zh: "巢数"}
	LabQueensText = Text{
		En: "Place n queens so that none attacks another. A variable says “a queen stands on this square”; the " +
			"clauses ask for one in each row and column, and no two on a diagonal.",
		Zh: "放置 n 个皇后，使它们互不攻击。每个变量表示“这一格有皇后”；子句要求每行每列恰有一个，且同一斜线上不能有两个。",
	}
	LabColouringText = Text{
		En: "Colour the vertices so that no edge joins two alike. A variable says “this vertex has this colour”; the " +
			"clauses ask for one colour a vertex, and different ones at the ends of each edge.",
		Zh: "给顶点着色，使每条边的两端颜色不同。每个变量表示“这个顶点是这种颜色”；子句要求每个顶点恰有一种颜色，且相邻顶点不同色。",
	}
	LabLatinText = Text{
		En: "Fill the square so that each number is once in every row and column: sudoku without the boxes. A " +
			"variable says “this cell holds this number”.",
		Zh: "填满方阵，使每个数在每行每列恰好出现一次，即没有宫的数独。每个变量表示“这一格是这个数”。",
	}
	LabPigeonholeText = Text{
		En: "Put n + 1 pigeons in n holes, no two together. Anyone can see that it cannot be done, but DPLL and CDCL " +
			"cannot count: every further hole multiplies their work. Solve's default engine can, and answers at once.",
		Zh: "把 n + 1 只鸽子放进 n 个巢，每巢至多一只。人一眼就知道办不到，但 DPLL 和 CDCL 不会数数：每多一个巢，工作量就成倍增加。“求解”页的默认引擎会数数，立刻就能给出答案。",
	}

	LabGraph        = Text{En: "Graph", Zh: "图"}
	LabOpenGraph    = Text{En: "Open a .col file", Zh: "打开 .col 文件"}
	LabPetersen     = Text{En: "Petersen graph", Zh: "彼得森图"}
	LabGroetzsch    = Text{En: "Grötzsch graph", Zh: "格勒奇图"}
	LabDodecahedron = Text{En: "Dodecahedron", Zh: "正十二面体"}
	LabCube         = Text{En: "Cube", Zh: "立方体"}
	LabWheel        = Text{En: "Wheel of seven spokes", Zh: "七辐轮图"}
	LabComplete     = Text{En: "Complete graph on five vertices", Zh: "五阶完全图"}
	LabNotDrawn     = Text{En: "%s vertices are too many to draw. Solve shows the model.", Zh: "%s 个顶点太多，无法绘制。可在“求解”中查看模型。"}

	LabSolving    = Text{En: "Solving…", Zh: "正在求解…"}
	LabSolved     = Text{En: "Satisfiable: here is a solution", Zh: "可满足：这是一个解"}
	LabImpossible = Text{En: "Unsatisfiable: it cannot be done", Zh: "不可满足：无法做到"}
	LabGaveUp     = Text{En: "Stopped without an answer", Zh: "已停止，尚无答案"}
	LabAgain      = Text{En: "Solve again", Zh: "重新求解"}
	LabPicture    = Text{En: "%s: %s", Zh: "%s：%s"}
	LabNoChoices  = Text{En: "nothing placed", Zh: "尚未放置"}
)
