package rules

import (
	"slices"

	"github.com/satdoku/satdoku/internal/text/detail"
	"github.com/satdoku/satdoku/sudoku/clue"
)

// Kakuro has no regions. Its cells lie between blocks, and each run of two or more is a cage.
const Kakuro Variant = "kakuro"

// maxSide is above the largest printed boards, and keeps a hostile link small.
const maxSide = 64

func init() {
	register(&variantSpec{name: Kakuro, rank: 6})
}

// NewKakuro returns a kakuro board whose cells are the places for which isCell holds. The top row and left column
// carry sums, so they can hold no cell. The clues are the runs across, then those down, each in the reading order
// of their first cells, and have the sum 0 until [Rules.WithSums] gives them.
func NewKakuro(rows, cols int, isCell func(Pos) bool) (*Rules, error) {
	if min(rows, cols) < 2 || max(rows, cols) > maxSide {
		return nil, detail.KakuroSides.Err(maxSide, rows, cols)
	}
	r := newBoard(9, rows, cols, isCell)
	r.Variant, r.slots = Kakuro, r.cellAt
	if len(r.Cells) == 0 {
		return nil, detail.OnlyBlocks.Err()
	}
	for _, p := range r.Cells {
		if p.Row == 0 || p.Col == 0 {
			return nil, detail.WantBlock.Err(p)
		}
	}
	r.addRuns(Across)
	r.addRuns(Down)
	for _, run := range r.Clues {
		if len(run.Cells) > r.Digits {
			return nil, detail.RunTooLong.Err(r.ClueName(run), len(run.Cells))
		}
	}
	return r.indexed(), nil
}

// Run says which way a kakuro's run goes. Its sum stands in the block before its first cell.
type Run uint8

// A clue that is no run, and the two directions.
const (
	NoRun Run = iota
	Across
	Down
)

// HasRuns reports whether the board is a kakuro's, whose places without a cell are blocks that carry sums.
func (r *Rules) HasRuns() bool { return r.Variant == Kakuro }

// RunOf tells whether a clue is one of a kakuro's runs.
func (r *Rules) RunOf(c Clue) Run {
	if !r.HasRuns() || !r.isCage(c) || len(c.Cells) < 2 || c.Cells[0] < 0 || c.Cells[0] >= len(r.Cells) {
		return NoRun
	}
	for _, run := range []Run{Across, Down} {
		if slices.Equal(c.Cells, r.runFrom(r.Cells[c.Cells[0]], run)) {
			return run
		}
	}
	return NoRun
}

// runFrom returns the cells from a place up to the next block, or nil unless a block comes before it.
func (r *Rules) runFrom(p Pos, run Run) (cells []int) {
	step := [...]Pos{Across: {Col: 1}, Down: {Row: 1}}[run]
	if _, inside := r.CellAt(Pos{Row: p.Row - step.Row, Col: p.Col - step.Col}); inside {
		return nil
	}
	for cell, ok := r.CellAt(p); ok; cell, ok = r.CellAt(p) {
		cells, p = append(cells, cell), Pos{Row: p.Row + step.Row, Col: p.Col + step.Col}
	}
	return cells
}

func (r *Rules) addRuns(run Run) {
	for _, p := range r.Cells {
		if cells := r.runFrom(p, run); len(cells) > 1 {
			r.Clues = append(r.Clues, Clue{Kind: clue.Cage, Cells: cells, Values: []int{0}})
		}
	}
}
