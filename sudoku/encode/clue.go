package encode

import (
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku/constraint"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// addClue writes any clue from its constraints. Unit propagation on the clauses of one removes every digit that it
// rules out, and each helper variable is fixed by the digits.
func (e *encoder) addClue(index int) {
	for _, c := range e.rules.Constraints[index] {
		origin := Origin{Kind: ClueAllowsDigit, Index: index, Cell: -1, Other: -1}
		switch c.Form {
		case constraint.Distinct:
			e.addNoRepeats(ClueNoRepeat, index, c.Cells, len(e.rules.Regions))
		case constraint.Unary:
			origin.Cell = c.Cells[0]
			for origin.Digit = range (e.possible(origin.Cell) &^ c.Allowed).All() {
				e.addSupport(origin, 0)
			}
		case constraint.Binary:
			for side, supports := range c.Supports {
				origin.Cell, origin.Other = c.Cells[side], c.Cells[1-side]
				e.addSupports(origin, supports[:])
			}
		case constraint.Linear, constraint.Automaton:
			e.addDiagram(index, &c)
		}
	}
}

// possible returns the digits that the clauses leave to a cell, a settled one too.
func (e *encoder) possible(cell int) rules.DigitSet {
	return e.open[cell] | rules.Only(e.settled[cell])
}

// addSupports has each digit of one cell ask for one that goes with it in the other.
func (e *encoder) addSupports(origin Origin, supports []constraint.DigitSet) {
	others := e.possible(origin.Other)
	for origin.Digit = range e.possible(origin.Cell).All() {
		if allowed := supports[origin.Digit-1]; others&^allowed != 0 {
			e.addSupport(origin, others&allowed)
		}
	}
}

// addDiagram has a variable for each node and each edge of a decision diagram that is true on the path which the digits
// spell: the Tseitin encoding of Abío, Gange, Mayer-Eichberger and Stuckey, "On CNF Encodings of Decision Diagrams" (2016).
func (e *encoder) addDiagram(index int, c *constraint.Constraint) {
	candidates := make([]constraint.DigitSet, len(c.Cells))
	for i, cell := range c.Cells {
		if candidates[i] = e.possible(cell); candidates[i] == 0 {
			return // the cell's own clause is empty
		}
	}
	sources := []cnf.Lit{always}
	for i, layer := range c.Diagram(candidates) {
		step := Origin{Kind: ClueStep, Index: index, Cell: c.Cells[i], Other: -1}
		if len(layer.Edges) == 0 {
			e.add(step)
			return
		}
		edges := e.addEdges(step, layer, sources)
		e.addDigitsOf(step, layer, edges)
		sources = e.addTargets(step, layer, edges)
	}
}

// always stands for the literal of a node or an edge that every path passes.
const always cnf.Lit = 0

func (e *encoder) unless(lit cnf.Lit) {
	if lit != always {
		e.clause = append(e.clause, -lit)
	}
}

func (e *encoder) or(lits ...cnf.Lit) {
	e.clause, e.satisfied = append(e.clause, lits...), e.satisfied || slices.Contains(lits, always)
}

func (e *encoder) newClueVar(step Origin) cnf.Lit {
	return e.newVar(Meaning{Kind: ClueVar, Cell: step.Cell, Clue: step.Index})
}

// addEdges returns each edge's literal. An edge needs its node and one of its digits, and a node one of its edges.
func (e *encoder) addEdges(step Origin, layer constraint.Layer, sources []cnf.Lit) []cnf.Lit {
	lits := make([]cnf.Lit, len(layer.Edges))
	for first, end := 0, 0; first < len(lits); first = end {
		from := layer.Edges[first].From
		for end < len(lits) && layer.Edges[end].From == from {
			end++
		}
		node := sources[from]
		for i := first; i < end; i++ {
			if lits[i] = node; end-first > 1 {
				lits[i] = e.newClueVar(step)
				e.unless(lits[i])
				e.or(node)
				e.finish(step)
			}
			if digits := layer.Edges[i].Digits; digits != e.possible(step.Cell) {
				e.unless(lits[i])
				for digit := range digits.All() {
					e.is(step.Cell, digit)
				}
				e.finish(step)
			}
		}
		if end-first > 1 {
			e.unless(node)
			e.or(lits[first:end]...)
			e.finish(step)
		}
	}
	return lits
}

// addDigitsOf has each digit of the layer's cell ask for an edge that reads it.
func (e *encoder) addDigitsOf(step Origin, layer constraint.Layer, edges []cnf.Lit) {
	step.Kind = ClueAllowsDigit
	for step.Digit = range e.possible(step.Cell).All() {
		e.isNot(step.Cell, step.Digit)
		for i, edge := range layer.Edges {
			if edge.Digits.Has(step.Digit) {
				e.or(edges[i])
			}
		}
		e.finish(step)
	}
}

// addTargets returns the literal of each node after a layer, which is true just when an edge into it is.
func (e *encoder) addTargets(step Origin, layer constraint.Layer, edges []cnf.Lit) []cnf.Lit {
	into, nodes := make([][]cnf.Lit, layer.Targets), make([]cnf.Lit, layer.Targets)
	for i, edge := range layer.Edges {
		into[edge.To] = append(into[edge.To], edges[i])
	}
	for to, lits := range into {
		switch len(lits) {
		case 0, len(edges):
		case 1:
			nodes[to] = lits[0]
		default:
			nodes[to] = e.newClueVar(step)
			for _, lit := range lits {
				e.add(step, -lit, nodes[to])
			}
			e.add(step, append(lits, -nodes[to])...)
		}
	}
	return nodes
}
