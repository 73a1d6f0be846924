package fpuzzles

import (
	"cmp"

	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/internal/sheet"
)

// sketch draws an item: one that makes no clue of ours, or one that other programs show only as a drawing.
func sketch(k key, it item) []sheet.Drawing {
	colour, label, cells := cmp.Or(k.colour, sheet.Grey), it.Value.Trimmed(), it.own()
	text := sheet.Drawing{Shape: sheet.Label, Points: sheet.Middle(cells), Height: 0.35, Text: label}
	switch k.shape() {
	case clue.Line:
		return sketchLines(it, colour, 0.2, k.ends)
	case clue.Arrow:
		drawings := sketchLines(it, colour, 0.06, noEnd)
		for _, p := range cells {
			drawings = append(drawings, disc([]sheet.Point{p}, 0.8, "", colour, ""))
		}
		return drawings
	case clue.Side:
		if k.word != "" {
			return []sheet.Drawing{text}
		}
		return []sheet.Drawing{disc(cells, 0.3, colour, sheet.Black, label)}
	case clue.Corner:
		for _, value := range it.Values {
			label += value.Trimmed()
		}
		return []sheet.Drawing{disc(cells, 0.6, sheet.White, sheet.Black, label)}
	case clue.Outside:
		if k.script == "" || label == "" {
			return []sheet.Drawing{text}
		}
		return []sheet.Drawing{disc(cells, 0.8, colour, colour, ""), text}
	case clue.OutsideDiagonal:
		slant, _ := it.slant()
		text.Points, text.Text = points(places{it.Cell}), label+slant.arrow
		return []sheet.Drawing{text}
	default:
		return []sheet.Drawing{
			{Shape: sheet.Outline, Points: cells, Stroke: colour, Text: label},
			{Shape: sheet.Outline, Points: points(it.CloneCells), Stroke: colour},
		}
	}
}

func disc(cells []sheet.Point, size float64, fill, stroke, text string) sheet.Drawing {
	d := sheet.Drawing{Shape: sheet.Circle, Points: sheet.Middle(cells), Width: size, Height: size, Fill: fill, Stroke: stroke, Text: text}
	if fill == sheet.Black {
		d.Ink = sheet.White
	}
	return d
}

func sketchLines(it item, colour string, width float64, ends ends) (drawings []sheet.Drawing) {
	for _, listed := range it.Lines {
		line := points(listed)
		drawings = append(drawings, sheet.Drawing{Shape: sheet.Line, Points: line, Width: width, Stroke: colour})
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
func sketchUnknown(it item) []sheet.Drawing {
	drawings, cells, label := sketchLines(it, sheet.Grey, 0.2, noEnd), it.own(), it.Value.Trimmed()
	if len(cells) > 1 {
		return append(drawings, sheet.Drawing{Shape: sheet.Outline, Points: cells, Stroke: sheet.Grey, Text: label})
	}
	return append(drawings, disc(cells, 0.8, "", sheet.Grey, label))
}
