package msg

import (
	"github.com/satdoku/satdoku/internal/text/phrase"
	"github.com/satdoku/satdoku/sudoku"
)

// Why Share leaves something out.
var (
	ShareNoJSON = Text{
		En: "f-puzzles JSON cannot hold this puzzle, but the link does.",
		Zh: "f-puzzles JSON 无法保存这道谜题，但链接可以。",
	}
	ShareNoFormula = Text{
		En: "There is no formula to export, since this puzzle may have rules that it would lack.",
		Zh: "这道谜题可能还有公式无法包含的规则，因此不能导出公式。",
	}
	ShareFogged = Text{
		En: "Until the fog is cleared, only links are offered: a line or a file would show what it hides.",
		Zh: "迷雾散去之前只提供链接：文本行和文件会暴露被遮住的内容。",
	}
)

// ExportedRules returns what states a puzzle's rules for someone who sees it in SudokuPad.
func ExportedRules(lang Lang) func(*sudoku.Rules) string {
	return func(rules *sudoku.Rules) string {
		return paragraph(lang, append([]string{RegionRule(lang, rules, rules.Digits)}, phrase.PictureRules(lang, rules)...))
	}
}
