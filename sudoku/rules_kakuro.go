package sudoku

import "fmt"

// Kakuro has no regions. Its cells lie between blocks, and each run of two or more is a cage.
const Kakuro Variant = "kakuro"

// maxKakuroSide is above the largest printed boards, and keeps a hostile link small.
const maxKakuroSide = 64

func init() {
	register(&variantSpec{name: Kakuro, rank: 6})
}

// NewKakuro returns a kakuro board whose cells are the places for which isCell holds. The top row and left column
// carry sums, so they can hold no cell. The cages are the runs across, then those down, each in the reading order
// of their first cells, and have no sums until [Rules.WithSums] gives them.
func NewKakuro(rows, cols int, isCell func(Pos) bool) (*Rules, error) {
	if min(rows, cols) < 2 || max(rows, cols) > maxKakuroSide {
		return nil, fmt.Errorf("a kakuro's sides are 2 to %d long, not %dx%d", maxKakuroSide, rows, cols)
	}
	r := newBoard(9, rows, cols, isCell)
	r.Variant, r.slots = Kakuro, r.cellAt
	if len(r.Cells) == 0 {
		return nil, fmt.Errorf("the board has only blocks")
	}
	for _, p := range r.Cells {
		if p.Row == 0 || p.Col == 0 {
			return nil, fmt.Errorf("%s must be a block: the top row and left column carry the sums", p)
		}
	}
	r.addRuns(Across, Pos{0, 1})
	r.addRuns(Down, Pos{1, 0})
	for _, run := range r.Cages {
		if len(run.Cells) > r.Digits {
			return nil, fmt.Errorf("%s has %d cells, more than there are digits", r.CageName(run), len(run.Cells))
		}
	}
	return r.indexed(), nil
}

func (r *Rules) addRuns(kind CageKind, step Pos) {
	for _, p := range r.Cells {
		if _, inside := r.CellAt(Pos{p.Row - step.Row, p.Col - step.Col}); inside {
			continue
		}
		var cells []int
		for cell, ok := r.CellAt(p); ok; cell, ok = r.CellAt(p) {
			cells = append(cells, cell)
			p = Pos{p.Row + step.Row, p.Col + step.Col}
		}
		if len(cells) > 1 {
			r.Cages = append(r.Cages, Cage{Kind: kind, Cells: cells})
		}
	}
}
