package scene

import (
	"strings"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique"
	"github.com/satdoku/satdoku/sudoku/technique/insight"
)

// groupPaints are far apart, and none is the red of what a hint removes.
var groupPaints = []uint8{6, 3, 4, 7, 5, 2}

func paint(cells []drawing.Cell, which []int, group int, badge string) {
	for _, cell := range which {
		c := &cells[cell]
		c.Paint, c.Tint, c.Ring, c.Badge = sudoku.Only(groupPaints[group%len(groupPaints)]), drawing.None, drawing.None, badge
	}
}

// ColourSame gives each set of cells that hold one digit a colour and a letter.
func ColourSame(cells []drawing.Cell, sets [][]int) {
	const letters, firstPaint = 26, 2 // the paints before are those of an insight's groups
	for i, same := range sets {
		paint(cells, same, firstPaint+i, strings.Repeat(string(rune('a'+i%letters)), 1+i/letters))
	}
}

// colour paints the cells that an insight takes together. Where its words tell the groups apart, so does a letter.
func (l Lesson) colour(cells []drawing.Cell) {
	in := l.Step.Insight
	for i, group := range in.Groups {
		switch {
		case l.Step.Technique == technique.SameSets:
			paint(cells, group.Cells, i, string(rune('A'+i)))
		case l.Step.Technique == technique.ClassColouring && group.Rules != nil:
			ring(cells, group.Cells, drawing.Conflict)
		case l.Step.Technique == technique.LeastAndMost && group.Right:
			paint(cells, group.Cells, 1, "")
		case l.Step.Technique == technique.LeastAndMost:
			paint(cells, group.Cells, 0, "")
		default:
			paint(cells, group.Cells, i, "")
		}
	}
	ColourSame(cells, insight.Colours(len(cells), in.Twins))
}
