package drawing

import (
	"math"
	"slices"

	"github.com/satdoku/satdoku/sudoku"
)

// lanes keeps lines apart. A figure is a line, or all the branches of a fork, and is known by its first clue.
type lanes struct {
	figure []int            // by clue
	onStep map[[2]int][]int // the figures that run between two cells
	inCell map[int][]int
}

func lanesOf(rules *sudoku.Rules, clues []sudoku.Clue) lanes {
	l := lanes{make([]int, len(clues)), map[[2]int][]int{}, map[int][]int{}}
	for i, clue := range clues {
		if shape := shapeOf(rules, clue); shape != sudoku.CellLine && shape != sudoku.CircleAndShaft {
			continue
		}
		l.figure[i] = i
		if lookOf(clue.Kind).forks {
			l.figure[i] = slices.IndexFunc(clues, func(c sudoku.Clue) bool { return c.Kind == clue.Kind && c.Cells[0] == clue.Cells[0] })
		}
		for n, cell := range clue.Cells {
			l.inCell[cell] = including(l.inCell[cell], l.figure[i])
			if n > 0 {
				step := stepBetween(clue.Cells[n-1], cell)
				l.onStep[step] = including(l.onStep[step], l.figure[i])
			}
		}
	}
	return l
}

func including(list []int, item int) []int {
	if slices.Contains(list, item) {
		return list
	}
	return append(list, item)
}

func stepBetween(a, b int) [2]int { return [2]int{min(a, b), max(a, b)} }

// route is the points that a line runs through, one for each of its cells.
type route []vector

// route leads the clue in hand through some cells, beside any other line that takes the same step.
func (c *canvas) route(cells []int) route {
	cells = slices.Compact(slices.Clone(cells))
	shifts := make([]shift, len(cells)+1) // of the step that leads to each cell
	for i := 1; i < len(cells); i++ {
		shifts[i] = c.shiftOf(stepBetween(cells[i-1], cells[i]))
	}
	if last := len(cells) - 1; cells[0] == cells[last] {
		shifts[0], shifts[last+1] = shifts[last], shifts[1]
	}
	points := make(route, len(cells))
	for i, cell := range cells {
		points[i] = c.centre(cell).plus(shifts[i].meet(shifts[i+1]), 1)
	}
	return points
}

// shift is how far a step is moved along its normal.
type shift struct {
	normal vector
	by     float64
}

func (c *canvas) shiftOf(step [2]int) shift {
	const pitch, room = 28, 75
	along := c.centre(step[1]).plus(c.centre(step[0]), -1)
	s := shift{normal: vector{}.towards(along, 0, 1)}
	if figures, own := c.lanes.onStep[step], c.lanes.figure[c.index]; slices.Contains(figures, own) {
		s.by = fromMiddle(figures, own) * min(pitch, room/float64(len(figures)))
	}
	return s
}

// meet returns how far the joint of two steps moves.
func (s shift) meet(t shift) vector {
	const nearlyStraight = 0.5
	if turn := s.normal.x*t.normal.y - s.normal.y*t.normal.x; math.Abs(turn) > nearlyStraight {
		return vector{(s.by*t.normal.y - t.by*s.normal.y) / turn, (t.by*s.normal.x - s.by*t.normal.x) / turn}
	}
	if math.Abs(t.by) > math.Abs(s.by) {
		s = t
	}
	return vector{}.plus(s.normal, s.by)
}

// openRoute is a route that stops short in a cell which another line uses, so that the two do not read as one.
func (c *canvas) openRoute(cells []int) route {
	const short = 24
	points := c.route(cells)
	if first, last := cells[0], cells[len(cells)-1]; first != last {
		if len(c.lanes.inCell[first]) > 1 {
			points = points.trimmed(short, 0)
		}
		if len(c.lanes.inCell[last]) > 1 {
			points = points.trimmed(0, short)
		}
	}
	return points
}

func (r route) trimmed(start, end float64) route {
	r = slices.Clone(r)
	if last := len(r) - 1; last > 0 {
		r[0], r[last] = r[0].towards(r[1], start, 0), r[last].towards(r[last-1], end, 0)
	}
	return r
}

// String returns the route as a path. One of a single point shows as a dot.
func (r route) String() string {
	path := "M" + r[0].String()
	for _, point := range r[min(1, len(r)-1):] {
		path += "L" + point.String()
	}
	return path
}
