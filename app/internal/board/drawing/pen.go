package drawing

import (
	"fmt"
	"strconv"

	"github.com/satdoku/satdoku/sudoku"
)

// PenColours is the number of the pen's colours, which count from 1.
const PenColours = 4

// Slot is a thing that the pen can draw in a cell. Saved games hold these numbers.
type Slot uint8

// The slots. Those with a direction are the first of a run that goes clockwise from the top.
const (
	LineSlot      Slot = 0  // from the centre to each of eight neighbours
	BorderSlot    Slot = 8  // along each side
	SideCrossSlot Slot = 12 // on each side
	CircleSlot    Slot = 16
	CrossSlot     Slot = 17
)

// Penned is the colour of each slot of a cell, or 0. What lies between two cells is held by both.
type Penned [CrossSlot + 1]uint8

var compass = [...]sudoku.Pos{
	{Row: -1}, {Row: -1, Col: 1}, {Col: 1}, {Row: 1, Col: 1}, {Row: 1}, {Row: 1, Col: -1}, {Col: -1}, {Row: -1, Col: -1},
}

// Split returns the first slot of s's run, and its direction in eighths of a turn from the top.
func (s Slot) Split() (first Slot, bearing int) {
	switch {
	case s < BorderSlot:
		return LineSlot, int(s)
	case s < CircleSlot:
		return s - s%4, int(s%4) * 2
	default:
		return s, 0
	}
}

// PenSpot is a slot of a cell.
type PenSpot struct {
	Cell int
	Slot Slot
}

// SpotTowards returns the spot of a run that lies in a direction from a place, if the board has one.
func SpotTowards(rules *sudoku.Rules, from sudoku.Pos, first Slot, direction sudoku.Pos) (PenSpot, bool) {
	cell, onBoard := rules.CellAt(from)
	for slot := first; onBoard && slot < CircleSlot; slot++ {
		if run, bearing := slot.Split(); run == first && compass[bearing] == direction {
			spot := PenSpot{cell, slot}
			_, shared := spot.Twin(rules)
			return spot, shared || first != LineSlot
		}
	}
	return PenSpot{}, false
}

// Twin returns the same spot as the neighbouring cell holds it, if there is one.
func (s PenSpot) Twin(rules *sudoku.Rules) (PenSpot, bool) {
	first, bearing := s.Slot.Split()
	at, step, opposite := rules.Cells[s.Cell], compass[bearing], Slot(bearing+4)%8
	if first != LineSlot {
		opposite /= 2
	}
	cell, ok := rules.CellAt(sudoku.Pos{Row: at.Row + step.Row, Col: at.Col + step.Col})
	return PenSpot{cell, first + opposite}, ok && first < CircleSlot
}

// PenOverlay returns what the pen has drawn as an SVG image.
func PenOverlay(rules *sudoku.Rules, cells []Cell) string {
	var lines, signs [PenColours + 1]string
	for i := range cells {
		for slot, colour := range cells[i].Pen {
			switch {
			case colour == 0:
			case Slot(slot) < SideCrossSlot:
				lines[colour] += Slot(slot).path(rules.Cells[i])
			default:
				signs[colour] += Slot(slot).path(rules.Cells[i])
			}
		}
	}
	overlay := newPicture(rules, "board-pen")
	for colour := range lines {
		overlay.path(PenClass(uint8(colour)), lines[colour])
		overlay.path("board-pen-sign "+PenClass(uint8(colour)), signs[colour])
	}
	return overlay.finish()
}

// PenClass returns the style class of one of the pen's colours.
func PenClass(colour uint8) string { return "pen-" + strconv.Itoa(int(colour)) }

func (s Slot) path(cell sudoku.Pos) string {
	const half, ring = unit / 2, 36
	cross := func(x, y, arm int) string {
		return fmt.Sprintf("M%d %dl%[3]d %[3]dm0 -%[3]dl-%[3]d %[3]d", x-arm, y-arm, 2*arm)
	}
	first, bearing := s.Split()
	x, y := cell.Col*unit+half, cell.Row*unit+half
	dx, dy := compass[bearing].Col*half, compass[bearing].Row*half
	switch first {
	case LineSlot:
		return fmt.Sprintf("M%d %dl%d %d", x, y, dx, dy)
	case BorderSlot:
		return fmt.Sprintf("M%d %dl%d %d", x+dx-dy, y+dy-dx, 2*dy, 2*dx)
	case SideCrossSlot:
		return cross(x+dx, y+dy, 10)
	case CircleSlot:
		return fmt.Sprintf("M%d %da%[3]d %[3]d 0 0 0 %[4]d 0a%[3]d %[3]d 0 0 0 -%[4]d 0", x-ring, y, ring, 2*ring)
	default:
		return cross(x, y, 28)
	}
}
