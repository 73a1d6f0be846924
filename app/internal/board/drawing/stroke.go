package drawing

import (
	"math"

	"github.com/satdoku/satdoku/sudoku"
)

// Nib says what a drag draws.
type Nib uint8

// The nibs.
const (
	NoNib Nib = iota
	LineNib
	BorderNib
)

// Stroke is what the pen does between being put down and lifted.
type Stroke struct {
	Spots []PenSpot
	Tap   bool // the spots are alternatives, and each tap shows the next
}

// Trail follows a pointer that draws.
type Trail struct {
	rules     *sudoku.Rules
	nib       Nib
	start, at Point
	nodes     []sudoku.Pos // the cells whose centres it has passed, or for borders whose top left corners
	moved     bool
}

// NewTrail puts the pen down.
func NewTrail(rules *sudoku.Rules, nib Nib, at Point) *Trail {
	t := &Trail{rules: rules, nib: nib, start: at, at: at}
	node, _ := t.nearest(at)
	t.nodes = []sudoku.Pos{node}
	return t
}

func (t *Trail) nearest(p Point) (node sudoku.Pos, distance float64) {
	if t.nib == LineNib {
		p = Point{p.X - 0.5, p.Y - 0.5}
	}
	x, y := math.Round(p.X), math.Round(p.Y)
	return sudoku.Pos{Row: int(y), Col: int(x)}, math.Hypot(p.X-x, p.Y-y)
}

// MoveTo moves the pen, and reports whether that has changed the stroke. Going back shortens it.
func (t *Trail) MoveTo(to Point) (changed bool) {
	const stride, reach, tremor = 0.1, 0.45, 0.3 // the reach lets a diagonal pass between its neighbours
	from := t.at
	steps := max(1, math.Ceil(math.Hypot(to.X-from.X, to.Y-from.Y)/stride))
	for step := 1.0; step <= steps; step++ {
		node, distance := t.nearest(Point{from.X + (to.X-from.X)*step/steps, from.Y + (to.Y-from.Y)*step/steps})
		switch last := len(t.nodes) - 1; {
		case distance > reach || node == t.nodes[last]:
		case last > 0 && node == t.nodes[last-1]:
			t.nodes, changed = t.nodes[:last], true
		default:
			t.nodes, changed = append(t.nodes, node), true
		}
	}
	t.at, t.moved = to, t.moved || changed || math.Hypot(to.X-t.start.X, to.Y-t.start.Y) > tremor
	return changed
}

// Stroke returns what lifting the pen now would do.
func (t *Trail) Stroke() Stroke {
	if !t.moved {
		return t.tap()
	}
	var stroke Stroke
	for i, to := range t.nodes[1:] {
		if spot, ok := t.between(t.nodes[i], to); ok {
			stroke.Spots = append(stroke.Spots, spot)
		}
	}
	return stroke
}

func (t *Trail) between(from, to sudoku.Pos) (PenSpot, bool) {
	step := sudoku.Pos{Row: to.Row - from.Row, Col: to.Col - from.Col}
	if t.nib == LineNib {
		return SpotTowards(t.rules, from, LineSlot, step)
	}
	// The side is the top or the left of the cell at its first corner, and perhaps only the cell across it exists.
	cell := sudoku.Pos{Row: min(from.Row, to.Row), Col: min(from.Col, to.Col)}
	return t.side(cell, BorderSlot, sudoku.Pos{Row: -step.Col * step.Col, Col: -step.Row * step.Row})
}

func (t *Trail) side(cell sudoku.Pos, first Slot, direction sudoku.Pos) (PenSpot, bool) {
	if spot, ok := SpotTowards(t.rules, cell, first, direction); ok {
		return spot, true
	}
	across := sudoku.Pos{Row: cell.Row + direction.Row, Col: cell.Col + direction.Col}
	return SpotTowards(t.rules, across, first, sudoku.Pos{Row: -direction.Row, Col: -direction.Col})
}

func (t *Trail) tap() Stroke {
	const middle = 0.3 // how far the centre reaches
	row, col := math.Floor(t.start.Y), math.Floor(t.start.X)
	dx, dy := t.start.X-col-0.5, t.start.Y-row-0.5
	if cell, ok := CellUnder(t.rules, t.start); ok && max(math.Abs(dx), math.Abs(dy)) < middle {
		return CentreTap(cell)
	}
	direction := sudoku.Pos{Row: int(math.Copysign(1, dy))}
	if math.Abs(dx) > math.Abs(dy) {
		direction = sudoku.Pos{Col: int(math.Copysign(1, dx))}
	}
	runs, stroke := []Slot{SideCrossSlot}, Stroke{Tap: true}
	if t.nib == BorderNib {
		runs = []Slot{BorderSlot, SideCrossSlot}
	}
	for _, first := range runs {
		if spot, ok := t.side(sudoku.Pos{Row: int(row), Col: int(col)}, first, direction); ok {
			stroke.Spots = append(stroke.Spots, spot)
		}
	}
	return stroke
}

// CentreTap is a tap in the middle of a cell.
func CentreTap(cell int) Stroke {
	return Stroke{Spots: []PenSpot{{cell, CircleSlot}, {cell, CrossSlot}}, Tap: true}
}
