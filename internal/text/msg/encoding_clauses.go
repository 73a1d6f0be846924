package msg

import (
	"slices"
	"strings"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/check"
)

var (
	clauseIs        = Text{En: "%s must be %s", Zh: "%s 必须是 %s"}
	clauseIsNot     = Text{En: "%s must not be %s", Zh: "%s 不能是 %s"}
	clauseOr        = Text{En: ", or ", Zh: "，或 "}
	clauseNotBoth   = Text{En: "%s and %s must not both be %s", Zh: "%s 和 %s 不能都是 %s"}
	clauseOneDigit  = Text{En: "%s must not be both %s and %s", Zh: "%s 不能既是 %s 又是 %s"}
	clauseSomeDigit = Text{En: "%s must have a digit", Zh: "%s 要有数字"}
	clauseOneOf     = Text{En: "%s must be one of %s", Zh: "%s 必须是 %s 之一"}
	clauseSomewhere = Text{En: "%s must have the digit %s", Zh: "%s中要有 %s"}
	clauseInOneOf   = Text{En: "one of %s must be %s", Zh: "%s 中要有 %s"}
)

// GridClause tells a clause in cells and digits, such as "r1c1 and r1c7 must not both be 5".
func GridClause(lang Lang, rules *sudoku.Rules, facts []check.Fact) string {
	w := FindingWords(lang, rules, nil)
	var cells []int
	var digits sudoku.DigitSet
	var parts []string
	negatives := 0
	for _, fact := range facts {
		text := clauseIs
		if fact.Not {
			text, negatives = clauseIsNot, negatives+1
		}
		parts = append(parts, text.In(lang, rules.CellName(fact.Cell), sudoku.Symbol(fact.Digit)))
		cells, digits = append(cells, fact.Cell), digits|sudoku.Only(fact.Digit)
	}
	slices.Sort(cells)
	cells = slices.Compact(cells)
	first, isPair, isList := rules.CellName(cells[0]), len(facts) == 2 && negatives == 2, len(facts) > 2 && negatives == 0
	switch {
	case isPair && len(cells) == 2 && digits.Len() == 1:
		return clauseNotBoth.In(lang, first, rules.CellName(cells[1]), digits)
	case isPair && len(cells) == 1 && digits.Len() == 2:
		return clauseOneDigit.In(lang, first, sudoku.Symbol(digits.Min()), sudoku.Symbol(digits.Max()))
	case isList && len(cells) == 1 && digits == rules.AllDigits():
		return clauseSomeDigit.In(lang, first)
	case isList && len(cells) == 1:
		return clauseOneOf.In(lang, first, w.Symbols(digits))
	case isList && digits.Len() == 1:
		if i := slices.IndexFunc(rules.Regions, func(g sudoku.Region) bool { return slices.Equal(g.Cells, cells) }); i >= 0 {
			return clauseSomewhere.In(lang, w.RegionList(rules.Regions[i:i+1]), digits)
		}
		return clauseInOneOf.In(lang, w.Cells(cells), digits)
	}
	return strings.Join(parts, clauseOr.In(lang))
}
