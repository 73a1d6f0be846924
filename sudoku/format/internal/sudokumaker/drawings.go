package sudokumaker

import (
	"cmp"
	"encoding/json"
	"math"

	"github.com/satdoku/satdoku/sudoku/format/internal/laxjson"
	"github.com/satdoku/satdoku/sudoku/format/internal/published"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// The types from lines to symbols, with cages between them, are only drawings.
const (
	drawnLinesType   = 2000
	drawnSymbolsType = 2002
)

type style struct {
	Color     string
	Thickness float64
	Cage      struct{ Color string }
}

func (s style) colour() string { return published.Colour(s.Color, published.Grey) }

// waypoint is a cell's index, or a place whose whole numbers are the corners of cells.
type waypoint struct {
	cell *int
	X, Y float64
}

func (w *waypoint) UnmarshalJSON(data []byte) error {
	if data[0] != '{' {
		return json.Unmarshal(data, &w.cell)
	}
	type plain waypoint
	return json.Unmarshal(data, (*plain)(w))
}

type symbol struct {
	Type, Fill, Stroke                                      string
	Text                                                    laxjson.Text
	Size, Width, Height, Rx, Ry, Length, Angle, StrokeWidth float64
}

func (r *reader) linesOf(c constraint) (lines [][]rules.Point) {
	for _, cells := range c.Thermometers {
		lines = append(lines, r.points(cells...))
	}
	for _, waypoints := range c.Lines {
		var line []rules.Point
		for _, w := range waypoints {
			if w.cell != nil {
				line = append(line, r.points(*w.cell)...)
			} else {
				line = append(line, r.point(w.Y-0.5, w.X-0.5))
			}
		}
		lines = append(lines, line)
	}
	return lines
}

func (r *reader) drawLine(line []rules.Point, s style) {
	if s.colour() != "" {
		r.Draw(rules.Drawing{Shape: rules.DrawnLine, Points: line, Width: cmp.Or(s.Thickness, 0.15), Stroke: s.colour()})
	}
}

func (r *reader) drawCages(c constraint) {
	for _, cage := range c.Cages {
		stroke := published.Colour(c.Style.Cage.Color, published.Black)
		r.Draw(rules.Drawing{Shape: rules.DrawnCage, Points: r.points(cage.Cells...), Stroke: stroke, Text: cage.Value.Trimmed()})
	}
}

func (r *reader) draw(c constraint) {
	for _, line := range r.linesOf(c) {
		r.drawLine(line, c.Style)
	}
	r.drawCages(c)
	for _, numbers := range c.Symbols {
		numbers = append(numbers, 0) // the first look, unless it names another
		if len(numbers) < 3 || numbers[2] < 0 || numbers[2] >= float64(len(c.Params)) ||
			!r.drawSymbol(c.Params[int(numbers[2])], r.point(numbers[1]-0.5, numbers[0]-0.5)) {
			r.miss(c)
		}
	}
}

func (r *reader) drawSymbol(s symbol, at rules.Point) (known bool) {
	d := rules.Drawing{Points: []rules.Point{at}, Angle: s.Angle}
	fill, stroke := published.Colour(s.Fill, ""), published.Colour(s.Stroke, "")
	switch s.Type {
	case "text":
		d.Shape, d.Text, d.Height, d.Ink = rules.DrawnText, string(s.Text), s.Size, fill
	case "ellipse":
		d.Shape, d.Width, d.Height, d.Fill, d.Stroke, d.Border = rules.DrawnCircle, 2*s.Rx, 2*s.Ry, fill, stroke, s.StrokeWidth
	case "rectangle":
		d.Shape, d.Width, d.Height, d.Fill, d.Stroke, d.Border = rules.DrawnRectangle, s.Width, s.Height, fill, stroke, s.StrokeWidth
	case "arrow": // it points right, and turns clockwise
		sin, cos := math.Sincos(s.Angle * math.Pi / 180)
		down, across := sin*s.Length/2, cos*s.Length/2
		d = rules.Drawing{Shape: rules.DrawnArrow, Width: s.StrokeWidth, Stroke: stroke, Points: []rules.Point{
			{Row: at.Row - down, Col: at.Col - across}, {Row: at.Row + down, Col: at.Col + across},
		}}
	default:
		return false
	}
	r.Draw(d)
	return true
}
