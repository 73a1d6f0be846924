package drawing

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"github.com/satdoku/satdoku/sudoku"
)

const ringRadius = 39

// stroke is one pass of the pen along a line.
type stroke struct {
	tone   string
	width  int
	dashes string
}

func (p *picture) strokes(along route, strokes ...stroke) {
	for _, s := range strokes {
		dashes := ""
		if s.dashes != "" {
			dashes = ` stroke-dasharray="` + s.dashes + `"`
		}
		fmt.Fprintf(p, `<path class="clue-stroke %s" stroke-width="%d"%s d="%v"/>`, s.tone, s.width, dashes, along)
	}
}

// line draws strokes on a rim of paper, which shows which of two lines passes over the other.
func line(strokes ...stroke) func(*canvas, sudoku.Clue) {
	widest := slices.MaxFunc(strokes, func(a, b stroke) int { return cmp.Compare(a.width, b.width) })
	return func(c *canvas, clue sudoku.Clue) {
		along := c.openRoute(clue.Cells)
		c.on(bands).strokes(along, stroke{paper, widest.width + 6, ""})
		c.on(bands).strokes(along, strokes...)
	}
}

// whispers are green if German and orange if Dutch, whose gap is one less. Any other gap is written on the line.
func whispers(c *canvas, clue sudoku.Clue) {
	form, _ := c.rules.ClueForm(clue.Kind)
	gap, german := clue.Values[0], form.Usual[0]
	if gap == german-1 {
		c.hue = cmp.Or(clue.Colour, orange)
		line(stroke{pale, 19, ""}, stroke{paper, 20, "0 22 6 22"})(c, clue)
		return
	}
	line(stroke{pale, 19, ""})(c, clue)
	if gap != german {
		c.plate(clue, gap)
	}
}

// plate writes a number on the first step of a line.
func (c *canvas) plate(clue sudoku.Clue, number int) {
	if along := c.route(clue.Cells); len(along) > 1 {
		at := along[0].towards(along[1], along[0].distance(along[1])/2, 0)
		c.on(marks).box("clue-plate", at, 14, 5)
		c.on(marks).label("", at, float64(26-4*len(strconv.Itoa(number))), strconv.Itoa(number))
	}
}

func tenLine(c *canvas, clue sudoku.Clue) {
	line(stroke{deep, 11, ""})(c, clue)
	c.plate(clue, 10)
}

// lockoutLine ends in diamonds. A gap other than the usual one is written on it.
func lockoutLine(c *canvas, clue sudoku.Clue) {
	c.on(bands).strokes(c.route(clue.Cells), stroke{deep, 9, ""})
	for _, end := range []int{clue.Cells[0], clue.Cells[len(clue.Cells)-1]} {
		diamond := "M" + c.centre(end).String() + "m0-46l46 46l-46 46l-46-46z"
		c.on(threads).path("clue-fill "+faint, diamond)
		c.on(rings).path("clue-thread", diamond)
	}
	if !c.usual(clue) {
		c.plate(clue, clue.Values[0])
	}
}

func zipper(c *canvas, clue sudoku.Clue) {
	line(stroke{pale, 8, ""}, stroke{pale, 22, "6 6.5"})(c, clue)
	along := c.route(clue.Cells)
	before, after := along[(len(along)-1)/2], along[len(along)/2]
	c.on(bands).disc("clue-fill "+pale, before.plus(after.plus(before, -1), 0.5), 21)
}

func thermometer(c *canvas, clue sudoku.Clue) { c.tube(clue, tubes, pale, 0) }

// slowThermometer is hollow.
func slowThermometer(c *canvas, clue sudoku.Clue) {
	c.tube(clue, tubes, deep, 0)
	c.tube(clue, shapes, faint, 4)
}

func (c *canvas) tube(clue sudoku.Clue, on layer, tone string, inset int) {
	along := c.route(clue.Cells)
	if tip := clue.Cells[len(clue.Cells)-1]; len(c.lanes.inCell[tip]) > 1 {
		along = along.trimmed(0, 26)
	}
	c.on(on).strokes(along, stroke{tone, 28 - 2*inset, ""})
	c.on(on).disc("clue-fill "+tone, c.centre(clue.Cells[0]), float64(ringRadius-inset))
}

// arrow starts its shaft from the cell of the circle that is nearest to it.
func arrow(c *canvas, clue sudoku.Clue) {
	circle, shaft := clue.Cells[:clue.Values[0]], clue.Cells[clue.Values[0]:]
	reach := func(cell int) float64 { return c.centre(cell).distance(c.centre(shaft[0])) }
	root := slices.MinFunc(circle, func(a, b int) int { return cmp.Compare(reach(a), reach(b)) })
	along := c.route(append([]int{root}, shaft...))
	if last := len(along) - 1; last > 0 {
		beyond := 14.0
		if len(c.lanes.inCell[shaft[len(shaft)-1]]) > 1 {
			beyond = -14
		}
		along = along.trimmed(0, -beyond)
		c.on(threads).path("clue-thread", along.String()+chevron(along[last], along[last-1], 17, 15))
	}
	c.ring(circle...)
}

// ring draws a circle on a cell, or a pill round several.
func (c *canvas) ring(cells ...int) {
	along := make(route, len(cells))
	for i, cell := range cells {
		along[i] = c.centre(cell)
	}
	if len(cells) == 1 {
		c.on(rings).disc("clue-thread", along[0], ringRadius)
		c.on(threads).disc("clue-fill "+paper, along[0], ringRadius)
		return
	}
	c.on(rings).strokes(along, stroke{dark, 2*ringRadius + 4, ""}, stroke{paper, 2*ringRadius - 4, ""})
}

func betweenLine(c *canvas, clue sudoku.Clue) {
	c.on(threads).strokes(c.route(clue.Cells), stroke{deep, 9, ""})
	for _, end := range []int{clue.Cells[0], clue.Cells[len(clue.Cells)-1]} {
		c.ring(end)
		c.on(threads).disc("clue-fill "+faint, c.centre(end), ringRadius)
	}
}

// doubleArrow has a chevron beside each circle.
func doubleArrow(c *canvas, clue sudoku.Clue) {
	along := c.route(clue.Cells)
	path := along.String()
	if last := len(along) - 1; last > 0 {
		tips := along.trimmed(ringRadius+6, ringRadius+6)
		path += chevron(tips[0], along[1], 16, 15) + chevron(tips[last], along[last-1], 16, 15)
	}
	c.on(threads).path("clue-thread", path)
	c.ring(clue.Cells[0])
	c.ring(clue.Cells[len(clue.Cells)-1])
}
