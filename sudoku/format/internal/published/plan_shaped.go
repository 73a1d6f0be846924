package published

import (
	"maps"
	"reflect"
	"slices"

	"github.com/satdoku/satdoku/sudoku/clue"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// shaped returns an empty board that has only the rows, columns and regions which the stored solution bears out.
func (p *Plan) shaped(squares []square, digits int) (*Parts, error) {
	isCell := p.cells(squares)
	groups := p.rowsAndColumns(squares, digits)
	bind := all(p.Regions, func(places []rules.Pos) bool { return len(places) > digits || p.allows(places) })
	for _, places := range p.Regions {
		groups = append(groups, rules.Group{Kind: kindOf(places), Places: places, OnlyOutlined: !bind})
	}
	for i, g := range groups {
		groups[i].Places = slices.DeleteFunc(slices.Clone(g.Places), func(at rules.Pos) bool { return !p.has(at) || !isCell(at) })
	}
	board, err := rules.NewShaped(p.Rows, p.Cols, digits, isCell, groups)
	if err != nil {
		return nil, err
	}
	s := On(asVariant(board))
	for _, g := range groups {
		if size := len(g.Places); size > 1 && size < digits && !g.OnlyOutlined {
			s.Add(string(clue.NoRepeats), PointsOf(g.Places))
		}
	}
	return s, nil
}

func (p *Plan) has(at rules.Pos) bool {
	return at.Row >= 0 && at.Row < p.Rows && at.Col >= 0 && at.Col < p.Cols
}

// cells leaves out the places between and round the grids, unless the player has something to do there.
func (p *Plan) cells(squares []square) func(rules.Pos) bool {
	inGrid := func(at rules.Pos) bool { return slices.ContainsFunc(squares, func(q square) bool { return q.has(at) }) }
	if len(squares) > 0 && all(slices.Collect(maps.Keys(p.Dark)), inGrid) && all(slices.Collect(maps.Keys(p.solution)), inGrid) {
		return inGrid
	}
	return func(rules.Pos) bool { return true }
}

// rowsAndColumns returns those of each grid, or of the whole board if it has none.
func (p *Plan) rowsAndColumns(squares []square, digits int) (groups []rules.Group) {
	add := func(corner rules.Pos, rows, cols int) {
		for _, kind := range []rules.RegionKind{rules.Row, rules.Column} {
			if found := lines(corner, rows, cols, kind); all(found, p.allowsGroup) {
				groups = append(groups, found...)
			}
		}
	}
	if p.NoRowRule && p.solution == nil {
		return nil
	}
	for _, q := range squares {
		add(q.corner, q.n, q.n)
	}
	if len(squares) == 0 && (p.solution != nil || max(p.Rows, p.Cols) <= digits) {
		add(rules.Pos{}, p.Rows, p.Cols)
	}
	return groups
}

// kindOf tells a box, which fills a rectangle, from a jigsaw piece.
func kindOf(places []rules.Pos) rules.RegionKind {
	first, last := slices.MinFunc(places, inReadingOrder), slices.MaxFunc(places, inReadingOrder)
	if (last.Row-first.Row+1)*(last.Col-first.Col+1) == len(places) &&
		all(places, func(at rules.Pos) bool { return at.Col >= first.Col && at.Col <= last.Col }) {
		return rules.Box
	}
	return rules.Jigsaw
}

// asVariant returns the samurai or the twodoku that a board is, or else the board.
func asVariant(board *rules.Rules) *rules.Rules {
	regionsOf := func(r *rules.Rules) (regions [][]int) {
		for _, region := range r.Regions {
			regions = append(regions, region.Cells)
		}
		return slices.SortedFunc(slices.Values(regions), slices.Compare)
	}
	for _, r := range rules.Usual() {
		if len(r.Squares) > 1 && slices.Equal(r.Cells, board.Cells) && board.Outlines == nil && reflect.DeepEqual(regionsOf(r), regionsOf(board)) {
			return r
		}
	}
	return board
}

// PointsOf returns the centres of places.
func PointsOf(places []rules.Pos) (points []rules.Point) {
	for _, at := range places {
		points = append(points, rules.Point{Row: float64(at.Row), Col: float64(at.Col)})
	}
	return points
}
