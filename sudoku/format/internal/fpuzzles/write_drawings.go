package fpuzzles

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"github.com/satdoku/satdoku/sudoku/format/internal/laxjson"
	"github.com/satdoku/satdoku/sudoku/format/internal/published"
	"github.com/satdoku/satdoku/sudoku/rules"
)

const transparent = "#00000000"

// draw adds a drawing, as the copy of a script's clue if that is named. Its places move to the nearest that cells can give.
func (w *writer) draw(d rules.Drawing, script string) error {
	if len(d.Points) == 0 {
		return nil
	}
	if slices.ContainsFunc(d.Points, func(p rules.Point) bool { return min(p.Row, p.Col) < -1.25 }) { // R-1C1 is no cell
		return errors.New("a drawing lies more than a cell above or left of the grid")
	}
	it := item{
		Cells: around(d.Points[0]), Value: laxjson.Text(d.Text), FromConstraint: laxjson.Text(script),
		Stroke: laxjson.Text(cmp.Or(d.Stroke, transparent)), Ink: laxjson.Text(cmp.Or(d.Ink, published.Black)),
	}
	if d.Angle != 0 {
		it.Angle = numberOf(d.Angle)
	}
	switch d.Shape {
	case rules.DrawnPath:
		return errors.New("a drawing is an SVG path")
	case rules.DrawnShade:
		w.shade(d)
		return nil
	case rules.DrawnArrow:
		d.Shape = rules.DrawnLine
		return errors.Join(w.draw(d, script), w.draw(headOf(d), script))
	case rules.DrawnLine:
		if slices.ContainsFunc(d.Points, isOnGridLine) {
			return errors.New("a line is drawn along the sides of cells")
		}
		it.Cells, it.Ink, it.Lines, it.Width = nil, "", []places{placesOf(d.Points...)}, numberOf(d.Width/unit)
	case rules.DrawnCage:
		it.Cells = placesOf(d.Points...)
	case rules.DrawnText:
		it.Stroke, it.Size = "", numberOf(d.Height/unit)
	default:
		it.Fill, it.Width, it.Height = laxjson.Text(cmp.Or(d.Fill, transparent)), numberOf(d.Width), numberOf(d.Height)
	}
	w.items[string(d.Shape)] = append(w.items[string(d.Shape)], it)
	return nil
}

func (w *writer) shade(d rules.Drawing) {
	for _, p := range d.Points {
		if i, inside := w.CellAt(p); inside {
			cell := &w.cells[i]
			cell.Colour, cell.Colours = cmp.Or(cell.Colour, d.Fill), append(cell.Colours, d.Fill)
		}
	}
}

func headOf(arrow rules.Drawing) rules.Drawing {
	tip, before := arrow.Points[len(arrow.Points)-1], arrow.Points[max(0, len(arrow.Points)-2)]
	return rules.Drawing{
		Shape: rules.DrawnText, Points: []rules.Point{{Row: math.Round(tip.Row), Col: math.Round(tip.Col)}}, Height: unit,
		Angle: math.Round(math.Atan2(tip.Row-before.Row, tip.Col-before.Col) * 180 / math.Pi), Ink: arrow.Stroke, Text: ">",
	}
}

func isOnGridLine(p rules.Point) bool {
	return p.Row-math.Floor(p.Row) == 0.5 || p.Col-math.Floor(p.Col) == 0.5
}

// around returns the one, two or four cells in whose middle a point most nearly lies.
func around(p rules.Point) places {
	row, col := math.Round(2*p.Row)/2, math.Round(2*p.Col)/2
	return placesOf(inReadingOrder([]rules.Point{
		{Row: math.Floor(row), Col: math.Floor(col)}, {Row: math.Floor(row), Col: math.Ceil(col)},
		{Row: math.Ceil(row), Col: math.Floor(col)}, {Row: math.Ceil(row), Col: math.Ceil(col)},
	})...)
}
