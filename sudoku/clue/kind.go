// Package clue defines the kinds of clue, a file each: its name, the cells and values that it takes, and its rule as
// constraints. Its name is also its field in a puzzle line.
package clue

import (
	"maps"
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
)

// Name names a kind of clue, as its field in a puzzle line does: "thermometer", "little-killer".
type Name string

// The kinds that have an encoding, named hints and fields in a puzzle line of their own.
const (
	Cage       Name = "cage"
	Inequality Name = "inequality"
)

// Clue is one mark on a board, such as a thermometer, or one rule of the whole grid, such as anti-knight.
type Clue struct {
	Kind   Name
	Cells  []int // as the kind's shape says
	Values []int // such as a sum, or the digits of a quadruple

	Colour string // #rrggbb, if its setter's rules call it by its colour
}

// Kind is what a file of this package registers.
type Kind struct {
	Name    Name
	Noun    string // what an English sentence calls it
	Shape   Shape
	Values  func(digits int) Values // nil if it takes none
	Square  bool                    // it needs a board of one square grid
	Repeats bool                    // its digits may repeat, so a Group may have more cells than there are digits
	Rule    func(b *Board, c Clue) constraints
}

type constraints = []constraint.Constraint

// Values says which numbers a clue carries.
type Values struct {
	Fewest, Most int
	Low, High    int
	Usual        []int // those of a clue that is given none
}

// oneValue is a number that may be left out if there is a usual one.
func oneValue(low, high int, usual ...int) Values { return Values{1, 1, low, high, usual} }

// highestSum is far above any sum on a board. One that is merely out of reach gives no solution, not an error.
const highestSum = 9999

func aSum(int) Values { return oneValue(1, highestSum) }

var kinds = map[Name]*Kind{}

func register(kind Kind) { kinds[kind.Name] = &kind }

// Names lists every kind, in alphabetical order.
func Names() []Name { return slices.Sorted(maps.Keys(kinds)) }

// Named returns a kind, or nil.
func Named(name Name) *Kind { return kinds[name] }

// ValuesOn returns the numbers that the kind takes on a board with so many digits.
func (k *Kind) ValuesOn(digits int) Values {
	if k.Values == nil {
		return Values{}
	}
	return k.Values(digits)
}
