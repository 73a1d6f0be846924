package technique

import "github.com/satdoku/satdoku/sudoku"

// firstSubset tries each choice of size sets, none empty, whose union has at most limit members,
// and returns the first step that comes of one.
func firstSubset[S ~uint16](sets []S, size, limit int, try func(chosen slots, union S) *Step) *Step {
	return extendSubset(sets, 0, size, limit, 0, 0, try)
}

func extendSubset[S ~uint16](sets []S, from, missing, limit int, chosen slots, union S, try func(slots, S) *Step) *Step {
	if missing == 0 {
		return try(chosen, union)
	}
	for i := from; i+missing <= len(sets); i++ {
		if wider := union | sets[i]; sets[i] != 0 && slots(wider).len() <= limit {
			if step := extendSubset(sets, i+1, missing-1, limit, chosen|1<<i, wider, try); step != nil {
				return step
			}
		}
	}
	return nil
}

// digitsOf appends the candidates of each cell to the buffer.
func (b *board) digitsOf(cells []int, buffer []sudoku.DigitSet) []sudoku.DigitSet {
	for _, cell := range cells {
		buffer = append(buffer, b.digits[cell])
	}
	return buffer
}

// nakedSubset finds cells of a region or cage with only as many digits between them.
func nakedSubset(size int) finder {
	return func(b *board) *Step {
		var buffer [16]sudoku.DigitSet
		for group, members := range b.groups {
			step := firstSubset(b.digitsOf(members, buffer[:0]), size, size, func(at slots, digits sudoku.DigitSet) *Step {
				cells := at.of(members)
				victims := b.candidatesIn(without(members, cells), digits)
				if len(victims) == 0 {
					return nil
				}
				area := b.groupArea(group)
				return &Step{
					Look: area, Regions: area.Regions, Clues: area.Clues, Cells: cells, Digits: digits,
					Marks: b.marks(Pattern, cells, digits), Eliminations: victims,
				}
			})
			if step != nil {
				return step
			}
		}
		return nil
	}
}

// hiddenSubset finds digits with only as many places between them in a region.
func hiddenSubset(size int) finder {
	return func(b *board) *Step {
		return b.firstHiddenSubset(size, func(step *Step, _ slots) *Step { return step })
	}
}

// directHiddenSubset finds a hidden subset that leaves a hidden single in its region.
func directHiddenSubset(size int) finder {
	return func(b *board) *Step {
		return b.firstHiddenSubset(size, func(step *Step, taken slots) *Step {
			region := step.Regions[0]
			for digit := range (b.rules.AllDigits() &^ step.Digits).All() {
				if left := b.placesOf(region, digit) &^ taken; left.len() == 1 {
					step.Marks = append(step.Marks, b.marks(Off, step.Cells, sudoku.Only(digit))...)
					step.Placement = new(candidate(b.groups[region][left.first()], digit))
					step.Eliminations = nil
					return step
				}
			}
			return nil
		})
	}
}

func (b *board) firstHiddenSubset(size int, accept func(step *Step, taken slots) *Step) *Step {
	for region := range b.places {
		step := firstSubset(b.places[region][:b.rules.Digits], size, size, func(chosen, at slots) *Step {
			cells, digits := b.cellsAt(region, at), sudoku.DigitSet(chosen)
			victims := b.candidatesIn(cells, ^digits)
			if len(victims) == 0 {
				return nil
			}
			return accept(&Step{
				Look: b.groupArea(region), Regions: []int{region}, Cells: cells, Digits: digits,
				Marks: b.marks(Pattern, cells, digits), Eliminations: victims,
			}, at)
		})
		if step != nil {
			return step
		}
	}
	return nil
}
