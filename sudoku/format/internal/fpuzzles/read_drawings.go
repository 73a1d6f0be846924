package fpuzzles

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku/format/internal/laxjson"
	"github.com/satdoku/satdoku/sudoku/format/internal/published"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// unit is what f-puzzles measures lines and text in, as a share of a cell.
const unit = 0.5

// marks is a set of steps along lines, either way. A cell is a step to itself.
type marks map[[2]rules.Point]bool

func stepsOf(it item) (steps [][2]rules.Point) {
	for _, p := range it.own() {
		steps = append(steps, [2]rules.Point{p, p})
	}
	for _, listed := range it.Lines {
		line := points(listed)
		for i, p := range line {
			steps = append(steps, [2]rules.Point{p, p}, [2]rules.Point{line[max(i-1, 0)], p})
		}
	}
	return steps
}

func (m marks) add(it item) {
	for _, step := range stepsOf(it) {
		m[step], m[[2]rules.Point{step[1], step[0]}] = true, true
	}
}

func (m marks) cover(it item) bool {
	return !slices.ContainsFunc(stepsOf(it), func(step [2]rules.Point) bool { return !m[step] })
}

// readDrawings keeps all but the copies of clues that were read, and draws the items of unknown keys that have no copy.
func (r *reader) readDrawings() error {
	unread, drawn := marks{}, marks{}
	for _, it := range r.unread {
		unread.add(it)
	}
	for _, name := range drawingKeys {
		items, err := laxjson.Items[item](r.root, name)
		if err != nil {
			return err
		}
		for _, it := range items {
			isCopy := it.isCopy() && r.read.cover(it) && !unread.cover(it)
			if !isCopy && (name != "cage" || !r.TakeLabel(it.Value, it.own())) {
				r.Draw(drawingsOf(rules.DrawingShape(name), it)...)
				drawn.add(it)
			}
		}
	}
	for _, it := range r.unread {
		if !drawn.cover(it) {
			r.Draw(sketchUnknown(it)...)
		}
	}
	return nil
}

func drawingsOf(shape rules.DrawingShape, it item) []rules.Drawing {
	d := rules.Drawing{
		Shape: shape, Points: published.Middle(it.own()), Text: string(it.Value), Angle: it.Angle.Number(0),
		Stroke: published.Colour(string(it.Stroke), published.Black), Ink: published.Colour(string(it.Ink), ""),
	}
	if d.Ink == published.Black {
		d.Ink = ""
	}
	switch shape {
	case rules.DrawnLine:
		return sketchLines(it, d.Stroke, unit*it.Width.Number(0.25), noEnd)
	case rules.DrawnCage:
		d.Points = inReadingOrder(it.own())
	case rules.DrawnText:
		d.Stroke, d.Height = "", unit*it.Size.Number(1)
	default:
		d.Fill, d.Width, d.Height = published.Colour(string(it.Fill), ""), it.Width.Number(0.5), it.Height.Number(0.5)
	}
	return []rules.Drawing{d}
}
