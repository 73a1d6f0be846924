package rules

import (
	"fmt"
	"slices"

	"github.com/satdoku/satdoku/internal/text/detail"
	"github.com/satdoku/satdoku/sudoku/constraint"
)

// RegionKind says what a region is called and how it is drawn.
type RegionKind uint8

// The kinds of region. Boxes and jigsaw pieces have thick borders, diagonals are lines and windows are tinted.
const (
	Row RegionKind = iota
	Column
	Box
	Jigsaw       // a piece of any shape in place of a box
	Diagonal     // from top left to bottom right
	AntiDiagonal // from top right to bottom left
	Window
	DisjointGroup // the cells at one place in every box
	ExtraRegion
)

var regionKindNames = [...]string{
	"row", "column", "box", "region", "diagonal", "anti-diagonal", "window", "disjoint group", "extra region",
}

// String returns the kind's English name.
func (k RegionKind) String() string { return regionKindNames[k] }

// Region is a set of Rules.Digits cells that holds each digit once.
type Region struct {
	Kind   RegionKind
	Index  int   // from 1: a row's or column's number on the board, else the number among those of its kind
	Square int   // on a board of several squares, the first that holds it, from 1; else 0
	Cells  []int // in reading order
}

// String returns an English name such as "row 4" or "the diagonal".
func (g Region) String() string {
	name := fmt.Sprintf("%s %d", g.Kind, g.Index)
	if g.Kind == Diagonal || g.Kind == AntiDiagonal {
		name = "the " + g.Kind.String()
	}
	if g.Square > 0 {
		name += fmt.Sprintf(" of grid %d", g.Square)
	}
	return name
}

// addRegion numbers a region and adds it, unless an earlier square already has it.
func (r *Rules) addRegion(kind RegionKind, square int, cells []int) {
	region := Region{Kind: kind, Index: 1, Cells: cells}
	for _, other := range r.Regions {
		if other.Kind == kind && slices.Equal(other.Cells, cells) {
			return
		} else if other.Kind == kind {
			region.Index++
		}
	}
	if first := r.Cells[cells[0]]; kind == Row {
		region.Index = first.Row + 1
	} else if kind == Column {
		region.Index = first.Col + 1
	}
	if len(r.Squares) > 1 {
		region.Square = square + 1
	}
	r.Regions = append(r.Regions, region)
}

// OwnRegions returns those that the board has without its clues.
func (r *Rules) OwnRegions() []Region { return r.Regions[:len(r.Regions)-r.clueRegions] }

var clueRegionKinds = map[constraint.Region]RegionKind{
	constraint.Diagonal: Diagonal, constraint.AntiDiagonal: AntiDiagonal,
	constraint.DisjointGroup: DisjointGroup, constraint.ExtraRegion: ExtraRegion,
}

func (r *Rules) addClueRegions() {
	r.Regions = slices.Clip(r.OwnRegions())
	own := len(r.Regions)
	for _, rule := range r.Constraints {
		for _, c := range rule {
			if c.Region != constraint.NoRegion {
				r.addRegion(clueRegionKinds[c.Region], 0, c.Cells)
			}
		}
	}
	r.clueRegions = len(r.Regions) - own
}

// rectangle returns the cells of a rectangle that lies wholly on cells.
func (r *Rules) rectangle(corner Pos, rows, cols int) []int {
	cells := make([]int, rows*cols)
	for i := range cells {
		cells[i], _ = r.CellAt(Pos{Row: corner.Row + i/cols, Col: corner.Col + i%cols})
	}
	return cells
}

// WithJigsaw returns the rules with pieces in place of the boxes.
// It takes a piece id for each cell, row by row, of each square in turn. Cells with a negative id are in no piece,
// unless they are just enough to be one.
func (r *Rules) WithJigsaw(ids []int) (*Rules, error) {
	area := r.Digits * r.Digits
	if len(r.Squares) == 0 {
		return nil, detail.NoBoxes.Err(r.Variant)
	}
	if len(ids) != area*len(r.Squares) {
		return nil, detail.RegionIDCount.Err(len(ids), area*len(r.Squares))
	}
	derived := *r
	derived.clueRegions = 0
	derived.Regions = slices.DeleteFunc(slices.Clone(r.OwnRegions()), func(g Region) bool {
		return g.Kind == Box || g.Kind == Jigsaw
	})
	for square := range r.Squares {
		for _, cells := range groupByID(ids[square*area:][:area], r.slots[square*area:]) {
			if id := ids[square*area+slices.Index(r.slots[square*area:], cells[0])]; id < 0 && len(cells) != r.Digits {
				continue
			}
			if len(cells) != r.Digits {
				return nil, detail.RegionSize.Err(r.CellName(cells[0]), len(cells), r.Digits)
			}
			derived.addRegion(Jigsaw, square, cells)
		}
	}
	slices.SortStableFunc(derived.Regions, func(a, b Region) int { return int(a.Kind) - int(b.Kind) })
	return derived.indexed(), nil
}

// groupByID gathers cells[i] by ids[i], in the order in which the ids first appear.
func groupByID(ids, cells []int) [][]int {
	var groups [][]int
	groupOf := map[int]int{}
	for i, id := range ids {
		if _, seen := groupOf[id]; !seen {
			groupOf[id] = len(groups)
			groups = append(groups, nil)
		}
		groups[groupOf[id]] = append(groups[groupOf[id]], cells[i])
	}
	return groups
}
