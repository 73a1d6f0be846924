package msg

import (
	"github.com/satdoku/satdoku/internal/text/phrase"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/check"
)

var (
	witnessMissing      = Text{En: "Your clauses allow this grid, givens aside, but by the rules %s.", Zh: "不计已知数，你的子句允许这个盘面，但规则要求：%s。"}
	witnessWithoutExtra = Text{
		En: "Without the extra ones, your clauses allow this grid, givens aside, but by the rules %s.",
		Zh: "不计已知数和多余的子句，你的子句允许这个盘面，但规则要求：%s。",
	}
	witnessLink  = Text{En: "Your clauses let the two grids put different digits in a cell that they share.", Zh: "你的子句允许两个盘面在共用的格子里填不同的数字。"}
	witnessExtra = Text{En: "The rules allow this grid, givens aside, but by your clauses %s.", Zh: "不计已知数，规则允许这个盘面，但你的子句要求：%s。"}
	witnessBare  = Text{En: "The rules allow this grid, givens aside, but your clauses do not.", Zh: "不计已知数，规则允许这个盘面，但你的子句不允许。"}
)

// FindingWords words a check's findings for the page. lines has the file's line of a clause, by its index.
func FindingWords(lang Lang, rules *sudoku.Rules, lines map[int]int) phrase.FindingWords {
	return phrase.FindingWords{Lang: lang, Rules: rules, Number: Count[int], Line: func(clause int) int { return lines[clause] }}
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
