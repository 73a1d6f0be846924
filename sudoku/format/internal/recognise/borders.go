package recognise

import (
	"math"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/rules"
)

func (p *picture) cornerCircles() (found []sighting) {
	for i, d := range p.free(rules.DrawnCircle) {
		if cells := p.cellsAround(d.Points[0]); len(cells) == 4 && d.Width >= 0.35 && d.Width <= 1 {
			if label, parts := p.labelAt(d.Points[0], 0.25); label != "" {
				found = append(found, sighting{Mark: clue.Mark{Cells: cells, Label: label}, figure: clue.CornerCircle, parts: append(parts, i)})
			}
		}
	}
	return found
}

// dots are white or black. Ours have no other colours to stand in for the setter's.
func (p *picture) dots() (found []sighting) {
	for i, d := range p.free(rules.DrawnCircle) {
		cells, figure := p.cellsAround(d.Points[0]), clue.WhiteDot
		if isDark(d.Fill) {
			figure = clue.BlackDot
		}
		if len(cells) != 2 || max(d.Width, d.Height) > 0.55 || figure == clue.WhiteDot && (!isPaper(d.Fill) || isPaper(d.Stroke)) {
			continue
		}
		label, parts := p.labelAt(d.Points[0], slack)
		found = append(found, sighting{Mark: clue.Mark{Cells: cells, Label: label}, figure: figure, parts: append(parts, i)})
	}
	return found
}

func (p *picture) sideLabels() (found []sighting) {
	for _, d := range p.free(rules.DrawnText, rules.DrawnCircle, rules.DrawnRectangle) {
		if cells := p.cellsAround(d.Points[0]); len(cells) == 2 && d.Text != "" {
			label, parts := strings.TrimSpace(d.Text), p.groundsOf(d)
			s := sighting{Mark: clue.Mark{Cells: cells, Label: label}, figure: clue.SideLabel, parts: parts}
			if strings.Trim(label, "0123456789") != "" {
				s.style = label
			}
			found = append(found, s)
		}
	}
	return found
}

func (p *picture) groundsOf(text drawing) []int {
	_, parts := p.labelAt(text.Points[0], slack)
	return parts
}

// pointers are the characters that serve as signs, by quarter turns clockwise from pointing right.
var pointers = []string{">＞›❯", "vV∨˅⋁", "<＜‹❮", "^∧Ʌ˄Λ⋀ʌ"}

// signs are characters or chevrons. A V is one only among others, and where no X shows it to be a numeral.
func (p *picture) signs() (found []sighting) {
	add := func(at, towards point, parts []int) {
		cells := p.cellsAround(at)
		if len(cells) != 2 {
			return
		}
		first := centreOf(p.rules.Cells[cells[0]])
		lean := (first.Row-at.Row)*towards.Row + (first.Col-at.Col)*towards.Col
		if lean < 0 {
			slices.Reverse(cells)
		}
		if math.Abs(lean) > 0.3*math.Hypot(towards.Row, towards.Col) {
			found = append(found, sighting{Mark: clue.Mark{Cells: cells}, figure: clue.SideSign, parts: parts})
		}
	}
	written := func(letters string) bool {
		return slices.ContainsFunc(p.drawings, func(d drawing) bool { return d.Text != "" && strings.Contains(letters, d.Text) })
	}
	isVNumeral := written("xX") || !written(pointers[0]+pointers[2]+pointers[3])
	for _, d := range p.free(rules.DrawnText, rules.DrawnCircle, rules.DrawnRectangle) {
		text := strings.TrimSpace(d.Text)
		turns := slices.IndexFunc(pointers, func(set string) bool { return strings.Contains(set, text) })
		if text != "" && turns >= 0 && (!isVNumeral || !strings.EqualFold(text, "v")) {
			down, across := math.Sincos((float64(turns) + d.Angle/90) * math.Pi / 2)
			add(d.Points[0], point{Row: down, Col: across}, p.groundsOf(d))
		}
	}
	for i, d := range p.free(rules.DrawnLine) {
		if len(d.Points) == 3 && distance(d.Points[0], d.Points[1]) < widestLine {
			tip, base := d.Points[1], midway(d.Points[0], d.Points[2])
			add(midway(tip, base), point{Row: tip.Row - base.Row, Col: tip.Col - base.Col}, []int{i})
		}
	}
	return found
}

func midway(a, b point) point { return point{Row: (a.Row + b.Row) / 2, Col: (a.Col + b.Col) / 2} }
