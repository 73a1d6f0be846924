package technique

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/sums"
)

// geometry is what the techniques work out once about a set of rules.
type geometry struct {
	rules    *sudoku.Rules
	seats    [][]seat    // by cell
	overlaps [][]overlap // by region
	// groups lists the cells of the regions, then of the cages. A group's digits differ, but only a region
	// is sure to hold every digit.
	groups       [][]int
	groupsOf     [][]int             // by cell
	hasClues     bool                // that bind a cell
	cages, signs []int               // in Clues; these have techniques of their own
	peerBits     []uint64            // a square matrix
	cageSets     [][]sudoku.DigitSet // by clue: a cage's combinations
	squares      []square
	innies       []sums.Total
}

// seat is a cell's place in one of its regions.
type seat struct {
	region int
	slot   slots
}

// overlap is what a region shares with another, as slots of each.
type overlap struct {
	other        int
	mine, theirs slots
}

// square is the rows and columns of one grid. Slot i of a row lies in column i, and the other way round.
type square struct{ rows, columns []int }

func newGeometry(rules *sudoku.Rules) *geometry {
	n := len(rules.Cells)
	g := &geometry{
		rules: rules, seats: make([][]seat, n), groupsOf: make([][]int, n), cageSets: make([][]sudoku.DigitSet, len(rules.Clues)),
		peerBits: make([]uint64, n*n/64+1),
	}
	for i, region := range rules.Regions {
		g.addGroup(region.Cells)
		for slot, cell := range region.Cells {
			g.seats[cell] = append(g.seats[cell], seat{i, 1 << slot})
		}
	}
	for i, c := range rules.Clues {
		switch {
		case len(rules.Constraints[i]) == 0:
			continue
		case rules.IsCage(i):
			g.addGroup(c.Cells)
			g.cages, g.cageSets[i] = append(g.cages, i), rules.Combinations(len(c.Cells), c.Values[0])
		case c.Kind == clue.Inequality:
			g.signs = append(g.signs, i)
		}
		g.hasClues = true
	}
	for cell := range n {
		for _, peer := range rules.Peers(cell) {
			g.peerBits[(cell*n+peer)/64] |= 1 << ((cell*n + peer) % 64)
		}
	}
	for region := range rules.Regions {
		g.overlaps = append(g.overlaps, g.overlapsOf(region))
	}
	for _, corner := range rules.Squares {
		g.squares = append(g.squares, g.squareAt(corner))
	}
	if len(g.cages) > 0 {
		g.innies = sums.Innies(rules)
	}
	return g
}

func (g *geometry) addGroup(cells []int) {
	for _, cell := range cells {
		g.groupsOf[cell] = append(g.groupsOf[cell], len(g.groups))
	}
	g.groups = append(g.groups, cells)
}

func (g *geometry) overlapsOf(region int) []overlap {
	all := make([]overlap, len(g.rules.Regions))
	for slot, cell := range g.rules.Regions[region].Cells {
		for _, seat := range g.seats[cell] {
			shared := all[seat.region]
			all[seat.region] = overlap{seat.region, shared.mine | 1<<slot, shared.theirs | seat.slot}
		}
	}
	return slices.DeleteFunc(all, func(o overlap) bool { return o.mine == 0 || o.other == region })
}

func (g *geometry) squareAt(corner sudoku.Pos) square {
	size := g.rules.Digits
	s := square{make([]int, size), make([]int, size)}
	for i, region := range g.rules.Regions {
		first := g.rules.Cells[region.Cells[0]]
		down, across := first.Row-corner.Row, first.Col-corner.Col
		if region.Kind == sudoku.Row && across == 0 && down >= 0 && down < size {
			s.rows[down] = i
		} else if region.Kind == sudoku.Column && down == 0 && across >= 0 && across < size {
			s.columns[across] = i
		}
	}
	return s
}

func (g *geometry) sees(a, b int) bool {
	bit := uint(a*len(g.seats) + b)
	return g.peerBits[bit/64]>>(bit%64)&1 != 0
}

func (g *geometry) seesAll(cell int, others []int) bool {
	for _, other := range others {
		if !g.sees(cell, other) {
			return false
		}
	}
	return true
}

func (g *geometry) kind(region int) sudoku.RegionKind { return g.rules.Regions[region].Kind }

// isBox reports whether the region is a box or a jigsaw piece in its place.
func (g *geometry) isBox(region int) bool {
	return g.kind(region) == sudoku.Box || g.kind(region) == sudoku.Jigsaw
}

func (g *geometry) isLine(region int) bool {
	return g.kind(region) == sudoku.Row || g.kind(region) == sudoku.Column
}

// sharedGroups returns the groups that hold all the cells.
func (g *geometry) sharedGroups(cells []int) []int {
	return slices.DeleteFunc(slices.Clone(g.groupsOf[cells[0]]), func(group int) bool {
		return slices.ContainsFunc(cells, func(cell int) bool { return !slices.Contains(g.groupsOf[cell], group) })
	})
}

func (g *geometry) groupArea(group int) Area {
	if regions := len(g.rules.Regions); group >= regions {
		return Area{Clues: []int{g.cages[group-regions]}}
	}
	return Area{Regions: []int{group}}
}

// around returns an area that holds the cell without singling it out: its box, or else one of its groups.
func (g *geometry) around(cell int) Area {
	for _, region := range g.rules.RegionsOf(cell) {
		if g.isBox(region) {
			return g.groupArea(region)
		}
	}
	if len(g.groupsOf[cell]) == 0 {
		return Area{Cells: []int{cell}}
	}
	return g.groupArea(g.groupsOf[cell][0])
}

// without returns the cells that are not among the others.
func without(cells, others []int) []int {
	return slices.DeleteFunc(slices.Clone(cells), func(cell int) bool { return slices.Contains(others, cell) })
}
