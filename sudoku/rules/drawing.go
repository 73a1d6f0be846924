package rules

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

// DrawingShape says what a drawing is.
type DrawingShape string

// The shapes.
const (
	DrawnShade     DrawingShape = "shade"     // Fill over the cell at each point
	DrawnLine      DrawingShape = "line"      // through the points, Width thick, in Stroke
	DrawnArrow     DrawingShape = "arrow"     // a line with a head at its end
	DrawnCircle    DrawingShape = "circle"    // Width by Height round its point, with round ends, and Text in Ink
	DrawnRectangle DrawingShape = "rectangle" // likewise, with corners
	DrawnText      DrawingShape = "text"      // Text at its point, Height high, in Ink
	DrawnCage      DrawingShape = "cage"      // dashed in Stroke round the cells at the points, with Text in the first
)

var shapes = []DrawingShape{DrawnShade, DrawnLine, DrawnArrow, DrawnCircle, DrawnRectangle, DrawnText, DrawnCage}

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
}

// farthest bounds places and sizes, in cells. It is twice the largest grid.
const farthest = 32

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
		return fmt.Errorf("%.20q is not a shape", d.Shape)
	case len(d.Points) == 0 || slices.ContainsFunc(d.Points, isFar):
		return fmt.Errorf("a %s needs places on or near the board", d.Shape)
	case !within(d.Width, 0, farthest) || !within(d.Height, 0, farthest) || !within(d.Angle, -360, 360):
		return fmt.Errorf("a %s has a size or an angle that is out of range", d.Shape)
	case !plainColour(d.Fill) || !plainColour(d.Stroke) || !plainColour(d.Ink):
		return fmt.Errorf("a %s has a colour that is not six or eight hex digits", d.Shape)
	}
	return nil
}

// Rounded returns the drawing with its numbers as short as they are in a puzzle line.
func (d Drawing) Rounded() Drawing {
	d.Width, d.Height, d.Angle = round(d.Width), round(d.Height), round(math.Mod(d.Angle, 360))
	d.Points = slices.Clone(d.Points)
	for i, p := range d.Points {
		d.Points[i] = Point{round(p.Row), round(p.Col)}
	}
	return d
}

func round(number float64) float64 { return math.Round(number*1000)/1000 + 0 } // adding 0 drops the sign of -0
