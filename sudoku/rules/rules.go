// Package rules holds the rules of sudoku and its relatives as data, and writes a puzzle as a line.
//
// A [Rules] value lists cells, regions whose digits all differ, and clues such as cages and thermometers. A cell is an
// index into Rules.Cells and into every [Grid]. Everything else reads that value, and nothing depends on a variant's name.
package rules

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/constraint"
)

// Pos is a place on the board.
type Pos = clue.Pos

// Rules says what a puzzle's cells are and what its solution must satisfy.
// Values come from [NewRules], [NewKakuro], [NewShaped] and the With methods. They are shared, so never change one.
type Rules struct {
	Variant     Variant
	Digits      int   // a cell holds one of 1 to Digits
	Rows, Cols  int   // the board's extent; it may have places that are not cells
	Cells       []Pos // in reading order
	Squares     []Pos // the top left corner of each Digits by Digits grid: one, several in twodoku, none in a kakuro or a shaped board
	Regions     []Region
	Outlines    [][]int                   // cells with a thick border round them, which are too few or too many to be a region
	Clues       []Clue                    // in the order that [Rules.WithClues] gives them
	Constraints [][]constraint.Constraint // by clue, what it comes down to
	About       About

	cellAt    []int // by place, row by row; -1 where there is no cell
	slots     []int // the cell of each character of a puzzle line; -1 for a block
	regionsOf [][]int
	cagesOf   [][]int
	peers     [][]int
	cluesOf   [][]int

	clueRegions int // how many of Regions, at its end, come from clues
}

// CellAt returns the cell at a place, or false if there is none.
func (r *Rules) CellAt(p Pos) (int, bool) {
	if p.Row < 0 || p.Row >= r.Rows || p.Col < 0 || p.Col >= r.Cols {
		return -1, false
	}
	cell := r.cellAt[p.Row*r.Cols+p.Col]
	return cell, cell >= 0
}

// Slots returns the cell of each character of a puzzle line, or -1 for a block.
func (r *Rules) Slots() []int { return r.slots }

// CellName returns a name such as "r1c1".
func (r *Rules) CellName(cell int) string { return r.Cells[cell].String() }

// RegionsOf returns the index in Regions of each region that holds the cell.
func (r *Rules) RegionsOf(cell int) []int { return r.regionsOf[cell] }

// CagesOf returns the index in Clues of each cage with a sum that holds the cell.
func (r *Rules) CagesOf(cell int) []int { return r.cagesOf[cell] }

// Peers returns, in order, the other cells that a region or a clue says must differ from the cell.
func (r *Rules) Peers(cell int) []int { return r.peers[cell] }

// Sees reports whether two cells are peers.
func (r *Rules) Sees(a, b int) bool {
	_, found := slices.BinarySearch(r.peers[a], b)
	return found
}

// Neighbours returns, in order, the cells that share a side with the cell.
func (r *Rules) Neighbours(cell int) []int {
	p := r.Cells[cell]
	var cells []int
	for _, q := range []Pos{{Row: p.Row - 1, Col: p.Col}, {Row: p.Row, Col: p.Col - 1}, {Row: p.Row, Col: p.Col + 1}, {Row: p.Row + 1, Col: p.Col}} {
		if other, ok := r.CellAt(q); ok {
			cells = append(cells, other)
		}
	}
	return cells
}

// Has reports whether some region is of the given kind.
func (r *Rules) Has(kind RegionKind) bool {
	return slices.ContainsFunc(r.Regions, func(region Region) bool { return region.Kind == kind })
}

// newBoard starts rules whose cells are the places for which isCell holds.
func newBoard(digits, rows, cols int, isCell func(Pos) bool) *Rules {
	r := &Rules{Digits: digits, Rows: rows, Cols: cols, cellAt: make([]int, rows*cols)}
	for place := range r.cellAt {
		r.cellAt[place] = -1
		if p := (Pos{Row: place / cols, Col: place % cols}); isCell(p) {
			r.cellAt[place] = len(r.Cells)
			r.Cells = append(r.Cells, p)
		}
	}
	return r
}

// indexed fills in the look-up tables, once the regions and clues are final.
func (r *Rules) indexed() *Rules {
	r.stateClues()
	return r.withTables()
}

func (r *Rules) withTables() *Rules {
	r.addClueRegions()
	n := len(r.Cells)
	r.regionsOf, r.cluesOf, r.cagesOf, r.peers = make([][]int, n), make([][]int, n), make([][]int, n), make([][]int, n)
	for i, region := range r.Regions {
		for _, cell := range region.Cells {
			r.regionsOf[cell], r.peers[cell] = append(r.regionsOf[cell], i), append(r.peers[cell], region.Cells...)
		}
	}
	for i, rule := range r.Constraints {
		for _, cell := range cellsOf(rule) {
			r.cluesOf[cell] = append(r.cluesOf[cell], i)
			if r.IsCage(i) {
				r.cagesOf[cell] = append(r.cagesOf[cell], i)
			}
		}
		for _, c := range rule {
			if c.Form == constraint.Distinct {
				for _, cell := range c.Cells {
					r.peers[cell] = append(r.peers[cell], c.Cells...)
				}
			}
		}
	}
	for cell, peers := range r.peers {
		slices.Sort(peers)
		peers = slices.DeleteFunc(slices.Compact(peers), func(other int) bool { return other == cell })
		r.peers[cell] = slices.Clip(peers)
	}
	return r
}
