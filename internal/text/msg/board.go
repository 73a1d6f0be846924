package msg

import (
	"slices"
	"strings"

	"github.com/satdoku/satdoku/internal/text/phrase"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/clue"
)

// What the board tells a screen reader.
var (
	BoardName    = Text{En: "Puzzle, %d rows by %d columns", Zh: "谜题，%d 行 %d 列"}
	BoardPlace   = Text{En: "Row %d, column %d", Zh: "第 %d 行第 %d 列"}
	BoardGiven   = Text{En: "%s, given", Zh: "%s，已知数"}
	BoardBlank   = Text{En: "blank", Zh: "空格"}
	BoardMarks   = Text{En: "blank, marks %s", Zh: "空格，候选数 %s"}
	BoardStruck  = Text{En: "%s ruled out", Zh: "%s 已排除"}
	BoardPaint   = Text{En: "colour %d", Zh: "颜色 %d"}
	BoardComma   = Text{En: ", ", Zh: "，"}
	boardLess    = Text{En: "less than %s", Zh: "小于 %s"}
	boardGreater = Text{En: "greater than %s", Zh: "大于 %s"}
)

var boardCages = map[sudoku.Run]Text{
	sudoku.NoRun:  {En: "cage of %d cells with sum %d", Zh: "%d 格的笼，和为 %d"},
	sudoku.Across: {En: "%d cells across with sum %d", Zh: "横向 %d 格，和为 %d"},
	sudoku.Down:   {En: "%d cells down with sum %d", Zh: "纵向 %d 格，和为 %d"},
}

// BoardRulesAt lists the rules that bind a cell, beyond its row and column.
func BoardRulesAt(lang Lang, rules *sudoku.Rules, cell int) string {
	var parts []string
	for _, index := range rules.RegionsOf(cell) {
		if region := rules.Regions[index]; region.Kind != sudoku.Row && region.Kind != sudoku.Column {
			parts = append(parts, phrase.RegionName(lang, region))
		}
	}
	for i, c := range rules.Clues {
		switch at := slices.Index(c.Cells, cell); {
		case at < 0:
		case rules.IsCage(i):
			parts = append(parts, boardCages[rules.RunOf(c)].In(lang, len(c.Cells), c.Values[0]))
		case c.Kind == clue.Inequality:
			parts = append(parts, [...]Text{boardLess, boardGreater}[at].In(lang, rules.CellName(c.Cells[1-at])))
		default:
			parts = append(parts, phrase.CluePlace(lang, rules, c, cell))
		}
	}
	return strings.Join(parts, BoardComma.In(lang))
}
