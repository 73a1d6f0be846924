package engine

// Heap gives out numbers lowest first.
type Heap []uint32

// Push adds a number.
func (h *Heap) Push(n uint32) {
	heap := append(*h, n)
	for i := len(heap) - 1; i > 0 && heap[(i-1)/2] > n; i = (i - 1) / 2 {
		heap[i], heap[(i-1)/2] = heap[(i-1)/2], n
	}
	*h = heap
}

// Pop takes out the lowest number. There must be one.
func (h *Heap) Pop() uint32 {
	lowest, last := (*h)[0], len(*h)-1
	(*h)[0] = (*h)[last]
	heap := (*h)[:last]
	for i, child := 0, 1; child < last; i, child = child, 2*child+1 {
		if child+1 < last && heap[child+1] < heap[child] {
			child++
		}
		if heap[i] <= heap[child] {
			break
		}
		heap[i], heap[child] = heap[child], heap[i]
	}
	*h = heap
	return lowest
}
