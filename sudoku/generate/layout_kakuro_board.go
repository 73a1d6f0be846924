package generate

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// kakuroBoard draws a board that is in one piece and the same turned by 180°, on which every cell is in two runs
// and no run is longer than maxRun. It returns nil if the blocks fell badly.
func kakuroBoard(d *draft, side, maxRun int) *sudoku.Rules {
	p := pattern{side, slices.Repeat([]bool{true}, side*side)}
	// Runs that cross in open areas leave room for other solutions, so there is a limit on those too.
	for p.openShare() > maxOpenPercent || p.longestRun() > maxRun {
		var next pattern
		for range side * side {
			if next = p.withBlock(d.rng.IntN(side * side)); next.looksWell() {
				break
			}
			next = pattern{}
		}
		if next.side == 0 {
			return nil
		}
		p = next
	}
	board, _ := p.board()
	return board
}

// The share of a board's places, those for the top and left sums aside, that are cells.
const minOpenPercent, maxOpenPercent = 60, 75

// pattern tells cells from blocks in a square, without the row and column that carry the first sums.
type pattern struct {
	side int
	open []bool
}

func (p pattern) isOpen(row, col int) bool {
	return row >= 0 && row < p.side && col >= 0 && col < p.side && p.open[row*p.side+col]
}

func (p pattern) board() (*sudoku.Rules, error) {
	return rules.NewKakuro(p.side+1, p.side+1, func(at sudoku.Pos) bool { return p.isOpen(at.Row-1, at.Col-1) })
}

// withBlock closes a place and its opposite, and then every cell that this leaves without a run either way.
func (p pattern) withBlock(place int) pattern {
	if !p.open[place] {
		return pattern{}
	}
	p.open = slices.Clone(p.open)
	for ; place >= 0; place = p.loneCell() {
		p.open[place], p.open[len(p.open)-1-place] = false, false
	}
	return p
}

func (p pattern) loneCell() int {
	for place, open := range p.open {
		row, col := place/p.side, place%p.side
		across, down := p.isOpen(row, col-1) || p.isOpen(row, col+1), p.isOpen(row-1, col) || p.isOpen(row+1, col)
		if open && (!across || !down) {
			return place
		}
	}
	return -1
}

func (p pattern) cells() (n int) {
	for _, open := range p.open {
		if open {
			n++
		}
	}
	return n
}

func (p pattern) openShare() int { return 100 * p.cells() / max(1, len(p.open)) }

func (p pattern) longestRun() (longest int) {
	for i := range p.side {
		across, down := 0, 0
		for j := range p.side {
			if across++; !p.isOpen(i, j) {
				across = 0
			}
			if down++; !p.isOpen(j, i) {
				down = 0
			}
			longest = max(longest, across, down)
		}
	}
	return longest
}

// looksWell reports whether the cells hang together, and fill at least half of every row and column.
func (p pattern) looksWell() bool {
	if p.openShare() < minOpenPercent {
		return false
	}
	for i := range p.side {
		inRow, inColumn := 0, 0
		for j := range p.side {
			if p.isOpen(i, j) {
				inRow++
			}
			if p.isOpen(j, i) {
				inColumn++
			}
		}
		if 2*min(inRow, inColumn) < p.side {
			return false
		}
	}
	first := slices.Index(p.open, true)
	return p.flood(first/p.side, first%p.side, make([]bool, len(p.open))) == p.cells()
}

func (p pattern) flood(row, col int, seen []bool) int {
	if !p.isOpen(row, col) || seen[row*p.side+col] {
		return 0
	}
	seen[row*p.side+col] = true
	return 1 + p.flood(row-1, col, seen) + p.flood(row+1, col, seen) + p.flood(row, col-1, seen) + p.flood(row, col+1, seen)
}
