package phrase

import (
	"slices"
	"strings"

	"github.com/satdoku/satdoku/internal/lazy"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/check"
)

// maxNamed is how many cells, regions or facts a finding names.
const maxNamed = 9

// findingTexts take what the finding is about. In those of extra clauses, "[is|are]" holds both forms of a verb.
var findingTexts = map[check.Kind]Text{
	check.MissingDigit:    {En: "at least one digit in %s", Zh: "%s 至少填一个数字"},
	check.MissingOneDigit: {En: "at most one digit in %s", Zh: "%s 至多填一个数字"},
	check.MissingLink:     {En: "that both grids agree on %s", Zh: "两个盘面在 %s 取值一致"},
	check.ExtraRegion:     {En: "[treats|treat] %s as a region", Zh: "把%s当成了一个区域"},
	check.ExtraFewDigits:  {En: "[leaves|leave] %s out of %s", Zh: "在 %[2]s 中漏掉了%[1]s"},
	check.ExtraFewPlaces:  {En: "[leaves|leave] %s out of a region's places for a digit", Zh: "在区域中漏掉了 %s"},
	check.ExtraPairs:      {En: "[makes|make] cells differ that share no region", Zh: "要求不在同一区域的格子互不相同"},
	check.ExtraSign:       {En: "[has|have] a wrong sign", Zh: "的正负号写错了"},
	check.ExtraSelfPair:   {En: "[pairs|pair] a variable with itself, which rules it out", Zh: "把变量和它自己配成了一对"},
	check.ExtraRuledOut:   {En: "[rules|rule] out a digit that the givens allow", Zh: "排除了已知数允许的数字"},
	check.ExtraEmpty:      {En: "[is|are] empty, which nothing satisfies", Zh: "是空子句"},
	check.ExtraOther:      {En: "[forbids|forbid] grids that the rules allow", Zh: "禁止了规则允许的盘面"},
	check.ExtraHelpers: {
		En: "[shares|share] helper variables across many rules, and together [forbids|forbid] grids that the rules allow",
		Zh: "让许多条规则共用了辅助变量",
	},
}

var everyRegion = map[sudoku.RegionKind]Text{
	sudoku.Row: {En: "every row", Zh: "所有的行"}, sudoku.Column: {En: "every column", Zh: "所有的列"},
	sudoku.Box: {En: "every box", Zh: "所有的宫"}, sudoku.Jigsaw: {En: "every region", Zh: "所有的区"},
	sudoku.Window: {En: "every window", Zh: "所有的窗口"},
}

var (
	findingExtra   = Text{En: "%s [clause|clauses] %s", Zh: "%s 个子句%s"}
	findingLost    = Text{En: "%s unit [clause|clauses] on a variable that is no cell's digit", Zh: "%s 个单子句的变量不对应任何格子的数字"}
	findingJoined  = Text{En: "%s [clause|clauses] may be two with no 0 between them", Zh: "%s 个子句像是两个子句连在了一起，中间漏了 0"}
	findingNoZero  = Text{En: "%s; a 0 may be lacking, or glued to the next clause", Zh: "%s；可能漏了 0，或 0 与下一个子句连在了一起"}
	findingLine    = Text{En: "%s, [on|first on] line %s", Zh: "%s，[在|始于]第 %s 行"}
	findingExample = Text{En: "%s ([|such as ]%s)", Zh: "%s（[|例如 ]%s）"}
	findingPart    = Text{En: "part of %s: %s and %s may both hold %s", Zh: "%s的部分约束：%s 和 %s 可以都是 %s"}
	findingFor     = Text{En: "%s, for %s", Zh: "%s（%s）"}
	findingWindow  = Text{En: "the window at %s", Zh: "左上角为 %s 的窗口"}
	findingBox     = Text{En: "%s at %s", Zh: "%s（左上角为 %s）"}
	findingCells   = Text{En: "%s", Zh: "格子 %s "}
	findingAll     = Text{En: "every cell", Zh: "每个格子"}
	findingDigits  = Text{En: "the [digit|digits] %s", Zh: "数字 %s"}
	findingMore    = Text{En: "%s and %d more", Zh: "%s 及另外 %d 个"}
	findingComma   = Text{En: ", ", Zh: "、"}
	findingOr      = Text{En: " or ", Zh: " 或 "}
)

// bothForms matches the singular and the plural of some words.
var bothForms = lazy.Regexp(`\[([^][|]*)\|([^][|]*)]`)

// FindingWords words what the check of an encoding found.
type FindingWords struct {
	Lang   Lang
	Rules  *sudoku.Rules
	Number func(int) string     // the page groups thousands; the command does not, so that scripts can read them
	Line   func(clause int) int // where the file has a clause
}

// counted words a text about n things.
func (w FindingWords) counted(n int, text Text, args ...any) string {
	form := "$2"
	if n == 1 {
		form = "$1"
	}
	text.En, text.Zh = bothForms.Get().ReplaceAllString(text.En, form), bothForms.Get().ReplaceAllString(text.Zh, form)
	return text.In(w.Lang, args...)
}

// Finding says what is missing or extra, and where.
func (w FindingWords) Finding(f check.Finding) string {
	n := len(f.Clauses)
	switch {
	case !f.Kind.Missing():
		return w.at(f.Clauses, w.counted(n, findingExtra, w.Number(n), w.extra(f)))
	case n > 0:
		return w.at(f.Clauses, findingNoZero.In(w.Lang, w.missing(f)))
	}
	return w.missing(f)
}

// Lost words [check.Report.Lost].
func (w FindingWords) Lost(clauses []int) string {
	return w.at(clauses, w.counted(len(clauses), findingLost, w.Number(len(clauses))))
}

// Joined words [check.Report.Joined].
func (w FindingWords) Joined(clauses []int) string {
	return w.at(clauses, w.counted(len(clauses), findingJoined, w.Number(len(clauses))))
}

// Clash names two givens and their lines.
func (w FindingWords) Clash(c check.Clash) string {
	return encodingClash.In(w.Lang,
		w.facts(c.Givens[:1]), w.Number(w.Line(c.Clauses[0])), w.facts(c.Givens[1:]), w.Number(w.Line(c.Clauses[1])))
}

func (w FindingWords) at(clauses []int, what string) string {
	return w.counted(len(clauses), findingLine, what, w.Number(w.Line(clauses[0])))
}

func (w FindingWords) missing(f check.Finding) string {
	if f.Kind != check.MissingRegion {
		return findingTexts[f.Kind].In(w.Lang, w.Cells(f.Cells))
	}
	what := w.regions(f.Regions)
	if f.Digits != w.Rules.AllDigits() {
		what = findingFor.In(w.Lang, what, w.digits(f.Digits))
	}
	if f.Partly {
		a, b := f.Broken[0], f.Broken[1]
		return findingPart.In(w.Lang, what, w.Rules.CellName(a.Cell), w.Rules.CellName(b.Cell), sudoku.Symbol(a.Digit))
	}
	return what
}

func (w FindingWords) extra(f check.Finding) string {
	n, text := len(f.Clauses), findingTexts[f.Kind]
	switch {
	case f.Kind == check.ExtraRegion:
		return w.counted(n, text, w.regions(f.Regions))
	case f.Kind == check.ExtraFewDigits:
		return w.counted(n, text, w.digits(f.Digits), w.Cells(f.Cells))
	case f.Kind == check.ExtraFewPlaces:
		return w.counted(n, text, w.Cells(f.Cells))
	case f.Kind == check.ExtraHelpers || len(f.Broken) == 0:
		return w.counted(n, text)
	}
	return w.counted(n, findingExample, w.counted(n, text), w.facts(f.Broken))
}

// regions takes regions of one kind.
func (w FindingWords) regions(regions []sudoku.Region) string {
	first, corner := regions[0], w.Rules.CellName(regions[0].Cells[0])
	ofKind := slices.DeleteFunc(slices.Clone(w.Rules.Regions), func(g sudoku.Region) bool { return g.Kind != first.Kind })
	switch every, ok := everyRegion[first.Kind]; {
	case len(regions) > 1 && len(regions) == len(ofKind) && ok:
		return every.In(w.Lang)
	case len(regions) > 1:
	case first.Kind == sudoku.Jigsaw:
		return findingCells.In(w.Lang, w.Cells(first.Cells))
	case first.Kind == sudoku.Window:
		return findingWindow.In(w.Lang, corner)
	case first.Kind == sudoku.Box:
		return findingBox.In(w.Lang, RegionName(w.Lang, first), corner)
	}
	return w.RegionList(regions)
}

// RegionList names regions of any kinds.
func (w FindingWords) RegionList(regions []sudoku.Region) string {
	return namesOf(w.Lang, regions, findingComma, func(g sudoku.Region) string { return RegionName(w.Lang, g) })
}

// Cells names cells.
func (w FindingWords) Cells(cells []int) string {
	if len(cells) == len(w.Rules.Cells) {
		return findingAll.In(w.Lang)
	}
	return namesOf(w.Lang, cells, findingComma, w.Rules.CellName)
}

// Symbols lists digits.
func (w FindingWords) Symbols(digits sudoku.DigitSet) string {
	return strings.Join(strings.Split(digits.String(), ""), findingComma.In(w.Lang))
}

func (w FindingWords) digits(digits sudoku.DigitSet) string {
	return w.counted(digits.Len(), findingDigits, w.Symbols(digits))
}

func (w FindingWords) facts(facts []check.Fact) string {
	return namesOf(w.Lang, facts, findingOr, func(fact check.Fact) string {
		if fact.Not {
			return w.Rules.CellName(fact.Cell) + "!=" + sudoku.Symbol(fact.Digit)
		}
		return w.Rules.CellName(fact.Cell) + "=" + sudoku.Symbol(fact.Digit)
	})
}

func namesOf[T any](lang Lang, things []T, between Text, name func(T) string) string {
	var names []string
	for _, thing := range things[:min(len(things), maxNamed)] {
		names = append(names, name(thing))
	}
	list := strings.Join(names, between.In(lang))
	if len(things) > maxNamed {
		return findingMore.In(lang, list, len(things)-maxNamed)
	}
	return list
}
