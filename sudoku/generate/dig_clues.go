package generate

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/search"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// thin takes out clues that the puzzle can spare, each with the one opposite if that is how they were drawn.
func (s *site) thin(fewest int) {
	clues := s.rules.Clues
	for _, i := range s.rng.Perm(len(clues)) {
		rest := slices.DeleteFunc(slices.Clone(s.rules.Clues), func(c sudoku.Clue) bool {
			return slices.Equal(c.Cells, clues[i].Cells) || s.symmetric && len(c.Cells) > 2 && s.opposite(c.Cells, clues[i].Cells)
		})
		if len(rest) == len(s.rules.Clues) || len(rest) < fewest || s.stopped() {
			continue
		}
		if rules, err := s.base.WithClues(rest); err == nil {
			if thinner := (&site{s.draft, rules, s.solution, s.givens}); thinner.quicklyUnique() && thinner.withinLevel() {
				s.rules = rules
			}
		}
	}
}

func (s *site) quicklyUnique() bool {
	other, decided := s.run(s.rules, func(in *search.Search) (sudoku.Grid, search.Outcome) {
		return in.Other(s.givens, s.solution, digNodes)
	})
	return other == nil && decided
}

// needsItsClues reports whether the givens alone have another solution.
func (s *site) needsItsClues() bool {
	other, _ := s.rival(s.base, s.givens, s.solution)
	return other != nil
}

// easyCluesHolesPercent leaves an easy puzzle with clues some twenty givens to start from.
const easyCluesHolesPercent = 73

// digAmongClues digs the givens, then thins out the clues, and reports whether those that are left matter.
func (s *site) digAmongClues(layout clueLayout) bool {
	holes := len(s.givens)
	if s.level == technique.Easy {
		holes = holes * easyCluesHolesPercent / 100
	}
	s.dig(s.orbits(s.symmetric), holes)
	if layout.fewest > 0 {
		s.thin(layout.fewest)
	}
	// Grading an XV in full is dear. Of those with fewer candidates undecided than this, hardly one in ten is evil.
	const likelyEvilXV = 485
	if s.kind.Layout == "xv" && s.level == technique.Evil && s.graderOf(s.rules).Undecided(s.givens) < likelyEvilXV {
		return false
	}
	return s.needsItsClues()
}
