package gauss

import (
	"math/bits"
	"slices"
)

// row is an XOR with a bit for each variable. Bit 0 is set if it is odd.
type row []uint64

func rowOf(x xor, vars int) row {
	r := make(row, vars/64+1)
	for _, v := range x.vars {
		toggle(r, v)
	}
	if x.odd {
		toggle(r, 0)
	}
	return r
}

func (r row) has(v int) bool { return r[v/64]>>(v%64)&1 != 0 }

func (r row) size() int {
	n := -int(r[0] & 1)
	for _, word := range r {
		n += bits.OnesCount64(word)
	}
	return n
}

func (r row) xor() xor {
	x := xor{odd: r.has(0)}
	for w, word := range r {
		for ; word != 0; word &= word - 1 {
			if v := 64*w + bits.TrailingZeros64(word); v != 0 {
				x.vars = append(x.vars, v)
			}
		}
	}
	return x
}

func totalSize(rows []row) (n int) {
	for _, r := range rows {
		n += r.size()
	}
	return n
}

func cloned(rows []row) []row {
	copies := make([]row, len(rows))
	for i, r := range rows {
		copies[i] = slices.Clone(r)
	}
	return copies
}
