// Package cluetest makes random clues for tests.
package cluetest

import (
	"math/rand/v2"

	"github.com/satdoku/satdoku/sudoku"
)

// Random returns a clue of a kind, anywhere on a square board.
func Random(rng *rand.Rand, r *sudoku.Rules, kind sudoku.ClueKind) sudoku.Clue {
	n := r.Digits
	form, _ := r.ClueForm(kind)
	c, anywhere := sudoku.Clue{Kind: kind}, rng.Perm(n*n)
	ray := func(p, step sudoku.Pos) (cells []int) {
		for cell, ok := r.CellAt(p); ok; cell, ok = r.CellAt(p) {
			cells, p = append(cells, cell), sudoku.Pos{Row: p.Row + step.Row, Col: p.Col + step.Col}
		}
		return cells
	}
	high := min(form.High, 3*n)
	switch form.Shape {
	case sudoku.WholeGrid:
	case sudoku.OneCell:
		c.Cells = anywhere[:1]
	case sudoku.OnSide:
		neighbours := r.Neighbours(anywhere[0])
		c.Cells = []int{anywhere[0], neighbours[rng.IntN(len(neighbours))]}
	case sudoku.OnCorner:
		first := rng.IntN(n-1)*n + rng.IntN(n-1)
		c.Cells = []int{first, first + 1, first + n, first + n + 1}
	case sudoku.CellBlock:
		first := rng.IntN(n-2)*n + rng.IntN(n-2)
		for i := range 9 {
			c.Cells = append(c.Cells, first+i/3*n+i%3)
		}
	case sudoku.CellGroup:
		c.Cells = anywhere[:min(n, 1+rng.IntN(6))]
	case sudoku.CellLine:
		c.Cells = anywhere[:2+rng.IntN(4)]
	case sudoku.CircleAndShaft:
		c.Cells, high = anywhere[:3+rng.IntN(4)], 2
	case sudoku.TwinGroups:
		c.Cells = anywhere[:2+2*rng.IntN(2)]
	case sudoku.OutsideLine:
		c.Cells = [][]int{ray(sudoku.Pos{Row: rng.IntN(n)}, sudoku.Pos{Col: 1}), ray(sudoku.Pos{Row: n - 1, Col: rng.IntN(n)}, sudoku.Pos{Row: -1})}[rng.IntN(2)]
	case sudoku.OutsideDiagonal:
		c.Cells = ray(sudoku.Pos{Col: rng.IntN(n)}, sudoku.Pos{Row: 1, Col: 1 - 2*rng.IntN(2)})
	}
	for range form.Fewest + rng.IntN(form.Most-form.Fewest+1) {
		c.Values = append(c.Values, form.Low+rng.IntN(high-form.Low+1))
	}
	return c
}
