package cluetool

import (
	"errors"
	"slices"

	"github.com/satdoku/satdoku/sudoku"
)

// withRegion makes cells a region in place of those that they were in. A region has as many cells as there are digits,
// so the other cells of those are left without one.
func withRegion(r *sudoku.Rules, cells []int) (*sudoku.Rules, error) {
	if len(cells) != r.Digits {
		return r, ErrMisfit
	}
	ids := idsWithout(r, cells)
	for _, cell := range cells {
		ids[cell] = len(r.Regions)
	}
	return withIDs(r, ids)
}

// withoutRegion does nothing where all the others stay, since the cells that they leave must differ anyway.
func withoutRegion(r *sudoku.Rules, cell int) (*sudoku.Rules, error) {
	next, err := withIDs(r, idsWithout(r, []int{cell}))
	if len(next.Regions) == len(r.Regions) {
		return r, err
	}
	return next, err
}

// idsWithout gives each cell the index of its box or piece, or -1 if that holds one of these cells.
func idsWithout(r *sudoku.Rules, cells []int) []int {
	ids := slices.Repeat([]int{-1}, len(r.Cells))
	for i, region := range r.Regions {
		touched := slices.ContainsFunc(region.Cells, func(cell int) bool { return slices.Contains(cells, cell) })
		if !touched && (region.Kind == sudoku.Box || region.Kind == sudoku.Jigsaw) {
			for _, cell := range region.Cells {
				ids[cell] = i
			}
		}
	}
	return ids
}

func withIDs(r *sudoku.Rules, ids []int) (*sudoku.Rules, error) {
	next, err := r.WithJigsaw(ids)
	if err != nil {
		return r, errors.Join(ErrMisfit, err)
	}
	return next, nil
}
