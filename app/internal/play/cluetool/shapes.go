package cluetool

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku"
)

// isPath reports whether a shape is drawn from each cell to one that touches it.
func isPath(shape sudoku.ClueShape) bool {
	return shape != sudoku.CellGroup && shape != sudoku.TwinGroups && shape != sudoku.OneCell && shape != sudoku.CellBlock
}

func stepBetween(r *sudoku.Rules, from, to int) sudoku.Pos {
	return sudoku.Pos{Row: r.Cells[to].Row - r.Cells[from].Row, Col: r.Cells[to].Col - r.Cells[from].Col}
}

func moved(r *sudoku.Rules, cell int, step sudoku.Pos) (int, bool) {
	return r.CellAt(sudoku.Pos{Row: r.Cells[cell].Row + step.Row, Col: r.Cells[cell].Col + step.Col})
}

func touching(r *sudoku.Rules, a, b int) bool {
	step := stepBetween(r, a, b)
	return max(step.Row, -step.Row, step.Col, -step.Col) <= 1
}

// complete reports whether a stroke leaves nothing more to draw.
func complete(r *sudoku.Rules, shape sudoku.ClueShape, stroke []int) bool {
	switch shape {
	case sudoku.OneCell:
		return true
	case sudoku.OnSide, sudoku.OutsideLine, sudoku.OutsideDiagonal:
		return len(stroke) > 1
	case sudoku.OnCorner:
		return squareOf(r, stroke, 2) != nil
	case sudoku.CellBlock:
		return squareOf(r, stroke, 3) != nil
	default:
		return false
	}
}

// cellsOf returns the cells of each clue that a stroke draws, or nil if it draws none.
func cellsOf(r *sudoku.Rules, shape sudoku.ClueShape, stroke []int) (clues [][]int) {
	one := func(cells []int) [][]int {
		if cells == nil {
			return nil
		}
		return [][]int{cells}
	}
	switch shape {
	case sudoku.OneCell:
		return slices.Collect(slices.Chunk(stroke, 1))
	case sudoku.OnSide:
		for i := 1; i < len(stroke); i++ {
			clues = append(clues, stroke[i-1:i+1])
		}
		return clues
	case sudoku.OnCorner:
		return one(squareOf(r, stroke, 2))
	case sudoku.CellBlock:
		return one(squareOf(r, stroke, 3))
	case sudoku.CellGroup:
		return one(slices.Sorted(slices.Values(stroke)))
	case sudoku.TwinGroups:
		return one(twinsOf(r, stroke))
	case sudoku.OutsideLine, sudoku.OutsideDiagonal:
		return one(rayOf(r, shape, stroke))
	default:
		return one(stroke)
	}
}

// squareOf returns the cells of the square that a stroke spans, if it has so many to a side.
func squareOf(r *sudoku.Rules, stroke []int, side int) []int {
	first, last := r.Cells[stroke[0]], r.Cells[stroke[0]]
	for _, cell := range stroke {
		p := r.Cells[cell]
		first = sudoku.Pos{Row: min(first.Row, p.Row), Col: min(first.Col, p.Col)}
		last = sudoku.Pos{Row: max(last.Row, p.Row), Col: max(last.Col, p.Col)}
	}
	var cells []int
	for i := range side * side {
		if cell, ok := r.CellAt(sudoku.Pos{Row: first.Row + i/side, Col: first.Col + i%side}); ok {
			cells = append(cells, cell)
		}
	}
	if len(cells) < side*side || last.Row != first.Row+side-1 || last.Col != first.Col+side-1 {
		return nil
	}
	return cells
}

// twinsOf takes the stroke's last cell for the twin of its first, and the rest for the shape.
func twinsOf(r *sudoku.Rules, stroke []int) []int {
	shape := stroke[:len(stroke)-1]
	cells, step := slices.Clone(shape), stepBetween(r, stroke[0], stroke[len(shape)])
	for _, cell := range shape {
		twin, ok := moved(r, cell, step)
		if !ok {
			return nil
		}
		cells = append(cells, twin)
	}
	if len(cells) == 0 {
		return nil
	}
	return cells
}

// rayOf returns the whole row, column or diagonal that a stroke runs along, from the edge behind it.
func rayOf(r *sudoku.Rules, shape sudoku.ClueShape, stroke []int) (cells []int) {
	if len(stroke) == 1 {
		if shape == sudoku.OutsideDiagonal && len(r.Neighbours(stroke[0])) == 2 {
			return stroke // a corner
		}
		return nil
	}
	step := stepBetween(r, stroke[0], stroke[1])
	if slants := step.Row != 0 && step.Col != 0; slants != (shape == sudoku.OutsideDiagonal) {
		return nil
	}
	first := stroke[0]
	for cell, ok := first, true; ok; cell, ok = moved(r, cell, sudoku.Pos{Row: -step.Row, Col: -step.Col}) {
		first = cell
	}
	for cell, ok := first, true; ok; cell, ok = moved(r, cell, step) {
		cells = append(cells, cell)
	}
	return cells
}

// samePlace reports whether two clues are of one kind and stand on the same spot.
func samePlace(shape sudoku.ClueShape, a, b sudoku.Clue) bool {
	if a.Kind != b.Kind {
		return false
	}
	return slices.Equal(a.Cells, b.Cells) || shape == sudoku.OnSide && a.Cells[0] == b.Cells[1] && a.Cells[1] == b.Cells[0]
}
