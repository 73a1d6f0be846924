package game

import (
	"slices"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/sudoku"
)

// Draw makes one move of a stroke. One that begins on what is drawn already takes out all that it passes.
func (g Game) Draw(stroke drawing.Stroke, colour uint8) Game {
	drawn := slices.IndexFunc(stroke.Spots, func(spot drawing.PenSpot) bool { return g.cells[spot.Cell].Pen[spot.Slot] != 0 })
	return g.play(func(cells []Cell) {
		for i, spot := range stroke.Spots {
			if stroke.Tap && i == drawn+1 || !stroke.Tap && drawn != 0 {
				g.ink(cells, spot, colour)
			} else {
				g.ink(cells, spot, 0)
			}
		}
	})
}

func (g Game) ink(cells []Cell, spot drawing.PenSpot, colour uint8) {
	cells[spot.Cell].Pen[spot.Slot] = colour
	if twin, ok := spot.Twin(g.Puzzle.Rules); ok {
		cells[twin.Cell].Pen[twin.Slot] = colour
	}
}

// EraseDrawing takes out all that the pen has drawn in the cells and on their sides.
func (g Game) EraseDrawing(selected []int) Game {
	return g.play(func(cells []Cell) {
		for _, cell := range selected {
			for slot := range cells[cell].Pen {
				g.ink(cells, drawing.PenSpot{Cell: cell, Slot: drawing.Slot(slot)}, 0)
			}
		}
	})
}

// ColourMark colours a digit's mark in the blank cells that have it, or writes it in their centres if none has.
// If they all have that colour, it is taken off instead.
func (g Game) ColourMark(selected []int, digit, colour uint8) Game {
	if !g.Puzzle.Rules.AllDigits().Has(digit) {
		return g
	}
	targets := slices.DeleteFunc(slices.Clone(selected), func(cell int) bool { return !g.takes(cell, CentreMark) })
	marked := slices.ContainsFunc(targets, func(cell int) bool { return g.cells[cell].marks().Has(digit) })
	if marked && !slices.ContainsFunc(targets, func(cell int) bool {
		return g.cells[cell].marks().Has(digit) && g.cells[cell].MarkColours[digit-1] != colour
	}) {
		colour = 0
	}
	return g.play(func(cells []Cell) {
		for _, cell := range targets {
			if !marked {
				cells[cell].set(CentreMark, digit, true)
			}
			cells[cell].MarkColours[digit-1] = colour
		}
	})
}

// EraseMarkColours leaves the cells' marks plain.
func (g Game) EraseMarkColours(selected []int) Game {
	return g.play(func(cells []Cell) {
		for _, cell := range selected {
			clear(cells[cell].MarkColours[:])
		}
	})
}

func (c *Cell) marks() sudoku.DigitSet { return c.Corner | c.Centre }

// tidied returns the cell without colours for marks that it lacks.
func (c *Cell) tidied() Cell {
	tidy := *c
	for i := range c.MarkColours {
		if !c.marks().Has(uint8(i + 1)) {
			tidy.MarkColours[i] = 0
		}
	}
	return tidy
}

// appendColours writes, for each place that has a colour, a letter from "a" and then the colour.
func appendColours(text []byte, colours []uint8) []byte {
	for place, colour := range colours {
		if colour != 0 {
			text = append(text, 'a'+byte(place), '0'+colour)
		}
	}
	return text
}

func parseColours(text string, colours []uint8) bool {
	for ; len(text) >= 2; text = text[2:] {
		place, colour := int(text[0]-'a'), text[1]-'0'
		if place >= len(colours) || colours[place] != 0 || colour == 0 || colour > drawing.PenColours {
			return false
		}
		colours[place] = colour
	}
	return text == ""
}
