package cdcl

import (
	"slices"

	"github.com/satdoku/satdoku/solver/internal/engine"
)

const (
	scoreDecay = 0.95
	maxScore   = 1e150
	notInHeap  = ^uint32(0)
)

// scores is VSIDS in MiniSat's form: a bump is worth more with every conflict, and a heap keeps the best on top.
type scores struct {
	score     []float64
	heap      []variable
	index     []uint32 // in heap
	increment float64
}

func (h *scores) emptied() scores {
	return scores{score: h.score[:0], heap: h.heap[:0], index: h.index[:0], increment: 1}
}

func (h *scores) clone() scores {
	return scores{slices.Clone(h.score), slices.Clone(h.heap), slices.Clone(h.index), h.increment}
}

func (h *scores) extend(n int) {
	old := len(h.score)
	h.score, h.index, h.heap = extended(h.score, n), extended(h.index, n), slices.Grow(h.heap, n-old)
	for v := old; v < n; v++ {
		h.index[v] = uint32(len(h.heap))
		h.heap = append(h.heap, variable(v))
	}
}

func (h *scores) bump(vars []variable) {
	for _, v := range vars {
		h.raise(v, h.increment)
	}
	if h.increment /= scoreDecay; h.increment > maxScore {
		for v := range h.score {
			h.score[v] /= maxScore
		}
		h.increment /= maxScore
	}
}

func (h *scores) raise(v variable, by float64) {
	h.score[v] += by
	if h.index[v] != notInHeap {
		h.siftUp(v)
	}
}

// restore puts the variables of literals that have been unassigned back in the heap.
func (h *scores) restore(lits []lit) {
	for _, l := range lits {
		if h.index[l.Var()] == notInHeap {
			h.insert(l.Var())
		}
	}
}

func (h *scores) insert(v variable) {
	if h.index[v] == notInHeap {
		h.index[v] = uint32(len(h.heap))
		h.heap = append(h.heap, v)
		h.siftUp(v)
	}
}

func (h *scores) siftUp(v variable) {
	heap, index, score := engine.ViewOf(h.heap), engine.ViewOf(h.index), engine.ViewOf(h.score)
	i, own := uint(*index.At(uint(v))), *score.At(uint(v))
	for i > 0 {
		parent := *heap.At((i - 1) / 2)
		if *score.At(uint(parent)) >= own {
			break
		}
		*heap.At(i), *index.At(uint(parent)) = parent, uint32(i)
		i = (i - 1) / 2
	}
	*heap.At(i), *index.At(uint(v)) = v, uint32(i)
}

// pop removes the top variable. Of equal scores the lower variable rises, so a search starts in the file's order.
func (h *scores) pop() {
	n := uint(len(h.heap) - 1)
	v := h.heap[n]
	h.index[h.heap[0]] = notInHeap
	h.heap = h.heap[:n]
	if n == 0 {
		return
	}
	heap, index, score := engine.ViewOf(h.heap), engine.ViewOf(h.index), engine.ViewOf(h.score)
	i, own := uint(0), *score.At(uint(v))
	for at := uint(1); at < n; at = 2*i + 1 {
		child := *heap.At(at)
		best := *score.At(uint(child))
		if at+1 < n {
			right := *heap.At(at + 1)
			if other := *score.At(uint(right)); other > best || other == best && right < child {
				at, child, best = at+1, right, other
			}
		}
		if best < own || best == own && v < child {
			break
		}
		*heap.At(i), *index.At(uint(child)) = child, uint32(i)
		i = at
	}
	*heap.At(i), *index.At(uint(v)) = v, uint32(i)
}
