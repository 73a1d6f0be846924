package rules

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
)

// WithoutIdle returns rules in which the idle clues, those that say no more than the regions do, have no constraints.
// Regions and clues keep their indexes.
func (r *Rules) WithoutIdle() *Rules {
	derived, changed := *r, false
	derived.Constraints = slices.Clone(r.Constraints)
	for i, rule := range r.Constraints {
		if len(rule) > 0 && !slices.ContainsFunc(rule, r.binds) {
			derived.Constraints[i], changed = nil, true
		}
	}
	if !changed {
		return r
	}
	return derived.withTables()
}

// binds reports false only for a constraint that holds in every grid that keeps the regions.
func (r *Rules) binds(c constraint.Constraint) bool {
	all := r.AllDigits()
	inRegion := len(c.Cells) < 2 || slices.ContainsFunc(r.regionsOf[c.Cells[0]], func(region int) bool {
		return !slices.ContainsFunc(c.Cells, func(cell int) bool { return !slices.Contains(r.regionsOf[cell], region) })
	})
	switch c.Form {
	case constraint.Distinct:
		return c.Region != constraint.NoRegion || !inRegion
	case constraint.Unary:
		return c.Allowed != all
	case constraint.Binary:
		for digit := range all.All() {
			if forbidden := all &^ c.Supports[0][digit-1]; forbidden != 0 && (!inRegion || forbidden != Only(digit)) {
				return true
			}
		}
		return false
	case constraint.Linear:
		return !inRegion || c.Total != all.Sum() || !slices.Equal(c.Weights, slices.Repeat([]int{1}, r.Digits))
	}
	return true
}
