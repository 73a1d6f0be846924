package drawing

import (
	"fmt"
	"strconv"

	"github.com/satdoku/satdoku/sudoku"
)

// sampleAspect is a sample's width over its height. The style sheet has the same figure.
const sampleAspect = 2.5

// window is the part of a board that a sample shows.
type window struct {
	centre vector
	height float64
}

// Sample returns a small picture of a kind of clue, as HTML. It draws these values as on a board with so many digits,
// or typical ones if there are none.
func Sample(kind sudoku.ClueKind, digits int, values ...int) string {
	return SampleOf(sudoku.Clue{Kind: kind, Values: values}, digits)
}

// SampleOf is [Sample] with the values and the colour of a clue.
func SampleOf(like sudoku.Clue, digits int) string {
	const extent = 6 // in cells, more than any sample shows
	rules, err := sudoku.NewRules(sudoku.Classic, digits)
	if err != nil {
		return ""
	}
	form, _ := rules.ClueForm(like.Kind)
	clue := sudoku.Clue{Kind: like.Kind, Cells: sampleCells(rules, form.Shape), Values: sampleValues(form, like.Values), Colour: like.Colour}
	c := newCanvas(rules, []sudoku.Clue{clue})
	c.drawClues()
	shown := c.windowOn(clue, form.Shape)
	if example := lookOf(like.Kind).example; example != nil {
		shown = example(c)
		c.keep()
	}
	var p picture
	width := shown.height * sampleAspect
	fmt.Fprintf(&p, `<svg class="clue-sample" viewBox="%.0f %.0f %.0f %.0f" aria-hidden="true">`,
		shown.centre.x-width/2, shown.centre.y-shown.height/2, width, shown.height)
	grid := ""
	for i := range extent + 1 {
		grid += fmt.Sprintf("M0 %[1]dH%[2]dM%[1]d 0V%[2]d", i*unit, extent*unit)
	}
	p.path("board-thin", grid)
	p.WriteString(c.markup(shades, layers))
	return p.finish()
}

func sampleCells(rules *sudoku.Rules, shape sudoku.ClueShape) []int {
	first, below := rules.Digits+1, rules.Digits // from r2c2
	switch shape {
	case sudoku.OnSide, sudoku.CellGroup:
		return []int{first, first + 1}
	case sudoku.OnCorner:
		return []int{first, first + 1, first + below, first + below + 1}
	case sudoku.CellLine, sudoku.CircleAndShaft:
		return []int{first, first + 1, first + 2}
	case sudoku.CellBlock:
		cells := make([]int, 9)
		for i := range cells {
			cells[i] = first + i/3*below + i%3
		}
		return cells
	case sudoku.TwinGroups:
		return []int{first, first + 2}
	case sudoku.OutsideLine:
		return []int{first - 1, first}
	case sudoku.OutsideDiagonal:
		return []int{first - 1 + below, first + 2*below}
	default:
		return []int{first}
	}
}

func sampleValues(form sudoku.ClueForm, values []int) []int {
	const aSum, aCount = 15, 3
	switch {
	case len(values) > 0 && form.Shape == sudoku.CircleAndShaft:
		return []int{min(values[0], 2)}
	case len(values) > 0:
		return values
	case form.Fewest == 0 || form.Usual != nil:
		return form.Usual
	case form.Most > 1:
		return []int{1, 2, 4}
	case form.High < 2*aSum:
		return []int{aCount}
	}
	return []int{aSum}
}

func (c *canvas) windowOn(clue sudoku.Clue, shape sudoku.ClueShape) window {
	switch shape {
	case sudoku.OnSide, sudoku.OnCorner:
		return window{c.centre(clue.Cells...), 64}
	case sudoku.OutsideLine, sudoku.OutsideDiagonal:
		return window{c.outside[0].centre().plus(vector{40, 0}, 1), 80}
	case sudoku.CellBlock:
		return window{c.centre(clue.Cells...), 2.4 * unit}
	case sudoku.OneCell, sudoku.CellGroup:
		return window{c.centre(clue.Cells...), 104}
	}
	shown := window{c.centre(clue.Cells[0], clue.Cells[len(clue.Cells)-1]), 118}
	if c.done[bands].Len() > 0 {
		shown.height = 60 // a line with plain ends is known by its pattern
	}
	return shown
}

// forbidden shows a digit, and a step away another that it rules out.
func forbidden(digit, other int, step sudoku.Pos) func(*canvas) window {
	return func(c *canvas) window {
		first := vector{1.5 * unit, 1.5 * unit}
		second := first.plus(stepOf(step), unit)
		c.on(labels).label("", first, 84, strconv.Itoa(digit))
		c.on(labels).label("clue-wrong", second, 84, strconv.Itoa(other))
		c.on(labels).path("clue-strike", "M"+second.String()+"m-36 36l72-72")
		return window{first.plus(stepOf(step), unit/2), unit * max(float64(step.Row+1), float64(step.Col+1)/sampleAspect)}
	}
}

func diagonalExample(slope float64) func(*canvas) window {
	return func(c *canvas) window {
		at, along := vector{3 * unit, 3 * unit}, vector{unit, slope * unit}
		c.on(marks).path("board-diagonal", route{at.plus(along, -1), at.plus(along, 1)}.String())
		return window{at, 2 * unit}
	}
}

func listedExample(c *canvas) window {
	at := c.centre(c.clues[0].Cells...)
	c.on(marks).box("clue-listed", at, 44, 8)
	c.on(labels).label("", at, 40, "124")
	return window{at, 104}
}
