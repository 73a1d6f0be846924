package generate

import "github.com/satdoku/satdoku/sudoku/technique"

// easyHolesPercent keeps an easy puzzle as full as a newspaper's, at 36 clues of 81: with fewer the singles are
// no harder, but are harder to find.
const easyHolesPercent = 56

// atLevel digs one grid after another as far as the level allows, until one comes out no easier than that.
func (d *draft) atLevel() (Result, error) {
	for s := d.start(); s != nil; s = d.start() {
		if layout, ok := clueLayouts[d.kind.Layout]; ok {
			if !s.digAmongClues(layout) {
				continue
			}
		} else if !s.removeAll() {
			if d.kind.Layout == Kakuro { // by custom it has no givens
				continue
			}
			s.dig(s.orbits(d.symmetric), s.maxHoles())
		}
		if result, ok := s.result(); ok {
			return result, nil
		}
	}
	return Result{}, d.ctx.Err()
}

func (s *site) maxHoles() int {
	if plain := len(s.rules.Clues) == 0 || !s.rules.Traditional(); plain && s.level == technique.Easy && s.rules.Digits > 4 {
		return len(s.givens) * easyHolesPercent / 100
	}
	return len(s.givens)
}
