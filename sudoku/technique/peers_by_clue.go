package technique

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
)

// sharesGroup reports whether two cells lie in one region or cage. Other peers see each other by a clue.
func (g *geometry) sharesGroup(a, b int) bool {
	return slices.ContainsFunc(g.groupsOf[a], func(group int) bool { return slices.Contains(g.groupsOf[b], group) })
}

// noteSight gives the step one example of each clue by which it has two cells see each other.
func (b *board) noteSight(step *Step, from, to int) {
	if b.hurried || !b.sees(from, to) || b.sharesGroup(from, to) {
		return
	}
	for _, clue := range b.rules.CluesOf(from) {
		if !slices.ContainsFunc(b.rules.Constraints[clue], func(c constraint.Constraint) bool {
			return c.Form == constraint.Distinct && slices.Contains(c.Cells, from) && slices.Contains(c.Cells, to)
		}) {
			continue
		}
		if !slices.ContainsFunc(step.Sights, func(s Sight) bool { return s.Clue == clue }) {
			step.Sights = append(step.Sights, Sight{from, to, clue})
		}
		return
	}
}

// noteSights looks along a step's weak links, and from its pattern to what that removes.
func (b *board) noteSights(step *Step) {
	for _, link := range step.Links {
		if !link.Strong {
			b.noteSight(step, link.From.Cell, link.To.Cell)
		}
	}
	if step.Technique == ClueLimits || step.Technique == ClueFit || step.Technique == CombinedSums || step.Insight != nil {
		return
	}
	inGroup := len(step.Covers) > 0 || slices.ContainsFunc(step.Clues, b.rules.IsCage) && step.Inferences == nil // the victims lie there, unless extra digits remove them
	for _, victim := range step.Eliminations {
		for _, mark := range step.Marks {
			if mark.Digit == victim.Digit && (mark.Role == Extra || !inGroup) {
				b.noteSight(step, mark.Cell, victim.Cell)
			}
		}
	}
}

// pairOfPeers finds a naked pair whose cells see each other by a clue alone.
func (b *board) pairOfPeers() *Step {
	if !b.hasClues {
		return nil
	}
	for cell, digits := range b.digits {
		if digits.Len() != 2 {
			continue
		}
		for _, peer := range b.rules.Peers(cell) {
			if peer < cell || b.digits[peer] != digits || b.sharesGroup(cell, peer) {
				continue
			}
			cells := []int{cell, peer}
			if victims := append(b.seeing(cells, digits.Min()), b.seeing(cells, digits.Max())...); len(victims) > 0 {
				step := &Step{
					Look: Area{Cells: cells}, Cells: cells, Digits: digits, Marks: b.marks(Pattern, cells, digits), Eliminations: victims,
				}
				b.noteSight(step, cell, peer)
				return step
			}
		}
	}
	return nil
}
