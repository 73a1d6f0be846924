package constraint

// Walker applies one Automaton to candidates again and again, with no allocation.
type Walker struct {
	edges [][][]Edge   // by layer, then by the node that they leave
	alive [][]DigitSet // by the layer that a node comes before: every digit or none, so that it masks without a branch
	taken [][]Edge     // by layer, those that the candidates allow from a node that they reach
	used  []DigitSet
	cells []int
}

const living = ^DigitSet(0)

// Walker returns a walker for an Automaton.
func (c *Constraint) Walker() *Walker {
	w := &Walker{cells: c.Cells, alive: [][]DigitSet{{living}}, used: make([]DigitSet, len(c.Cells))}
	for i, layer := range c.unrolled() {
		byNode := make([][]Edge, len(w.alive[i]))
		for _, edge := range layer.Edges {
			byNode[edge.From] = append(byNode[edge.From], edge)
		}
		w.edges, w.alive = append(w.edges, byNode), append(w.alive, make([]DigitSet, layer.Targets))
		w.taken = append(w.taken, make([]Edge, len(layer.Edges)))
	}
	return w
}

// Edges returns the ways on from a node before the i-th cell.
func (w *Walker) Edges(i int, node int32) []Edge { return w.edges[i][node] }

// Used takes the candidates by cell, and returns, in the order of the constraint's cells, those that lie on a path
// through its diagram. They last until the next call. The work is the number of edges that it followed.
func (w *Walker) Used(candidates []DigitSet) (used []DigitSet, work int) {
	w.alive[0][0] = living
	for i, byNode := range w.edges {
		digits, taken, count := candidates[w.cells[i]], w.taken[i][:cap(w.taken[i])], 0
		for node, alive := range w.alive[i] {
			if alive == 0 {
				continue
			}
			work += len(byNode[node])
			for _, edge := range byNode[node] {
				if taken[count] = edge; edge.Digits&digits != 0 {
					count++
				}
			}
		}
		to := w.alive[i+1]
		clear(to)
		for _, edge := range taken[:count] {
			to[edge.To] = living
		}
		w.taken[i] = taken[:count]
	}
	for i := len(w.edges) - 1; i >= 0; i-- {
		from, to, used := w.alive[i], w.alive[i+1], DigitSet(0)
		clear(from)
		for _, edge := range w.taken[i] {
			from[edge.From] |= to[edge.To]
			used |= edge.Digits & to[edge.To]
		}
		w.used[i] = used & candidates[w.cells[i]]
	}
	return w.used, work
}
