package generate

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// kakuroSizes gives each level its board's side, without the row and column of sums, and its longest run.
var kakuroSizes = map[technique.Level]struct{ side, maxRun int }{
	technique.Easy:   {6, 4},
	technique.Medium: {7, 5},
	technique.Hard:   {8, 5},
	technique.Expert: {8, 5},
	technique.Evil:   {9, 6},
	"":               {8, 5},
}

const (
	kakuroSweeps = 4 // passes over the board that move its sums towards those with few combinations
	kakuroMends  = 300
	kakuroWalk   = 400
)

// kakuroLayout fills a random board, mends it until it has one solution, and then hardens it to the level.
func kakuroLayout(d *draft) (*sudoku.Rules, sudoku.Grid, bool) {
	size := kakuroSizes[d.level]
	board := kakuroBoard(d, size.side, size.maxRun)
	if board == nil {
		return nil, nil, false
	}
	k := &kakuroFill{d, board, board.NewGrid()}
	for range kakuroSweeps {
		for _, cell := range d.rng.Perm(len(k.digits)) {
			k.redraw(cell, k.freeDigits(cell))
		}
	}
	ok := k.digits.Filled() == len(k.digits) && k.mend() && (d.level == "" || k.harden())
	return k.board, k.digits, ok
}

// mend changes a digit in which a second solution differs, until there is none.
func (k *kakuroFill) mend() bool {
	for range kakuroMends {
		other, decided := k.secondSolution()
		if other == nil || k.stopped() {
			return other == nil && decided
		}
		cell := pick(k.draft, differences(k.digits, other))
		k.redraw(cell, k.freeDigits(cell)&^sudoku.Only(k.digits[cell]))
	}
	return false
}

// harden changes digits without favour, which makes the sums less telling, as long as the puzzle stays unique and
// within the level. Few random kakuros lie between plain and evil, but a walk along that edge meets them.
func (k *kakuroFill) harden() bool {
	level, ok := k.grade(k.board, k.board.NewGrid(), k.level)
	for step := 0; ok && level != k.level && step < kakuroWalk && !k.stopped(); step++ {
		cell := k.rng.IntN(len(k.digits))
		board, digit := k.board, k.digits[cell]
		k.digits[cell] = pick(k.draft, slices.Collect(k.freeDigits(cell).All()))
		if other, decided := k.secondSolution(); other == nil && decided {
			if next, within := k.grade(k.board, k.board.NewGrid(), k.level); within {
				level = next
				continue
			}
		}
		k.board, k.digits[cell] = board, digit
	}
	return ok && level == k.level
}

// secondSolution brings the board's sums up to date with the digits, and looks for other digits with those sums.
func (k *kakuroFill) secondSolution() (other sudoku.Grid, decided bool) {
	sums := make([]int, len(k.board.Clues))
	for i, run := range k.board.Clues {
		_, sums[i] = k.filledPart(run)
	}
	board, err := k.board.WithSums(sums)
	if err != nil {
		return nil, false
	}
	k.board = board
	return k.rival(board, board.NewGrid(), k.digits)
}

// kakuroFill is a board with digits that do not repeat in any run.
type kakuroFill struct {
	*draft
	board  *sudoku.Rules
	digits sudoku.Grid
}

func (k *kakuroFill) freeDigits(cell int) sudoku.DigitSet {
	free := k.board.AllDigits()
	for _, peer := range k.board.Peers(cell) {
		free &^= sudoku.Only(k.digits[peer])
	}
	return free
}

// redraw gives a cell one of the free digits, if there is any. Those that leave its runs' sums few combinations
// are far likelier, since such sums are what pins a kakuro down.
func (k *kakuroFill) redraw(cell int, free sudoku.DigitSet) {
	chosen, total := k.digits[cell], 0
	for digit := range free.All() {
		k.digits[cell] = digit
		ways := 1
		for _, run := range k.board.CagesOf(cell) {
			ways *= len(k.board.Combinations(k.filledPart(k.board.Clues[run])))
		}
		weight := 1 << 20 / (ways * ways)
		if total += weight; k.rng.IntN(total) < weight {
			chosen = digit
		}
	}
	k.digits[cell] = chosen
}

// filledPart counts the cells of a run that have a digit so far, with their sum.
func (k *kakuroFill) filledPart(run sudoku.Clue) (cells, sum int) {
	for _, cell := range run.Cells {
		if digit := k.digits[cell]; digit != 0 {
			cells, sum = cells+1, sum+int(digit)
		}
	}
	return cells, sum
}
