package rules

import (
	"cmp"
	"slices"

	"github.com/satdoku/satdoku/internal/text/detail"
)

// Shaped is a board of any shape, which has only the regions that it lists. It is not among [Variants], as there is no
// such board without a puzzle.
const Shaped Variant = "shaped"

// Group is some places of a shaped board.
type Group struct {
	Kind   RegionKind // Row, Column, Box or Jigsaw
	Places []Pos

	OnlyOutlined bool // its digits may repeat
}

// NewShaped returns a board whose cells are the places for which isCell holds. A group with a cell for each digit is a
// region. A box or a jigsaw piece of another size is only outlined, and binds nothing.
func NewShaped(rows, cols, digits int, isCell func(Pos) bool, groups []Group) (*Rules, error) {
	if min(rows, cols) < 1 || max(rows, cols) > maxSide || digits < minDigits || digits > maxDigits || len(groups) > maxClues {
		return nil, detail.BoardTooLarge.Err(maxSide, minDigits, maxDigits, maxClues)
	}
	r := newBoard(digits, rows, cols, isCell)
	if r.Variant, r.slots = Shaped, r.cellAt; len(r.Cells) == 0 {
		return nil, detail.NoCells.Err()
	}
	for _, g := range groups {
		cells, err := r.cellsAt(g.Places)
		if err != nil {
			return nil, err
		}
		if len(cells) == digits && !g.OnlyOutlined {
			r.addRegion(g.Kind, 0, cells)
		} else if len(cells) > 0 && (g.Kind == Box || g.Kind == Jigsaw) {
			r.Outlines = append(r.Outlines, cells)
		}
	}
	slices.SortStableFunc(r.Regions, func(a, b Region) int { return cmp.Compare(a.Kind, b.Kind) })
	return r.indexed(), nil
}

// cellsAt returns the cells at some places, in order and once each.
func (r *Rules) cellsAt(places []Pos) (cells []int, err error) {
	for _, p := range places {
		cell, ok := r.CellAt(p)
		if !ok {
			return nil, detail.NoSuchCell.Err(p)
		}
		cells = append(cells, cell)
	}
	slices.Sort(cells)
	return slices.Compact(cells), nil
}
