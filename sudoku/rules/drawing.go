package rules

import (
	"math"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/internal/text/detail"
)

// DrawingShape says what a drawing is.
type DrawingShape string

// The shapes.
const (
	DrawnShade     DrawingShape = "shade"     // Fill over the cell at each point
	DrawnLine      DrawingShape = "line"      // through the points, Width thick, in Stroke, and filled with Fill
	DrawnArrow     DrawingShape = "arrow"     // a line with a head at its end
	DrawnCircle    DrawingShape = "circle"    // Width by Height round its point, with round ends, and Text in Ink
	DrawnRectangle DrawingShape = "rectangle" // likewise, with corners
	DrawnText      DrawingShape = "text"      // Text at its point, Height high, in Ink
	DrawnCage      DrawingShape = "cage"      // dashed in Stroke round the cells at the points, with Text in the first
	DrawnPath      DrawingShape = "path"      // Path, Width thick in Stroke, and filled with Fill
)

var shapes = []DrawingShape{DrawnShade, DrawnLine, DrawnArrow, DrawnCircle, DrawnRectangle, DrawnText, DrawnCage, DrawnPath}

// Layer says what a drawing lies over. Within a layer, later drawings cover earlier ones.
type Layer string

// The layers. In the usual one, lines lie under the grid's lines, and small shapes and texts over them.
const (
	UsualLayer Layer = ""
	UnderGrid  Layer = "under"
	OverGrid   Layer = "over"
	OverFog    Layer = "top" // fog does not hide it
)

// PathUnits is the side of a cell in a [Drawing]'s Path.
const PathUnits = 64

// Point is a place on or beside the board. Whole numbers are the centres of cells, counted from 0.
type Point struct{ Row, Col float64 }

// Drawing is a mark of the setter's that carries no rule of ours.
type Drawing struct {
	Shape             DrawingShape
	Points            []Point
	Width, Height     float64 // in cells
	Angle             float64 // clockwise, in degrees
	Fill, Stroke, Ink string  // #rrggbb or #rrggbbaa; empty for none, or for Ink the usual one
	Text              string

	Layer    Layer
	Border   float64   // the thickness of a circle's or a rectangle's edge, in cells; 0 for the usual one
	Dashes   []float64 // the lengths of dashes and gaps in turn, in cells
	FlatEnds bool      // a line's ends and dashes are cut off, not rounded
	Path     string    // SVG path data in [PathUnits], from the top left corner of a cell centred on the point
}

// farthest bounds places and sizes, in cells. It leaves a margin round the largest board.
const farthest = maxSide + 16

// plainColour accepts no colour, #rrggbb and #rrggbbaa.
func plainColour(colour string) bool {
	digits, marked := strings.CutPrefix(colour, "#")
	return colour == "" || marked && (len(digits) == 6 || len(digits) == 8) && strings.Trim(digits, "0123456789abcdef") == ""
}

// Check says what is out of range.
func (d Drawing) Check() error {
	within := func(number, low, high float64) bool { return number >= low && number <= high }
	isFar := func(p Point) bool { return !within(p.Row, -farthest, farthest) || !within(p.Col, -farthest, farthest) }
	switch {
	case !slices.Contains(shapes, d.Shape):
		return detail.NotAShape.Err(Excerpt(string(d.Shape)))
	case len(d.Points) == 0 || slices.ContainsFunc(d.Points, isFar):
		return detail.DrawingOffBoard.Err(d.Shape)
	case !within(d.Width, 0, farthest) || !within(d.Height, 0, farthest) || !within(d.Angle, -360, 360):
		return detail.BadDrawingSize.Err(d.Shape)
	case !within(d.Border, 0, farthest) || slices.ContainsFunc(d.Dashes, func(n float64) bool { return !within(n, 0, farthest) }):
		return detail.BadDrawingEdge.Err(d.Shape)
	case !slices.Contains([]Layer{UsualLayer, UnderGrid, OverGrid, OverFog}, d.Layer):
		return detail.NotALayer.Err(Excerpt(string(d.Layer)))
	case (d.Shape == DrawnPath) != (d.Path != "") || strings.Trim(d.Path, "MmLlHhVvCcSsQqTtAaZz0123456789.-e ") != "":
		return detail.BadPath.Err(d.Shape)
	case !plainColour(d.Fill) || !plainColour(d.Stroke) || !plainColour(d.Ink):
		return detail.BadDrawingColour.Err(d.Shape)
	}
	return nil
}

// Rounded returns the drawing with its numbers as short as they are in a puzzle line.
func (d Drawing) Rounded() Drawing {
	d.Width, d.Height, d.Angle = round(d.Width), round(d.Height), round(math.Mod(d.Angle, 360))
	d.Border, d.Points, d.Dashes = round(d.Border), slices.Clone(d.Points), slices.Clone(d.Dashes)
	for i, length := range d.Dashes {
		d.Dashes[i] = round(length)
	}
	for i, p := range d.Points {
		d.Points[i] = Point{round(p.Row), round(p.Col)}
	}
	return d
}

func round(number float64) float64 { return math.Round(number*1000)/1000 + 0 } // adding 0 drops the sign of -0
