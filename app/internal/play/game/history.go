package game

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/sudoku"
)

// History returns every move as text: those made, and those undone. Moves are parted by spaces and a move's cells
// by commas. A cell is "index:digit:centre:corner:colours:mark colours:pen" as the move left it, without the empty
// fields at its end.
// A change to a draft's rules is "@:offset:length:text", which replaces bytes in the fields of its puzzle line.
func (g Game) History() (made, undone string) {
	return formatMoves(g.history[:g.at]), formatMoves(g.history[g.at:])
}

func formatMoves(moves []move) string {
	var text []byte
	for _, m := range moves {
		if len(text) > 0 {
			text = append(text, ' ')
		}
		if m.changes == nil {
			text = append(text, m.edit.String()...)
		}
		for j, c := range m.changes {
			if j > 0 {
				text = append(text, ',')
			}
			text = strconv.AppendInt(text, int64(c.cell), 10)
			for _, field := range c.after.fields() {
				text = append(text, ':')
				for ; field != 0; field &= field - 1 {
					text = append(text, sudoku.Symbol(field.Min())...)
				}
			}
			text = appendColours(append(text, ':'), c.after.MarkColours[:])
			text = appendColours(append(text, ':'), c.after.Pen[:])
			for text[len(text)-1] == ':' {
				text = text[:len(text)-1]
			}
		}
	}
	return string(text)
}

func (c *Cell) fields() [4]sudoku.DigitSet {
	return [...]sudoku.DigitSet{sudoku.Only(c.Digit), c.Centre, c.Corner, c.Paint}
}

// WithHistory returns an unplayed game after the moves that [Game.History] wrote.
func (g Game) WithHistory(made, undone string) (Game, error) {
	cells, fields := slices.Clone(g.cells), g.fields
	g.history = nil
	words := strings.Fields(made)
	at := len(words)
	for i, word := range append(words, strings.Fields(undone)...) {
		parsed, ok := g.parseMove(word, cells)
		if !ok && g.Draft {
			parsed.edit, ok = parseEdit(word, fields)
			fields = parsed.edit.apply(fields)
		}
		if !ok {
			return Game{}, fmt.Errorf("move %d does not fit the puzzle", i+1)
		}
		g.history = append(g.history, parsed)
	}
	if g = g.goTo(at); g.at != at {
		return Game{}, errors.New("the draft's rules cannot be read")
	}
	return g, nil
}

// Join returns the first list of moves, and then those that the second has made since they parted.
// apart is false if both have since changed the same cell, or both the rules.
func Join(first, second string) (moves string, apart bool) {
	a, b := strings.Fields(first), strings.Fields(second)
	for len(a) > 0 && len(b) > 0 && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	taken := touched(a)
	for place := range touched(b) {
		if taken[place] {
			return "", false
		}
	}
	return strings.Join(append(strings.Fields(first), b...), " "), true
}

// touched returns the indexes of the cells that some moves change, and editMark if they change the rules.
func touched(moves []string) map[string]bool {
	places := map[string]bool{}
	for _, word := range moves {
		for text := range strings.SplitSeq(word, ",") {
			place, _, _ := strings.Cut(text, ":")
			places[place] = true
		}
	}
	return places
}

// parseMove reads a move, and makes it in the cells.
func (g Game) parseMove(word string, cells []Cell) (move, bool) {
	var changes []change
	for text := range strings.SplitSeq(word, ",") {
		cell, after, ok := g.parseChange(text)
		if !ok || changes != nil && cell <= changes[len(changes)-1].cell {
			return move{}, false
		}
		changes = append(changes, change{cell, cells[cell], after})
		cells[cell] = after
	}
	return move{changes: changes}, true
}

func (g Game) parseChange(text string) (cell int, after Cell, ok bool) {
	var sets [4]sudoku.DigitSet
	var fields [1 + len(sets) + 2]string
	parts := strings.Split(text, ":")
	copy(fields[:], parts)
	cell, err := strconv.Atoi(fields[0])
	if err != nil || cell < 0 || cell >= len(g.Puzzle.Givens) || len(parts) > len(fields) {
		return 0, Cell{}, false
	}
	for i, field := range fields[1 : 1+len(sets)] {
		for _, symbol := range field {
			digit, known := sudoku.ParseSymbol(symbol)
			if !known {
				return 0, Cell{}, false
			}
			sets[i] |= sudoku.Only(digit)
		}
	}
	after = Cell{Digit: sets[0].Max(), Centre: sets[1], Corner: sets[2], Paint: sets[3]}
	if !parseColours(fields[5], after.MarkColours[:]) || !parseColours(fields[6], after.Pen[:]) || after != after.tidied() {
		return 0, Cell{}, false
	}
	inRange := (sets[0]|sets[1]|sets[2])&^g.Puzzle.Rules.AllDigits() == 0 && after.Paint.Max() <= Paints
	keepsGiven := !g.Given(cell) || after.Digit == g.Puzzle.Givens[cell]
	return cell, after, inRange && keepsGiven && after.fields() == sets
}
