package drawing

import (
	"fmt"

	"github.com/satdoku/satdoku/sudoku"
)

func listsCandidates(clue sudoku.Clue) bool { return clue.Kind == "candidates" }

// Listed returns a cell's given candidates as HTML, or "" if it has none.
func Listed(rules *sudoku.Rules, cell int) string {
	allowed, listed := rules.AllDigits(), false
	for _, index := range rules.CluesOf(cell) {
		if clue := rules.Clues[index]; listsCandidates(clue) {
			var set sudoku.DigitSet
			for _, digit := range clue.Values {
				set |= sudoku.Only(uint8(digit))
			}
			allowed, listed = allowed&set, true
		}
	}
	if !listed {
		return ""
	}
	html := fmt.Sprintf(`<div class="board-listed" aria-hidden="true" style="--count:%d;--cols:%d">`, allowed.Len(), columnsFor(rules.Digits))
	for digit := range rules.AllDigits().All() {
		if html += "<span>"; allowed.Has(digit) {
			html += rules.Symbol(digit)
		}
		html += "</span>"
	}
	return html + "</div>"
}
