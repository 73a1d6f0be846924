package rules

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/constraint"
)

// ViolationKind says which sort of rule a grid breaks.
type ViolationKind uint8

// The kinds of violation.
const (
	RepeatInRegion ViolationKind = iota // Digit is in all of Cells, in Regions[Index]
	RepeatInClue                        // Digit is in all of Cells, which Clues[Index] says must differ
	BrokenClue                          // with the digits in Cells, Clues[Index] cannot hold
)

// Violation is a rule that a grid breaks however its blanks are filled.
type Violation struct {
	Kind  ViolationKind
	Index int
	Digit uint8
	Cells []int // the filled cells at fault; all of a blank cage whose sum is out of reach
}

// Violations returns each rule that a partly filled grid breaks, taking the rules one at a time.
func (r *Rules) Violations(g Grid) []Violation {
	var found []Violation
	for i, region := range r.Regions {
		found = append(found, g.repeats(RepeatInRegion, i, region.Cells)...)
	}
	for i := range r.Clues {
		if r.IsCage(i) {
			found = append(found, r.cageViolations(g, i)...)
		} else {
			found = append(found, r.clueViolations(g, i)...)
		}
	}
	return found
}

// clueViolations blames the digits of each of a clue's constraints that cannot hold. If each can, but not all of them
// together, it blames the digits of the whole clue.
func (r *Rules) clueViolations(g Grid, index int) (found []Violation) {
	rule, candidates := r.Constraints[index], make([]DigitSet, len(g))
	start := func(cells []int) {
		for _, cell := range cells {
			candidates[cell] = cmp.Or(Only(g[cell]), r.AllDigits())
		}
	}
	for i, c := range rule {
		switch start(c.Cells); {
		case c.Region != constraint.NoRegion: // Regions has it
		case c.Form == constraint.Distinct:
			found = append(found, g.repeats(RepeatInClue, index, c.Cells)...)
		default:
			if _, ok := constraint.Narrow(&rule[i], candidates); !ok {
				found = append(found, Violation{Kind: BrokenClue, Index: index, Cells: g.blamed(c.Cells)})
			}
		}
	}
	// A rule of the whole grid would have every digit blamed.
	if found != nil || len(rule) < 2 || len(r.Clues[index].Cells) == 0 {
		return found
	}
	cells := cellsOf(rule)
	if start(cells); !constraint.NarrowAll(rule, candidates) {
		return []Violation{{Kind: BrokenClue, Index: index, Cells: g.blamed(cells)}}
	}
	return nil
}

// Clashes reports for each cell whether it takes part in a violation.
func (r *Rules) Clashes(g Grid) []bool {
	clashes := make([]bool, len(g))
	for _, violation := range r.Violations(g) {
		for _, cell := range violation.Cells {
			clashes[cell] = true
		}
	}
	return clashes
}

// Solved reports whether every cell holds a digit and no rule is broken.
func (r *Rules) Solved(g Grid) bool {
	return r.Fits(g) && !slices.Contains(g, 0) && len(r.Violations(g)) == 0
}

// Fits reports whether the grid is one for these rules.
func (r *Rules) Fits(g Grid) bool { return len(g) == len(r.Cells) && int(slices.Max(g)) <= r.Digits }

// DigitsIn returns the digits that some cells hold.
func (g Grid) DigitsIn(cells []int) (set DigitSet) {
	for _, cell := range cells {
		set |= Only(g[cell])
	}
	return set
}

// blamed returns the filled cells, or all of them if none is filled.
func (g Grid) blamed(cells []int) []int {
	if g.DigitsIn(cells) == 0 {
		return slices.Clone(cells)
	}
	return slices.DeleteFunc(slices.Clone(cells), func(cell int) bool { return g[cell] == 0 })
}

func (g Grid) repeats(kind ViolationKind, index int, cells []int) []Violation {
	var once, twice DigitSet
	for _, cell := range cells {
		twice |= once & Only(g[cell])
		once |= Only(g[cell])
	}
	var found []Violation
	for digit := range twice.All() {
		holders := slices.DeleteFunc(slices.Clone(cells), func(cell int) bool { return g[cell] != digit })
		found = append(found, Violation{kind, index, digit, holders})
	}
	return found
}

// Describe says in English what a violation is, such as "5 is twice in row 1, at r1c2 and r1c7".
func (r *Rules) Describe(v Violation) string {
	if v.Kind == RepeatInRegion {
		return r.describeRepeat(v, r.Regions[v.Index].String())
	}
	switch c := r.Clues[v.Index]; {
	case v.Kind == RepeatInClue && r.isCage(c):
		return r.describeRepeat(v, r.ClueName(c))
	case v.Kind == RepeatInClue:
		return fmt.Sprintf("%s is in both %s and %s, against %s",
			Symbol(v.Digit), r.CellName(v.Cells[0]), r.CellName(v.Cells[1]), r.ClueName(c))
	case r.isCage(c):
		return fmt.Sprintf("%s cannot add up to %d", r.ClueName(c), c.Values[0])
	case c.Kind == clue.Inequality:
		return fmt.Sprintf("%s must be less than %s", r.CellName(c.Cells[0]), r.CellName(c.Cells[1]))
	default:
		return fmt.Sprintf("%s cannot hold at %s", r.ClueName(c), r.CellName(v.Cells[0]))
	}
}

func (r *Rules) describeRepeat(v Violation, place string) string {
	return fmt.Sprintf("%s is twice in %s, at %s and %s",
		Symbol(v.Digit), place, r.CellName(v.Cells[0]), r.CellName(v.Cells[1]))
}
