package msg

import (
	"slices"
	"strings"

	"github.com/satdoku/satdoku/internal/phrase"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/check"
)

// findingTitles take what the finding is about. An extra one has its singular first.
var findingTitles = map[check.Kind][2]Text{
	check.MissingDigit:    {{En: "at least one digit in %s", Zh: "%s 至少填一个数字"}},
	check.MissingOneDigit: {{En: "at most one digit in %s", Zh: "%s 至多填一个数字"}},
	check.MissingLink:     {{En: "that both grids agree on %s", Zh: "两个盘面在 %s 取值一致"}},
	check.ExtraRegion: {
		{En: "treats %s as a region", Zh: "把%s当成了一个区域"}, {En: "treat %s as a region", Zh: "把%s当成了一个区域"},
	},
	check.ExtraFewDigits: {{En: "leaves out %s", Zh: "漏掉了%s"}, {En: "leave out %s", Zh: "漏掉了%s"}},
	check.ExtraFewPlaces: {
		{En: "leaves %s out of a region", Zh: "在区域中漏掉了 %s"}, {En: "leave %s out of a region", Zh: "在区域中漏掉了 %s"},
	},
	check.ExtraPairs: {
		{En: "makes cells differ that share no region", Zh: "要求不在同一区域的格子互不相同"},
		{En: "make cells differ that share no region", Zh: "要求不在同一区域的格子互不相同"},
	},
	check.ExtraSign: {{En: "has a wrong sign", Zh: "的正负号写错了"}, {En: "have a wrong sign", Zh: "的正负号写错了"}},
	check.ExtraSelfPair: {
		{En: "pairs a variable with itself", Zh: "把变量和它自己配成了一对"},
		{En: "pair a variable with itself", Zh: "把变量和它自己配成了一对"},
	},
	check.ExtraRuledOut: {
		{En: "rules out a digit that the givens allow", Zh: "排除了已知数允许的数字"},
		{En: "rule out digits that the givens allow", Zh: "排除了已知数允许的数字"},
	},
	check.ExtraHelpers: {
		{En: "shares helper variables across many rules", Zh: "让许多条规则共用了辅助变量"},
		{En: "share helper variables across many rules", Zh: "让许多条规则共用了辅助变量"},
	},
	check.ExtraEmpty: {{En: "is empty", Zh: "是空子句"}, {En: "are empty", Zh: "是空子句"}},
	check.ExtraOther: {
		{En: "forbids grids that the rules allow", Zh: "禁止了规则允许的盘面"},
		{En: "forbid grids that the rules allow", Zh: "禁止了规则允许的盘面"},
	},
}

var everyRegion = map[sudoku.RegionKind]Text{
	sudoku.Row: {En: "every row", Zh: "所有的行"}, sudoku.Column: {En: "every column", Zh: "所有的列"},
	sudoku.Box: {En: "every box", Zh: "所有的宫"}, sudoku.Jigsaw: {En: "every region", Zh: "所有的区"},
}

var (
	findingOneClause = Text{En: "1 clause %s, on line %s", Zh: "1 个子句%s，在第 %s 行"}
	findingClauses   = Text{En: "%s clauses %s, first on line %s", Zh: "%s 个子句%s，始于第 %s 行"}
	findingNoZero    = Text{En: "%s; is a 0 missing on line %s, or glued to the next clause?", Zh: "%s；第 %s 行是否漏了 0，或 0 与下一个子句连在了一起？"}
	findingPart      = Text{En: "part of %s", Zh: "%s的部分约束"}
	findingForDigits = Text{En: "%s, for %s", Zh: "%s（%s）"}
	findingWindow    = Text{En: "the window at %s", Zh: "左上角为 %s 的窗口"}
	findingCells     = Text{En: "the cells %s", Zh: "格子 %s "}
	findingEveryCell = Text{En: "every cell", Zh: "每个格子"}
	findingDigit     = Text{En: "the digit %s", Zh: "数字 %s"}
	findingDigits    = Text{En: "the digits %s", Zh: "数字 %s"}
	findingMore      = Text{En: "%s and %d more", Zh: "%s 及另外 %d 个"}
	findingComma     = Text{En: ", ", Zh: "、"}

	witnessMissing      = Text{En: "Your clauses allow this grid, givens aside, but by the rules %s.", Zh: "不计已知数，你的子句允许这个盘面，但规则要求：%s。"}
	witnessWithoutExtra = Text{
		En: "Without the extra ones, your clauses allow this grid, givens aside, but by the rules %s.",
		Zh: "不计已知数和多余的子句，你的子句允许这个盘面，但规则要求：%s。",
	}
	witnessLink  = Text{En: "Your clauses let the two grids put different digits in a cell that they share.", Zh: "你的子句允许两个盘面在共用的格子里填不同的数字。"}
	witnessExtra = Text{En: "The rules allow this grid, givens aside, but by your clauses %s.", Zh: "不计已知数，规则允许这个盘面，但你的子句要求：%s。"}
	witnessBare  = Text{En: "The rules allow this grid, givens aside, but your clauses do not.", Zh: "不计已知数，规则允许这个盘面，但你的子句不允许。"}
)

// Finding says what is missing or extra. line is that of its first clause.
func Finding(lang Lang, rules *sudoku.Rules, f check.Finding, line int) string {
	w := gridWords{lang, rules}
	var about []any
	switch f.Kind {
	case check.MissingDigit, check.MissingOneDigit, check.MissingLink, check.ExtraFewPlaces:
		about = []any{w.cells(f.Cells)}
	case check.ExtraRegion:
		about = []any{w.regions(f.Regions)}
	case check.ExtraFewDigits:
		about = []any{w.digits(f.Digits)}
	}
	title := findingTitles[f.Kind][0].In(lang, about...)
	switch {
	case f.Kind == check.MissingRegion:
		title = w.missingRegions(f)
	case !f.Kind.Missing() && len(f.Clauses) == 1:
		return findingOneClause.In(lang, title, Count(line))
	case !f.Kind.Missing():
		return findingClauses.In(lang, Count(len(f.Clauses)), findingTitles[f.Kind][1].In(lang, about...), Count(line))
	}
	if len(f.Clauses) > 0 {
		return findingNoZero.In(lang, title, Count(line))
	}
	return title
}

// Witness says what a finding's grid shows.
func Witness(lang Lang, rules *sudoku.Rules, f check.Finding) string {
	switch {
	case f.Kind == check.MissingLink:
		return witnessLink.In(lang)
	case len(f.Broken) == 0:
		return witnessBare.In(lang)
	case f.WithoutExtra:
		return witnessWithoutExtra.In(lang, GridClause(lang, rules, f.Broken))
	case f.Kind.Missing():
		return witnessMissing.In(lang, GridClause(lang, rules, f.Broken))
	}
	return witnessExtra.In(lang, GridClause(lang, rules, f.Broken))
}

// RegionList names regions of any kinds.
func RegionList(lang Lang, regions []sudoku.Region) string {
	return gridWords{lang: lang}.list(len(regions), func(i int) string { return phrase.RegionName(lang, regions[i]) })
}

// gridWords names the parts of a board.
type gridWords struct {
	lang  Lang
	rules *sudoku.Rules
}

func (w gridWords) missingRegions(f check.Finding) string {
	text := w.regions(f.Regions)
	if f.Partly {
		text = findingPart.In(w.lang, text)
	}
	if f.Digits != w.rules.AllDigits() {
		text = findingForDigits.In(w.lang, text, w.digits(f.Digits))
	}
	return text
}

// regions takes regions of one kind.
func (w gridWords) regions(regions []sudoku.Region) string {
	first := regions[0]
	isLeft := func(g sudoku.Region) bool {
		return g.Kind == first.Kind && !slices.ContainsFunc(regions, func(h sudoku.Region) bool { return slices.Equal(g.Cells, h.Cells) })
	}
	switch every, ok := everyRegion[first.Kind]; {
	case ok && len(regions) > 1 && !slices.ContainsFunc(w.rules.Regions, isLeft):
		return every.In(w.lang)
	case len(regions) == 1 && first.Kind == sudoku.Window:
		return findingWindow.In(w.lang, w.rules.CellName(first.Cells[0]))
	case len(regions) == 1 && first.Kind == sudoku.Jigsaw:
		return findingCells.In(w.lang, w.cells(first.Cells))
	}
	return RegionList(w.lang, regions)
}

func (w gridWords) cells(cells []int) string {
	if len(cells) == len(w.rules.Cells) {
		return findingEveryCell.In(w.lang)
	}
	return w.list(len(cells), func(i int) string { return w.rules.CellName(cells[i]) })
}

func (w gridWords) list(count int, name func(i int) string) string {
	const most = 9
	names := make([]string, min(count, most))
	for i := range names {
		names[i] = name(i)
	}
	text := strings.Join(names, findingComma.In(w.lang))
	if count > most {
		return findingMore.In(w.lang, text, count-most)
	}
	return text
}

func (w gridWords) digits(digits sudoku.DigitSet) string {
	if digits.Len() == 1 {
		return findingDigit.In(w.lang, digits)
	}
	return findingDigits.In(w.lang, w.symbols(digits))
}

func (w gridWords) symbols(digits sudoku.DigitSet) string {
	return strings.Join(strings.Split(digits.String(), ""), findingComma.In(w.lang))
}
