package drawing

import (
	"fmt"
	"strconv"

	"github.com/satdoku/satdoku/sudoku"
)

// ringDepth is the room that one ring of outside clues takes. It is less than a cell, to spare a phone's width.
const ringDepth = 70

// Margin is how many rings of outside clues a board has room for on each side.
type Margin struct{ Top, Right, Bottom, Left int }

// MarginOf returns the room that the outside clues and drawings need, if there are any.
func MarginOf(rules *sudoku.Rules) Margin {
	m := freeMargin(rules)
	for _, spot := range outsideSpots(rules, rules.Clues) {
		rings := spot.ring + 1
		m = m.AtLeast(Margin{
			rings * max(0, -spot.out.Row), rings * max(0, spot.out.Col), rings * max(0, spot.out.Row), rings * max(0, -spot.out.Col),
		})
	}
	return m
}

// AtLeast returns the margin with room for another one too.
func (m Margin) AtLeast(o Margin) Margin {
	return Margin{max(m.Top, o.Top), max(m.Right, o.Right), max(m.Bottom, o.Bottom), max(m.Left, o.Left)}
}

func (m Margin) around(rules *sudoku.Rules) (width, height float64) {
	return float64(rules.Cols*unit + (m.Left+m.Right)*ringDepth), float64(rules.Rows*unit + (m.Top+m.Bottom)*ringDepth)
}

// Aspect returns the width of a board with this margin, divided by its height.
func (m Margin) Aspect(rules *sudoku.Rules) float64 {
	width, height := m.around(rules)
	return width / height
}

// Style returns the declarations that set the cells in from the board's edge, and the numbers of the rows and columns
// out beyond the clues.
func (m Margin) Style(rules *sudoku.Rules) string {
	width, _ := m.around(rules)
	percent := func(rings int, of float64) float64 { return float64(100*rings*ringDepth) / of }
	return fmt.Sprintf("margin:%.3f%% %.3f%% %.3f%% %.3f%%;--above:%.3f%%;--before:%.3f%%",
		percent(m.Top, width), percent(m.Right, width), percent(m.Bottom, width), percent(m.Left, width),
		percent(m.Top, float64(rules.Rows*unit)), percent(m.Left, float64(rules.Cols*unit)))
}

// outsideSpot is where a clue stands beside the grid.
type outsideSpot struct {
	place     sudoku.Pos // just off the grid
	step, out sudoku.Pos // into the clue's cells, and away from the grid
	ring      int        // from 0
	paired    bool       // another diagonal starts from the same place
}

func (s outsideSpot) slants() bool { return s.step.Row != 0 && s.step.Col != 0 }

// outsideSpots keeps the first ring for diagonals, whose arrows must touch the grid, and stacks the others beyond.
func outsideSpots(rules *sudoku.Rules, clues []sudoku.Clue) map[int]outsideSpot {
	spots, diagonals, stacked := map[int]outsideSpot{}, map[sudoku.Pos]int{}, map[sudoku.Pos]int{}
	beyond := func(at, size int) int { return min(0, at) + max(0, at-size+1) }
	for i, clue := range clues {
		if shape := shapeOf(rules, clue); shape == sudoku.OutsideLine || shape == sudoku.OutsideDiagonal {
			step := firstStep(rules, clue.Cells)
			place := moved(rules.Cells[clue.Cells[0]], step, -1)
			spots[i] = outsideSpot{place: place, step: step, out: sudoku.Pos{Row: beyond(place.Row, rules.Rows), Col: beyond(place.Col, rules.Cols)}}
			if spots[i].slants() {
				diagonals[place]++
			}
		}
	}
	for i := range clues {
		spot, isOutside := spots[i]
		if !isOutside {
			continue
		}
		if spot.slants() {
			spot.paired = diagonals[spot.place] > 1
		} else {
			spot.ring = min(1, diagonals[spot.place]) + stacked[spot.place]
			stacked[spot.place]++
		}
		spots[i] = spot
	}
	return spots
}

// firstStep returns the direction of a line of cells. A lone cell is a diagonal that cuts a corner.
func firstStep(rules *sudoku.Rules, cells []int) sudoku.Pos {
	first := rules.Cells[cells[0]]
	switch {
	case len(cells) > 1:
		return moved(rules.Cells[cells[1]], first, -1)
	case first.Row == first.Col:
		return sudoku.Pos{Row: 1, Col: -1}
	}
	return sudoku.Pos{Row: 1, Col: 1}
}

func (s outsideSpot) centre() vector {
	x, y := middle(s.place)
	return vector{float64(x), float64(y)}.plus(stepOf(s.out), float64(s.ring*ringDepth+ringDepth/2+3-unit/2))
}

// write sets a number at a size, or smaller if it would be wider than there is room for.
func (c *canvas) write(at vector, size, room float64, number int) {
	const digitWidth = 0.62 // of the font's size
	text := strconv.Itoa(number)
	c.on(labels).label("", at, min(size, room/digitWidth/float64(len(text))), text)
}

func outsideNumber(c *canvas, clue sudoku.Clue) {
	c.write(c.outside[c.index].centre(), 42, 52, clue.Values[0])
}

// framedNumber draws a circle or a square round the number.
func framedNumber(cornerRadius float64) func(*canvas, sudoku.Clue) {
	return func(c *canvas, clue sudoku.Clue) {
		at := c.outside[c.index].centre()
		c.on(marks).box("clue-plate", at, 29, cornerRadius)
		c.write(at, 36, 44, clue.Values[0])
	}
}

// numberedRoom frames its digit with a house.
func numberedRoom(c *canvas, clue sudoku.Clue) {
	at := c.outside[c.index].centre()
	c.on(marks).path("clue-plate", "M"+at.String()+"m0-32l27 17v44h-54v-44z")
	c.write(at.plus(vector{0, 4}, 1), 36, 44, clue.Values[0])
}

func littleKiller(c *canvas, clue sudoku.Clue) {
	spot := c.outside[c.index]
	step := stepOf(spot.step)
	corner := c.centre(clue.Cells[0]).plus(step, -unit/2)
	tail, tip := corner.plus(step, -24), corner.plus(step, -6)
	c.on(marks).path("clue-pointer", route{tail, tip}.String()+chevron(tip, tail, 9, 7))
	if spot.paired {
		c.write(corner.plus(step, -22).plus(stepOf(spot.out), 22), 29, 36, clue.Values[0])
	} else {
		c.write(corner.plus(step, -45), 38, 48, clue.Values[0])
	}
}
