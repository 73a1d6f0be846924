package text

// What is wrong with logic text. The arguments are 1 the text and 2 a limit.
var (
	LogicBadCharacter = Text{
		En: "“%[1]s” is neither part of a name nor a connective. Those are ! & ^ | -> <->.",
		Zh: "“%[1]s”既不能用在变量名中，也不是联结词。联结词有 ! & ^ | -> <->。",
	}
	LogicNotUTF8        = Text{En: "the text is not in UTF-8. Save it as UTF-8.", Zh: "文本不是 UTF-8 编码，请另存为 UTF-8。"}
	LogicWantOperand    = Text{En: "a name or a bracket is missing before “%[1]s”.", Zh: "“%[1]s”之前缺少变量名或括号。"}
	LogicUnfinished     = Text{En: "nothing follows “%[1]s”.", Zh: "“%[1]s”之后缺少内容。"}
	LogicWantConnective = Text{
		En: "a connective such as & or | is missing before “%[1]s”. A clause may also be written {p, -q, r}.",
		Zh: "“%[1]s”之前缺少 & 或 | 这样的联结词。子句也可以写成 {p, -q, r}。",
	}
	LogicWantLiteral = Text{
		En: "“%[1]s” leaves open whether its list is one clause or several. Write a clause as {p, -q}, and several as {{p}, {-q}}.",
		Zh: "“%[1]s”所在的列表可能是一个子句，也可能是多个。一个子句请写成 {p, -q}，多个子句请写成 {{p}, {-q}}。",
	}
	LogicUnclosed = Text{En: "this “%[1]s” is never closed.", Zh: "这个“%[1]s”没有闭合。"}
	LogicUnopened = Text{En: "this “%[1]s” closes no bracket of its kind.", Zh: "这个“%[1]s”没有与之配对的左括号。"}
	LogicHyphen   = Text{
		En: "“%[1]s” has “-” between letters. Write _ in a name, and a space before a negation.",
		Zh: "“%[1]s”的字母之间有“-”。变量名中请用 _；如果表示否定，请在前面加空格。",
	}
	LogicUnspaced = Text{
		En: "“%[1]s” may be one name or hold a connective. Put spaces around a connective, or use a symbol. Put a name in quotes.",
		Zh: "“%[1]s”可能是一个变量名，也可能含有联结词。请在联结词两边加空格，或改用符号；变量名请加引号。",
	}
	LogicAmbiguousV = Text{
		En: "“%[1]s” may be a variable or “or”. Write | for “or”, and commas between the literals of a clause.",
		Zh: "“%[1]s”可能是变量，也可能表示“或”。“或”请写作 |，子句的文字之间请加逗号。",
	}
	LogicMixedNumbers = Text{
		En: "“%[1]s” is a number among names. Use one or the other, and true and false for constants.",
		Zh: "“%[1]s”是编号，不能与变量名混用。常量请写作 true 或 false。",
	}
	LogicBadNumber = Text{En: "“%[1]s” is no variable. Their numbers go from 1 to %[2]s.", Zh: "“%[1]s”不是变量。变量的编号从 1 到 %[2]s。"}
	LogicProse     = Text{
		En: "“%[1]s” may be prose. If it is a formula, write a connective as a symbol, such as & or |.",
		Zh: "“%[1]s”可能只是普通文字。如果它是公式，请把联结词写成 & 或 | 这样的符号。",
	}
	LogicEmpty       = Text{En: "There is no formula yet.", Zh: "还没有输入公式。"}
	LogicTooDeep     = Text{En: "brackets are nested deeper than the limit of %[2]s.", Zh: "括号的嵌套超过了 %[2]s 层的上限。"}
	LogicTooLong     = Text{En: "Logic text is over the limit of %[2]s MiB.", Zh: "逻辑公式文本超过了 %[2]s MiB 的上限。"}
	LogicUnknownName = Text{En: "“%[1]s” is no variable of this formula.", Zh: "“%[1]s”不是这个公式的变量。"}
	LogicPrime       = Text{
		En: "the prime in “%[1]s” may be a negation or part of a name. Write !p for a negation, and put a name in quotes.",
		Zh: "“%[1]s”中的撇号可能表示否定，也可能是变量名的一部分。否定请写作 !p，变量名请加引号。",
	}
	LogicCaret = Text{
		En: "“%[1]s” may be “xor” or “and”. Write xor for the one, and & for the other.",
		Zh: "“%[1]s”可能表示“异或”，也可能表示“且”。“异或”请写作 xor，“且”请写作 &。",
	}
	LogicConstant = Text{
		En: "“%[1]s” may be a constant or a name. Write true or false, or put the name in quotes.",
		Zh: "“%[1]s”可能是常量，也可能是变量名。常量请写作 true 或 false，变量名请加引号。",
	}
	LogicEntails = Text{
		En: "“%[1]s” marks a conclusion, but every line is a condition. Write the premises and the negated conclusion. It follows if that is unsatisfiable.",
		Zh: "“%[1]s”引出的是结论，而这里每一行都是条件。请写出各个前提和结论的否定；如果不可满足，结论就成立。",
	}
	LogicWords = Text{
		En: "“%[1]s” may be a sentence or a clause. Write a connective such as ->, commas between a clause’s literals, or quotes around one name.",
		Zh: "“%[1]s”可能是一句话，也可能是一个子句。请使用 -> 这样的联结词，或在子句的文字之间加逗号；如果是一个变量名，请加引号。",
	}
	LogicEquals = Text{
		En: "“%[1]s” may give a label or compare values. Write “:” after a label, <-> for “equals” and xor for “differs”.",
		Zh: "“%[1]s”可能是在加标号，也可能是在比较取值。标号之后请用“:”，“相等”请写作 <->，“不等”请写作 xor。",
	}
	LogicLabelAsName = Text{
		En: "“%[1]s” is a label and also a variable. Every labelled line holds, so write the formula out, or define a variable with <->.",
		Zh: "“%[1]s”既是标号又是变量。带标号的每一行都须成立，因此请把公式完整写出，或用 <-> 定义变量。",
	}
	LogicSomeNumbered = Text{
		En: "“%[1]s” may number its line or be a variable. Give every line one number, or none.",
		Zh: "“%[1]s”可能是这一行的序号，也可能是变量。请给每一行各加一个序号，或者都不加。",
	}
	LogicBullet = Text{
		En: "“%[1]s” starts every line, as a bullet or a negation. Remove bullets, and write ! for a negation.",
		Zh: "每一行都以“%[1]s”开头，它可能是项目符号，也可能表示否定。请去掉项目符号；否定请写作 !。",
	}
	LogicCommas = Text{
		En: "this “%[1]s” may be “and” or “or”. Write & or |, or put each formula on a line of its own.",
		Zh: "这个“%[1]s”可能表示“且”，也可能表示“或”。请写 & 或 |，或者每行只写一个公式。",
	}
	LogicGrouping = Text{En: "it is not clear what “%[1]s” joins. Add brackets.", Zh: "无法确定“%[1]s”联结的是哪些部分，请加括号。"}
	LogicWantThen = Text{En: "this “%[1]s” has no “then”. Write: if p then q.", Zh: "这个“%[1]s”缺少对应的“那么”。请写成：如果 p 那么 q。"}
	LogicOverbar  = Text{
		En: "a bar covers only part of “%[1]s”. Write ! before a name, and & between names.",
		Zh: "上划线只盖住了“%[1]s”的一部分。否定请在变量名前写 !，变量名之间请写 &。",
	}
	LogicLaTeX = Text{
		En: "“%[1]s” is LaTeX that is not read. Leave it out, or write it with \\neg, \\land, \\lor, \\to and \\leftrightarrow.",
		Zh: "无法读取 LaTeX 中的“%[1]s”。请去掉它，或改用 \\neg、\\land、\\lor、\\to 和 \\leftrightarrow。",
	}
	LogicCounting = Text{
		En: "“%[1]s” needs a number and a list in brackets, as in: at most 2 of (a, b, c).",
		Zh: "“%[1]s”之后需要一个数和括号里的列表，例如：至多 2 个 (a, b, c)。",
	}
	LogicArguments = Text{
		En: "“%[1]s” has the wrong number of arguments. ite takes three, implies and iff two, and the others a list with commas.",
		Zh: "“%[1]s”的参数个数不对。ite 需要三个，implies 和 iff 需要两个，其余的需要用逗号隔开的列表。",
	}
	LogicTooManyCounted = Text{En: "the lists that are counted are over the limit of %[2]s items in all.", Zh: "计数的列表总共超过了 %[2]s 项的上限。"}
	LogicUVL            = Text{
		En: "This is a feature model in UVL, which is not read. Export it as DIMACS.",
		Zh: "这是 UVL 格式的特征模型，无法读取。请把它导出为 DIMACS。",
	}
)

// Where it is wrong, and what else may be wrong with a list of literals.
var (
	LogicAt          = Text{En: "Line %d, column %d: %s", Zh: "第 %d 行第 %d 列：%s"}
	LiteralAmbiguous = Text{
		En: `%[1]s is a variable’s number, and the name of variable %[2]s. Write #%[1]s for the number, or "%[1]s" with the quotes for the name.`,
		Zh: `%[1]s 既是一个变量的编号，又是变量 %[2]s 的名字。指编号请写 #%[1]s，指名字请连同引号写 "%[1]s"。`,
	}
	OrderRepeats = Text{En: "Variable %s comes twice in the order.", Zh: "变量 %s 在顺序中出现了两次。"}
)
