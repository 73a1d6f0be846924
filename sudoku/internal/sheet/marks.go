package sheet

import "github.com/satdoku/satdoku/sudoku/internal/loose"

// Marks are a player's notes in a cell. Bit n-1 stands for the digit or the colour n.
type Marks struct{ Centre, Corner, Colours uint16 }

// DigitBits returns the set of those words that are digits of the grid.
func (s *Sheet) DigitBits(words []loose.Text) (set uint16) {
	for _, word := range words {
		if digit, ok := s.Digit(word); ok {
			set |= 1 << (digit - 1)
		}
	}
	return set
}
