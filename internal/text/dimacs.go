package text

// DIMACS says what is wrong with a formula or a result, by its dimacs.Cause. The arguments are
// 1 the text, 2 the count declared, 3 the count found, 4 the format, 5 its extension, 6 a variable, 7 the most variables.
var DIMACS = map[string]Text{
	"no-header":    {En: "there is no “p cnf” header before the first clause.", Zh: "第一个子句之前没有“p cnf”文件头。"},
	"clause-count": {En: "the header’s clause count is %[2]s, but the file has %[3]s.", Zh: "文件头声明了 %[2]s 个子句，实际有 %[3]s 个。"},
	"vars-above-header": {
		En: "literal %[1]s is above the header’s variable count of %[2]s. The highest variable is %[3]s.",
		Zh: "文字 %[1]s 超出了文件头声明的变量数 %[2]s。最大的变量是 %[3]s。",
	},
	"missing-zeros": {
		En: "no 0 ends this clause. Only one clause a line gives the header’s count of %[2]s.",
		Zh: "这个子句没有以 0 结尾。只有每行算作一个子句，才与文件头声明的 %[2]s 个相符。",
	},
	"stray-zero":     {En: "this 0 is an empty clause, which makes the formula unsatisfiable.", Zh: "这个 0 是一个空子句，它使公式不可满足。"},
	"ignored-tail":   {En: "“%[1]s” comes after the %% that ends the formula.", Zh: "“%[1]s”出现在表示公式结束的 %% 之后。"},
	"bad-projection": {En: "the projection lists “%[1]s”, which is not a variable of this formula.", Zh: "投影中的“%[1]s”不是这个公式的变量。"},
	"name-encoding": {
		En: "names that are not in UTF-8 are left out. Save the file as UTF-8 to keep them.",
		Zh: "不是 UTF-8 编码的变量名已略去。如需保留，请把文件另存为 UTF-8。",
	},
	"cut-off": {
		En: "the file has only %[3]s of the %[2]s clauses that its header declares, so it may be cut off.",
		Zh: "文件只有 %[3]s 个子句，而文件头声明了 %[2]s 个，文件可能不完整。",
	},
	"after-end": {
		En: "“%[1]s” comes after the %% that ends the formula, so what is before the %% may be only a part.",
		Zh: "“%[1]s”出现在表示公式结束的 %% 之后，因此 %% 之前的内容可能只是公式的一部分。",
	},
	"bad-header": {
		En: "“%[1]s” is not a header. It should read “p cnf VARIABLES CLAUSES”.",
		Zh: "“%[1]s”不是有效的文件头，应为“p cnf 变量数 子句数”。",
	},
	"open-lines": {
		En: "no 0 ends this line, and the file has only %[3]s of %[2]s clauses. It is cut off, or each line is meant as a clause.",
		Zh: "这一行没有以 0 结尾，文件只有 %[3]s 个子句，而文件头声明了 %[2]s 个。可能是文件不完整，也可能每行就是一个子句。",
	},
	"open-end": {
		En: "the file stops inside this clause, with no 0 and no line end, so it may be cut off.",
		Zh: "文件在这个子句中间结束，既没有 0 也没有换行，文件可能不完整。",
	},
	"glued-zero": {
		En: "“%[1]s” may be a closing 0 that is glued to the next clause. Put a space or a line end after the 0.",
		Zh: "“%[1]s”可能是子句结尾的 0 与下一个子句连在了一起。请在 0 之后加上空格或换行。",
	},
	"uncounted-zero": {
		En: "this 0 is an empty clause, which makes the formula unsatisfiable, but the header does not count it.",
		Zh: "这个 0 是一个空子句，它使公式不可满足，但文件头的子句数没有把它算在内。",
	},
	"weights": {
		En: "“%[1]s” gives weights, and models are counted here without weights.",
		Zh: "“%[1]s”给出了权重，而这里的模型计数不考虑权重。",
	},
	"no-formula": {
		En: "no formula. The file has neither a “p cnf” header nor a clause that ends in 0.",
		Zh: "没有找到公式。文件中既没有“p cnf”文件头，也没有以 0 结尾的子句。",
	},
	"not-text": {
		En: "“%[1]s” is binary data, not DIMACS text. If it is text, save it as UTF-8.",
		Zh: "“%[1]s”是二进制数据，不是 DIMACS 文本。如果它是文本，请另存为 UTF-8。",
	},
	"not-literal": {
		En: "“%[1]s” is not a literal. DIMACS has whole numbers here, such as 3 or -7.",
		Zh: "“%[1]s”不是文字。DIMACS 在此处应为整数，例如 3 或 -7。",
	},
	"bad-xor": {
		En: "“%[1]s” is not an XOR line. That is x, literals and 0, as in “x1 -2 3 0”, after a finished clause.",
		Zh: "“%[1]s”不是有效的异或行。异或行由 x、若干文字和 0 组成，例如“x1 -2 3 0”，且前一个子句须已结束。",
	},
	"late-header": {
		En: "“%[1]s” is out of place. A file has one header, before its clauses.",
		Zh: "“%[1]s”的位置不对。一个文件只能有一个文件头，且须在子句之前。",
	},
	"other-format": {
		En: "“%[1]s” belongs to the %[4]s format, not to DIMACS CNF.",
		Zh: "“%[1]s”属于 %[4]s 格式，不是 DIMACS CNF。",
	},
	"other-name": {
		En: "by its name this is a %[1]s file, not DIMACS CNF. " +
			"If it is a CNF formula, start it with “p cnf VARIABLES CLAUSES”.",
		Zh: "从文件名看，这是 %[1]s 文件，不是 DIMACS CNF。如果它确实是 CNF 公式，请在开头加上“p cnf 变量数 子句数”。",
	},
	"is-proof": {
		En: "this looks like a proof in %[4]s, not a formula. To have it checked, end its name in %[5]s and give it with its formula. " +
			"If it is a CNF formula, start it with “p cnf VARIABLES CLAUSES”.",
		Zh: "这看起来是 %[4]s 证明，不是公式。如需验证，请把扩展名改为 %[5]s，再与它的公式一起提供。如果它确实是 CNF 公式，请在开头加上“p cnf 变量数 子句数”。",
	},
	"is-frat": ProofIsFRAT,
	"is-weighted": {
		En: "each clause seems to start with a weight, as in WCNF, which is not DIMACS CNF. " +
			"If it is a CNF formula, start it with “p cnf VARIABLES CLAUSES”.",
		Zh: "每个子句似乎都以权重开头，这是 WCNF 的写法，不是 DIMACS CNF。如果它确实是 CNF 公式，请在开头加上“p cnf 变量数 子句数”。",
	},
	"too-many-vars": {En: "“%[1]s” is over the limit of %[7]s variables.", Zh: "“%[1]s”超过了 %[7]s 个变量的上限。"},
	"no-result": {
		En: "no result. There should be a line such as “s 1” or “s SATISFIABLE”.",
		Zh: "没有找到结果。应有“s 1”或“s SATISFIABLE”这样的一行。",
	},
	"bad-status": {
		En: "“%[1]s” is not a status. After s comes 1, 0, -1, SATISFIABLE, UNSATISFIABLE or UNKNOWN.",
		Zh: "“%[1]s”不是有效的状态。s 之后应为 1、0、-1、SATISFIABLE、UNSATISFIABLE 或 UNKNOWN。",
	},
	"second-result": {En: "“%[1]s” starts a second result. A file holds one.", Zh: "“%[1]s”是第二个结果。一个文件只能有一个结果。"},
	"both-signs":    {En: "the model holds both %[6]d and -%[6]d.", Zh: "模型同时包含 %[6]d 和 -%[6]d。"},
}
