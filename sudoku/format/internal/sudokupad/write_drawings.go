package sudokupad

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/satdoku/satdoku/sudoku/format/internal/published"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// writtenMark is a line, an arrow, a shape or a text.
type writtenMark struct {
	WayPoints  []spot  `json:"wayPoints,omitempty"`
	Path       string  `json:"d,omitempty"`
	Transform  string  `json:"transform,omitempty"`
	Color      string  `json:"color,omitempty"`
	Fill       string  `json:"fill,omitempty"`
	Thickness  float64 `json:"thickness,omitempty"`
	HeadLength float64 `json:"headLength,omitempty"`
	Dashes     string  `json:"stroke-dasharray,omitempty"`
	Ends       string  `json:"stroke-linecap,omitempty"`
	Target     string  `json:"target,omitempty"`

	Center     *spot    `json:"center,omitempty"`
	Width      *float64 `json:"width,omitempty"`
	Height     *float64 `json:"height,omitempty"`
	Angle      float64  `json:"angle,omitempty"`
	Rounded    bool     `json:"rounded,omitempty"`
	Background string   `json:"backgroundColor,omitempty"`
	Border     string   `json:"borderColor,omitempty"`
	Text       string   `json:"text,omitempty"`
	TextColor  string   `json:"textColor,omitempty"`
	FontSize   float64  `json:"fontSize,omitempty"`
}

const noColour = "#00000000"

var targets = map[rules.Layer]string{rules.OverGrid: "overlay", rules.OverFog: "notes"}

func short(number float64) float64 { return math.Round(number*1000) / 1000 }

func centres(points []rules.Point) (spots []spot) {
	for _, p := range points {
		spots = append(spots, spot{short(p.Row + 0.5), short(p.Col + 0.5)})
	}
	return spots
}

func (w *writer) draw(drawings ...rules.Drawing) {
	for _, d := range drawings {
		switch d.Shape {
		case rules.DrawnShade:
			for _, p := range d.Points {
				w.drawShape(rules.Drawing{Points: []rules.Point{p}, Width: 1, Height: 1, Fill: d.Fill, Layer: d.Layer})
			}
		case rules.DrawnCage:
			c := writtenCage{Value: d.Text, Colour: cmp.Or(d.Stroke, noColour)}
			for _, p := range d.Points {
				c.Cells = append(c.Cells, spot{p.Row, p.Col})
			}
			w.Cages = append(w.Cages, c)
		case rules.DrawnLine, rules.DrawnArrow, rules.DrawnPath:
			w.drawLine(d)
		default:
			w.drawShape(d)
		}
	}
}

// stroked returns a mark with the drawing's kind of edge.
func stroked(d rules.Drawing, thickness float64) writtenMark {
	m := writtenMark{Thickness: short(thickness * rules.PathUnits)}
	var dashes []string
	for _, length := range d.Dashes {
		dashes = append(dashes, strconv.FormatFloat(short(length*rules.PathUnits), 'f', -1, 64))
	}
	if m.Dashes = strings.Join(dashes, " "); d.FlatEnds {
		m.Ends = "butt"
	}
	return m
}

func (w *writer) drawLine(d rules.Drawing) {
	m := stroked(d, d.Width)
	m.Color, m.Fill, m.Target = cmp.Or(d.Stroke, noColour), d.Fill, targets[d.Layer]
	switch origin := d.Points[0]; d.Shape {
	case rules.DrawnArrow:
		m.WayPoints, m.HeadLength = centres(d.Points), 0.3
		w.Arrows = append(w.Arrows, m)
		return
	case rules.DrawnPath:
		if m.Path = d.Path; origin != (rules.Point{}) {
			m.Transform = fmt.Sprintf("translate(%g %g)", origin.Col*rules.PathUnits, origin.Row*rules.PathUnits)
		}
	default:
		m.WayPoints = centres(d.Points)
	}
	w.Lines = append(w.Lines, m)
}

// drawShape lays texts and small shapes over the grid's lines, unless the drawing names its layer.
func (w *writer) drawShape(d rules.Drawing) {
	const smallShape = 0.5
	m := stroked(d, d.Border)
	m.Center, m.Width, m.Height, m.Angle = &centres(d.Points)[0], new(d.Width), new(d.Height), d.Angle
	m.Rounded, m.Background, m.Border = d.Shape == rules.DrawnCircle, cmp.Or(d.Fill, noColour), cmp.Or(d.Stroke, noColour)
	if d.Text != "" {
		m.Text, m.TextColor, m.FontSize = d.Text, cmp.Or(d.Ink, published.Black), short(min(d.Height*0.6, 0.4)*rules.PathUnits)
	}
	if d.Shape == rules.DrawnText {
		m.Width, m.Height, m.Border, m.FontSize = new(0.0), new(0.0), noColour, short(d.Height*rules.PathUnits)
	}
	if d.Layer == rules.OverFog {
		m.Target = targets[d.Layer]
	}
	if isSmall := d.Text != "" || max(d.Width, d.Height) < smallShape; d.Layer == rules.UnderGrid || d.Layer == rules.UsualLayer && !isSmall {
		w.Underlays = append(w.Underlays, m)
	} else {
		w.Overlays = append(w.Overlays, m)
	}
}
