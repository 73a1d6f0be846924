package picture

import (
	"math"
	"slices"
	"strconv"

	"github.com/satdoku/satdoku/sudoku/format/internal/published"
	"github.com/satdoku/satdoku/sudoku/rules"
)

func (p *pen) stroke(width float64, points ...rules.Point) {
	p.add(rules.Drawing{Shape: rules.DrawnLine, Points: points, Width: width, Stroke: p.colour})
}

func (p *pen) line() { p.stroke(0.2, p.at...) }

// plate writes a number on the first step of a line.
func (p *pen) plate(number int) {
	at := middle(p.at[:2]...)
	p.add(shape(rules.DrawnRectangle, at, 0.34, published.White, p.colour), Label(at, 0.24, strconv.Itoa(number)))
}

// whispers are orange if Dutch, whose gap is one less than the usual one. Any other gap is written on a darker line.
func (p *pen) whispers() {
	switch {
	case p.beyondUsual() == 0 || p.Colour != "":
		p.line()
	case p.beyondUsual() == -1:
		p.colour = "#ffa030"
		p.line()
	default:
		p.colour = "#2a9d5c"
		p.line()
		p.plate(p.Values[0])
	}
}

func (p *pen) thermometer() {
	p.stroke(0.3, p.at...)
	p.add(shape(rules.DrawnCircle, p.at[0], 0.8, p.colour, p.colour))
}

// ended draws a line with a shape on each end, which hides the line.
func ended(form rules.DrawingShape, size, angle float64) func(*pen) {
	return func(p *pen) {
		p.stroke(0.1, p.at...)
		for _, at := range []rules.Point{p.at[0], p.at[len(p.at)-1]} {
			end := shape(form, at, size, published.White, p.colour)
			end.Angle, end.Layer = angle, rules.OverGrid
			p.add(end)
		}
	}
}

func (p *pen) lockout() {
	if ended(rules.DrawnRectangle, 0.62, 45)(p); p.beyondUsual() != 0 {
		p.plate(p.Values[0])
	}
}

// arrow starts its shaft at the rim of the circle. A pill is round the box that its cells span.
func (p *pen) arrow() {
	circle, shaft := p.at[:p.Values[0]], p.at[p.Values[0]:]
	root, first, last := circle[0], circle[0], circle[0]
	reach := func(at rules.Point) float64 { return math.Hypot(at.Row-shaft[0].Row, at.Col-shaft[0].Col) }
	for _, at := range circle {
		if reach(at) < reach(root) {
			root = at
		}
		first = rules.Point{Row: min(first.Row, at.Row), Col: min(first.Col, at.Col)}
		last = rules.Point{Row: max(last.Row, at.Row), Col: max(last.Col, at.Col)}
	}
	pill := shape(rules.DrawnCircle, middle(first, last), 0.8, "", p.colour)
	pill.Width, pill.Height, pill.Border = pill.Width+last.Col-first.Col, pill.Height+last.Row-first.Row, 0.05
	way := slices.Concat([]rules.Point{towards(root, shaft[0], 0.4, 0)}, shaft)
	p.add(rules.Drawing{Shape: rules.DrawnArrow, Points: way, Width: 0.05, Stroke: p.colour}, pill)
}

func diagonal(rising bool) func(*pen) {
	return func(p *pen) {
		left, right := -0.5, float64(p.rules.Digits)-0.5
		from, to := rules.Point{Row: left, Col: left}, rules.Point{Row: right, Col: right}
		if rising {
			from.Col, to.Col = right, left
		}
		p.stroke(0.03, from, to)
	}
}
