package technique

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
)

// ruleOf45 finds innies or outies with at most so many blanks that place a digit or remove candidates.
// The step's cells are all the innies or outies, filled or not.
func ruleOf45(maxBlanks int) finder {
	return func(b *board) *Step {
		if len(b.innies) == 0 {
			return nil
		}
		options := b.allOptions()
		for i := range b.innies {
			t := &b.innies[i]
			count := b.countBlanks(t.Cells)
			if count == 0 || count > maxBlanks {
				continue
			}
			victims := CandidatesOf(b.sumOf(&t.Constraint, options).Victims()...)
			if count > 1 && victims == nil {
				continue
			}
			area := AreaOf(b.rules, t.Rules)
			blanks, rest := b.remainder(t.Cells, t.Total*t.Weights[0])
			step := &Step{
				Look: Area{Regions: area.Regions}, Regions: area.Regions, Clues: area.Clues, Cells: slices.Clone(t.Cells), Sum: rest,
			}
			if t.Weights[0] < 0 {
				step.Technique = Outies
			}
			if count == 1 {
				step.Placement = &Candidate{blanks[0], rest}
				return step
			}
			step.Eliminations = victims
			for _, cell := range blanks {
				step.Marks = append(step.Marks, b.marks(Pattern, []int{cell}, b.spared(cell, victims))...)
			}
			b.bound(step, new(constraint.Sum(blanks, rest)))
			return step
		}
		return nil
	}
}
