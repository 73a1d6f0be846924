package check

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku"
)

// maxMadeUp is more regions than any board has. Beyond it, naming more of them helps nobody.
const maxMadeUp = 60

// findMadeUpRegions finds the sets of cells that the extra clauses treat as regions.
func (c *checker) findMadeUpRegions() {
	differ, unexplained := c.newCellPairs(), c.newCellPairs()
	for _, region := range c.book.rules.Regions {
		differ.put(true, region.Cells...)
	}
	name := func(cells []int) {
		isSame := func(g sudoku.Region) bool { return slices.Equal(g.Cells, cells) }
		if len(c.madeUp) < maxMadeUp && !slices.ContainsFunc(c.madeUp, isSame) {
			c.madeUp = append(c.madeUp, sudoku.Region{Kind: c.shapeOf(cells), Cells: cells})
		}
	}
	for _, e := range c.extras {
		if cells, ok := c.asRegionClause(e.lits); ok && len(cells) == 2 {
			differ.put(true, cells...)
			unexplained.put(true, cells...)
		} else if ok && 2*len(cells) > c.plain.Digits && len(c.book.shortens(e.lits)) == 0 {
			name(cells)
		}
	}
	for _, region := range c.madeUp {
		unexplained.put(false, region.Cells...)
	}
	if !slices.Contains(unexplained.set, true) {
		return
	}
	candidates := slices.DeleteFunc(append(c.usualShapes(), c.cliques(differ, unexplained)...), func(cells []int) bool {
		n := len(cells)
		return n < c.plain.Digits-1 || differ.among(cells) < n*(n-1)/2
	})
	for len(candidates) > 0 {
		best := slices.MaxFunc(candidates, func(a, b []int) int { return unexplained.among(a) - unexplained.among(b) })
		if unexplained.among(best) < 2 {
			return
		}
		name(best)
		unexplained.put(false, best...)
	}
}

// usualShapes lists the diagonals and the rectangles of a region's size, wherever they fit.
func (c *checker) usualShapes() [][]int {
	n := c.plain.Digits
	var shapes [][]int
	for _, corner := range c.plain.Squares {
		shapes = append(shapes, c.diagonal(corner, 1), c.diagonal(sudoku.Pos{Row: corner.Row, Col: corner.Col + n - 1}, -1))
	}
	for rows := 2; rows < n; rows++ {
		for _, corner := range c.plain.Cells {
			if n%rows == 0 {
				shapes = append(shapes, c.rectangle(corner, rows, n/rows))
			}
		}
	}
	return shapes
}

func (b board) diagonal(top sudoku.Pos, slope int) []int {
	cells := make([]int, b.plain.Digits)
	for i := range cells {
		cells[i], _ = b.plain.CellAt(sudoku.Pos{Row: top.Row + i, Col: top.Col + i*slope})
	}
	return cells
}

// cliques grows from each cell a set of cells that all differ, by the cell that explains the most pairs.
func (b board) cliques(differ, unexplained cellPairs) [][]int {
	var all [][]int
	for start := range b.plain.Cells {
		var clique []int
		gain := make([]int, len(b.plain.Cells)) // -1 for a cell that cannot join
		for next := start; len(clique) == 0 || gain[next] > 0; next = slices.Index(gain, slices.Max(gain)) {
			clique = append(clique, next)
			for cell := range gain {
				if !differ.has(cell, next) {
					gain[cell] = -1
				} else if gain[cell] >= 0 && unexplained.has(cell, next) {
					gain[cell]++
				}
			}
		}
		all = append(all, distinct(clique))
	}
	return all
}

func (b board) shapeOf(cells []int) sudoku.RegionKind {
	switch top := b.plain.Cells[cells[0]]; {
	case len(cells) != b.plain.Digits:
		return sudoku.Jigsaw
	case slices.Equal(cells, b.diagonal(top, 1)):
		return sudoku.Diagonal
	case slices.Equal(cells, b.diagonal(top, -1)):
		return sudoku.AntiDiagonal
	case b.isRectangle(cells):
		return sudoku.Window
	}
	return sudoku.Jigsaw
}
