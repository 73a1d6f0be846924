package recognise

import (
	"iter"
	"math"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/rules"
)

type (
	drawing = rules.Drawing
	point   = rules.Point
)

// picture is a puzzle's drawings, of which some have been read as clues.
type picture struct {
	rules    *rules.Rules
	drawings []drawing
	used     []bool
}

func newPicture(r *rules.Rules) *picture {
	return &picture{r, r.About.Drawings, make([]bool, len(r.About.Drawings))}
}

// sighting is a figure that some drawings make.
type sighting struct {
	clue.Mark
	figure clue.Figure
	colour string
	style  string     // what else sets it apart from figures that may mean something different
	parts  []int      // its drawings
	read   *clue.Clue // what the file says that it is, if anything
}

// alike groups the sightings that must mean the same.
func alike(sightings []sighting) (groups [][]sighting) {
	type key struct {
		figure        clue.Figure
		colour, style string
	}
	index := map[key]int{}
	for _, s := range sightings {
		k := key{s.figure, s.colour, s.style}
		if _, ok := index[k]; !ok {
			index[k], groups = len(groups), append(groups, nil)
		}
		groups[index[k]] = append(groups[index[k]], s)
	}
	return groups
}

// free yields the drawings of some shapes that have not been read.
func (p *picture) free(shapes ...rules.DrawingShape) iter.Seq2[int, drawing] {
	return func(yield func(int, drawing) bool) {
		for i, d := range p.drawings {
			if !p.used[i] && slices.Contains(shapes, d.Shape) && !yield(i, d) {
				return
			}
		}
	}
}

func (p *picture) use(parts []int) {
	for _, i := range parts {
		p.used[i] = true
	}
}

func (p *picture) unused() (left []drawing) {
	for i, d := range p.drawings {
		if !p.used[i] {
			left = append(left, d)
		}
	}
	return left
}

func distance(a, b point) float64 { return math.Hypot(a.Row-b.Row, a.Col-b.Col) }

func nearest(at point) rules.Pos {
	return rules.Pos{Row: int(math.Round(at.Row)), Col: int(math.Round(at.Col))}
}

func centreOf(pos rules.Pos) point { return point{Row: float64(pos.Row), Col: float64(pos.Col)} }

func sign(n int) int { return min(1, max(-1, n)) }

// slack is how far from its place a mark may be drawn, in cells.
const slack = 0.15

// around returns the places that meet at a point, in reading order: one at a centre, two at a side, four at a corner.
func around(at point) (places []rules.Pos) {
	twice := nearest(point{Row: 2 * at.Row, Col: 2 * at.Col})
	if distance(at, point{Row: float64(twice.Row) / 2, Col: float64(twice.Col) / 2}) > slack {
		return nil
	}
	for row := twice.Row >> 1; row <= (twice.Row+1)>>1; row++ {
		for col := twice.Col >> 1; col <= (twice.Col+1)>>1; col++ {
			places = append(places, rules.Pos{Row: row, Col: col})
		}
	}
	return places
}

// cellsAt returns nil unless every place is a cell.
func (p *picture) cellsAt(places []rules.Pos) (cells []int) {
	for _, place := range places {
		cell, ok := p.rules.CellAt(place)
		if !ok {
			return nil
		}
		cells = append(cells, cell)
	}
	return cells
}

func (p *picture) cellsAround(at point) []int { return p.cellsAt(around(at)) }

func (p *picture) isOutside(at point) bool {
	_, inside := p.rules.CellAt(nearest(at))
	return !inside
}

// cellsUnder returns the cells whose centres an upright shape covers, if it is drawn to fit them.
func (p *picture) cellsUnder(d drawing) []int {
	high, wide := d.Height, d.Width
	if math.Mod(d.Angle, 180) != 0 {
		high, wide = wide, high
	}
	rows, cols := max(1, math.Ceil(high-slack)), max(1, math.Ceil(wide-slack))
	first := around(point{Row: d.Points[0].Row - (rows-1)/2, Col: d.Points[0].Col - (cols-1)/2})
	if len(first) != 1 || rows*cols > 1 && math.Mod(d.Angle, 90) != 0 {
		return nil
	}
	var places []rules.Pos
	for i := range int(rows * cols) {
		places = append(places, rules.Pos{Row: first[0].Row + i/int(cols), Col: first[0].Col + i%int(cols)})
	}
	return p.cellsAt(places)
}

// labelAt returns what is written within reach of a point, and its drawings with the blank grounds under them.
func (p *picture) labelAt(at point, reach float64) (_ string, parts []int) {
	var label strings.Builder
	for i, d := range p.free(rules.DrawnText, rules.DrawnCircle, rules.DrawnRectangle) {
		if distance(d.Points[0], at) <= reach && (d.Text != "" || isPaper(d.Fill) && isPaper(d.Stroke)) {
			label.WriteString(strings.TrimSpace(d.Text))
			parts = append(parts, i)
		}
	}
	return label.String(), parts
}

// strokesAt returns the little lines that lie wholly within reach of a point, such as an arrow's head.
func (p *picture) strokesAt(at point, reach float64) (parts []int) {
	for i, d := range p.free(rules.DrawnLine, rules.DrawnArrow) {
		if !slices.ContainsFunc(d.Points, func(q point) bool { return distance(q, at) > reach }) {
			parts = append(parts, i)
		}
	}
	return parts
}

// colourOf returns a shape's fill, or its edge if it is hollow.
func colourOf(d drawing) string {
	if isPaper(d.Fill) {
		return d.Stroke
	}
	return d.Fill
}
