package clue

import "github.com/satdoku/satdoku/sudoku/constraint"

// The cell's digit is odd, or even.
func init() {
	for remainder, name := range []string{"even", "odd"} {
		register(Kind{Name: Name(name), Noun: name + " cell", Shape: OneCell, Rule: func(b *Board, c Clue) constraints {
			return constraints{constraint.Cell(b.Digits, c.Cells[0], func(digit int) bool { return digit%2 == remainder })}
		}})
	}
}
