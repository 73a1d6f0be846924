package technique

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku"
)

// remainder returns the blanks among the cells and what they must add up to for the whole to make the sum.
func (b *board) remainder(cells []int, sum int) (blanks []int, rest int) {
	for _, cell := range cells {
		sum -= int(b.grid[cell])
		if b.grid[cell] == 0 {
			blanks = append(blanks, cell)
		}
	}
	return blanks, sum
}

func (b *board) countBlanks(cells []int) (count int) {
	for _, cell := range cells {
		if b.grid[cell] == 0 {
			count++
		}
	}
	return count
}

// combinations returns the sets of digits that complete the cage's sum beside its placed digits, and their union.
// The sets last until the next call.
func (b *board) combinations(cage int) (sets []sudoku.DigitSet, union sudoku.DigitSet) {
	sets = b.scratch[:0]
	var placed sudoku.DigitSet
	for _, cell := range b.rules.Clues[cage].Cells {
		placed |= sudoku.Only(b.grid[cell])
	}
	for _, set := range b.cageSets[cage] {
		if set&placed == placed && set != placed {
			sets, union = append(sets, set&^placed), union|set&^placed
		}
	}
	b.scratch = sets
	return sets, union
}

// cageStep starts a step about the blanks of a cage.
func (b *board) cageStep(cage int) *Step {
	step := &Step{Look: Area{Clues: []int{cage}}, Clues: []int{cage}}
	step.Cells, step.Sum = b.remainder(b.rules.Clues[cage].Cells, b.rules.Clues[cage].Values[0])
	sets, union := b.combinations(cage)
	step.Combinations, step.Digits = slices.Clone(sets), union
	return step
}

// cageRemainder finds a cage with one blank.
func (b *board) cageRemainder() *Step {
	for _, i := range b.cages {
		cage := &b.rules.Clues[i]
		if b.countBlanks(cage.Cells) == 1 {
			step := b.cageStep(i)
			step.Placement = &Candidate{step.Cells[0], step.Sum}
			return step
		}
	}
	return nil
}

// cageSingle finds a cell to which the combinations of its cages and the digits that it sees leave one digit.
// The step's Combinations are, for each of those cages, all the digits that it allows.
func (b *board) cageSingle() *Step {
	if len(b.cages) == 0 {
		return nil
	}
	allowed := make([]sudoku.DigitSet, len(b.rules.Clues))
	for _, cage := range b.cages {
		_, allowed[cage] = b.combinations(cage)
	}
	for cell, digit := range b.grid {
		cages := b.rules.CagesOf(cell)
		if digit != 0 || len(cages) == 0 {
			continue
		}
		fitting := b.rules.AllDigits()
		for _, cage := range cages {
			fitting &= allowed[cage]
		}
		left := fitting & unseenDigits(b.rules, b.grid, cell)
		if left.Len() != 1 || fitting == b.rules.AllDigits() {
			continue
		}
		step := &Step{Look: Area{Clues: slices.Clone(cages)}, Clues: slices.Clone(cages), Digits: fitting &^ left}
		step.Placement = new(candidate(cell, left.Min()))
		for _, cage := range cages {
			step.Combinations = append(step.Combinations, allowed[cage])
		}
		for seen := range step.Digits.All() {
			b.addWitness(step, candidate(cell, seen))
		}
		return step
	}
	return nil
}

// cageCombination finds candidates that are in no combination of their cage, and prefers a cage with few of those.
func (b *board) cageCombination() *Step {
	best, fewest := -1, 0
	for _, i := range b.cages {
		cage := &b.rules.Clues[i]
		sets, union := b.combinations(i)
		stray := slices.ContainsFunc(cage.Cells, func(cell int) bool { return b.digits[cell]&^union != 0 })
		if stray && (best < 0 || len(sets) < fewest) {
			best, fewest = i, len(sets)
		}
	}
	if best < 0 {
		return nil
	}
	step := b.cageStep(best)
	step.Marks, step.Eliminations = b.marks(Pattern, step.Cells, step.Digits), b.candidatesIn(step.Cells, ^step.Digits)
	return step
}

// fit returns, for each cell of the cage, those of its digits that some filling uses, and the digits that all use.
func (b *board) fit(cage int) (fitting [16]sudoku.DigitSet, needed sudoku.DigitSet) {
	cells := b.rules.Clues[cage].Cells
	for i, cell := range cells {
		fitting[i] = b.options(cell)
	}
	needed, _ = b.fitter.Fit(fitting[:len(cells)], b.rules.Clues[cage].Values[0])
	return fitting, needed
}

// fittedStep is a cageStep with only the combinations that the candidates allow.
func (b *board) fittedStep(cage int) *Step {
	step := b.cageStep(cage)
	step.Combinations = b.fitter.Combinations(b.digitsOf(step.Cells, nil), step.Sum)
	return step
}

// cageFit finds candidates with which the other cells' candidates cannot complete a cage of at most so many blanks.
func cageFit(maxBlanks int) finder {
	return func(b *board) *Step { return b.firstMisfit(maxBlanks) }
}

func (b *board) firstMisfit(maxBlanks int) *Step {
	for _, i := range b.cages {
		cage := &b.rules.Clues[i]
		if b.countBlanks(cage.Cells) > maxBlanks {
			continue
		}
		fitting, _ := b.fit(i)
		var victims []Candidate
		for j := range cage.Cells {
			victims = append(victims, b.candidatesIn(cage.Cells[j:j+1], ^fitting[j])...)
		}
		if len(victims) == 0 {
			continue
		}
		step := b.fittedStep(i)
		step.Eliminations, step.Partners = victims, b.partners(i, victims)
		for j := range cage.Cells {
			step.Marks = append(step.Marks, b.marks(Pattern, cage.Cells[j:j+1], fitting[j])...)
		}
		return step
	}
	return nil
}

// partners returns, for each victim, the rest of each of the cage's combinations that has its digit.
func (b *board) partners(cage int, victims []Candidate) (all [][]sudoku.DigitSet) {
	if b.hurried {
		return nil
	}
	sets, _ := b.combinations(cage)
	for _, victim := range victims {
		var rests []sudoku.DigitSet
		for _, set := range sets {
			if set.Has(victim.digit()) {
				rests = append(rests, set&^sudoku.Only(victim.digit()))
			}
		}
		all = append(all, rests)
	}
	return all
}

// cagePointing finds a digit that a cage needs, and candidates outside that see all its places there.
func (b *board) cagePointing() *Step {
	for _, i := range b.cages {
		cage := &b.rules.Clues[i]
		_, needed := b.fit(i)
		for digit := range needed.All() {
			places := b.holders(cage.Cells, digit)
			if len(places) == 0 {
				continue
			}
			if victims := b.seeing(places, digit); len(victims) > 0 {
				step := b.fittedStep(i)
				step.Digits, step.Eliminations = sudoku.Only(digit), victims
				step.Marks = b.marks(Pattern, places, step.Digits)
				return step
			}
		}
	}
	return nil
}
