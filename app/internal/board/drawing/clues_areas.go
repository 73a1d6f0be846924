package drawing

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/satdoku/satdoku/sudoku"
)

const cageInset = 7

func cage(c *canvas, clue sudoku.Clue) {
	if c.rules.RunOf(clue) != sudoku.NoRun {
		c.run(clue)
		return
	}
	c.on(outlines).path("board-cage", outline(placesOf(c.rules, clue.Cells), c.insetFor(clue.Cells)))
	for _, sum := range clue.Values {
		cell := slices.MinFunc(clue.Cells, func(a, b int) int { return c.clutter(a) - c.clutter(b) })
		place := c.rules.Cells[cell]
		x := place.Col*unit + 6 + 32*c.sums[cell]
		if c.cornerTaken(cell) {
			x += quadrupleRadius - 3
		}
		c.sums[cell]++
		c.on(labels).number("board-sum", x, place.Row*unit+26, sum)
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
	const letters = 26
	half, earlier := len(clue.Cells)/2, 0
	for _, other := range c.clues[:c.index] {
		if other.Kind == clue.Kind {
			earlier++
		}
	}
	moves := map[vector]bool{}
	for i, cell := range clue.Cells[:half] {
		moves[c.centre(clue.Cells[half+i]).plus(c.centre(cell), -1)] = true
	}
	for group := range slices.Chunk(clue.Cells, half) {
		c.shade(group...)
		c.on(shapes).path("clue-edge", outline(placesOf(c.rules, group), 4))
		for i, cell := range group {
			name := string(rune('a' + earlier%letters))
			if len(moves) > 1 {
				name += strconv.Itoa(i + 1)
			}
			c.on(labels).label("clue-tag", c.centre(cell).plus(vector{-34, 33}, 1), 22, name)
		}
	}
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
