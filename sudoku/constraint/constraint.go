// Package constraint holds the few plain forms that every clue's rule comes down to. The encoder, the checker, the
// search and the hints know only these, so a new kind of clue needs nothing of them.
package constraint

import (
	"iter"
	"math/bits"
	"slices"
	"sync"
)

// MaxDigits is the highest digit of any board.
const MaxDigits = 16

// Set is a set of digits: bit d-1 stands for the digit d.
type Set uint16

// Only returns the set of one digit.
func Only(digit int) Set { return 1 << (digit - 1) }

// UpTo returns the digits from 1 to the last.
func UpTo(last int) Set { return Set(uint32(1)<<last - 1) }

// Min returns the lowest digit of a set that is not empty.
func (s Set) Min() int { return bits.TrailingZeros16(uint16(s)) + 1 }

// Max returns the highest digit.
func (s Set) Max() int { return bits.Len16(uint16(s)) }

// All yields the digits from the lowest up.
func (s Set) All() iter.Seq[int] {
	return func(yield func(int) bool) {
		for rest := s; rest != 0 && yield(rest.Min()); rest &= rest - 1 {
		}
	}
}

// Form tells the sorts of constraint apart.
type Form uint8

// The forms, with the fields of [Constraint] that each one sets beside Cells.
const (
	Distinct  Form = iota // the digits all differ; Region
	Unary                 // the one cell holds one of Allowed
	Binary                // each digit of one of the two cells needs one of its Supports in the other
	Linear                // the digits, times their Weights, add up to Total
	Automaton             // an automaton accepts the digits, in order
)

// Region says that distinct cells are as many as the digits, and what players call them.
type Region uint8

// The regions that clues add.
const (
	NoRegion Region = iota
	Diagonal
	AntiDiagonal
	DisjointGroup
	ExtraRegion
)

// Constraint is a condition on the digits of some cells. Only an Automaton lists a cell twice.
type Constraint struct {
	Form  Form
	Cells []int

	Region   Region
	Allowed  Set
	Supports *[2][MaxDigits]Set // by the cell's place in Cells, then by its digit less one
	Weights  []int
	Total    int

	unrolled func() Diagram // of an Automaton; it is built when it is first wanted
}

// Differ returns the constraint that the cells' digits all differ. A cell that is listed twice counts once.
func Differ(cells ...int) Constraint {
	return Constraint{Form: Distinct, Cells: slices.Compact(slices.Sorted(slices.Values(cells)))}
}

// Cell returns the constraint that a cell's digit passes a test.
func Cell(digits, cell int, allowed func(digit int) bool) Constraint {
	c := Constraint{Form: Unary, Cells: []int{cell}}
	for digit := range UpTo(digits).All() {
		if allowed(digit) {
			c.Allowed |= Only(digit)
		}
	}
	return c
}

// Pairs returns, for each pair of cells, the constraint that their digits are related.
func Pairs(digits int, pairs [][2]int, related func(a, b int) bool) []Constraint {
	var supports [2][MaxDigits]Set
	for a := range UpTo(digits).All() {
		for b := range UpTo(digits).All() {
			if related(a, b) {
				supports[0][a-1] |= Only(b)
				supports[1][b-1] |= Only(a)
			}
		}
	}
	all := make([]Constraint, len(pairs))
	for i, pair := range pairs {
		all[i] = Constraint{Form: Binary, Cells: pair[:], Supports: &supports}
		if pair[0] == pair[1] {
			all[i] = Cell(digits, pair[0], func(digit int) bool { return related(digit, digit) })
		}
	}
	return all
}

// Step is an automaton, which starts in state 0. It reads the digit of the i-th cell, and returns the next state,
// or false to refuse. Whatever it does not refuse at the last cell is accepted.
type Step func(state, i, digit int) (next int, ok bool)

// Accepts returns the constraint that an automaton accepts the cells' digits.
func Accepts(digits int, cells []int, step Step) Constraint {
	build := func() Diagram { return unroll(slices.Repeat([]Set{UpTo(digits)}, len(cells)), step) }
	return Constraint{Form: Automaton, Cells: cells, unrolled: sync.OnceValue(build)}
}
