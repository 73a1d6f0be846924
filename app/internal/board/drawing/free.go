package drawing

import (
	"cmp"
	"fmt"
	"html"
	"math"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/sudoku"
	puzzles "github.com/satdoku/satdoku/sudoku/rules"
)

// A setter's free drawings. Their colours and numbers have been checked by package sudoku; their text is escaped here.

// mostRings bounds the room that drawings take beside the grid. What lies beyond is cut off.
const mostRings = 4

func freeMargin(rules *sudoku.Rules) (m Margin) {
	rings := func(beyond float64) int { return min(mostRings, max(0, int(math.Ceil(beyond-0.65)))) }
	for _, d := range rules.About.Drawings {
		for _, p := range slices.Concat(strokesOf(d)...) {
			m = m.AtLeast(Margin{
				rings(-p.Row), rings(p.Col - float64(rules.Cols-1)), rings(p.Row - float64(rules.Rows-1)), rings(-p.Col),
			})
		}
	}
	return m
}

// freeHand draws them: what could hide a digit is blended with the cells, and the rest stands over the grid's lines.
type freeHand struct {
	*canvas
	shades, under, over picture
	hasBlackShapes      bool            // amid cells, from which white ones must then differ in the dark too
	plates              map[vector]bool // where a shape keeps its own colour in the dark, and so must the text on it
}

func (c *canvas) drawFree(wanted func(sudoku.Drawing) bool) {
	h := freeHand{canvas: c, plates: map[vector]bool{}}
	drawings := slices.DeleteFunc(slices.Clone(c.rules.About.Drawings), func(d sudoku.Drawing) bool { return !wanted(d) })
	h.hasBlackShapes = slices.ContainsFunc(drawings, func(d sudoku.Drawing) bool {
		return isBlackShape(d) && !missesDigits(h.at(d.Points[0].Row, d.Points[0].Col))
	})
	h.shade(drawings)
	for _, d := range drawings {
		switch d.Shape {
		case sudoku.DrawnLine, sudoku.DrawnArrow, sudoku.DrawnPath:
			h.line(d)
		case sudoku.DrawnCircle, sudoku.DrawnRectangle:
			h.shape(d)
		case sudoku.DrawnText:
			h.text(d, d.Height*unit)
		case sudoku.DrawnCage:
			h.cage(d)
		case sudoku.DrawnShade:
		}
	}
	const slack = unit / 4
	m := MarginOf(c.rules)
	width, height := m.around(c.rules)
	for on, part := range map[layer]*picture{shades: &h.shades, shapes: &h.under, marks: &h.over} {
		if part.Len() > 0 { // an inner image cuts off what would lie over the page
			fmt.Fprintf(&c.done[on], `<svg class="free" x="%d" y="%d" width="%.0f" height="%.0f" viewBox="%[1]d %[2]d %.0[3]f %.0[4]f">%s</svg>`,
				-m.Left*ringDepth-slack, -m.Top*ringDepth-slack, width+2*slack, height+2*slack, part.String())
		}
	}
}

// at brings a point outside the grid closer, since a ring is narrower than a cell.
func (h *freeHand) at(row, col float64) vector {
	along := func(n float64, cells int) float64 {
		n = (n + 0.5) * unit
		inside := min(max(n, 0), float64(cells*unit))
		return inside + (n-inside)*ringDepth/unit
	}
	return vector{along(col, h.rules.Cols), along(row, h.rules.Rows)}
}

// shade gives each of a cell's colours a stripe.
func (h *freeHand) shade(drawings []sudoku.Drawing) {
	type cell struct{ Row, Col float64 }
	var order []cell
	fills := map[cell][]string{}
	for _, d := range drawings {
		for _, p := range d.Points {
			if d.Shape != sudoku.DrawnShade || slices.Contains(fills[cell(p)], d.Fill) {
				continue
			}
			if fills[cell(p)] = append(fills[cell(p)], d.Fill); len(fills[cell(p)]) == 1 {
				order = append(order, cell(p))
			}
		}
	}
	for _, p := range order {
		from, to := h.at(p.Row-0.5, p.Col-0.5), h.at(p.Row+0.5, p.Col+0.5)
		width := (to.x - from.x) / float64(len(fills[p]))
		for i, fill := range fills[p] {
			fmt.Fprintf(&h.shades, `<rect x="%.1f" y="%.0f" width="%.1f" height="%.0f" style="%s"/>`,
				from.x+float64(i)*width, from.y, width, to.y-from.y, washOf(fill).as("fill"))
		}
	}
}

// strokesOf returns the places that a drawing passes through. So a setter's path reaches the page only as numbers.
func strokesOf(d sudoku.Drawing) [][]puzzles.Point {
	if d.Shape != sudoku.DrawnPath {
		return [][]puzzles.Point{d.Points}
	}
	const farthest = 100 // in cells, which keeps the work of cutting a stroke small
	along := func(origin, units float64) float64 {
		return max(-farthest, min(farthest, origin-0.5+units/puzzles.PathUnits))
	}
	var strokes [][]puzzles.Point
	for _, r := range flattened(d.Path) {
		var points []puzzles.Point
		for _, p := range r {
			if p = p.turned(d.Angle); !math.IsNaN(p.x + p.y) {
				points = append(points, puzzles.Point{Row: along(d.Points[0].Row, p.y), Col: along(d.Points[0].Col, p.x)})
			}
		}
		strokes = append(strokes, points)
	}
	return strokes
}

func (h *freeHand) line(d sudoku.Drawing) {
	const widestThread = 0.09
	var routes []route
	for _, points := range strokesOf(d) {
		along := make(route, len(points))
		for i, p := range points {
			along[i] = h.at(p.Row, p.Col)
		}
		routes = append(routes, slices.Compact(along))
	}
	path := joined(routes)
	if d.Shape == sudoku.DrawnArrow && len(routes[0]) > 1 {
		along, last := routes[0], len(routes[0])-1
		depth := min(18, 0.6*along[last].distance(along[last-1]))
		path += chevron(along[last], along[last-1], depth, 0.8*depth)
	}
	on, colour, fill := &h.under, washOf(d.Stroke), washOf(d.Fill)
	if d.Width <= widestThread {
		colour = threadOf(d.Stroke)
	}
	if d.Stroke == white && d.Width <= widestThread && h.hasBlackShapes { // it is drawn on one
		colour = asGiven(white)
	}
	low, high := boundsOf(slices.Concat(routes...))
	switch size := high.plus(low, -1); {
	case d.Fill != "" && max(size.x, size.y) <= 0.6*unit && missesDigits(low.plus(size, 0.5)):
		on, colour, fill = &h.over, threadOf(d.Stroke), markOf(d.Fill, d.Stroke)
	case d.Fill == "" && d.Layer != puzzles.UnderGrid && d.Width <= 0.25 && !slices.ContainsFunc(routes, leavesBorders):
		if on, colour = &h.over, threadOf(d.Stroke); d.Stroke == white { // it rubs out the grid's line
			colour = asGiven("var(--surface)")
		}
	}
	fmt.Fprintf(on, `<path d="%s" stroke-width="%.1f"%s style="%s%s"/>`,
		path, max(1.5, d.Width*unit), dashesOf(d), fill.as("fill"), colour.as("stroke"))
}

// offCentre returns how far a coordinate is from that of a cell's centre.
func offCentre(n float64) float64 { return math.Abs(math.Remainder(n-unit/2, unit)) }

func missesDigits(at vector) bool { return max(offCentre(at.x), offCentre(at.y)) > unit/5 }

// hugsBorder reports whether a box, however long, lies between two rows or two columns of digits.
func hugsBorder(at, size vector) bool {
	return max(offCentre(at.x)-math.Abs(size.x)/2, offCentre(at.y)-math.Abs(size.y)/2) >= unit/4
}

// leavesBorders reports whether some step of a route does not run along the sides of cells.
func leavesBorders(r route) bool {
	onBorder := func(a, b float64) bool { return math.Abs(a-b) < 1 && offCentre(a) > 0.44*unit }
	for i := 1; i < len(r); i++ {
		if !onBorder(r[i-1].x, r[i].x) && !onBorder(r[i-1].y, r[i].y) {
			return true
		}
	}
	return len(r) < 2
}

func dashesOf(d sudoku.Drawing) (attributes string) {
	if d.FlatEnds {
		attributes = ` class="free-flat"`
	}
	var lengths []string
	for _, length := range d.Dashes {
		lengths = append(lengths, fmt.Sprintf("%.1f", length*unit))
	}
	if lengths != nil {
		attributes += ` stroke-dasharray="` + strings.Join(lengths, " ") + `"`
	}
	return attributes
}

func (h *freeHand) shape(d sudoku.Drawing) {
	p := d.Points[0]
	at, size, radius := h.at(p.Row, p.Col), vector{d.Width * unit, d.Height * unit}, 0.0
	if isOutside := at != (vector{(p.Col + 0.5) * unit, (p.Row + 0.5) * unit}); isOutside && max(size.x, size.y) > ringDepth {
		size = vector{}.plus(size, float64(ringDepth)/unit)
	}
	if d.Shape == sudoku.DrawnCircle {
		radius = min(size.x, size.y) / 2
	}
	on, fill, edge := &h.under, washOf(d.Fill), threadOf(d.Stroke)
	switch isOffCentre := p.Row != math.Round(p.Row) || p.Col != math.Round(p.Col); {
	case max(d.Width, d.Height) <= 0.75 && isOffCentre, hugsBorder(at, size.turned(d.Angle)) && math.Mod(d.Angle, 90) == 0:
		on, fill = &h.over, markOf(d.Fill, d.Stroke)
		if h.plates[at] = h.plates[at] || d.Fill != "" && fill == asGiven(d.Fill); d.Stroke == white && d.Fill == white {
			edge = fill
		} else if d.Stroke == "" && isDark(d.Fill) {
			edge = paint{d.Fill, threadOf(d.Fill).dark} // or it would vanish in the dark
		}
	case isBlackShape(d):
		fill.dark, edge = black, threadOf(cmp.Or(d.Stroke, d.Fill)) // a wash would be lighter than a white shape's
	case d.Fill == white && d.Stroke != "" && d.Stroke != white && max(d.Width, d.Height) < 1 && h.hasBlackShapes:
		fill.dark = "#5c5c5c"
	case d.Stroke == d.Fill:
		edge = fill
	}
	fmt.Fprintf(on, `<rect x="%.1f" y="%.1f" width="%.1f" height="%.1f" rx="%.1f" stroke-width="%.1f"%s%s style="%s%s"/>`,
		at.x-size.x/2, at.y-size.y/2, size.x, size.y, radius, cmp.Or(d.Border*unit, 2.5), dashesOf(d), turned(d.Angle, at),
		fill.as("fill"), edge.as("stroke"))
	h.text(d, min(50, max(20, min(0.75*size.y, 1.4*size.x/float64(max(1, len([]rune(d.Text))))))))
}

func isBlackShape(d sudoku.Drawing) bool {
	return (d.Shape == sudoku.DrawnCircle || d.Shape == sudoku.DrawnRectangle) && isDark(d.Fill) && max(d.Width, d.Height) < 1
}

func turned(angle float64, about vector) string {
	if angle == 0 {
		return ""
	}
	return fmt.Sprintf(` transform="rotate(%.1f %v)"`, angle, about)
}

func (h *freeHand) text(d sudoku.Drawing, size float64) {
	const baseline, pitch, digitWidth = 0.36, 1.05, 0.7 // of the font's size
	at, lines := h.at(d.Points[0].Row, d.Points[0].Col), strings.Split(d.Text, "\n")
	if beside := max(-at.x, at.x-float64(h.rules.Cols*unit)); beside > ringDepth/4 && d.Angle == 0 && len([]rune(d.Text)) <= 4 {
		size = min(size, 2*(beside-4)/digitWidth/float64(max(1, len([]rune(d.Text))))) // it keeps clear of the grid
	}
	class, ink := "free-text", inkOf(d.Ink)
	if h.plates[at] {
		class, ink = class+" free-bare", asGiven(ink.light)
	} else if ink.isPale() {
		class += " free-pale"
	}
	for i, line := range lines {
		if y := at.y + size*(baseline+pitch*(float64(i)-float64(len(lines)-1)/2)); line != "" {
			fmt.Fprintf(&h.over, `<text class="%s" x="%.0f" y="%.0f" font-size="%.0f"%s style="%s">%s</text>`,
				class, at.x, y, size, turned(d.Angle, at), ink.as("fill"), html.EscapeString(line))
		}
	}
}

func (h *freeHand) cage(d sudoku.Drawing) {
	places := make([]sudoku.Pos, len(d.Points))
	for i, p := range d.Points {
		places[i] = sudoku.Pos{Row: int(math.Round(p.Row)), Col: int(math.Round(p.Col))}
	}
	first := slices.MinFunc(places, func(a, b sudoku.Pos) int { return cmp.Or(a.Row-b.Row, a.Col-b.Col) })
	fmt.Fprintf(&h.over, `<path class="free-cage" d="%s" style="%s"/>`, outline(places, cageInset), threadOf(d.Stroke).as("stroke"))
	if d.Text != "" {
		fmt.Fprintf(&h.over, `<text class="free-text free-label" x="%d" y="%d" style="%s">%s</text>`,
			first.Col*unit+6, first.Row*unit+26, inkOf(d.Ink).as("fill"), html.EscapeString(d.Text))
	}
}
