package explore

import (
	"container/heap"
	"slices"
)

const (
	// maxClique is the longest clause whose variables are all joined. A longer one is a vertex of its own.
	maxClique = 64
	// maxDegree is where elimination ends: no search could try all values of so many neighbours.
	maxDegree = 160
	// orderingTicks is what elimination may take beyond the usual allowance: a good order repays much.
	orderingTicks = 8 << 20
)

// dissection eliminates the vertices of a formula's graph, each time one whose neighbours lack the fewest edges
// between them. Read backwards, that order cuts the formula apart at few variables (Korhonen and Järvisalo 2021).
type dissection struct {
	*explorer
	neighbours [][]int32 // of an eliminated vertex, those that it had then
	heights    []int32   // of the tree of eliminated vertices under each
	costs      []int32   // -1 once eliminated
	queue      vertexQueue
	marks      []int
	mark       int
}

// priorities returns for each variable v, at v, how much sooner than others the structure would have it decided.
func (x *explorer) priorities() []int32 {
	d := newDissection(x)
	order := d.eliminateAll(x.allowance() + orderingTicks)
	// Vertices that were not eliminated are at the top, and a vertex with its parent's neighbours is beside that.
	places, depths := make([]int, len(d.costs)), make([]int32, len(d.costs))
	for i := range places {
		places[i] = len(order)
	}
	for i, v := range order {
		places[v] = i
	}
	width, deepest := len(d.costs)-1-len(order), int32(1)
	for _, v := range slices.Backward(order) {
		if around := d.neighbours[v]; len(around) > 0 {
			parent := slices.MinFunc(around, func(a, b int32) int { return places[a] - places[b] })
			if depths[v] = depths[parent]; len(around) <= len(d.neighbours[parent]) || places[parent] == len(order) {
				depths[v]++
			}
			width, deepest = max(width, len(around)), max(deepest, depths[v])
		}
	}
	// Where the cuts are a large share of the formula, what a variable forces matters more than where it lies.
	step := int32(1) << min(10, max(0, 2*x.NumVars()/max(1, width)-4)) / 2
	for v, depth := range depths {
		depths[v] = (deepest - depth) * step
	}
	return depths
}

func newDissection(x *explorer) *dissection {
	d := &dissection{explorer: x, neighbours: make([][]int32, x.NumVars()+1)}
	limit := x.allowance()
	for _, clause := range x.Clauses() {
		if len(clause) > maxClique || x.run.Ticks > limit {
			hub := int32(len(d.neighbours))
			d.neighbours = append(d.neighbours, nil)
			for _, l := range clause {
				d.neighbours[hub], d.neighbours[l.Var()] = append(d.neighbours[hub], int32(l.Var())), append(d.neighbours[l.Var()], hub)
			}
			continue
		}
		x.run.Ticks += int64(len(clause) * len(clause) * 2)
		for _, a := range clause {
			for _, b := range clause {
				if a != b {
					d.neighbours[a.Var()] = append(d.neighbours[a.Var()], int32(b.Var()))
				}
			}
		}
	}
	n := len(d.neighbours)
	d.heights, d.costs, d.marks = make([]int32, n), make([]int32, n), make([]int, n)
	for v, around := range d.neighbours {
		d.mark++
		d.neighbours[v] = slices.DeleteFunc(around, func(u int32) bool {
			repeated := d.marks[u] == d.mark
			d.marks[u] = d.mark
			return repeated
		})
	}
	return d
}

func (d *dissection) eliminateAll(limit int64) (order []int32) {
	going := func() bool { return d.run.Ticks < limit && !d.run.Stopped() }
	for v := 1; v < len(d.costs) && going(); v++ {
		d.rate(int32(v))
	}
	for len(d.queue) > 0 && going() {
		next := d.queue[0]
		if heap.Pop(&d.queue); next.cost == d.costs[next.vertex] && len(d.neighbours[next.vertex]) <= maxDegree {
			d.eliminate(next.vertex)
			order = append(order, next.vertex)
		}
	}
	return order
}

func (d *dissection) markNeighbours(v int32) {
	d.mark++
	for _, u := range d.neighbours[v] {
		d.marks[u] = d.mark
	}
	d.run.Ticks += int64(1 + len(d.neighbours[v])/4)
}

// rate queues a vertex by the edges that eliminating it would add. Its height counts too, so that a chain is halved
// again and again rather than eaten from one end.
func (d *dissection) rate(v int32) {
	around := d.neighbours[v]
	if len(around) > maxDegree {
		return
	}
	missing := len(around) * (len(around) - 1)
	d.markNeighbours(v)
	for _, u := range around {
		d.run.Ticks += int64(1 + len(d.neighbours[u])/8)
		for _, w := range d.neighbours[u] {
			if d.marks[w] == d.mark {
				missing--
			}
		}
	}
	d.costs[v] = int32(2*missing) + d.heights[v]
	heap.Push(&d.queue, ratedVertex{d.costs[v], v})
}

func (d *dissection) eliminate(v int32) {
	d.costs[v] = -1
	for _, u := range d.neighbours[v] {
		d.markNeighbours(u)
		around := slices.DeleteFunc(d.neighbours[u], func(w int32) bool { return w == v })
		for _, w := range d.neighbours[v] {
			if w != u && d.marks[w] != d.mark {
				around = append(around, w)
			}
		}
		d.neighbours[u], d.heights[u] = around, max(d.heights[u], d.heights[v]+1)
	}
	for _, u := range d.neighbours[v] {
		d.rate(u)
	}
}

type ratedVertex struct{ cost, vertex int32 }

// vertexQueue is a heap with the cheapest vertex first.
type vertexQueue []ratedVertex

func (q *vertexQueue) Len() int           { return len(*q) }
func (q *vertexQueue) Less(i, j int) bool { return (*q)[i].cost < (*q)[j].cost }
func (q *vertexQueue) Swap(i, j int)      { (*q)[i], (*q)[j] = (*q)[j], (*q)[i] }
func (q *vertexQueue) Push(v any)         { *q = append(*q, v.(ratedVertex)) }
func (q *vertexQueue) Pop() any           { *q = (*q)[:len(*q)-1]; return nil }
