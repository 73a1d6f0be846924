package fpuzzles

import (
	"cmp"

	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/format/internal/picture"
	"github.com/satdoku/satdoku/sudoku/format/internal/published"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// sketch draws an item that makes no clue of ours.
func sketch(k key, it item) []rules.Drawing {
	colour, label, cells := cmp.Or(picture.Colour(clue.Name(k.kind)), published.Grey), it.Value.Trimmed(), it.own()
	text := rules.Drawing{Shape: rules.DrawnText, Points: published.Middle(cells), Height: 0.35, Text: label}
	switch k.shape() {
	case clue.Line:
		return sketchLines(it, colour, 0.2, k.ends)
	case clue.Arrow:
		drawings := sketchLines(it, colour, 0.06, noEnd)
		for _, p := range cells {
			drawings = append(drawings, disc([]rules.Point{p}, 0.8, "", colour, ""))
		}
		return drawings
	case clue.Side:
		if k.word != "" {
			return []rules.Drawing{text}
		}
		return []rules.Drawing{disc(cells, 0.3, colour, published.Black, label)}
	case clue.Corner:
		for _, value := range it.Values {
			label += value.Trimmed()
		}
		return []rules.Drawing{disc(cells, 0.6, published.White, published.Black, label)}
	case clue.Outside:
		if k.script == "" || label == "" {
			return []rules.Drawing{text}
		}
		return []rules.Drawing{disc(cells, 0.8, colour, colour, ""), text}
	case clue.OutsideDiagonal:
		slant, _ := it.slant()
		text.Points, text.Text = points(places{it.Cell}), label+slant.arrow
		return []rules.Drawing{text}
	default:
		return []rules.Drawing{
			{Shape: rules.DrawnCage, Points: cells, Stroke: colour, Text: label},
			{Shape: rules.DrawnCage, Points: points(it.CloneCells), Stroke: colour},
		}
	}
}

func disc(cells []rules.Point, size float64, fill, stroke, text string) rules.Drawing {
	d := rules.Drawing{Shape: rules.DrawnCircle, Points: published.Middle(cells), Width: size, Height: size, Fill: fill, Stroke: stroke, Text: text}
	if fill == published.Black {
		d.Ink = published.White
	}
	return d
}

func sketchLines(it item, colour string, width float64, ends ends) (drawings []rules.Drawing) {
	for _, listed := range it.Lines {
		line := points(listed)
		drawings = append(drawings, rules.Drawing{Shape: rules.DrawnLine, Points: line, Width: width, Stroke: colour})
		switch {
		case len(line) == 0:
		case ends == bulb:
			drawings = append(drawings, disc(line[:1], 0.8, colour, colour, ""))
		case ends == bothEnds:
			drawings = append(drawings, disc(line[:1], 0.8, "", colour, ""), disc(line[len(line)-1:], 0.8, "", colour, ""))
		}
	}
	return drawings
}

// sketchUnknown draws an item of a key that is not known, by what it has.
func sketchUnknown(it item) []rules.Drawing {
	drawings, cells, label := sketchLines(it, published.Grey, 0.2, noEnd), it.own(), it.Value.Trimmed()
	if len(cells) > 1 {
		return append(drawings, rules.Drawing{Shape: rules.DrawnCage, Points: cells, Stroke: published.Grey, Text: label})
	}
	return append(drawings, disc(cells, 0.8, "", published.Grey, label))
}
