// Package constraint holds the few plain forms that every clue's rule comes down to. The encoder, the checker, the
// search and the hints know only these, so a new kind of clue needs nothing of them.
package constraint

import (
	"slices"
	"sync"
)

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
	Allowed  DigitSet
	Supports *[2][MaxDigits]DigitSet // by the cell's place in Cells, then by its digit less one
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
		if allowed(int(digit)) {
			c.Allowed |= Only(digit)
		}
	}
	return c
}

// Pairs returns, for each pair of cells, the constraint that their digits are related.
func Pairs(digits int, pairs [][2]int, related func(a, b int) bool) []Constraint {
	var supports [2][MaxDigits]DigitSet
	for a := range UpTo(digits).All() {
		for b := range UpTo(digits).All() {
			if related(int(a), int(b)) {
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
	build := func() Diagram { return unroll(slices.Repeat([]DigitSet{UpTo(digits)}, len(cells)), step) }
	return Constraint{Form: Automaton, Cells: cells, unrolled: sync.OnceValue(build)}
}
