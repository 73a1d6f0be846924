package drawing

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/sudoku"
)

// layer orders the parts of all the clues, so that nothing small lies under something large.
type layer uint8

// The layers, from the bottom. Those before outlines let the digits show through.
const (
	shades layer = iota
	tubes
	shapes
	bands
	threads
	rings
	outlines
	marks
	labels
	layers
)

// The tones of a clue's hue, as style classes.
const (
	paper = "clue-paper"
	faint = "clue-faint"
	pale  = "clue-pale"
	deep  = "clue-deep"
	dark  = "clue-dark"
	round = " clue-round" // dashes have round ends
)

// canvas draws the clues of one board, and knows where they would get in each other's way.
type canvas struct {
	rules *sudoku.Rules
	clues []sudoku.Clue
	fog   Fog
	done  [layers]strings.Builder

	sharing  map[vector][]int // by the middle of a side or by a corner, the clues that stand there
	lanes    lanes
	outside  map[int]outsideSpot // by clue
	sums     map[int]int         // by cell, how many sums it shows
	cageRing map[int][]int       // by cell, how far in its cages are drawn

	index int // of the clue in hand
	hue   string
	parts [layers]picture
}

func newCanvas(rules *sudoku.Rules, clues []sudoku.Clue) *canvas {
	c := &canvas{
		rules: rules, clues: clues, sharing: map[vector][]int{}, sums: map[int]int{}, cageRing: map[int][]int{},
		lanes: lanesOf(rules, clues), outside: outsideSpots(rules, clues),
	}
	for i, clue := range clues {
		if shape := shapeOf(rules, clue); shape == sudoku.OnSide || shape == sudoku.OnCorner {
			at := c.centre(clue.Cells...)
			c.sharing[at] = append(c.sharing[at], i)
		}
	}
	return c
}

func shapeOf(rules *sudoku.Rules, clue sudoku.Clue) sudoku.ClueShape {
	form, _ := rules.ClueForm(clue.Kind)
	return form.Shape
}

func (c *canvas) drawClues() {
	for i, clue := range c.clues {
		if look := lookOf(clue.Kind); look.draw != nil {
			c.index, c.hue = i, cmp.Or(clue.Colour, look.hue)
			look.draw(c, clue)
			c.keep()
		}
	}
}

// keep files the parts of the clue in hand, each in a group by which the page can light it.
func (c *canvas) keep() {
	colour := ""
	if c.hue != "" {
		colour = ` color="` + c.hue + `"`
	}
	index := c.index
	if c.fog.Hidden != nil {
		index = slices.Index(c.fog.Clues, index)
	}
	for i := range c.parts {
		if part := &c.parts[i]; part.Len() > 0 {
			fmt.Fprintf(&c.done[i], `<g data-clue="%d"%s>%s</g>`, index, colour, part.String())
			part.Reset()
		}
	}
}

// markup returns the layers from one up to, but without, another.
func (c *canvas) markup(from, to layer) (svg string) {
	for i := from; i < to; i++ {
		svg += c.done[i].String()
	}
	return svg
}

func (c *canvas) on(l layer) *picture { return &c.parts[l] }

// centre returns the point amid some cells.
func (c *canvas) centre(cells ...int) (sum vector) {
	for _, cell := range cells {
		x, y := middle(c.rules.Cells[cell])
		sum = sum.plus(vector{float64(x), float64(y)}, 1)
	}
	return vector{sum.x / float64(len(cells)), sum.y / float64(len(cells))}
}

// usual reports whether a clue has the values that go without saying.
func (c *canvas) usual(clue sudoku.Clue) bool {
	form, _ := c.rules.ClueForm(clue.Kind)
	return slices.Equal(clue.Values, form.Usual)
}

// fromMiddle returns how far one of several stands from their middle, in places.
func fromMiddle(all []int, one int) float64 {
	return float64(slices.Index(all, one)) - float64(len(all)-1)/2
}

func (p vector) plus(q vector, times float64) vector { return vector{p.x + q.x*times, p.y + q.y*times} }

func stepOf(step sudoku.Pos) vector { return vector{float64(step.Col), float64(step.Row)} }

// box draws a square of some half side, whose corners are rounded by a radius: a circle if the two are equal.
func (p *picture) box(class string, at vector, half, radius float64) {
	fmt.Fprintf(p, `<rect class="%s" x="%.0f" y="%.0f" width="%.0f" height="%.0[4]f" rx="%.0f"/>`,
		class, at.x-half, at.y-half, 2*half, radius)
}

func (p *picture) disc(class string, at vector, radius float64) { p.box(class, at, radius, radius) }

// label centres a text on a point.
func (p *picture) label(class string, at vector, size float64, text string) {
	const halfDigit = 0.36 // of the font's size
	fmt.Fprintf(p, `<text class="clue-text %s" x="%.0f" y="%.0f" font-size="%.0f">%s</text>`,
		class, at.x, at.y+size*halfDigit, size, text)
}

// chevron returns the path of an arrowhead that points away from a place.
func chevron(tip, from vector, depth, spread float64) string {
	return fmt.Sprintf("M%vL%vL%v", tip.towards(from, depth, spread), tip, tip.towards(from, depth, -spread))
}
