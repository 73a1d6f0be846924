package recognise

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// fullCell is the least side of a rectangle that shades its cell rather than marks it.
const fullCell = 0.95

func (p *picture) cellShapes() (found []sighting) {
	for i, d := range p.free(rules.DrawnCircle, rules.DrawnRectangle) {
		cells, figure := p.cellsAround(d.Points[0]), clue.CellCircle
		if d.Shape == rules.DrawnRectangle {
			figure = clue.CellSquare
		}
		fits := d.Width >= 0.4 && d.Width < fullCell && math.Abs(d.Width-d.Height) < slack
		if len(cells) == 1 && fits && !isPaper(colourOf(d)) && (figure == clue.CellCircle || math.Mod(d.Angle, 90) == 0) {
			mark := clue.Mark{Cells: cells, Label: d.Text}
			found = append(found, sighting{Mark: mark, figure: figure, colour: colourOf(d), style: fmt.Sprint(isPaper(d.Fill)), parts: []int{i}})
		}
	}
	return found
}

// allCircles serves a rule about every circle, when some are left over and others are bulbs or the circles of arrows.
func (p *picture) allCircles() (found []sighting) {
	if !slices.ContainsFunc(p.cellShapes(), func(s sighting) bool { return s.figure == clue.CellCircle }) {
		return nil
	}
	discs := p.knobs(isDisc)
	for _, cell := range slices.Sorted(maps.Keys(discs)) {
		found = append(found, sighting{Mark: clue.Mark{Cells: []int{cell}}, figure: clue.CellCircle, parts: discs[cell].parts})
	}
	return found
}

// shadings take with them the chevrons that mark a minimum or a maximum.
func (p *picture) shadings() (found []sighting) {
	var patches []sighting
	for i, d := range p.free(rules.DrawnShade, rules.DrawnRectangle) {
		s := sighting{figure: clue.Shading, colour: d.Fill, parts: []int{i}}
		if d.Shape == rules.DrawnShade {
			s.Cells = p.cellsOf(d)
		} else if min(d.Width, d.Height) >= fullCell {
			s.Cells = p.cellsUnder(d)
		}
		if s.Cells != nil && !isPaper(d.Fill) {
			patches = append(patches, s)
		}
	}
	for _, group := range alike(patches) {
		all := group[0]
		for _, s := range group[1:] {
			all.Cells, all.parts = append(all.Cells, s.Cells...), append(all.parts, s.parts...)
		}
		for _, area := range p.areasOf(all.Cells) {
			s := all
			s.Cells = area
			for _, cell := range area {
				s.parts = slices.Concat(s.parts, p.strokesAt(centreOf(p.rules.Cells[cell]), 0.55))
			}
			found = append(found, s)
		}
	}
	return found
}

// areasOf parts cells into the areas that hang together by their sides.
func (p *picture) areasOf(cells []int) (areas [][]int) {
	left := make([]bool, len(p.rules.Cells))
	for _, cell := range cells {
		left[cell] = true
	}
	for start := range left {
		var area []int
		for next := []int{start}; len(next) > 0; next = next[1:] {
			if cell := next[0]; left[cell] {
				left[cell], area, next = false, append(area, cell), append(next, p.rules.Neighbours(cell)...)
			}
		}
		if slices.Sort(area); area != nil {
			areas = append(areas, area)
		}
	}
	return areas
}

func (p *picture) cellsOf(d drawing) []int {
	places := make([]rules.Pos, len(d.Points))
	for i, at := range d.Points {
		places[i] = nearest(at)
	}
	return slices.Compact(slices.Sorted(slices.Values(p.cellsAt(places))))
}

// cages include those that the file calls killer cages, since the text may give them another rule.
func (p *picture) cages() (found []sighting) {
	add := func(s sighting) {
		s.figure, s.style = clue.DashedCage, fmt.Sprint(s.Label == "", isNumber(s.Label))
		found = append(found, s)
	}
	for _, c := range p.rules.Clues {
		if c.Kind == clue.Cage {
			s := sighting{Mark: clue.Mark{Cells: c.Cells}, read: &c}
			for _, sum := range c.Values {
				s.Label = strconv.Itoa(sum)
			}
			add(s)
		}
	}
	for i, d := range p.free(rules.DrawnCage) {
		s := sighting{Mark: clue.Mark{Cells: p.cellsOf(d), Label: strings.TrimSpace(d.Text)}, parts: []int{i}}
		if s.Cells == nil {
			continue
		}
		if _, isColoured := hueOf(d.Stroke); isColoured {
			s.colour = d.Stroke
		}
		if first := centreOf(p.rules.Cells[s.Cells[0]]); s.Label == "" {
			label, parts := p.labelAt(point{Row: first.Row - 0.3, Col: first.Col - 0.3}, 0.2)
			s.Label, s.parts = label, append(s.parts, parts...)
		}
		add(s)
	}
	return found
}
