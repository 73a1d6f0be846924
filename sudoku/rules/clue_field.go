package rules

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/satdoku/satdoku/internal/text/detail"
	"github.com/satdoku/satdoku/sudoku/clue"
)

// A kind's field lists its clues, parted by commas. Each is its cells, with a hyphen for a straight stretch, and then
// each value after a colon: thermometer=r1c1-r1c4r2c4,r5c5r6c6 sandwich=r1c1-r1c9:15. A rule of the whole grid is "on".
// A setter's colour comes last: renban=r1c1-r1c3~1e9bf0.
const switchedOn = "on"

func (r *Rules) clueFields(clues []Clue) []string {
	slices.SortFunc(clues, func(a, b Clue) int {
		return cmp.Or(cmp.Compare(a.Kind, b.Kind), slices.Compare(a.Cells, b.Cells), slices.Compare(a.Values, b.Values))
	})
	var words []string
	for i, c := range clues {
		if i > 0 && c.Kind == clues[i-1].Kind {
			words[len(words)-1] += "," + r.formatClue(c)
		} else {
			words = append(words, string(c.Kind)+"="+r.formatClue(c))
		}
	}
	return words
}

func (r *Rules) formatClue(c Clue) string {
	if len(c.Cells) == 0 {
		return switchedOn
	}
	text := r.CellName(c.Cells[0])
	for rest := c.Cells; len(rest) > 1; {
		far := 1
		for far+1 < len(rest) && slices.Equal(r.stretch(rest[0], rest[far+1]), rest[1:far+2]) {
			far++
		}
		if far > 1 {
			text += "-"
		}
		text, rest = text+r.CellName(rest[far]), rest[far:]
	}
	if form, _ := r.ClueForm(c.Kind); !slices.Equal(c.Values, form.Usual) {
		for _, value := range c.Values {
			text += ":" + strconv.Itoa(value)
		}
	}
	if c.Colour != "" {
		text += "~" + c.Colour[1:]
	}
	return text
}

// stretch returns the cells after one and up to another along a row, a column or a diagonal, or nil if none joins them.
func (r *Rules) stretch(from, to int) []int {
	start, end := r.Cells[from], r.Cells[to]
	down, across := end.Row-start.Row, end.Col-start.Col
	steps := max(down, -down, across, -across)
	if steps == 0 || down%steps != 0 || across%steps != 0 {
		return nil
	}
	cells := make([]int, steps)
	for i := range cells {
		var ok bool
		if cells[i], ok = r.CellAt(Pos{Row: start.Row + down/steps*(i+1), Col: start.Col + across/steps*(i+1)}); !ok {
			return nil
		}
	}
	return cells
}

func (f fields) addClues(r *Rules) (*Rules, error) {
	var keys []string
	clues, board := slices.Clone(r.Clues), sync.OnceValue(r.ClueBoard)
	for _, key := range clueKeys {
		if !f.has(key) {
			continue
		}
		keys = append(keys, key)
		for text := range strings.SplitSeq(f[key], ",") {
			c, err := r.parseClue(clue.Name(key), text)
			if err == nil {
				c, err = r.checked(board(), c)
			}
			if err != nil {
				return nil, fieldError(key, err)
			}
			clues = append(clues, c)
		}
	}
	if keys == nil {
		return r, nil
	}
	r, err := r.WithClues(clues)
	if err != nil {
		return nil, fieldError(strings.Join(keys, ", "), err)
	}
	return r, nil
}

// cutCoordinate takes a letter, in either case, and one or two digits off the start of a text.
func cutCoordinate(text, letters string) (number int, rest string, ok bool) {
	if text == "" || !strings.Contains(letters, text[:1]) {
		return 0, text, false
	}
	digits := text[1:min(len(text), 3)]
	digits = digits[:len(digits)-len(strings.TrimLeft(digits, "0123456789"))]
	number, err := strconv.Atoi(digits)
	return number, text[1+len(digits):], err == nil
}

func (r *Rules) parseClue(kind clue.Name, text string) (Clue, error) {
	text, colour, isColoured := strings.Cut(text, "~")
	c, parts := Clue{Kind: kind}, strings.Split(text, ":")
	if isColoured {
		c.Colour = "#" + strings.ToLower(colour)
	}
	if form, _ := r.ClueForm(kind); form.Shape == clue.WholeGrid {
		if text != switchedOn {
			return c, detail.WantSwitch.Err(kind, switchedOn)
		}
		return c, nil
	}
	for rest := parts[0]; rest != ""; {
		name, stretched := strings.CutPrefix(rest, "-")
		row, afterRow, hasRow := cutCoordinate(name, "rR")
		col, afterCol, hasCol := cutCoordinate(afterRow, "cC")
		if !hasRow || !hasCol || len(c.Cells) > 2*len(r.Cells) {
			return c, detail.NotCellRuns.Err(Excerpt(parts[0]))
		}
		cell, ok := r.CellAt(Pos{Row: row - 1, Col: col - 1})
		if !ok {
			return c, detail.CellOffBoard.Err(row, col)
		}
		cells := []int{cell}
		if stretched && len(c.Cells) > 0 {
			cells = r.stretch(c.Cells[len(c.Cells)-1], cell)
		}
		if cells == nil {
			return c, detail.NoStraightLine.Err(Excerpt(parts[0]), r.CellName(cell))
		}
		c.Cells, rest = append(c.Cells, cells...), afterCol
	}
	for _, word := range parts[1:] {
		value, err := strconv.Atoi(word)
		if err != nil {
			return c, detail.NotANumber.Err(Excerpt(word))
		}
		c.Values = append(c.Values, value)
	}
	return c, nil
}

func clueFieldKeys() (keys []string) {
	for _, name := range clue.Names() {
		keys = append(keys, string(name))
	}
	return keys
}
