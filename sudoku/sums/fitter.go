// Package sums derives the sums that regions and clues give together (the rule of 45), and fits digits to sums.
package sums

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
)

type set = constraint.DigitSet

// Fitter works out which candidates of a cage can take part in its sum. The zero value is ready to use.
type Fitter struct {
	found   []set    // the combinations so far, while they are wanted
	visited []uint32 // by set of digits used so far: the call that last reached it, doubled, plus 1 if it fits
	call    uint32
	size    int
	cells   [16]set
	fitting [16]set
	needed  set
	low     [17]int // bounds on the sum of the cells from each index on
	high    [17]int
}

// Fit narrows each cell to the digits that it holds in some filling of the cells with different digits that add up
// to sum. It returns the digits that every filling uses. If there is no filling, it leaves the cells as they are.
func (f *Fitter) Fit(cells []set, sum int) (needed set, ok bool) {
	if f.call += 2; f.call == 0 {
		clear(f.visited)
		f.call = 2
	}
	f.size, f.fitting, f.needed = copy(f.cells[:], cells), [16]set{}, ^set(0)
	f.low[len(cells)], f.high[len(cells)] = 0, 0
	var offered set
	for i := len(cells) - 1; i >= 0; i-- {
		offered |= cells[i]
		f.low[i] = f.low[i+1] + int(cells[i].Min())
		f.high[i] = f.high[i+1] + int(cells[i].Max())
	}
	if int(offered) >= len(f.visited) {
		f.visited = make([]uint32, 1<<offered.Max())
	}
	if sum < f.low[0] || sum > f.high[0] || !f.completes(0, 0, sum) {
		return 0, false
	}
	copy(cells, f.fitting[:])
	return f.needed, true
}

// Combinations returns, in order, the sets of digits that some filling of the cells uses.
func (f *Fitter) Combinations(cells []set, sum int) []set {
	f.found = []set{}
	defer func() { f.found = nil }()
	f.Fit(slices.Clone(cells), sum)
	slices.Sort(f.found)
	return slices.Compact(f.found)
}

// completes reports whether the cells from i on can add up to rest without the used digits.
// The used digits determine both i and rest, so they alone key the memo.
func (f *Fitter) completes(i int, used set, rest int) bool {
	if i == f.size {
		if f.needed &= used; f.found != nil {
			f.found = append(f.found, used)
		}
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
