package format

import (
	"math"
	"slices"

	"github.com/satdoku/satdoku/internal/text/detail"
	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/format/internal/gridtext"
	"github.com/satdoku/satdoku/sudoku/format/internal/published"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// A layout gives each cell of a square an id, which it shares with the others of its region or cage.

// sideOf returns the side of a square of so many cells, or 0.
func sideOf(cells int) int {
	if side := int(math.Sqrt(float64(cells))); side*side == cells {
		return side
	}
	return 0
}

// touching counts the cells that have the same id as the cell to their right or below, leaving out blanks if asked.
func touching(ids []rune, skip func(rune) bool) int {
	side, n := sideOf(len(ids)), 0
	for i, id := range ids[:side*side] {
		if (i%side < side-1 && ids[i+1] == id || i+side < len(ids) && ids[i+side] == id) && !skip(id) {
			n++
		}
	}
	return n
}

// isRegions reports whether the ids cut a square into as many equal pieces as it has rows.
// A solution has each digit as often, but no two of them touch.
func isRegions(ids []rune) bool {
	side := sideOf(len(ids))
	if side < 4 || slices.Contains(ids, '.') || 2*touching(ids, func(rune) bool { return false }) < len(ids) {
		return false
	}
	return isEvenlyCut(ids)
}

func isEvenlyCut(ids []rune) bool {
	sizes := map[rune]int{}
	for _, id := range ids {
		sizes[id]++
	}
	return !slices.ContainsFunc(ids, func(id rune) bool { return sizes[id] != sideOf(len(ids)) })
}

// isPatchwork reports whether so many equal symbols touch that the grid is a map of something, and not a puzzle.
func isPatchwork(ids []rune) bool {
	return len(ids) > 0 && 4*touching(ids, gridtext.IsBlank) >= len(ids) && slices.Min(ids) != slices.Max(ids)
}

// boxes returns the layout of boxes that are high by wide cells.
func boxes(high, wide int) []rune {
	side := high * wide
	ids := make([]rune, side*side)
	for i := range ids {
		ids[i] = rune(i/side/high*high + i%side/wide)
	}
	return ids
}

// setRegions leaves a puzzle classic if the regions are its usual boxes.
func (r *Record) setRegions(ids []rune) {
	if !published.AreBoxes(ids) {
		r.regions = ids
	}
}

// noCage is the id of a cell in no cage.
const noCage = -1

// setCages takes a layout, and a sum in at least one cell of each cage with 0 in the others.
func (r *Record) setCages(format string, ids []rune, clues []int) error {
	side := sideOf(len(ids))
	sumOf := map[rune]int{}
	for i, id := range ids {
		if clues[i] != 0 && sumOf[id] != 0 && sumOf[id] != clues[i] {
			return damaged(format, detail.CageTwoSums.Err(i/side+1, i%side+1))
		}
		sumOf[id] = max(sumOf[id], clues[i])
	}
	cageOf := map[rune]int{}
	for i, id := range ids {
		if id == noCage {
			continue
		}
		if sumOf[id] == 0 {
			return damaged(format, detail.CageNoSum.Err(i/side+1, i%side+1))
		}
		if _, seen := cageOf[id]; !seen {
			cageOf[id], r.cages = len(r.cages), append(r.cages, rules.Clue{Kind: clue.Cage, Values: []int{sumOf[id]}})
		}
		cage := &r.cages[cageOf[id]]
		cage.Cells = append(cage.Cells, i)
	}
	return nil
}

// pieces returns the layout in which a cell shares its id with each neighbour that it is joined to.
// The first cell that joined is given is left of or above the second.
func pieces(side int, joined func(first, second int) bool) []rune {
	ids := slices.Repeat([]rune{noCage}, side*side)
	var fill func(cell int, id rune)
	fill = func(cell int, id rune) {
		ids[cell] = id
		for _, next := range []int{cell - side, cell - 1, cell + 1, cell + side} {
			isNeighbour := next >= 0 && next < len(ids) && (next/side == cell/side || next%side == cell%side)
			if isNeighbour && ids[next] == noCage && joined(min(cell, next), max(cell, next)) {
				fill(next, id)
			}
		}
	}
	for cell := range ids {
		if ids[cell] == noCage {
			fill(cell, rune(cell))
		}
	}
	return ids
}

// piecesByColour reads a map in which pieces that do not touch may have the same colour.
func piecesByColour(colours []rune) []rune {
	return pieces(sideOf(len(colours)), func(a, b int) bool { return colours[a] == colours[b] })
}
