package rules

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/constraint"
)

// Clue is one mark on a board, or one rule of the whole grid.
type Clue = clue.Clue

// ClueForm is what it takes to make a clue of some kind on some board.
type ClueForm struct {
	Shape clue.Shape
	Fits  bool // some kinds need a board of one square grid
	clue.Values
}

// ClueForm returns a kind's form on this board, or false if there is no such kind.
func (r *Rules) ClueForm(kind clue.Name) (ClueForm, bool) {
	k := clue.Named(kind)
	if k == nil {
		return ClueForm{}, false
	}
	return ClueForm{k.Shape, k.Fits(len(r.Squares) == 1), k.ValuesOn(r.Digits)}, true
}

// ClueName returns an English name such as "the thermometer at r1c1" or "the anti-knight rule".
func (r *Rules) ClueName(c Clue) string {
	name := "the " + string(c.Kind)
	if run := r.RunOf(c); run != NoRun {
		return [...]string{Across: "the run across from ", Down: "the run down from "}[run] + r.CellName(c.Cells[0])
	} else if k := clue.Named(c.Kind); k != nil {
		name = "the " + k.Noun
	}
	if len(c.Cells) > 0 && c.Cells[0] >= 0 && c.Cells[0] < len(r.Cells) {
		name += " at " + r.CellName(c.Cells[0])
	}
	return name
}

// CluesOf returns the index in Clues of each clue that binds the cell, even one that is not drawn on it.
func (r *Rules) CluesOf(cell int) []int { return r.cluesOf[cell] }

// Narrow removes from each cell's candidates digits that Clues[index] rules out by itself, and reports whether the clue
// can still hold. If not, the candidates are of no further use.
func (r *Rules) Narrow(index int, candidates []DigitSet) bool {
	return constraint.NarrowAll(r.Constraints[index], candidates)
}

// cellsOf returns, in order, the cells that some constraints bind.
func cellsOf(rule []constraint.Constraint) []int {
	var cells []int
	for _, c := range rule {
		cells = append(cells, c.Cells...)
	}
	slices.Sort(cells)
	return slices.Compact(cells)
}

// Traditional reports whether the only clues are cages with a sum and signs, which every player knows by sight.
func (r *Rules) Traditional() bool {
	last := len(r.Clues) - 1
	return last < 0 || r.rank(r.Clues[last]) < otherRank
}
