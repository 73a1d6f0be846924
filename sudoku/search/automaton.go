package search

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
)

// automaton keeps the digits that lie on a path through a decision diagram.
type automaton struct {
	cells []int
	edges [][][]constraint.Edge // by layer, then by the node that they leave
	alive [][]bool              // by the layer that a node comes before
	used  []set
}

func newAutomaton(c *constraint.Constraint, digits int) *automaton {
	a := &automaton{cells: c.Cells, alive: [][]bool{{true}}, used: make([]set, len(c.Cells))}
	for i, layer := range c.Diagram(slices.Repeat([]set{constraint.UpTo(digits)}, len(c.Cells))) {
		byNode := make([][]constraint.Edge, len(a.alive[i]))
		for _, edge := range layer.Edges {
			byNode[edge.From] = append(byNode[edge.From], edge)
		}
		a.edges, a.alive = append(a.edges, byNode), append(a.alive, make([]bool, layer.Targets))
	}
	return a
}

func (a *automaton) run(s *Search, here []set) (ok, settled bool) {
	a.alive[0][0] = true
	for i, byNode := range a.edges {
		to, digits := a.alive[i+1], here[a.cells[i]]
		clear(to)
		for node, alive := range a.alive[i] {
			if !alive {
				continue
			}
			s.Work += len(byNode[node])
			for _, edge := range byNode[node] {
				if edge.Digits&digits != 0 {
					to[edge.To] = true
				}
			}
		}
	}
	for i := len(a.edges) - 1; i >= 0; i-- {
		from, to, digits := a.alive[i], a.alive[i+1], here[a.cells[i]]
		a.used[i] = 0
		for node, alive := range from {
			if !alive {
				continue
			}
			var leads set
			for _, edge := range a.edges[i][node] {
				if to[edge.To] {
					leads |= edge.Digits & digits
				}
			}
			from[node], a.used[i] = leads != 0, a.used[i]|leads
		}
	}
	for i, cell := range a.cells {
		if !s.narrow(here, cell, a.used[i]) {
			s.blame(a.cells)
			return false, false
		}
	}
	return true, false // a cell that is read twice may have more to lose
}
