package game

import "github.com/satdoku/satdoku/sudoku"

// Alike returns the cells that show what this one does: its digit, or else its centre marks, corner marks or colours.
// The mode's layer comes first if the cell has any of it. A cell that shows nothing is like no other.
func (g Game) Alike(cell int, mode Mode) []int {
	for _, layer := range []Mode{mode, WriteDigit, CentreMark, CornerMark, PaintCell} {
		wanted := g.cells[cell].shown(layer)
		if wanted == 0 {
			continue
		}
		var alike []int
		for i, other := range g.cells {
			if other.shown(layer)&wanted == wanted {
				alike = append(alike, i)
			}
		}
		return alike
	}
	return []int{cell}
}

func (c *Cell) shown(layer Mode) sudoku.DigitSet {
	switch {
	case layer.UsesPen():
		return 0
	case layer == PaintCell:
		return c.Paint
	case layer == WriteDigit:
		return sudoku.Only(c.Digit)
	case c.Digit != 0:
		return 0 // it hides the marks
	case layer == CornerMark:
		return c.Corner
	default:
		return c.Centre
	}
}
