package clue

import "github.com/satdoku/satdoku/sudoku/constraint"

// A digit in one of the circles says how many of them hold that digit.
func init() {
	drawnAs("counting-circles", Look{
		Figure: CellCircle, Words: `counting circle|(how many|number of|that many) (\w+ )?circles.*(contain|hold|ha(ve|s)|with)|circle.*appears? in (exactly )?\w+ circles|(how many|number of) times.*appears in (\w+ ){0,2}circle`,
		Unless: `loop|path|region|shaded`,
		Read:   func(_ *Board, marks []Mark, _ Said) []Clue { return []Clue{{Cells: cellsUnder(marks)}} },
	})
	register(Kind{Name: "counting-circles", Noun: "counting circles", Shape: Group, Repeats: true, Rule: func(b *Board, c Clue) constraints {
		const mostDigitsForSets = 9 // the sets of more digits are too many to list
		var all constraints
		last := len(c.Cells) - 1
		for counted := 1; counted <= b.Digits; counted++ {
			all = append(all, constraint.Accepts(b.Digits, c.Cells, func(count, i, digit int) (int, bool) {
				if digit == counted {
					count++
				}
				return count, count <= counted && (i < last || count == 0 || count == counted)
			}))
		}
		if b.Digits > mostDigitsForSets {
			return all
		}
		// It follows that the different digits add up to the number of circles, but no one count shows that.
		return append(all, constraint.Accepts(b.Digits, c.Cells, func(state, i, digit int) (int, bool) {
			used := constraint.DigitSet(state) | constraint.Only(uint8(digit))
			return int(used), used.Sum() == len(c.Cells) || i < last && used.Sum() < len(c.Cells)
		}))
	}})
}
