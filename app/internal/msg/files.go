package msg

import (
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/solver/dimacs"
	"github.com/satdoku/satdoku/solver/proof"
	"github.com/satdoku/satdoku/solver/source"
	"github.com/satdoku/satdoku/solver/textfile"
)

// What is wrong with a formula or a result.
var (
	fileLine        = Text{En: "Line %d: %s", Zh: "第 %d 行：%s"}
	fileNoHeader    = Text{En: "there is no “p cnf” header before the first clause.", Zh: "第一个子句之前没有“p cnf”文件头。"}
	fileClauseCount = Text{En: "the header’s clause count is %s, but the file has %s.", Zh: "文件头声明了 %s 个子句，实际有 %s 个。"}
	fileVarsAbove   = Text{
		En: "literal %s is above the header’s variable count of %s. The highest variable is %s.",
		Zh: "文字 %s 超出了文件头声明的变量数 %s。最大的变量是 %s。",
	}
	fileMissingZeros = Text{
		En: "no 0 ends this clause. Only one clause a line gives the header’s count of %s.",
		Zh: "这个子句没有以 0 结尾。只有每行算作一个子句，才与文件头声明的 %s 个相符。",
	}
	fileStrayZero = Text{
		En: "this 0 is an empty clause, which makes the formula unsatisfiable.",
		Zh: "这个 0 是一个空子句，它使公式不可满足。",
	}
	fileTooFew = Text{
		En: "the file has only %s of the %s clauses that its header declares, so it may be cut off.",
		Zh: "文件只有 %s 个子句，而文件头声明了 %s 个，文件可能不完整。",
	}
	fileOpenLines = Text{
		En: "no 0 ends this line, and the file has only %s of %s clauses. It is cut off, or each line is meant as a clause.",
		Zh: "这一行没有以 0 结尾，文件只有 %s 个子句，而文件头声明了 %s 个。可能是文件不完整，也可能每行就是一个子句。",
	}
	fileAfterEnd = Text{
		En: "“%s” comes after the %% that ends the formula, so what is before the %% may be only a part.",
		Zh: "“%s”出现在表示公式结束的 %% 之后，因此 %% 之前的内容可能只是公式的一部分。",
	}
	fileOpenEnd = Text{
		En: "the file stops inside this clause, with no 0 and no line end, so it may be cut off.",
		Zh: "文件在这个子句中间结束，既没有 0 也没有换行，文件可能不完整。",
	}
	fileIsFRAT = Text{
		En: "this is a proof in FRAT, which is not read. Have the solver write DRAT or LRAT, or convert it to LRAT.",
		Zh: "这是 FRAT 证明，无法在这里读取。请让求解器输出 DRAT 或 LRAT，或把它转换为 LRAT。",
	}
	fileGluedZero = Text{
		En: "“%s” may be a closing 0 that is glued to the next clause. Put a space or a line end after the 0.",
		Zh: "“%s”可能是子句结尾的 0 与下一个子句连在了一起。请在 0 之后加上空格或换行。",
	}
	fileUncountedZero = Text{
		En: "this 0 is an empty clause, which makes the formula unsatisfiable, but the header does not count it.",
		Zh: "这个 0 是一个空子句，它使公式不可满足，但文件头的子句数没有把它算在内。",
	}
	fileWeights = Text{
		En: "“%s” gives weights, and models are counted here without weights.",
		Zh: "“%s”给出了权重，而这里的模型计数不考虑权重。",
	}
	fileIgnoredTail   = Text{En: "“%s” comes after the %% that ends the formula.", Zh: "“%s”出现在表示公式结束的 %% 之后。"}
	fileBadProjection = Text{
		En: "the projection lists “%s”, which is not a variable of this formula.",
		Zh: "投影中的“%s”不是这个公式的变量。",
	}
	fileNameEncoding = Text{
		En: "names that are not in UTF-8 are left out. Save the file as UTF-8 to keep them.",
		Zh: "不是 UTF-8 编码的变量名已略去。如需保留，请把文件另存为 UTF-8。",
	}
	fileAmbiguous = Text{
		En: `%[1]s is a variable’s number, and the name of variable %[2]s. Write #%[1]s for the number, or "%[1]s" with the quotes for the name.`,
		Zh: `%[1]s 既是一个变量的编号，又是变量 %[2]s 的名字。指编号请写 #%[1]s，指名字请连同引号写 "%[1]s"。`,
	}
	fileBadXOR = Text{
		En: "“%s” is not an XOR line. That is x, literals and 0, as in “x1 -2 3 0”, after a finished clause.",
		Zh: "“%s”不是有效的异或行。异或行由 x、若干文字和 0 组成，例如“x1 -2 3 0”，且前一个子句须已结束。",
	}
	fileNoFormula = Text{
		En: "no formula. The file has neither a “p cnf” header nor a clause that ends in 0.",
		Zh: "没有找到公式。文件中既没有“p cnf”文件头，也没有以 0 结尾的子句。",
	}
	fileNotText    = Text{En: "“%s” is binary data, not DIMACS text.", Zh: "“%s”是二进制数据，不是 DIMACS 文本。"}
	fileNotLiteral = Text{
		En: "“%s” is not a literal. DIMACS has whole numbers here, such as 3 or -7.",
		Zh: "“%s”不是文字。DIMACS 在此处应为整数，例如 3 或 -7。",
	}
	fileBadHeader = Text{
		En: "“%s” is not a header. It should read “p cnf VARIABLES CLAUSES”.",
		Zh: "“%s”不是有效的文件头，应为“p cnf 变量数 子句数”。",
	}
	fileLateHeader = Text{
		En: "“%s” is out of place. A file has one header, before its clauses.",
		Zh: "“%s”的位置不对。一个文件只能有一个文件头，且须在子句之前。",
	}
	fileOtherFormat = Text{En: "“%s” belongs to the %s format, not to DIMACS CNF.", Zh: "“%s”属于 %s 格式，不是 DIMACS CNF。"}
	fileOtherName   = Text{En: "by its name this is a %s file, not DIMACS CNF.", Zh: "从文件名看，这是 %s 文件，不是 DIMACS CNF。"}
	fileIsProof     = Text{
		En: "this looks like a proof in %s, not a formula. To have it checked, end its name in %s and drop it with its formula.",
		Zh: "这看起来是 %s 证明，不是公式。如需验证，请把扩展名改为 %s，再与它的公式一起拖入。",
	}
	fileIsWeighted = Text{
		En: "each clause seems to start with a weight, as in WCNF, which is not DIMACS CNF.",
		Zh: "每个子句似乎都以权重开头，这是 WCNF 的写法，不是 DIMACS CNF。",
	}
	fileAddHeader = Text{
		En: "%s If it is a CNF formula, start it with “p cnf VARIABLES CLAUSES”.",
		Zh: "%s如果它确实是 CNF 公式，请在开头加上“p cnf 变量数 子句数”。",
	}
	fileTooManyVars = Text{En: "“%s” is over the limit of %s variables.", Zh: "“%s”超过了 %s 个变量的上限。"}
	fileNoResult    = Text{
		En: "no result. There should be a line such as “s 1” or “s SATISFIABLE”.",
		Zh: "没有找到结果。应有“s 1”或“s SATISFIABLE”这样的一行。",
	}
	fileBadStatus = Text{
		En: "“%s” is not a status. After s comes 1, 0, -1, SATISFIABLE, UNSATISFIABLE or UNKNOWN.",
		Zh: "“%s”不是有效的状态。s 之后应为 1、0、-1、SATISFIABLE、UNSATISFIABLE 或 UNKNOWN。",
	}
	fileSecondResult = Text{En: "“%s” starts a second result. A file holds one.", Zh: "“%s”是第二个结果。一个文件只能有一个结果。"}
	fileBothSigns    = Text{En: "the model holds both %[1]s and -%[1]s.", Zh: "模型同时包含 %[1]s 和 -%[1]s。"}
)

// What is wrong with an archive or a proof.
var (
	fileCutOff      = Text{En: "the %s archive is cut off. Copy or download it again.", Zh: "%s 压缩包不完整，请重新复制或下载。"}
	fileDamaged     = Text{En: "the %s archive is damaged. Copy or download it again.", Zh: "%s 压缩包已损坏，请重新复制或下载。"}
	fileUnsupported = Text{En: "this %s archive cannot be read here. Unpack it first.", Zh: "无法读取这个 %s 压缩包，请先解压。"}
	fileFilter      = Text{
		En: "this %s archive uses the %s filter, which cannot be read here. Unpack it first.",
		Zh: "这个 %s 压缩包使用了 %s 过滤器，无法在这里读取，请先解压。",
	}
	fileTooLarge = Text{En: "the file is over the limit of %s MiB of text.", Zh: "文件超过了 %s MiB 文本的上限。"}

	fileStep      = Text{En: "Step %s: %s", Zh: "第 %s 步：%s"}
	fileStepLine  = Text{En: "Step %s (line %d): %s", Zh: "第 %s 步（第 %d 行）：%s"}
	fileFalseStep = Text{
		En: "the clause “%s” does not follow from those before it, by RUP or by RAT.",
		Zh: "子句“%s”不能由之前的子句推出（既不是 RUP，也不是 RAT）。",
	}
	fileIncomplete = Text{
		En: "The proof ends after step %s without reaching a contradiction.",
		Zh: "证明在第 %s 步之后结束，但没有推出矛盾。",
	}
	fileStepCutOff   = Text{En: "the proof is cut off before this step’s closing 0.", Zh: "证明在这一步结尾的 0 之前中断了。"}
	fileNotDRAT      = Text{En: "“%s” is not DRAT.", Zh: "“%s”不符合 DRAT 格式。"}
	fileNotLRAT      = Text{En: "“%s” is not LRAT.", Zh: "“%s”不符合 LRAT 格式。"}
	fileNoSuchClause = Text{
		En: "hint %s names a clause that was deleted or never added.",
		Zh: "提示 %s 所指的子句已被删除，或从未加入。",
	}
	fileNotUnit = Text{
		En: "hint %s names a clause that is neither unit nor false at that point.",
		Zh: "提示 %s 所指的子句此时既不是单元子句，也不为假。",
	}
	fileUnproven = Text{
		En: "the clause “%s” does not follow from its hints, by RUP or by RAT.",
		Zh: "子句“%s”不能由它的提示推出（既不是 RUP，也不是 RAT）。",
	}
)

// FileProblem says where a formula or result is at fault, and how.
func FileProblem(lang Lang, p *dimacs.Problem) string {
	return fileLine.In(lang, p.Line, fileCause(lang, p))
}

func fileCause(lang Lang, p *dimacs.Problem) string {
	plain := map[dimacs.Cause]Text{
		dimacs.NoHeader: fileNoHeader, dimacs.StrayZero: fileStrayZero, dimacs.NoFormula: fileNoFormula,
		dimacs.NoResult: fileNoResult, dimacs.NameEncoding: fileNameEncoding, dimacs.UncountedZero: fileUncountedZero,
		dimacs.OpenEnd: fileOpenEnd, dimacs.IsFRAT: fileIsFRAT,
	}
	quoting := map[dimacs.Cause]Text{
		dimacs.IgnoredTail: fileIgnoredTail, dimacs.NotText: fileNotText, dimacs.NotLiteral: fileNotLiteral,
		dimacs.BadHeader: fileBadHeader, dimacs.LateHeader: fileLateHeader, dimacs.BadStatus: fileBadStatus,
		dimacs.SecondResult: fileSecondResult, dimacs.BadProjection: fileBadProjection, dimacs.BadXOR: fileBadXOR,
		dimacs.AfterEnd: fileAfterEnd, dimacs.Weights: fileWeights, dimacs.GluedZero: fileGluedZero,
	}
	switch p.Cause {
	case dimacs.ClauseCount:
		return fileClauseCount.In(lang, Count(p.Declared), Count(p.Found))
	case dimacs.CutOff:
		return fileTooFew.In(lang, Count(p.Found), Count(p.Declared))
	case dimacs.OpenLines:
		return fileOpenLines.In(lang, Count(p.Found), Count(p.Declared))
	case dimacs.VarsAboveHeader:
		return fileVarsAbove.In(lang, p.Text, Count(p.Declared), Count(p.Found))
	case dimacs.MissingZeros:
		return fileMissingZeros.In(lang, Count(p.Declared))
	case dimacs.OtherFormat:
		return fileOtherFormat.In(lang, p.Text, p.Format)
	case dimacs.OtherName:
		return fileAddHeader.In(lang, fileOtherName.In(lang, p.Text))
	case dimacs.IsProof:
		return fileAddHeader.In(lang, fileIsProof.In(lang, p.Format, "."+strings.ToLower(p.Format)))
	case dimacs.IsWeighted:
		return fileAddHeader.In(lang, fileIsWeighted.In(lang))
	case dimacs.TooManyVars:
		return fileTooManyVars.In(lang, p.Text, Count(dimacs.MaxVars))
	case dimacs.BothSigns:
		return fileBothSigns.In(lang, strconv.Itoa(p.Found))
	case dimacs.Unreadable:
		return FileFault(lang, p.File)
	default:
		if text, ok := quoting[p.Cause]; ok {
			return text.In(lang, p.Text)
		}
		return plain[p.Cause].In(lang)
	}
}

// FileAmbiguous says how to ask for either meaning of a number in a list of literals.
func FileAmbiguous(lang Lang, e *source.AmbiguousError) string {
	return fileAmbiguous.In(lang, e.Number, strconv.Itoa(e.Named))
}

// FileFault says why a file cannot be opened, in words that follow its name or a line number and a colon.
func FileFault(lang Lang, e *textfile.Error) string {
	switch e.Cause {
	case textfile.CutOff:
		return fileCutOff.In(lang, e.Format)
	case textfile.Damaged:
		return fileDamaged.In(lang, e.Format)
	case textfile.Unsupported:
		if e.Filter != "" {
			return fileFilter.In(lang, e.Format, e.Filter)
		}
		return fileUnsupported.In(lang, e.Format)
	default:
		return fileTooLarge.In(lang, Count(textfile.MaxSize>>20))
	}
}

// FileRefusal says where a proof fails.
func FileRefusal(lang Lang, e *proof.Error) string {
	var cause string
	switch e.Cause {
	case proof.Incomplete:
		return fileIncomplete.In(lang, Count(e.Step))
	case proof.FalseStep:
		cause = fileFalseStep.In(lang, e.Text)
	case proof.IsFRAT:
		cause = fileIsFRAT.In(lang)
	case proof.CutOff:
		cause = fileStepCutOff.In(lang)
	case proof.NotDRAT:
		cause = fileNotDRAT.In(lang, e.Text)
	case proof.NotLRAT:
		cause = fileNotLRAT.In(lang, e.Text)
	case proof.NoSuchClause:
		cause = fileNoSuchClause.In(lang, e.Text)
	case proof.NotUnit:
		cause = fileNotUnit.In(lang, e.Text)
	case proof.Unproven:
		cause = fileUnproven.In(lang, e.Text)
	}
	if e.Line == 0 {
		return fileStep.In(lang, Count(e.Step), cause)
	}
	return fileStepLine.In(lang, Count(e.Step), e.Line, cause)
}
