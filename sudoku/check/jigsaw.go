package check

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku"
)

// offerPieces adds the nearest jigsaw whose pieces the formula ties, if there is one.
func (r *Reading) offerPieces() {
	var best *sudoku.Rules
	for _, variant := range r.variants {
		jigsaw, err := variant.WithJigsaw(r.findPieces(r.tiedBeyond(variant)))
		if err == nil && (best == nil || r.distance(jigsaw) < r.distance(best)) {
			best = jigsaw
		}
	}
	if best == nil {
		return
	}
	isIrregular := func(g sudoku.Region) bool { return g.Kind == sudoku.Jigsaw && !r.isRectangle(g.Cells) }
	isScattered := func(g sudoku.Region) bool { return g.Kind == sudoku.Jigsaw && !r.isConnected(g.Cells) }
	at := len(r.Rules) // rectangles and scattered cells are more likely boxes with a wrong index
	if slices.ContainsFunc(best.Regions, isIrregular) && !slices.ContainsFunc(best.Regions, isScattered) {
		at, r.Close = 0, false
	}
	r.Rules, r.Likely = slices.Insert(r.Rules, at, best), true
}

// tiedBeyond returns the ties that are left for boxes or pieces to explain.
func (r *Reading) tiedBeyond(rules *sudoku.Rules) cellPairs {
	left := cellPairs{r.tied.cells, slices.Clone(r.tied.set)}
	for _, region := range rules.Regions {
		if region.Kind != sudoku.Box {
			left.put(false, region.Cells...)
		}
	}
	return left
}

// findPieces returns each cell's piece, or nil. Cells that are joined go into one piece. The corner of an L is joined
// to nothing, as it shares a row or column with all of its piece, so a short search fits the parts together.
func (r *Reading) findPieces(joined cellPairs) (ids []int) {
	parts := components(r.allCells(), joined.has)
	slices.SortStableFunc(parts, func(a, b []int) int { return len(b) - len(a) })
	pieces, steps := make([][]int, r.plain.Digits), 5000
	var fit func(parts [][]int) (done bool)
	fit = func(parts [][]int) bool {
		if len(parts) == 0 {
			ids = make([]int, len(r.plain.Cells))
			for id, cells := range pieces {
				for _, cell := range cells {
					ids[cell] = id
				}
			}
			return !slices.ContainsFunc(pieces, func(cells []int) bool { return !r.isConnected(cells) })
		}
		for i, piece := range pieces {
			pieces[i] = slices.Concat(piece, parts[0])
			n := len(pieces[i])
			if steps--; steps < 0 || n <= r.plain.Digits && r.tied.among(pieces[i]) == n*(n-1)/2 && fit(parts[1:]) {
				return true
			}
			if pieces[i] = piece; piece == nil {
				break
			}
		}
		return false
	}
	fit(parts)
	return ids
}

// hasPieces reports whether connected, irregular regions stand for many of the boxes, and nearly all cells are in some.
func (r *Reading) hasPieces() bool {
	across := r.tiedBeyond(r.plain)
	pieces := map[int]bool{} // by their first cells
	for _, cells := range r.cliques(r.tied, across) {
		if len(cells) == r.plain.Digits && r.isConnected(cells) && !r.isRectangle(cells) {
			pieces[cells[0]] = true
		}
	}
	return 3*len(pieces) >= r.plain.Digits && len(components(r.allCells(), across.has)) <= 2*r.plain.Digits+2
}

func (b board) allCells() []int {
	cells := make([]int, len(b.plain.Cells))
	for i := range cells {
		cells[i] = i
	}
	return cells
}

// isConnected reports whether the cells make one piece, side to side.
func (b board) isConnected(cells []int) bool {
	return len(components(cells, func(x, y int) bool {
		down, across := b.plain.Cells[x].Row-b.plain.Cells[y].Row, b.plain.Cells[x].Col-b.plain.Cells[y].Col
		return down*down+across*across == 1
	})) == 1
}

// components splits cells into the parts that are linked, directly or through others.
func components(cells []int, linked func(a, b int) bool) (parts [][]int) {
	for left := slices.Clone(cells); len(left) > 0; {
		part := []int{left[0]}
		left = left[1:]
		for i := 0; i < len(part); i++ {
			left = slices.DeleteFunc(left, func(cell int) bool {
				if linked(part[i], cell) {
					part = append(part, cell)
					return true
				}
				return false
			})
		}
		parts = append(parts, part)
	}
	return parts
}
