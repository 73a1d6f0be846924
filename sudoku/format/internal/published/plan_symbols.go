package published

import (
	"maps"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/internal/lazy"
	"github.com/satdoku/satdoku/sudoku/format/internal/laxjson"
	"github.com/satdoku/satdoku/sudoku/rules"
)

const (
	numerals     = "123456789"
	letters      = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
	usualSymbols = numerals + letters
)

var (
	speaksOfZero = lazy.Regexp(`(?i)\b(0|zero(e?s)?)\b`)
	digitRange   = lazy.Regexp(`(?i)\b(?:digits?|numbers?) (?:from )?([01]) ?(?:-|–|to|through) ?([3-9])\b`)
)

// symbolOf returns the one character for a digit, a letter or a number from 10, or 0 for a blank and all else.
func symbolOf(word laxjson.Text) byte {
	if number, ok := word.Whole(); ok && number <= len(usualSymbols) {
		return ("0" + usualSymbols)[number]
	}
	if letter := strings.ToUpper(word.Trimmed()); len(letter) == 1 && strings.Contains(letters, letter) {
		return letter[0]
	}
	return 0
}

// layOutSolution places a stored solution that covers the board or just its grid.
func (p *Plan) layOutSolution(q square) {
	words, corner, cols := p.Stored, rules.Pos{}, p.Cols
	switch area := p.Rows * p.Cols; {
	case len(words) >= area && all(words[area:], func(word laxjson.Text) bool { return symbolOf(word) == 0 }):
	case len(words) == q.n*q.n:
		corner, cols = q.corner, q.n
	default:
		return
	}
	p.solution = map[rules.Pos]byte{}
	zeros := 0
	for i, word := range words {
		if symbol := symbolOf(word); symbol != 0 {
			p.solution[rules.Pos{Row: corner.Row + i/cols, Col: corner.Col + i%cols}] = symbol
			zeros += strings.Count(string(symbol), "0")
		}
	}
	if zeros != q.n && !speaksOfZero.Get().MatchString(p.Text) { // they stand for blanks
		maps.DeleteFunc(p.solution, func(_ rules.Pos, symbol byte) bool { return symbol == '0' })
	}
}

// symbols returns what the player may enter, as in [rules.About]. A grid that its regions tile has at least n.
func (p *Plan) symbols(n int, isTiled bool) string {
	used := string(slices.Compact(slices.Sorted(maps.Values(p.solution))))
	if stated := digitRange.Get().FindStringSubmatch(p.Text); used == "" && stated != nil {
		used = ("0" + numerals)[stated[1][0]-'0' : stated[2][0]-'0'+1]
	}
	if len(used) < MinSize && !strings.Contains(used, "0") && (isTiled || p.Rows == p.Cols) && n <= MaxSize && strings.Trim(used, usualSymbols[:n]) == "" ||
		isTiled && strings.Trim(used, usualSymbols[:n]) == "" {
		return usualSymbols[:n]
	}
	rest, hasZero := strings.CutPrefix(used, "0")
	ownLetters := strings.TrimLeft(rest, numerals)
	digits := strings.TrimSuffix(rest, ownLetters)
	if len(used) < MinSize || !strings.HasPrefix(numerals, digits) { // which of the nine are used is for the player to find
		digits = numerals
	}
	if hasZero {
		digits += "0"
	}
	return (digits + ownLetters)[:min(len(digits+ownLetters), MaxSize)]
}
