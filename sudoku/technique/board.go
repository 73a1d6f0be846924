package technique

import (
	"math/bits"
	"slices"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/internal/cluefit"
	"github.com/satdoku/satdoku/sudoku/sums"
	"github.com/satdoku/satdoku/sudoku/technique/insight"
	"github.com/satdoku/satdoku/sudoku/technique/reason"
)

// slots is a set of indexes into a list of at most 16, such as a region's cells.
type slots uint16

func (s slots) len() int   { return bits.OnesCount16(uint16(s)) }
func (s slots) first() int { return bits.TrailingZeros16(uint16(s)) }

// of returns the chosen members of a list.
func (s slots) of(list []int) []int {
	chosen := make([]int, 0, s.len())
	for ; s != 0; s &= s - 1 {
		chosen = append(chosen, list[s.first()])
	}
	return chosen
}

// pencil is the candidates, by cell and by region.
type pencil struct {
	digits []sudoku.DigitSet // by cell; none for a filled one
	places [][16]slots       // by region and digit less one
}

func newPencil(rules *sudoku.Rules) pencil {
	return pencil{make([]sudoku.DigitSet, len(rules.Cells)), make([][16]slots, len(rules.Regions))}
}

func (p *pencil) placesOf(region int, digit uint8) slots { return p.places[region][digit-1] }

// strike removes a candidate from the cell that has these seats.
func (p *pencil) strike(cell int, digit uint8, seats []seat) {
	p.digits[cell] &^= sudoku.Only(digit)
	for _, seat := range seats {
		p.places[seat.region][digit-1] &^= seat.slot
	}
}

// board is a position in the form that the techniques read.
type board struct {
	*geometry
	pencil
	grid    sudoku.Grid
	blanks  int
	fitter  sums.Fitter
	scratch []sudoku.DigitSet
	chains  *implications   // made when first needed
	parts   []*cluefit.Part // of the clues that have no techniques of their own
	filler  cluefit.Filler
	// hurried says that only the rating is wanted, so a step may gather what several would find, and explain none of it.
	hurried bool
	// planning says that a step may have to be taken again in another position.
	planning bool
	// rated is how hard the puzzle is known to be. All dynamic chains that are no harder are taken at once, unexplained.
	rated    Rating
	stopped  func() bool // ends the search for a chain or a reason
	progress func(Progress)

	solution    sudoku.Grid     // steers the search for reasons; without it there is none
	finder      *reason.Finder  // made when first needed
	ideas       *insight.Finder // likewise
	outOfWorkAt int             // the size of reason whose search was cut short in this position, if any: larger ones would be too
}

func newBoard(rules *sudoku.Rules) *board {
	rules = rules.WithoutIdle()
	b := &board{geometry: newGeometry(rules), pencil: newPencil(rules), grid: rules.NewGrid(), stopped: func() bool { return false }}
	b.parts = slices.DeleteFunc(cluefit.Parts(rules), func(part *cluefit.Part) bool {
		return rules.IsCage(part.Clue) || rules.Clues[part.Clue].Kind == clue.Inequality
	})
	return b
}

func (b *board) load(p Position) {
	copy(b.grid, p.Grid)
	b.blanks = len(b.grid) - b.grid.Filled()
	clear(b.places)
	for cell, digits := range p.candidates(b.rules, b.digits) {
		for digit := range digits.All() {
			for _, seat := range b.seats[cell] {
				b.places[seat.region][digit-1] |= seat.slot
			}
		}
	}
}

func (b *board) apply(step *Step) {
	for _, c := range step.Eliminations {
		b.strike(c.Cell, c.digit(), b.seats[c.Cell])
	}
	if step.Placement != nil {
		b.place(step.Placement.Cell, step.Placement.digit())
	}
}

func (b *board) place(cell int, digit uint8) {
	b.grid[cell] = digit
	b.blanks--
	for other := range b.digits[cell].All() {
		b.strike(cell, other, b.seats[cell])
	}
	for _, peer := range b.rules.Peers(cell) {
		if b.digits[peer].Has(digit) {
			b.strike(peer, digit, b.seats[peer])
		}
	}
}

// options returns the cell's candidates, or its digit if it is filled.
func (b *board) options(cell int) sudoku.DigitSet { return b.digits[cell] | sudoku.Only(b.grid[cell]) }

func (b *board) allOptions() []sudoku.DigitSet {
	options := make([]sudoku.DigitSet, len(b.grid))
	for cell := range options {
		options[cell] = b.options(cell)
	}
	return options
}

// cellsAt returns the cells in some slots of a region.
func (b *board) cellsAt(region int, at slots) []int { return at.of(b.rules.Regions[region].Cells) }

// holders returns those of the cells that have the digit as a candidate.
func (b *board) holders(cells []int, digit uint8) []int {
	var found []int
	for _, cell := range cells {
		if b.digits[cell].Has(digit) {
			found = append(found, cell)
		}
	}
	return found
}

// candidatesIn returns the candidates of the cells that are among the digits.
func (b *board) candidatesIn(cells []int, digits sudoku.DigitSet) []Candidate {
	var found []Candidate
	for _, cell := range cells {
		for digit := range (b.digits[cell] & digits).All() {
			found = append(found, candidate(cell, digit))
		}
	}
	return found
}

// seeing returns the digit's candidates that see every one of the cells.
func (b *board) seeing(cells []int, digit uint8) []Candidate {
	var found []Candidate
	for _, peer := range b.rules.Peers(cells[0]) {
		if b.digits[peer].Has(digit) && b.seesAll(peer, cells[1:]) {
			found = append(found, candidate(peer, digit))
		}
	}
	return found
}

// marks gives a role to the candidates of the cells that are among the digits.
func (b *board) marks(role Role, cells []int, digits sudoku.DigitSet) []Mark {
	var marks []Mark
	for _, c := range b.candidatesIn(cells, digits) {
		marks = append(marks, Mark{c, role})
	}
	return marks
}
