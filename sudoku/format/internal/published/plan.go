package published

import (
	"maps"
	"slices"
	"strings"

	"github.com/satdoku/satdoku/internal/text/detail"
	"github.com/satdoku/satdoku/sudoku/format/internal/laxjson"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// maxRegions is above the boxes of the largest board.
const maxRegions = 1024

// Plan is what a file says of its board, before it is known what kind of board that is.
type Plan struct {
	Rows, Cols int
	Regions    [][]rules.Pos
	Given      map[rules.Pos]bool
	Dark       map[rules.Pos]bool // under fog at the start
	Stored     []laxjson.Text     // the solution, row by row
	Text       string
	NoRowRule  bool // the file turns off the checking of rows and columns

	solution map[rules.Pos]byte // the symbols of Stored, without its blanks
}

// NewPlan takes the words, the stored solution and the fog from parts that were read on the whole board.
func NewPlan(rows, cols int, whole *Parts) Plan {
	p := Plan{
		Rows: rows, Cols: cols, Given: map[rules.Pos]bool{}, Dark: map[rules.Pos]bool{},
		Stored: whole.Stored, Text: whole.About.Text, NoRowRule: whole.noRowRule,
	}
	if fog := whole.About.Fog; fog != nil {
		for _, at := range whole.board.Places {
			p.Dark[at] = true
		}
		for _, cell := range fog.Lit {
			delete(p.Dark, whole.board.Places[cell])
		}
	}
	return p
}

// square is an n by n grid on the board.
type square struct {
	corner rules.Pos
	n      int
}

func (q square) has(p rules.Pos) bool {
	return p.Row >= q.corner.Row && p.Row < q.corner.Row+q.n && p.Col >= q.corner.Col && p.Col < q.corner.Col+q.n
}

// Parts returns an empty puzzle for the plan, with its stored solution.
// It is a square grid without its border wherever that loses nothing, and else a shaped board.
func (p Plan) Parts() (s *Parts, err error) {
	var corner rules.Pos
	p.Regions = slices.DeleteFunc(slices.Clone(p.Regions), func(places []rules.Pos) bool {
		return len(places) == 0 || len(places) == p.Rows*p.Cols
	})
	if len(p.Regions) > maxRegions {
		return nil, detail.TooManyRegions.Err(maxRegions)
	} else if p.Rows == p.Cols && p.Rows > MaxSize && len(p.Regions) == p.Rows && len(p.Regions[0]) == p.Rows {
		return nil, &rules.ParseError{Cause: rules.OtherSize, Count: p.Rows}
	}
	squares := p.tiledSquares()
	grid, isTiled := square{n: p.Rows}, len(squares) > 0
	if isTiled {
		grid = squares[0]
	}
	p.layOutSolution(grid)
	isAlone := len(squares) == 1 && p.needsOnly(grid) || !isTiled && p.Rows == p.Cols
	if isAlone {
		maps.DeleteFunc(p.solution, func(at rules.Pos, _ byte) bool { return !grid.has(at) })
	}
	symbols := p.symbols(grid.n, isTiled)
	if isAlone && (len(symbols) == grid.n || grid.n < MinSize) && p.isOrdinary(grid, isTiled) {
		s, err = New(grid.n)
		corner = grid.corner
	} else {
		s, err = p.shaped(squares, len(symbols))
	}
	if err != nil {
		return nil, err
	}
	if !strings.HasPrefix(usualSymbols, symbols) {
		s.About.Symbols = symbols
	}
	if s.Stored = p.Stored; p.solution != nil {
		s.Stored = make([]laxjson.Text, len(s.Givens))
		for cell, at := range s.board.Places {
			if symbol, ok := p.solution[rules.Pos{Row: at.Row + corner.Row, Col: at.Col + corner.Col}]; ok {
				s.Stored[cell] = laxjson.Text(symbol)
			}
		}
	}
	s.Corner = corner
	return s, nil
}

// tiledSquares returns the largest grids that regions of their own size fill.
func (p *Plan) tiledSquares() (found []square) {
	for n := MaxSize; n >= MinSize && found == nil; n-- {
		sized := slices.DeleteFunc(slices.Clone(p.Regions), func(places []rules.Pos) bool { return len(places) != n })
		for _, first := range sized {
			q, covered := square{slices.MinFunc(first, inReadingOrder), n}, map[rules.Pos]bool{}
			for _, places := range sized {
				if all(places, q.has) {
					for _, at := range places {
						covered[at] = true
					}
				}
			}
			if len(covered) == n*n && !slices.Contains(found, q) {
				found = append(found, q)
			}
		}
	}
	return found
}

func inReadingOrder(a, b rules.Pos) int { return (a.Row-b.Row)<<16 + a.Col - b.Col }

func all[T any](list []T, holds func(T) bool) bool {
	return !slices.ContainsFunc(list, func(item T) bool { return !holds(item) })
}

// needsOnly reports whether the places round a grid are a mere border, with nothing to fill in and nothing to uncover.
func (p *Plan) needsOnly(q square) bool {
	return all(slices.Collect(maps.Keys(p.Dark)), q.has) &&
		all(slices.Collect(maps.Keys(p.solution)), func(at rules.Pos) bool { return q.has(at) || p.Given[at] })
}

// isOrdinary reports whether each row, column and region of a grid holds each digit once, for all that is known.
func (p *Plan) isOrdinary(q square, isTiled bool) bool {
	fits := func(places []rules.Pos) bool {
		return !slices.ContainsFunc(places, q.has) || (isTiled || len(places) == q.n) && p.allows(places)
	}
	if onlyUsualRules.Get().MatchString(p.Text) && !p.NoRowRule && (isTiled || len(p.Regions) == 0) {
		return true // if the stored solution disagrees, it is wrong
	}
	return (!p.NoRowRule || p.solution != nil) && all(p.Regions, fits) && all(lines(q.corner, q.n, q.n, rules.Row), p.allowsGroup) &&
		all(lines(q.corner, q.n, q.n, rules.Column), p.allowsGroup)
}

// allows reports whether the stored solution has no repeat in some places.
func (p *Plan) allows(places []rules.Pos) bool {
	var seen [256]bool
	return all(places, func(at rules.Pos) bool {
		symbol := p.solution[at]
		isNew := symbol == 0 || !seen[symbol]
		seen[symbol] = true
		return isNew
	})
}

func (p *Plan) allowsGroup(g rules.Group) bool { return p.allows(g.Places) }

// lines returns the rows or the columns of a rectangle.
func lines(corner rules.Pos, rows, cols int, kind rules.RegionKind) []rules.Group {
	groups := make([]rules.Group, max(rows, cols))
	for i := range rows * cols {
		line := map[bool]int{true: i / cols, false: i % cols}[kind == rules.Row]
		groups[line] = rules.Group{Kind: kind, Places: append(groups[line].Places, rules.Pos{Row: corner.Row + i/cols, Col: corner.Col + i%cols})}
	}
	return slices.DeleteFunc(groups, func(g rules.Group) bool { return g.Places == nil })
}
