package technique

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
	"github.com/satdoku/satdoku/sudoku/internal/reason"
)

// Equation says that two sums of blank cells are equal.
type Equation struct{ Left, Right Side }

// Side is some terms and a constant, and the least and the most that they can make.
type Side struct {
	Terms                 []Term `json:",omitempty"`
	Constant, Least, Most int
	Differ                bool `json:",omitempty"` // the range is narrower because cells that see each other differ
}

// Term is a cell's digit, so many times. A negative weight subtracts it.
type Term struct{ Cell, Weight int }

func equationOf(balance reason.Balance) Equation {
	var sides [2]Side
	for i, side := range balance {
		sides[i] = Side{Constant: side.Constant, Least: side.Least, Most: side.Most, Differ: side.Differ}
		for _, term := range side.Terms {
			sides[i].Terms = append(sides[i].Terms, Term(term))
		}
	}
	return Equation{sides[0], sides[1]}
}

func equationsOf(balances []reason.Balance) (equations []Equation) {
	for _, balance := range balances {
		equations = append(equations, equationOf(balance))
	}
	return equations
}

// bound explains what it can of a step about one sum.
func (b *board) bound(step *Step, sum *constraint.Constraint) {
	if !b.hurried {
		equation, bounds := reason.Bounds(b.rules, sum, b.options, b.denials(step))
		step.Equation, step.Bounds = new(equationOf(equation)), equationsOf(bounds)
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
			if gain := b.gain(candidatesOf(sum.Victims)); gain > most {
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
	added := b.areaOf(sum.Rules)
	step := &Step{
		Technique: CombinedSums, Look: added, Regions: added.Regions, Clues: added.Clues, Eliminations: candidatesOf(sum.Victims),
		Equation: new(equationOf(sum.Equation)), Bounds: equationsOf(sum.Bounds), Basis: b.areaOf(slices.Concat(sum.Rules, sum.Parting)),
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
