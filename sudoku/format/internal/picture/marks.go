package picture

import (
	"slices"
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/format/internal/published"
	"github.com/satdoku/satdoku/sudoku/rules"
)

func (p *pen) cage(label string) {
	p.add(rules.Drawing{Shape: rules.DrawnCage, Points: p.at, Stroke: p.colour, Text: label})
}

func (p *pen) shade() { p.add(rules.Drawing{Shape: rules.DrawnShade, Points: p.at, Fill: p.colour}) }

// area has a letter if others of its kind could be taken for a part of it.
func (p *pen) area() {
	p.shade()
	p.tagAmongKin()
}

func (p *pen) tagAmongKin() {
	if kin := p.kin(); len(kin) > 1 {
		for _, at := range p.at {
			p.tag(at, "")
		}
	}
}

// tag writes the clue's letter in a corner of a cell.
func (p *pen) tag(at rules.Point, suffix string) {
	const letters = 26
	p.add(Label(rules.Point{Row: at.Row + 0.36, Col: at.Col + 0.36}, 0.2, string(rune('a'+max(0, p.place(p.kin()))%letters))+suffix))
}

func (p *pen) clone() {
	p.shade()
	for i, at := range p.at {
		p.tag(at, strconv.Itoa(i%(len(p.at)/2)+1))
	}
}

func (p *pen) circles() {
	for _, at := range p.at {
		ring := shape(rules.DrawnCircle, at, 0.8, "", p.colour)
		ring.Border = 0.05
		p.add(ring)
	}
	p.tagAmongKin()
}

func filled(form rules.DrawingShape, size float64) func(*pen) {
	return func(p *pen) { p.add(shape(form, p.at[0], size, p.colour, "")) }
}

// chevron points at the smaller of two cells, so far from its centre.
func (p *pen) chevron(smaller, larger rules.Point, far float64) {
	p.add(rules.Drawing{
		Shape: rules.DrawnLine, Width: 0.035, Stroke: published.Black, Layer: rules.OverGrid, Points: []rules.Point{
			towards(smaller, larger, far+0.06, 0.11), towards(smaller, larger, far-0.06, 0), towards(smaller, larger, far+0.06, -0.11),
		},
	})
}

func (p *pen) extreme() {
	p.shade()
	for _, neighbour := range p.rules.Neighbours(p.Cells[0]) {
		switch other := Points(p.rules, []int{neighbour})[0]; {
		case slices.ContainsFunc(p.kin(), func(c clue.Clue) bool { return c.Cells[0] == neighbour }):
		case p.Kind == "minimum":
			p.chevron(p.at[0], other, 0.4)
		default:
			p.chevron(other, p.at[0], 0.6)
		}
	}
}

// disc draws a circle over the lines amid the clue's cells.
func (p *pen) disc(size float64, fill, stroke string) rules.Point {
	d := shape(rules.DrawnCircle, middle(p.at...), size, fill, stroke)
	d.Layer = rules.OverGrid
	p.add(d)
	return d.Points[0]
}

func (p *pen) dot() {
	if at := p.disc(0.28, p.colour, published.Black); p.beyondUsual() != 0 {
		number := Label(at, 0.22, p.value())
		if p.colour == published.Black {
			number.Ink = published.White
		}
		p.add(number)
	}
}

func (p *pen) sideLabel(text string) {
	p.add(Label(p.disc(0.3, published.White, published.White), 0.35, text))
}

func (p *pen) quadruple() {
	var digits strings.Builder
	for _, digit := range p.Values {
		digits.WriteString(p.rules.Symbol(uint8(digit)))
	}
	p.add(Label(p.disc(0.65, published.White, published.Black), 0.22, digits.String()))
}

// outside sets a clue further out than those that come before it at the same end of the same line.
func outside(ground rules.DrawingShape) func(*pen) {
	return func(p *pen) {
		sharing := slices.DeleteFunc(slices.Clone(p.rules.Clues), func(c clue.Clue) bool {
			return clue.Named(c.Kind).Shape != clue.Outside || !slices.Equal(c.Cells, p.Cells)
		})
		ring := slices.IndexFunc(sharing, func(c clue.Clue) bool { return c.Kind == p.Kind && c.Values[0] == p.Values[0] })
		at := towards(p.at[0], p.at[1], -1-float64(ring), 0)
		if ground != rules.DrawnText {
			p.add(shape(ground, at, 0.75, p.colour, p.colour))
		}
		p.add(Label(at, 0.4, p.value()))
	}
}

// littleKiller finds the direction of a lone cell from the corner that it cuts.
func (p *pen) littleKiller() {
	first := p.at[0]
	next := rules.Point{Row: first.Row + 1, Col: first.Col + 1}
	if len(p.at) > 1 {
		next = p.at[1]
	} else if first.Row == first.Col {
		next.Col -= 2
	}
	way := []rules.Point{towards(first, next, -1.05, 0), towards(first, next, -0.76, 0)}
	p.add(rules.Drawing{Shape: rules.DrawnArrow, Points: way, Width: 0.035, Stroke: p.colour}, Label(towards(first, next, -1.35, 0), 0.35, p.value()))
}
