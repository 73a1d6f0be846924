package clue

import "github.com/satdoku/satdoku/sudoku/constraint"

// The cell's digit is odd, or even.
func init() {
	drawnAs("odd", Look{
		Figure: CellCircle, Colours: "grey", Usual: true,
		Words: `\bodd\b.*circle|circle.*\bodd\b|odd.even|even.odd`,
	})
	drawnAs("even", Look{
		Figure: CellSquare, Colours: "grey", Usual: true,
		Words: `\beven\b.*square|square.*\beven\b|odd.even|even.odd`,
	})
	for _, name := range []Name{"odd", "even"} {
		drawnAs(name, Look{Figure: Shading, Read: eachCell, Words: `(cells?|squares?|digits) (are|is|must be|(must )?contains?( an| only)?) ` + string(name) + `\b`})
	}
	for remainder, name := range []string{"even", "odd"} {
		register(Kind{Name: Name(name), Noun: name + " cell", Shape: OneCell, Rule: func(b *Board, c Clue) constraints {
			return constraints{constraint.Cell(b.Digits, c.Cells[0], func(digit int) bool { return digit%2 == remainder })}
		}})
	}
}
