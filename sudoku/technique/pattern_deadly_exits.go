package technique

import "github.com/satdoku/satdoku/sudoku"

// exits is the cells of a deadly pattern that have extra candidates. One of them holds an extra digit.
type exits struct {
	cells  []int
	cores  []sudoku.DigitSet
	extras sudoku.DigitSet
}

// avoidDeadly returns what follows from a deadly pattern, in one of the four customary ways, or nil.
func (b *board) avoidDeadly(cells []int, cores []sudoku.DigitSet) *Step {
	var e exits
	for i, cell := range cells {
		if extra := b.digits[cell] &^ cores[i]; extra != 0 {
			e = exits{append(e.cells, cell), append(e.cores, cores[i]), e.extras | extra}
		}
	}
	if len(e.cells) == 0 {
		return nil
	}
	for _, way := range []func(exits) *Step{b.onlyExit, b.sameExtraDigit, b.lockedCoreDigit, b.extrasInSubset} {
		if step := way(e); step != nil {
			step.Cells = cells
			for i, cell := range cells {
				step.Marks = append(step.Marks, b.marks(Pattern, []int{cell}, cores[i])...)
				step.Marks = append(step.Marks, b.marks(Extra, []int{cell}, ^cores[i])...)
			}
			return step
		}
	}
	return nil
}

// onlyExit is type 1: the one cell with extra digits holds one of them.
func (b *board) onlyExit(e exits) *Step {
	if len(e.cells) != 1 {
		return nil
	}
	return &Step{Type: 1, Eliminations: b.candidatesIn(e.cells, e.cores[0])}
}

// sameExtraDigit is type 2: there is one extra digit, so one of the exits holds it.
func (b *board) sameExtraDigit(e exits) *Step {
	if e.extras.Len() != 1 {
		return nil
	}
	if victims := b.seeing(e.cells, e.extras.Min()); len(victims) > 0 {
		return &Step{Type: 2, Eliminations: victims}
	}
	return nil
}

// extrasInSubset is type 3: the exits count as one cell of the extra digits, in a naked subset with cells marked On.
func (b *board) extrasInSubset(e exits) *Step {
	const maxPartners = 3
	for _, group := range b.sharedGroups(e.cells) {
		others := without(b.groups[group], e.cells)
		for size := 1; size <= maxPartners; size++ {
			step := firstSubset(b.digitsOf(others, nil), size, size+1, func(at slots, digits sudoku.DigitSet) *Step {
				partners := at.of(others)
				digits |= e.extras
				victims := b.candidatesIn(without(others, partners), digits)
				if digits.Len() != size+1 || len(victims) == 0 {
					return nil
				}
				area := b.groupArea(group)
				return &Step{
					Type: 3, Covers: area.Regions, Clues: area.Clues,
					Marks: b.marks(On, partners, digits), Eliminations: victims,
				}
			})
			if step != nil {
				return step
			}
		}
	}
	return nil
}

// lockedCoreDigit is type 4: one of two exits must hold a core digit, which leaves an extra one to the other.
func (b *board) lockedCoreDigit(e exits) *Step {
	if len(e.cells) != 2 {
		return nil
	}
	for _, region := range b.sharedGroups(e.cells) {
		for digit := range (e.cores[0] & e.cores[1]).All() {
			if region >= len(b.places) || b.placesOf(region, digit).len() != 2 {
				continue
			}
			step := &Step{Type: 4, Covers: []int{region}}
			step.Links = []Link{{candidate(e.cells[0], digit), candidate(e.cells[1], digit), true}}
			for i, cell := range e.cells {
				step.Eliminations = append(step.Eliminations, candidate(cell, (e.cores[i]&^sudoku.Only(digit)).Min()))
			}
			return step
		}
	}
	return nil
}
