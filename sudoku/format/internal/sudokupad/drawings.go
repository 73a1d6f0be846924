package sudokupad

import (
	"cmp"

	"github.com/satdoku/satdoku/sudoku/format/internal/laxjson"
	"github.com/satdoku/satdoku/sudoku/format/internal/published"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// pixels is the side of a cell, in which thickness and type are measured.
const pixels = 64

// mark is a line, an arrow or a shape.
type mark struct {
	WayPoints                                      pairs
	Center                                         pair
	Width, Height, Angle, Thickness, FontSize      laxjson.Text
	Color, TextColor, BackgroundColor, BorderColor laxjson.Text
	Rounded, Text, D                               laxjson.Text
}

func (r *reader) readDrawings() error {
	for _, key := range []string{"underlays", "lines", "arrows", "overlays"} {
		marks, err := laxjson.Items[mark](r.root, key)
		if err != nil {
			return err
		}
		for _, m := range marks {
			switch {
			case len(m.WayPoints) > 0:
				r.drawLine(m, key == "arrows")
			case len(m.Center) > 0:
				r.drawShape(m)
			case m.D != "": // an SVG path
				r.Miss(key)
			}
		}
	}
	return nil
}

// placesOf returns the points of a drawing, whose whole numbers are the corners of cells.
func (r *reader) placesOf(list ...pair) []rules.Point {
	points := r.cellsOf(list)
	for i, p := range points {
		points[i] = rules.Point{Row: p.Row - 0.5, Col: p.Col - 0.5}
	}
	return points
}

func (r *reader) drawLine(m mark, isArrow bool) {
	d := rules.Drawing{
		Shape: rules.DrawnLine, Points: r.placesOf(m.WayPoints...), Width: m.Thickness.Number(2) / pixels,
		Stroke: published.Colour(string(m.Color), published.Black),
	}
	if isArrow {
		d.Shape = rules.DrawnArrow
	}
	if d.Stroke != "" {
		r.Draw(d)
	}
}

func (r *reader) drawShape(m mark) {
	d := rules.Drawing{
		Shape: rules.DrawnRectangle, Points: r.placesOf(m.Center), Width: m.Width.Number(0), Height: m.Height.Number(0),
		Angle: m.Angle.Number(0), Fill: published.Colour(string(m.BackgroundColor), ""), Stroke: published.Colour(string(m.BorderColor), ""),
	}
	if len(d.Points) == 0 {
		return
	}
	if m.Rounded.On() {
		d.Shape = rules.DrawnCircle
	}
	_, isCell := r.CellAt(d.Points[0])
	hasEdge := d.Stroke != "" && d.Stroke != d.Fill
	switch isPaper := d.Fill == "" || d.Fill == published.White; {
	case !hasEdge && (d.Fill == "" || isPaper && m.Text != ""): // nothing, or the ground of a text
	case !hasEdge && !isPaper && isCell && d.Shape == rules.DrawnRectangle && d.Width == 1 && d.Height == 1 && d.Angle == 0:
		r.Shade(d.Points[0], d.Fill)
	default:
		r.Draw(d)
	}
	r.Draw(rules.Drawing{
		Shape: rules.DrawnText, Points: d.Points, Height: m.FontSize.Number(24) / pixels, Angle: d.Angle, Text: string(m.Text),
		Ink: published.Colour(string(cmp.Or(m.TextColor, m.Color)), ""),
	})
}
