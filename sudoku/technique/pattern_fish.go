package technique

import "github.com/satdoku/satdoku/sudoku"

// fish finds rows of one grid in which a digit lies in only as many columns, or the other way round.
func fish(size int) finder {
	return func(b *board) *Step {
		for _, s := range b.squares {
			for digit := range b.rules.AllDigits().All() {
				if step := b.fishIn(s.rows, s.columns, digit, size); step != nil {
					return step
				}
				if step := b.fishIn(s.columns, s.rows, digit, size); step != nil {
					return step
				}
			}
		}
		return nil
	}
}

func (b *board) fishIn(bases, covers []int, digit uint8, size int) *Step {
	var places [16]slots
	for i, base := range bases {
		places[i] = b.placesOf(base, digit)
	}
	return firstSubset(places[:len(bases)], size, size, func(chosen, covered slots) *Step {
		var inside, outside []int
		for _, cover := range covered.of(covers) {
			at := b.placesOf(cover, digit)
			inside = append(inside, b.cellsAt(cover, at&chosen)...)
			outside = append(outside, b.cellsAt(cover, at&^chosen)...)
		}
		if len(outside) == 0 {
			return nil
		}
		digits := sudoku.Only(digit)
		return &Step{
			Look: Area{Regions: chosen.of(bases)}, Regions: chosen.of(bases), Covers: covered.of(covers),
			Cells: sortedSet(inside), Digits: digits, Marks: b.marks(Pattern, inside, digits),
			Eliminations: b.candidatesIn(sortedSet(outside), digits),
		}
	})
}
