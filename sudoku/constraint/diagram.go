package constraint

import "slices"

// Diagram is a layered decision diagram, with a layer of edges for each cell. The paths from node 0 before the first
// layer to node 0 after the last spell the accepted digits. Every edge is on such a path.
type Diagram []Layer

// Layer is the edges that read one cell's digit. The edges out of a node share no digit.
type Layer struct {
	Edges   []Edge // by From
	Targets int    // the number of nodes that they lead to
}

// Edge leads from a node before its layer to one after it, on any of its digits.
type Edge struct {
	From, To int32
	Digits   DigitSet
}

// Diagram returns what a Linear or an Automaton accepts of these candidates, which are in the order of its Cells.
// Its layers have no edges if that is nothing, and its nodes need not be numbered without gaps.
func (c *Constraint) Diagram(candidates []DigitSet) Diagram {
	if c.Form == Linear {
		return unroll(candidates, c.runningSum(candidates))
	}
	return c.unrolled().within(candidates)
}

// row is where each digit leads from a state: 1 plus the index of a node, or 0 for nowhere.
type row [MaxDigits]int32

// unroll runs an automaton forwards over every state that it reaches, and then backwards drops the states that lead
// nowhere and merges those that lead to the same places.
func unroll(candidates []DigitSet, step Step) Diagram {
	cells := len(candidates)
	rows, states := make([][]row, cells), []int{0}
	for i := range rows {
		rows[i] = make([]row, len(states))
		var reached []int
		numbers := map[int]int32{}
		for from, state := range states {
			for digit := range candidates[i].All() {
				next, ok := step(state, i, int(digit))
				if !ok {
					continue
				}
				if numbers[next] == 0 {
					reached = append(reached, next)
					numbers[next] = int32(len(reached))
				}
				rows[i][from][digit-1] = numbers[next]
			}
		}
		states = reached
	}
	diagram, nodeOf, targets := make(Diagram, cells), slices.Repeat([]int32{1}, len(states)), 1
	for i := cells - 1; i >= 0; i-- {
		diagram[i].Targets = targets
		nodeOf, targets = diagram[i].merge(rows[i], nodeOf)
	}
	return diagram
}

// merge gives the layer the edges of the rows' distinct states. Like targetOf, the result has for each state 1 plus
// the index of its node, or 0.
func (l *Layer) merge(rows []row, targetOf []int32) (nodeOf []int32, nodes int) {
	nodeOf = make([]int32, len(rows))
	known := map[row]int32{}
	for state, leads := range rows {
		for digit, to := range leads {
			if to != 0 {
				leads[digit] = targetOf[to-1]
			}
		}
		if leads != (row{}) && known[leads] == 0 {
			l.addNode(int32(len(known)), leads)
			known[leads] = int32(len(known) + 1)
		}
		nodeOf[state] = known[leads]
	}
	return nodeOf, len(known)
}

func (l *Layer) addNode(from int32, leads row) {
	first := len(l.Edges)
	for digit, to := range leads {
		if to == 0 {
			continue
		}
		if i := slices.IndexFunc(l.Edges[first:], func(e Edge) bool { return e.To == to-1 }); i >= 0 {
			l.Edges[first+i].Digits |= 1 << digit
		} else {
			l.Edges = append(l.Edges, Edge{from, to - 1, 1 << digit})
		}
	}
}

// within returns the part of the diagram whose paths keep to each layer's candidates.
func (d Diagram) within(candidates []DigitSet) Diagram {
	kept, reached := make(Diagram, len(d)), []bool{true}
	for i, layer := range d {
		allowed, next := candidates[i], make([]bool, layer.Targets)
		kept[i] = Layer{make([]Edge, 0, len(layer.Edges)), layer.Targets}
		for _, edge := range layer.Edges {
			if edge.Digits &= allowed; edge.Digits != 0 && reached[edge.From] {
				kept[i].Edges, next[edge.To] = append(kept[i].Edges, edge), true
			}
		}
		reached = next
	}
	for i := len(d) - 2; i >= 0; i-- {
		leads := make([]bool, d[i].Targets)
		for _, edge := range kept[i+1].Edges {
			leads[edge.From] = true
		}
		kept[i].Edges = slices.DeleteFunc(kept[i].Edges, func(edge Edge) bool { return !leads[edge.To] })
	}
	return kept
}
