package sudokupad

import (
	"cmp"
	"strings"
	"unicode/utf8"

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
	Rounded, Text, D, Fill, Target, BorderSize     laxjson.Text

	StrokeWidth laxjson.Text               `json:"stroke-width"`
	Dashes      laxjson.List[laxjson.Text] `json:"stroke-dasharray"`
	Ends        laxjson.Text               `json:"stroke-linecap"`
	Anchor      laxjson.Text               `json:"text-anchor"`
	Baseline    laxjson.Text               `json:"dominant-baseline"`
}

// layers has those of the lists of drawings, and of the targets that a drawing may name.
var layers = map[string]rules.Layer{
	"background": rules.UnderGrid, "underlay": rules.UnderGrid, "underlays": rules.UnderGrid,
	"overlay": rules.OverGrid, "overlays": rules.OverGrid, "cell-grids": rules.OverGrid,
	"notes": rules.OverFog, "cell-highlights": rules.OverFog,
}

// styled returns a drawing with what lines and shapes have in common.
func (m mark) styled(list string) (d rules.Drawing) {
	d.Layer, d.FlatEnds = layers[cmp.Or(string(m.Target), list)], m.Ends == "butt" || m.Ends == "square"
	for _, lengths := range m.Dashes {
		for length := range strings.FieldsSeq(plainPath.Replace(string(lengths))) {
			d.Dashes = append(d.Dashes, laxjson.Text(length).Number(0)/pixels)
		}
	}
	return d
}

var plainPath = strings.NewReplacer(",", " ", "\n", " ", "\r", " ", "\t", " ", "E", "e", "e+", "e", "+", " ")

func (r *reader) readDrawings() error {
	for _, key := range []string{"underlays", "lines", "arrows", "overlays"} {
		marks, err := laxjson.Items[mark](r.root, key)
		if err != nil {
			return err
		}
		for _, m := range marks {
			switch {
			case len(m.WayPoints) > 0 || m.D != "":
				r.drawLine(m, key)
			case len(m.Center) > 0:
				r.drawShape(m, key)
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

func (r *reader) drawLine(m mark, list string) {
	d := m.styled(list)
	d.Shape, d.Points, d.Width = rules.DrawnLine, r.placesOf(m.WayPoints...), cmp.Or(m.StrokeWidth, m.Thickness).Number(2)/pixels
	d.Stroke, d.Fill = published.Colour(string(m.Color), published.Black), published.Colour(string(m.Fill), "")
	if m.D != "" {
		d.Shape, d.Points, d.Path = rules.DrawnPath, r.cellsOf([]pair{{"0", "0"}}), plainPath.Replace(string(m.D))
	} else if list == "arrows" {
		d.Shape = rules.DrawnArrow
	}
	if d.Width == 0 {
		d.Stroke = ""
	}
	if d.Stroke != "" || d.Fill != "" {
		r.Draw(d)
	}
}

func (r *reader) drawShape(m mark, list string) {
	d := m.styled(list)
	d.Shape, d.Points = rules.DrawnRectangle, r.placesOf(m.Center)
	d.Width, d.Height, d.Angle = m.Width.Number(0), m.Height.Number(0), m.Angle.Number(0)
	d.Fill, d.Stroke = published.Colour(string(m.BackgroundColor), ""), published.Colour(string(m.BorderColor), "")
	if border := cmp.Or(m.BorderSize, m.Thickness).Number(-1); border == 0 {
		d.Stroke = ""
	} else if border > 0 && d.Stroke != "" {
		d.Border = border / pixels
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
	height := m.FontSize.Number(24) / pixels
	r.Draw(rules.Drawing{
		Shape: rules.DrawnText, Points: []rules.Point{m.middleOfText(d.Points[0], height)}, Height: height, Angle: d.Angle,
		Text: string(m.Text), Ink: published.Colour(string(cmp.Or(m.TextColor, m.Color)), ""), Layer: d.Layer,
	})
}

// middleOfText allows for a text that starts, ends or stands on its point.
func (m mark) middleOfText(p rules.Point, height float64) rules.Point {
	const halfWidth, halfHeight = 0.28, 0.35 // of a digit, as a share of the type's size
	sides := map[laxjson.Text]float64{"start": 1, "end": -1, "alphabetic": -1, "hanging": 1}
	p.Col += sides[m.Anchor] * halfWidth * height * float64(utf8.RuneCountInString(string(m.Text)))
	p.Row += sides[m.Baseline] * halfHeight * height
	return p
}
