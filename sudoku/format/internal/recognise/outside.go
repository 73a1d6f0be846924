package recognise

import (
	"math"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// ray returns the cells that a step leads over from a place beside the board.
func (p *picture) ray(from, step rules.Pos) (cells []int) {
	for {
		from = rules.Pos{Row: from.Row + step.Row, Col: from.Col + step.Col}
		cell, ok := p.rules.CellAt(from)
		if !ok {
			return cells
		}
		cells = append(cells, cell)
	}
}

// outsideTexts returns the drawings with something written beside the board.
func (p *picture) outsideTexts() (texts []int) {
	for i, d := range p.free(rules.DrawnText, rules.DrawnCircle, rules.DrawnRectangle) {
		if d.Text != "" && p.isOutside(d.Points[0]) {
			texts = append(texts, i)
		}
	}
	return texts
}

// framed returns a label's drawing with the frame or the ground that it stands on.
func (p *picture) framed(text int) []int {
	parts := []int{text}
	for i, d := range p.free(rules.DrawnCircle, rules.DrawnRectangle) {
		if d.Text == "" && d.Width <= 1 && d.Height <= 1 && distance(d.Points[0], p.drawings[text].Points[0]) <= slack {
			parts = append(parts, i)
		}
	}
	return parts
}

func isNumber(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

func (p *picture) outsideLabels() (found []sighting) {
	for _, i := range p.outsideTexts() {
		d := p.drawings[i]
		for _, step := range []rules.Pos{{Row: 1}, {Row: -1}, {Col: 1}, {Col: -1}} {
			if cells, label := p.ray(nearest(d.Points[0]), step), strings.TrimSpace(d.Text); cells != nil && isNumber(label) {
				s := sighting{Mark: clue.Mark{Cells: cells, Label: label}, figure: clue.OutsideLabel, parts: p.framed(i)}
				if _, isColoured := hueOf(d.Ink); isColoured {
					s.colour = d.Ink
				}
				found = append(found, s)
			}
		}
	}
	return found
}

var slantArrows = []struct {
	glyph string
	step  rules.Pos
}{{"↘", rules.Pos{Row: 1, Col: 1}}, {"↙", rules.Pos{Row: 1, Col: -1}}, {"↗", rules.Pos{Row: -1, Col: 1}}, {"↖", rules.Pos{Row: -1, Col: -1}}}

// diagonalLabels pairs each slanting arrow beside the board, drawn or typed, with the number that is nearest its tail.
func (p *picture) diagonalLabels() (found []sighting) {
	texts := p.outsideTexts()
	numberIn := func(i int) string { return strings.Trim(p.drawings[i].Text, " ↘↙↗↖\ufe0e\ufe0f") }
	add := func(tail point, step rules.Pos, parts []int) {
		label, reach := -1, 1.0
		for _, i := range texts {
			if far := distance(p.drawings[i].Points[0], tail); far < reach && isNumber(numberIn(i)) {
				label, reach = i, far
			}
		}
		if cells := p.diagonalFrom(tail, step); label >= 0 && cells != nil {
			mark := clue.Mark{Cells: cells, Label: numberIn(label)}
			found = append(found, sighting{Mark: mark, figure: clue.DiagonalLabel, parts: append(parts, p.framed(label)...)})
		}
	}
	for _, i := range texts {
		for _, slant := range slantArrows {
			if strings.Contains(p.drawings[i].Text, slant.glyph) {
				add(p.drawings[i].Points[0], slant.step, []int{i})
			}
		}
	}
	for i, d := range p.free(rules.DrawnArrow, rules.DrawnLine) {
		tail, tip := d.Points[0], last(d.Points)
		down, across := tip.Row-tail.Row, tip.Col-tail.Col
		if len(d.Points) == 2 && p.isOutside(tail) && distance(tail, tip) < 1.5 && math.Abs(math.Abs(down/across)-1) < 0.3 {
			step := rules.Pos{Row: int(math.Copysign(1, down)), Col: int(math.Copysign(1, across))}
			add(tail, step, append(p.strokesAt(tip, 0.3), i))
		}
	}
	return found
}

// diagonalFrom returns the cells of the diagonal that passes nearest to a point beside the board.
func (p *picture) diagonalFrom(at point, step rules.Pos) []int {
	slope := step.Row * step.Col
	offset := int(math.Round(at.Col - float64(slope)*at.Row))
	var cells []int
	for row := range p.rules.Rows {
		if cell, ok := p.rules.CellAt(rules.Pos{Row: row, Col: offset + slope*row}); ok {
			cells = append(cells, cell)
		}
	}
	if step.Row < 0 {
		slices.Reverse(cells)
	}
	return cells
}
