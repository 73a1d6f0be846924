// Package cagesum works out which candidates of a cage can take part in its sum.
package cagesum

import "github.com/satdoku/satdoku/sudoku"

// Fitter holds the scratch memory for [Fitter.Fit].
type Fitter struct {
	visited []uint32 // by set of digits used so far: the call that last reached it, doubled, plus 1 if it fits
	call    uint32
	size    int
	cells   [16]sudoku.DigitSet
	fitting [16]sudoku.DigitSet
	needed  sudoku.DigitSet
	low     [17]int // bounds on the sum of the cells from each index on
	high    [17]int
}

// New returns a fitter for cages over the digits 1 to digits.
func New(digits int) *Fitter { return &Fitter{visited: make([]uint32, 1<<digits)} }

// Fit narrows each cell to the digits that it holds in some filling of the cells with different digits that add up
// to sum. It returns the digits that every filling uses. If there is no filling, it leaves the cells as they are.
func (f *Fitter) Fit(cells []sudoku.DigitSet, sum int) (needed sudoku.DigitSet, ok bool) {
	if f.call += 2; f.call == 0 {
		clear(f.visited)
		f.call = 2
	}
	f.size, f.fitting, f.needed = copy(f.cells[:], cells), [16]sudoku.DigitSet{}, ^sudoku.DigitSet(0)
	f.low[len(cells)], f.high[len(cells)] = 0, 0
	for i := len(cells) - 1; i >= 0; i-- {
		f.low[i] = f.low[i+1] + int(cells[i].Min())
		f.high[i] = f.high[i+1] + int(cells[i].Max())
	}
	if sum < f.low[0] || sum > f.high[0] || !f.completes(0, 0, sum) {
		return 0, false
	}
	copy(cells, f.fitting[:])
	return f.needed, true
}

// completes reports whether the cells from i on can add up to rest without the used digits.
// The used digits determine both i and rest, so they alone key the memo.
func (f *Fitter) completes(i int, used sudoku.DigitSet, rest int) bool {
	if i == f.size {
		f.needed &= used
		return true
	}
	if seen := f.visited[used]; seen&^1 == f.call {
		return seen&1 == 1
	}
	f.visited[used] = f.call
	for free := f.cells[i] &^ used; free != 0; free &= free - 1 {
		digit, after := free&-free, rest-int(free.Min())
		if after < f.low[i+1] {
			break
		}
		if after <= f.high[i+1] && f.completes(i+1, used|digit, after) {
			f.fitting[i] |= digit
			f.visited[used] |= 1
		}
	}
	return f.visited[used]&1 == 1
}
