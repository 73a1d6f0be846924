package clue

import (
	"cmp"

	"github.com/satdoku/satdoku/sudoku/constraint"
)

// The line can be cut into stretches that each add up to 10. On a loop the cuts may be anywhere.
func init() {
	drawnAs("ten-line", Look{
		Figure: PlainLine, Words: `\b(ten|10)[ -]?lines?|(groups|segments|strings|sections).*(sum|add|total).{0,16}\b(10|ten)\b`, Colours: "grey",
	})
	register(Kind{Name: "ten-line", Noun: "ten line", Shape: Line, Rule: func(b *Board, c Clue) constraints {
		const ten, belowTen = 10, 1<<10 - 1
		cells, start := c.Cells, 1
		if closed(cells) {
			cells, start = cells[1:], belowTen
		}
		// The high place has a bit for each sum that the open stretch may have. The low one is the last digit of the total.
		return constraints{constraint.Accepts(b.Digits, cells, func(state, i, digit int) (int, bool) {
			open, total := cmp.Or(state/ten, start)<<digit, (state%ten+digit)%ten
			open = open&belowTen | open>>ten&1
			return open*ten + total, open != 0 && (i < len(cells)-1 || total == 0)
		})}
	}})
}
