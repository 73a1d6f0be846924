package generate

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/search"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// clueLayout is a layout of clues beyond cages and signs. Its puzzles have givens too.
type clueLayout struct {
	kinds []sudoku.ClueKind // all that its puzzles may have
	// fewest is how far clues that a puzzle can do without are thinned out; 0 where they are not.
	fewest int
}

var clueLayouts = map[Layout]clueLayout{
	"thermo":      lineLayout("thermo"),
	"arrow":       lineLayout("arrow"),
	"renban":      lineLayout("renban"),
	"whispers":    lineLayout("whispers"),
	"kropki":      {[]sudoku.ClueKind{"difference", "ratio"}, 18},
	"xv":          {[]sudoku.ClueKind{"xv-x", "xv-v", "negative-xv"}, 0},
	"sandwich":    {[]sudoku.ClueKind{"sandwich"}, 0},
	"anti-knight": {[]sudoku.ClueKind{"anti-knight"}, 0},
}

// drawClues returns the clues of one of clueLayouts and a full grid that obeys them, or a nil grid.
func (d *draft) drawClues() ([]sudoku.Clue, sudoku.Grid) {
	switch d.kind.Layout {
	case "kropki":
		return someDots(d)
	case "xv":
		return everyXV(d)
	case "sandwich":
		return everySandwich(d)
	case "anti-knight":
		return antiKnight(d)
	default:
		return lineStyles[d.kind.Layout].draw(d)
	}
}

// clueLayoutOf returns the layout that has all these clues, or false if none has.
func clueLayoutOf(clues []sudoku.Clue) (Layout, bool) {
	for name, layout := range clueLayouts {
		if !slices.ContainsFunc(clues, func(c sudoku.Clue) bool { return !slices.Contains(layout.kinds, c.Kind) }) {
			return name, true
		}
	}
	return "", false
}

// fillWith returns a random full grid that obeys the clues, or nil if none turned up soon.
func (d *draft) fillWith(clues []sudoku.Clue, nodes int) sudoku.Grid {
	rules, err := d.base.WithClues(clues)
	if err != nil {
		return nil
	}
	grid, _ := d.run(rules, func(s *search.Search) (sudoku.Grid, search.Outcome) { return s.Fill(d.rng, nodes) })
	return grid
}

func antiKnight(d *draft) ([]sudoku.Clue, sudoku.Grid) {
	clues := []sudoku.Clue{{Kind: "anti-knight"}}
	return clues, d.fillWith(clues, fillNodes)
}

// marksOnSides returns a clue on each side of two cells for whose digits mark names a kind.
func (d *draft) marksOnSides(solution sudoku.Grid, mark func(low, high uint8) sudoku.ClueKind) (clues []sudoku.Clue) {
	for cell := range solution {
		for _, other := range d.base.Neighbours(cell) {
			if solution[cell] > solution[other] {
				continue
			}
			if kind := mark(solution[cell], solution[other]); kind != "" {
				// In reading order, since the order of the digits would give them away.
				clues = append(clues, sudoku.Clue{Kind: kind, Cells: []int{min(cell, other), max(cell, other)}})
			}
		}
	}
	return clues
}

// someDots leaves dots out, so that a missing one says nothing. With all of them given, few puzzles are hard.
func someDots(d *draft) ([]sudoku.Clue, sudoku.Grid) {
	const mostDots = 32
	solution, _ := d.fill(d.base)
	dots := d.marksOnSides(solution, func(low, high uint8) sudoku.ClueKind {
		switch {
		case high == 2*low && (low > 1 || d.rng.IntN(2) == 0): // 1 and 2 take either colour
			return "ratio"
		case high == low+1:
			return "difference"
		}
		return ""
	})
	d.rng.Shuffle(len(dots), func(i, j int) { dots[i], dots[j] = dots[j], dots[i] })
	return dots[:min(len(dots), mostDots)], solution
}

// An evil XV is made from the best of so many grids, and an evil sandwich has so many sums.
const evilXVGrids, evilSandwiches = 20, 9

// everyXV gives an evil puzzle the grid with the fewest marks of several, since with the usual number few are evil.
func everyXV(d *draft) (marks []sudoku.Clue, solution sudoku.Grid) {
	bySum, grids := map[uint8]sudoku.ClueKind{5: "xv-v", 10: "xv-x"}, 1
	if d.level == technique.Evil {
		grids = evilXVGrids
	}
	for range grids {
		grid, _ := d.fill(d.base)
		found := d.marksOnSides(grid, func(low, high uint8) sudoku.ClueKind { return bySum[low+high] })
		if solution == nil || grid != nil && len(found) < len(marks) {
			marks, solution = found, grid
		}
	}
	return append(marks, sudoku.Clue{Kind: "negative-xv"}), solution
}

// everySandwich leaves some sums out of an evil puzzle, since with all of them hardly one in a hundred is evil.
func everySandwich(d *draft) (clues []sudoku.Clue, solution sudoku.Grid) {
	solution, ok := d.fill(d.base)
	for _, region := range d.base.Regions {
		if !ok || region.Kind != sudoku.Row && region.Kind != sudoku.Column {
			continue
		}
		sum, between := 0, false
		for _, cell := range region.Cells {
			if digit := int(solution[cell]); digit == 1 || digit == d.base.Digits {
				between = !between
			} else if between {
				sum += digit
			}
		}
		clues = append(clues, sudoku.Clue{Kind: "sandwich", Cells: region.Cells, Values: []int{sum}})
	}
	for d.level == technique.Evil && len(clues) > evilSandwiches {
		at := d.rng.IntN(len(clues))
		clues = slices.Delete(clues, at, at+1)
	}
	return clues, solution
}
