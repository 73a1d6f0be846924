package technique

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/constraint"
	"github.com/satdoku/satdoku/sudoku/sums"
	"github.com/satdoku/satdoku/sudoku/technique/reason"
)

func (b *board) sumOf(sum *constraint.Constraint, options []sudoku.DigitSet) sums.Sum {
	return sums.New(sum, options, options, b.sees)
}

// bound explains what it can of a step about one sum.
func (b *board) bound(step *Step, sum *constraint.Constraint) {
	if !b.hurried {
		s := b.sumOf(sum, b.allOptions())
		step.Equation, step.Bounds = s.Sides(), s.Bounds(b.denials(step))
	}
}

// combinedSums adds up at most so many regions and clues to a sum of at most so many blanks.
// Of those with the fewest rules, it prefers one that leads to a digit.
func combinedSums(rules, blanks int) finder {
	return func(b *board) *Step {
		var best reason.Sum
		most := 0
		for sum := range b.reasons().Sums(rules, blanks) {
			if most > 0 && len(sum.Rules) > len(best.Rules) {
				break
			}
			if gain := b.gain(CandidatesOf(sum.Victims...)); gain > most {
				best, most = sum, gain
			}
		}
		if most == 0 {
			return nil
		}
		return b.sumStep(best)
	}
}

func (b *board) sumStep(sum reason.Sum) *Step {
	added := AreaOf(b.rules, sum.Rules)
	step := &Step{
		Technique: CombinedSums, Look: added, Regions: added.Regions, Clues: added.Clues, Eliminations: CandidatesOf(sum.Victims...),
		Equation: &sum.Equation, Bounds: sum.Bounds, Basis: AreaOf(b.rules, slices.Concat(sum.Rules, sum.Separators)),
	}
	for _, term := range slices.Concat(step.Equation.Left.Terms, step.Equation.Right.Terms) {
		step.Cells = append(step.Cells, term.Cell)
		step.Marks = append(step.Marks, b.marks(Pattern, []int{term.Cell}, b.spared(term.Cell, step.Eliminations))...)
	}
	if len(step.Cells) == 1 {
		step.Placement, step.Eliminations, step.Bounds = new(step.Marks[0].Candidate), nil, nil
	}
	return step
}
