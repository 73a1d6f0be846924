package format

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/satdoku/satdoku/internal/lazy"
	"github.com/satdoku/satdoku/sudoku/format/internal/gridtext"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// cageLine is a sum with its cells, in either order, as in "15: r1c1 r1c2".
var cageLine = lazy.Regexp(`(?i)^\W*(\d+\W+(r\dc\d\W*){2,}|(r\dc\d\W*){2,}\W\d+\W*)$`)

// addRemarks looks for rules in the text around puzzles: a map of regions, another grid, or a variant's name.
func (d *decoder) addRemarks(remarks []gridtext.Remark, warn func(...Warning)) error {
	for len(remarks) > 0 {
		remark := remarks[0]
		ids, lines := d.gridOfSymbols(remarks)
		remarks = remarks[max(lines, 1):]
		switch {
		case remark.Kind == gridtext.Section:
			if kind := d.kindOf(remark.Text); kind != quietKey && kind != solutionKey {
				d.warnLast(Warning{Cause: UnreadField, Line: remark.Line, Text: remark.Text})
			}
		case isRegions(ids) && remark.Kind == gridtext.Prose:
			if err := d.addRegions(Record{Line: remark.Line, Cells: string(ids)}); err != nil {
				return err
			}
		case isRegions(ids):
			warn(Warning{Cause: UnreadGrid, Line: remark.Line, Text: string(ids), unless: "regions"})
		case remark.Kind == gridtext.Prose && (lines > 1 || isBulky(remark.Text)):
			d.warnLast(Warning{Cause: UnreadGrid, Line: remark.Line, Text: remark.Text})
		case cageLine.Get().MatchString(remark.Text):
			d.warnLast(Warning{Cause: UnreadRule, Line: remark.Line, Text: "cages", unless: "cages"})
		default:
			for _, marker := range markersIn(remark.Text) {
				marker.Line = remark.Line
				warn(marker)
			}
		}
	}
	return nil
}

// gridOfSymbols reads the first remarks as a square of any symbols, in one word or a row a line,
// and returns how many it took.
func (d *decoder) gridOfSymbols(remarks []gridtext.Remark) (ids []rune, lines int) {
	for word := range strings.FieldsFuncSeq(remarks[0].Text, gridtext.EndsWord) {
		if len(word) >= 16 && isRegions([]rune(word)) {
			return []rune(word), 1
		}
	}
	side := len(symbolsOf(remarks[0].Text))
	if !slices.Contains(rules.UsualSizes(), side) || len(remarks) < side {
		return nil, 0
	}
	var seen []string
	for i, remark := range remarks[:side] {
		row := symbolsOf(remark.Text)
		if len(row) != side || remark.Line > remarks[0].Line+2*i {
			return nil, 0
		}
		for _, symbol := range row {
			if !slices.Contains(seen, symbol) {
				seen = append(seen, symbol)
			}
			ids = append(ids, 'A'+rune(slices.Index(seen, symbol)))
		}
	}
	if !isPatchwork(ids) && side < 9 { // a few short words
		return nil, 0
	}
	return ids, side
}

// symbolsOf splits a row into short words if it has four or more, and else into characters.
func symbolsOf(row string) []string {
	const longestSymbol, longestRow = 3, 200
	if len(row) > longestRow {
		return nil
	}
	words := strings.FieldsFunc(row, gridtext.EndsWord)
	if len(words) >= 4 && !slices.ContainsFunc(words, func(w string) bool { return utf8.RuneCountInString(w) > longestSymbol }) {
		return words
	}
	return strings.Split(strings.Join(words, ""), "")
}
