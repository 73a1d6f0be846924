package text

// Faults in what a question brings: a name, or the puzzle that a formula is meant to encode.
var (
	NameNotFound = Text{
		En: "“%s” is no variable of this formula. The nearest name is %s.",
		Zh: "“%s”不是这个公式的变量。最接近的名字是 %s。",
	}
	MeantNotOne = Text{En: "Give exactly one puzzle, the one that the formula encodes.", Zh: "请只给出一道题，即这个公式编码的那一道。"}
	MeantBoard  = Text{
		En: "The puzzle is on another board than the formula: it has %d cells and %d digits, and the formula %d and %d.",
		Zh: "题目与公式的盘面不同：题目有 %d 格、%d 个数字，公式有 %d 格、%d 个数字。",
	}
)
