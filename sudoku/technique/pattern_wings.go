package technique

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku"
)

// wing finds an XY-wing, whose pivot has two candidates, or an XYZ-wing, whose pivot has three.
// The step's cells are the pivot and then the two wings.
func wing(pivotSize int) finder {
	return func(b *board) *Step {
		for pivot, digits := range b.digits {
			if digits.Len() != pivotSize {
				continue
			}
			wings := b.withTwoCandidates(b.rules.Peers(pivot))
			for i, first := range wings {
				for _, second := range wings[i+1:] {
					if step := b.wingAt(pivot, first, second); step != nil {
						return step
					}
				}
			}
		}
		return nil
	}
}

func (b *board) withTwoCandidates(cells []int) []int {
	return slices.DeleteFunc(slices.Clone(cells), func(cell int) bool { return b.digits[cell].Len() != 2 })
}

func (b *board) wingAt(pivot, first, second int) *Step {
	z := b.digits[first] & b.digits[second]
	if z.Len() != 1 || b.digits[pivot]|z != b.digits[first]|b.digits[second] {
		return nil
	}
	cells := []int{pivot, first, second}
	step := b.wingStep(cells, z.Min())
	if step == nil {
		return nil
	}
	for _, cell := range cells[1:] {
		shared := (b.digits[cell] &^ z).Min()
		step.Links = append(step.Links,
			Link{candidate(pivot, shared), candidate(cell, shared), false},
			Link{candidate(cell, shared), candidate(cell, z.Min()), true})
	}
	return step
}

// wingStep is the step for cells of which one must hold z, or nil if that removes nothing.
func (b *board) wingStep(cells []int, z uint8) *Step {
	victims := b.seeing(b.holders(cells, z), z)
	if len(victims) == 0 {
		return nil
	}
	step := &Step{Look: Area{Cells: sortedSet(slices.Clone(cells))}, Cells: cells, Eliminations: victims}
	step.Marks = slices.Concat(b.marks(Pattern, cells, ^sudoku.Only(z)), b.marks(Extra, cells, sudoku.Only(z)))
	for _, cell := range cells {
		step.Digits |= b.digits[cell]
	}
	return step
}

// largeWing finds size cells of a group with one digit to spare, the body, and a wing cell {x, z} that sees every x
// of theirs. Either the wing is z, or the body loses x and needs z. The step's cells are the wing and then the body.
func largeWing(size int) finder {
	return func(b *board) *Step {
		var pairs []int
		for cell, digits := range b.digits {
			if digits.Len() == 2 {
				pairs = append(pairs, cell)
			}
		}
		var buffer [16]sudoku.DigitSet
		for _, members := range b.groups {
			step := firstSubset(b.digitsOf(members, buffer[:0]), size, size+1, func(at slots, digits sudoku.DigitSet) *Step {
				return b.wingOnBody(at.of(members), digits, pairs)
			})
			if step != nil {
				return step
			}
		}
		return nil
	}
}

func (b *board) wingOnBody(body []int, digits sudoku.DigitSet, pairs []int) *Step {
	for _, tip := range pairs {
		if b.digits[tip]&^digits != 0 || slices.Contains(body, tip) {
			continue
		}
		for x := range b.digits[tip].All() {
			if slices.ContainsFunc(body, func(cell int) bool { return b.digits[cell].Has(x) && !b.sees(tip, cell) }) {
				continue
			}
			z := (b.digits[tip] &^ sudoku.Only(x)).Min()
			if step := b.wingStep(append([]int{tip}, body...), z); step != nil {
				step.Links = []Link{{candidate(tip, z), candidate(tip, x), true}}
				for _, cell := range b.holders(body, x) {
					step.Links = append(step.Links, Link{candidate(tip, x), candidate(cell, x), false})
				}
				return step
			}
		}
	}
	return nil
}
