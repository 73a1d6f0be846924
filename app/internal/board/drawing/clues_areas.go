package drawing

import (
	"fmt"
	"slices"
	"strconv"
	"unicode/utf8"

	"github.com/satdoku/satdoku/sudoku"
)

const cageInset = 7

func cage(c *canvas, clue sudoku.Clue) {
	if c.rules.RunOf(clue) != sudoku.NoRun {
		c.run(clue)
		return
	}
	labelledCage(strconv.Itoa)(c, clue)
}

// labelledCage writes a cage's value, if it has one, in a corner.
func labelledCage(label func(value int) string) func(*canvas, sudoku.Clue) {
	return func(c *canvas, clue sudoku.Clue) {
		c.on(outlines).path("board-cage", outline(placesOf(c.rules, clue.Cells), c.insetFor(clue.Cells)))
		for _, value := range clue.Values {
			cell := slices.MinFunc(clue.Cells, func(a, b int) int { return c.clutter(a) - c.clutter(b) })
			place := c.rules.Cells[cell]
			x := place.Col*unit + 6 + 32*c.sums[cell]
			if c.cornerTaken(cell) {
				x += quadrupleRadius - 3
			}
			c.sums[cell] += (utf8.RuneCountInString(label(value)) + 1) / 2
			fmt.Fprintf(c.on(labels), `<text class="board-sum" x="%d" y="%d">%s</text>`, x, place.Row*unit+26, label(value))
		}
	}
}

// insetFor draws an outline inside those that already pass through its cells.
func (c *canvas) insetFor(cells []int) int {
	const step, deepest = 6, 25
	inset := cageInset
	for inset < deepest && slices.ContainsFunc(cells, func(cell int) bool { return slices.Contains(c.cageRing[cell], inset) }) {
		inset += step
	}
	for _, cell := range cells {
		c.cageRing[cell] = append(c.cageRing[cell], inset)
	}
	return inset
}

// clutter rates a cell as the place of a cage's sum, which should be clear of other marks, and of other cages.
func (c *canvas) clutter(cell int) int {
	clutter := c.sums[cell]
	if c.cornerTaken(cell) {
		clutter++
	}
	for _, index := range c.rules.CluesOf(cell) {
		if c.rules.Clues[index].Kind == c.clues[c.index].Kind {
			clutter += 2
		}
	}
	return clutter
}

func (c *canvas) cornerTaken(cell int) bool {
	return len(c.sharing[c.centre(cell).plus(vector{-1, -1}, unit/2)]) > 0
}

// run writes a kakuro's sum in the block before its cells.
func (c *canvas) run(run sudoku.Clue) {
	first := c.rules.Cells[run.Cells[0]]
	x, y := first.Col*unit, first.Row*unit
	if c.rules.RunOf(run) == sudoku.Across {
		c.on(outlines).path("board-slash", fmt.Sprintf("M%d %dl%d %d", x-unit, y, unit, unit))
		c.on(labels).number("board-clue", x-29, y+42, run.Values[0])
	} else {
		c.on(outlines).path("board-slash", fmt.Sprintf("M%d %dl%d %d", x, y-unit, unit, unit))
		c.on(labels).number("board-clue", x+31, y-13, run.Values[0])
	}
}

func (c *canvas) shade(cells ...int) {
	c.on(shades).path("clue-fill "+faint, squares(placesOf(c.rules, cells)))
}

func extraRegion(c *canvas, clue sudoku.Clue) {
	c.shade(clue.Cells...)
	c.on(shapes).path("clue-edge", outline(placesOf(c.rules, clue.Cells), c.insetFor(clue.Cells)))
}

// clone gives both groups one letter. Unless one is the other moved, each pair of twins has a number too.
func clone(c *canvas, clue sudoku.Clue) {
	half := len(clue.Cells) / 2
	moves := map[vector]bool{}
	for i, cell := range clue.Cells[:half] {
		moves[c.centre(clue.Cells[half+i]).plus(c.centre(cell), -1)] = true
	}
	for group := range slices.Chunk(clue.Cells, half) {
		c.shade(group...)
		c.on(shapes).path("clue-edge", outline(placesOf(c.rules, group), 4))
		for i, cell := range group {
			name := c.letter()
			if len(moves) > 1 {
				name += strconv.Itoa(i + 1)
			}
			c.on(labels).label("clue-tag", c.centre(cell).plus(vector{-34, 33}, 1), 22, name)
		}
	}
}

// letter tells the clue in hand from others of its kind.
func (c *canvas) letter() string {
	const letters = 26
	first := slices.IndexFunc(c.clues, func(other sudoku.Clue) bool { return other.Kind == c.clues[c.index].Kind })
	return string(rune('a' + (c.index-first)%letters))
}

// countingCircles have a double rim, unlike an arrow's circle, and a letter if there are several sets of them.
func countingCircles(c *canvas, clue sudoku.Clue) {
	several := slices.ContainsFunc(c.clues, func(other sudoku.Clue) bool {
		return other.Kind == clue.Kind && !slices.Equal(other.Cells, clue.Cells)
	})
	for _, cell := range clue.Cells {
		c.on(rings).disc("clue-edge", c.centre(cell), ringRadius+4)
		c.on(rings).disc("clue-edge", c.centre(cell), ringRadius-3)
		if several {
			c.on(labels).label("clue-tag", c.centre(cell).plus(vector{40, 40}, 1), 22, c.letter())
		}
	}
}

// magicSquare shows the lines that have the same sum.
func magicSquare(c *canvas, clue sudoku.Clue) {
	c.shade(clue.Cells...)
	star := "M" + c.centre(clue.Cells[0]).String() + "h200v200h-200zl200 200m0-200l-200 200m100 0v-200m-100 100h200"
	fmt.Fprintf(c.on(tubes), `<path class="clue-stroke %s" stroke-width="4" d="%s"/>`, pale, star)
}

// parity draws a grey circle or square. Its rim tells it from a thermometer's bulb.
func parity(cornerRadius float64) func(*canvas, sudoku.Clue) {
	return func(c *canvas, clue sudoku.Clue) {
		c.on(shapes).box("clue-shape", c.centre(clue.Cells[0]), 37, cornerRadius)
	}
}

// extreme points a chevron at the smaller digit, on each side where the rule holds.
func extreme(outwards float64) func(*canvas, sudoku.Clue) {
	return func(c *canvas, clue sudoku.Clue) {
		cell, path := clue.Cells[0], ""
		for _, neighbour := range c.rules.Neighbours(cell) {
			alike := func(other sudoku.Clue) bool { return other.Kind == clue.Kind && other.Cells[0] == neighbour }
			if !slices.ContainsFunc(c.clues, alike) {
				at := func(reach float64) vector { return c.centre(cell).towards(c.centre(neighbour), reach, 0) }
				path += chevron(at(40+4*outwards), at(40-4*outwards), 8, 11)
			}
		}
		c.shade(cell)
		c.on(threads).path("clue-thread", path)
	}
}

// indexer has a sign in its corner for where it points: along its row, along its column or within its box.
func indexer(sign string) func(*canvas, sudoku.Clue) {
	return func(c *canvas, clue sudoku.Clue) {
		c.shade(clue.Cells[0])
		c.on(threads).path("clue-thread clue-fine", "M"+c.centre(clue.Cells[0]).plus(vector{31, 38}, 1).String()+sign)
	}
}
