package constraint

// Walker applies one Automaton to candidates again and again, with no allocation.
type Walker struct {
	edges [][][]Edge // by layer, then by the node that they leave
	alive [][]bool   // by the layer that a node comes before
	used  []DigitSet
	cells []int
}

// Walker returns a walker for an Automaton.
func (c *Constraint) Walker() *Walker {
	w := &Walker{cells: c.Cells, alive: [][]bool{{true}}, used: make([]DigitSet, len(c.Cells))}
	for i, layer := range c.unrolled() {
		byNode := make([][]Edge, len(w.alive[i]))
		for _, edge := range layer.Edges {
			byNode[edge.From] = append(byNode[edge.From], edge)
		}
		w.edges, w.alive = append(w.edges, byNode), append(w.alive, make([]bool, layer.Targets))
	}
	return w
}

// Edges returns the ways on from a node before the i-th cell.
func (w *Walker) Edges(i int, node int32) []Edge { return w.edges[i][node] }

// Used takes the candidates by cell, and returns, in the order of the constraint's cells, those that lie on a path
// through its diagram. They last until the next call. The work is the number of edges that it followed.
func (w *Walker) Used(candidates []DigitSet) (used []DigitSet, work int) {
	w.alive[0][0] = true
	for i, byNode := range w.edges {
		to, digits := w.alive[i+1], candidates[w.cells[i]]
		clear(to)
		for node, alive := range w.alive[i] {
			if !alive {
				continue
			}
			work += len(byNode[node])
			for _, edge := range byNode[node] {
				if edge.Digits&digits != 0 {
					to[edge.To] = true
				}
			}
		}
	}
	for i := len(w.edges) - 1; i >= 0; i-- {
		from, to, digits := w.alive[i], w.alive[i+1], candidates[w.cells[i]]
		w.used[i] = 0
		for node, alive := range from {
			if !alive {
				continue
			}
			var leads DigitSet
			for _, edge := range w.edges[i][node] {
				if to[edge.To] {
					leads |= edge.Digits & digits
				}
			}
			from[node], w.used[i] = leads != 0, w.used[i]|leads
		}
	}
	return w.used, work
}
