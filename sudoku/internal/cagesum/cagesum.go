// Package cagesum works out which candidates of a cage can take part in its sum.
package cagesum

import "github.com/satdoku/satdoku/sudoku/constraint"

// Fitter holds the scratch memory for [Fitter.Fit].
type Fitter[S ~uint16] struct {
	visited []uint32 // by set of digits used so far: the call that last reached it, doubled, plus 1 if it fits
	call    uint32
	size    int
	cells   [16]S
	fitting [16]S
	needed  S
	low     [17]int // bounds on the sum of the cells from each index on
	high    [17]int
}

// New returns a fitter for cages over the digits 1 to digits.
func New[S ~uint16](digits int) *Fitter[S] { return &Fitter[S]{visited: make([]uint32, 1<<digits)} }

// Fit narrows each cell to the digits that it holds in some filling of the cells with different digits that add up
// to sum. It returns the digits that every filling uses. If there is no filling, it leaves the cells as they are.
func (f *Fitter[S]) Fit(cells []S, sum int) (needed S, ok bool) {
	if f.call += 2; f.call == 0 {
		clear(f.visited)
		f.call = 2
	}
	f.size, f.fitting, f.needed = copy(f.cells[:], cells), [16]S{}, ^S(0)
	f.low[len(cells)], f.high[len(cells)] = 0, 0
	for i := len(cells) - 1; i >= 0; i-- {
		f.low[i] = f.low[i+1] + constraint.Set(cells[i]).Min()
		f.high[i] = f.high[i+1] + constraint.Set(cells[i]).Max()
	}
	if sum < f.low[0] || sum > f.high[0] || !f.completes(0, 0, sum) {
		return 0, false
	}
	copy(cells, f.fitting[:])
	return f.needed, true
}

// completes reports whether the cells from i on can add up to rest without the used digits.
// The used digits determine both i and rest, so they alone key the memo.
func (f *Fitter[S]) completes(i int, used S, rest int) bool {
	if i == f.size {
		f.needed &= used
		return true
	}
	if seen := f.visited[used]; seen&^1 == f.call {
		return seen&1 == 1
	}
	f.visited[used] = f.call
	for free := f.cells[i] &^ used; free != 0; free &= free - 1 {
		digit, after := free&-free, rest-constraint.Set(free).Min()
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
