package sudokupad

import (
	"encoding/json"
	"slices"
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/format/internal/picture"
	"github.com/satdoku/satdoku/sudoku/format/internal/published"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// spot is a row and a column, where whole numbers are the corners of cells.
type spot [2]float64

type document struct {
	Cells     [][]writtenCell  `json:"cells"`
	Regions   [][]spot         `json:"regions"`
	Cages     []writtenCage    `json:"cages,omitempty"`
	Lines     []writtenMark    `json:"lines,omitempty"`
	Arrows    []writtenMark    `json:"arrows,omitempty"`
	Underlays []writtenMark    `json:"underlays,omitempty"`
	Overlays  []writtenMark    `json:"overlays,omitempty"`
	Lit       []spot           `json:"foglight,omitzero"`
	Triggers  []writtenTrigger `json:"triggereffect,omitempty"`
	Metadata  metadata         `json:"metadata"`
}

type metadata struct {
	Title      string `json:"title,omitempty"`
	Author     string `json:"author,omitempty"`
	Rules      string `json:"rules,omitempty"`
	Solution   string `json:"solution,omitempty"`
	AntiKnight bool   `json:"antiknight,omitempty"`
	AntiKing   bool   `json:"antiking,omitempty"`
	NoRowCol   bool   `json:"norowcol,omitempty"` // digits may repeat in a row or a column of the whole board
}

type writtenCell struct {
	Value      string   `json:"value,omitempty"`
	Candidates []string `json:"centremarks,omitempty"`
}

type writtenCage struct {
	Cells  []spot `json:"cells"`
	Value  string `json:"value,omitempty"`
	Unique bool   `json:"unique"`
	Hidden bool   `json:"hidden,omitempty"`
	Colour string `json:"outlineC,omitempty"`
}

type writtenTrigger struct {
	Trigger triggerPart `json:"trigger"`
	Effect  triggerPart `json:"effect"`
}

type triggerPart struct {
	Type  string `json:"type"`
	Cell  string `json:"cell,omitempty"`
	Cells string `json:"cells,omitempty"`
}

type writer struct {
	document
	rules *rules.Rules
}

// Write returns a puzzle on any board as one line of JSON.
func Write(p rules.Puzzle) (string, error) {
	r := p.Rules
	w := writer{rules: r}
	w.Metadata = metadata{Title: r.About.Title, Author: r.About.Author, Rules: r.About.Text}
	w.Metadata.NoRowCol = len(r.Squares) != 1
	w.writeCells(p.Givens)
	w.writeRegions()
	w.draw(r.About.Drawings...)
	for i, c := range r.Clues {
		w.writeClue(c, len(r.Constraints[i]) > 0)
	}
	w.writeFog()
	text, err := json.Marshal(w.document)
	return string(text), err
}

func (w *writer) spots(cells []int) []spot {
	spots := []spot{}
	for _, cell := range cells {
		spots = append(spots, spot{float64(w.rules.Cells[cell].Row), float64(w.rules.Cells[cell].Col)})
	}
	return spots
}

// writeCells covers the places that are no cell. In the solution, a dot is a blank and a question mark is anything.
func (w *writer) writeCells(givens rules.Grid) {
	r, cover := w.rules, published.White
	if r.HasRuns() {
		cover = "#303540"
	}
	var solution strings.Builder
	for row := range r.Rows {
		w.Cells = append(w.Cells, make([]writtenCell, r.Cols))
		for col := range r.Cols {
			cell, isCell := r.CellAt(clue.Pos{Row: row, Col: col})
			if !isCell {
				at := []rules.Point{{Row: float64(row), Col: float64(col)}}
				w.draw(rules.Drawing{Shape: rules.DrawnRectangle, Points: at, Width: 1, Height: 1, Fill: cover, Layer: rules.OverGrid})
			} else if givens[cell] != 0 {
				w.Cells[row][col].Value = r.Symbol(givens[cell])
			}
			switch {
			case r.About.Solution == nil:
			case isCell && r.About.Solution[cell] != 0:
				solution.WriteString(r.Symbol(r.About.Solution[cell]))
			case isCell && !r.About.Blanks:
				solution.WriteByte('?')
			default:
				solution.WriteByte('.')
			}
		}
	}
	w.Metadata.Solution = solution.String()
}

func (w *writer) writeRegions() {
	w.Regions = [][]spot{}
	for _, cells := range w.rules.Outlines {
		w.Regions = append(w.Regions, w.spots(cells))
	}
	for _, region := range w.rules.OwnRegions() {
		switch region.Kind {
		case rules.Box, rules.Jigsaw:
			w.Regions = append(w.Regions, w.spots(region.Cells))
		case rules.Row, rules.Column:
			if w.Metadata.NoRowCol {
				w.keepApart(region.Cells)
			}
		case rules.Window:
			w.writeClue(clue.Clue{Kind: "extra-region", Cells: region.Cells}, true)
		}
	}
	for _, region := range w.rules.Regions {
		if region.Kind == rules.Diagonal || region.Kind == rules.AntiDiagonal {
			w.draw(picture.Of(w.rules, clue.Clue{Kind: clue.Name(region.Kind.String())})...)
			w.keepApart(region.Cells)
		}
	}
}

// keepApart has SudokuPad mark a digit that repeats in some cells.
func (w *writer) keepApart(cells []int) {
	w.Cages = append(w.Cages, writtenCage{Cells: w.spots(cells), Unique: true, Hidden: true})
}

// writeClue draws a clue. If it binds, it is also stated where SudokuPad can check it.
func (w *writer) writeClue(c clue.Clue, binds bool) {
	label := ""
	if len(c.Values) > 0 {
		label = strconv.Itoa(c.Values[0])
	}
	switch run := w.rules.RunOf(c); {
	case run != rules.NoRun:
		w.writeRun(c, run, label)
	case c.Kind == clue.Cage:
		w.Cages = append(w.Cages, writtenCage{Cells: w.spots(c.Cells), Value: label, Unique: binds})
	case c.Kind == "candidates":
		at := w.rules.Cells[c.Cells[0]]
		cell := &w.Cells[at.Row][at.Col]
		earlier := cell.Candidates
		cell.Candidates = nil
		for _, digit := range c.Values {
			if symbol := w.rules.Symbol(uint8(digit)); earlier == nil || slices.Contains(earlier, symbol) {
				cell.Candidates = append(cell.Candidates, symbol)
			}
		}
	case c.Kind == "diagonal" || c.Kind == "anti-diagonal":
		if !binds { // else it is among the regions
			w.draw(picture.Of(w.rules, c)...)
		}
	default:
		w.draw(picture.Of(w.rules, c)...)
	}
	switch {
	case !binds:
	case c.Kind == "anti-knight":
		w.Metadata.AntiKnight = true
	case c.Kind == "anti-king":
		w.Metadata.AntiKing = true
	case c.Kind == "extra-region" || c.Kind == clue.NoRepeats:
		w.keepApart(c.Cells)
	}
}

// writeRun puts a kakuro's sum in the block before its cells, on its side of a slash.
func (w *writer) writeRun(c clue.Clue, run rules.Run, sum string) {
	block, aside := picture.Points(w.rules, c.Cells)[0], 0.2
	if run == rules.Across {
		block.Col--
	} else {
		block.Row, aside = block.Row-1, -aside
	}
	label := picture.Label(rules.Point{Row: block.Row - aside, Col: block.Col + aside}, 0.3, sum)
	label.Ink = published.White
	slash := picture.Label(block, 0.9, "╲")
	slash.Ink = published.Grey
	w.draw(slash, label)
	w.keepApart(c.Cells)
}

func (w *writer) writeFog() {
	fog := w.rules.About.Fog
	if fog == nil {
		return
	}
	names := func(cells []int) (text string) {
		for _, cell := range cells {
			text += w.rules.Cells[cell].String()
		}
		return text
	}
	w.Lit = w.spots(fog.Lit)
	for _, t := range fog.Triggers {
		w.Triggers = append(w.Triggers, writtenTrigger{
			triggerPart{Type: "cellvalue", Cell: names(t.When)}, triggerPart{Type: "foglight", Cells: names(t.Lights)},
		})
	}
}
