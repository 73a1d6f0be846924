package format

import (
	"strings"

	"github.com/satdoku/satdoku/internal/lazy"
	"github.com/satdoku/satdoku/sudoku/format/internal/gridtext"
	"github.com/satdoku/satdoku/sudoku/format/internal/published"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// HoDoKu's library line is ":technique:digit:cells:" and then the candidates struck out and notes on one step, which are no rules.
// A + marks a digit that the player placed. Other programs write the cells alone.

var (
	hoDoKuLine  = lazy.Regexp(`^:[\w-]{1,8}:\w{0,9}:([.0-9+]{30,})(:|$)`)
	hoDoKuCells = lazy.Regexp(`^((?:[.0-9]|\+[1-9]){81})(:[\d :]*)?$`)
	rowsAndPlus = lazy.Regexp(`^([.0-9]{9}\+){8}[.0-9]{9}$`)
)

func hoDoKuCellsOf(text string) string {
	var match []string
	if text[0] == ':' {
		match = hoDoKuLine.Get().FindStringSubmatch(text)
	} else if strings.Contains(text, "+") && !rowsAndPlus.Get().MatchString(text) {
		match = hoDoKuCells.Get().FindStringSubmatch(text)
	}
	if match == nil {
		return ""
	}
	return match[1]
}

func isHoDoKu(text string) bool { return hoDoKuCellsOf(text) != "" }

func decodeHoDoKu(_ *decoder, text string) (Record, error) {
	var givens, entries []byte
	written := hoDoKuCellsOf(text)
	for i, c := range []byte(written) {
		switch {
		case c == '+':
		case i > 0 && written[i-1] == '+':
			givens, entries = append(givens, '.'), append(entries, c)
		default:
			givens, entries = append(givens, c), append(entries, '.')
		}
	}
	r := Record{Cells: string(givens), pending: pending{entered: string(entries)}}
	_, after, _ := strings.Cut(text, written+":")
	if struck, _, _ := strings.Cut(after, ":"); len(givens) == 81 && strings.TrimSpace(struck) != "" {
		r.Marks = hoDoKuMarks(strings.ReplaceAll(written, "+", ""), strings.Fields(struck))
	}
	return r, nil
}

// hoDoKuMarks returns the candidates that the digits leave, less those struck out, each written as digit, row, column.
func hoDoKuMarks(cells string, struck []string) []rules.Marks {
	marks, boxes := make([]rules.Marks, len(cells)), published.Boxes(9)
	for cell := range marks {
		if !gridtext.IsBlank(rune(cells[cell])) {
			continue
		}
		var gone string
		for other := range marks {
			if other/9 == cell/9 || other%9 == cell%9 || boxes[other] == boxes[cell] {
				gone += cells[other : other+1]
			}
		}
		for _, word := range struck {
			if len(word) == 3 && int(word[1]-'1') == cell/9 && int(word[2]-'1') == cell%9 {
				gone += word[:1]
			}
		}
		marks[cell].Centre = digitsIn("123456789") &^ digitsIn(gone)
	}
	return marks
}
