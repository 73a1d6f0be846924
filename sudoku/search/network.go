package search

import (
	"math/bits"
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
	"github.com/satdoku/satdoku/sudoku/sums"
)

// A propagator removes the candidates that one constraint rules out. It reports whether that can still hold, and
// whether running it again would be in vain.
type propagator interface {
	run(s *Search, here []set) (ok, settled bool)
}

// network is the propagators of a puzzle's constraints, the cheap ones first, and which of them are due to run.
type network struct {
	thorough    bool
	allowed     []set // by cell, before any search
	propagators []propagator
	watching    []uint64 // for each cell in turn, a bit for each propagator that reads it
	awake       []uint64
	narrowings  int
	fitter      sums.Fitter
}

func newNetwork(problem problem, thorough bool) network {
	n := network{thorough: thorough, allowed: slices.Repeat([]set{constraint.UpTo(problem.Digits)}, len(problem.Peers))}
	var pairs, others []*constraint.Constraint
	for _, rule := range problem.ByClue {
		for i := range rule {
			switch c := &rule[i]; c.Form {
			case constraint.Distinct: // Peers has it
			case constraint.Unary:
				n.allowed[c.Cells[0]] &= c.Allowed
			case constraint.Binary:
				pairs = append(pairs, c)
			case constraint.Linear, constraint.Automaton:
				others = append(others, c)
			}
		}
	}
	all := slices.Concat(pairs, others)
	n.awake = make([]uint64, (len(all)+len(problem.Balances)+63)/64)
	n.watching = make([]uint64, len(problem.Peers)*len(n.awake))
	tables := map[[2][constraint.MaxDigits]set]*[2]supportTable{}
	for _, b := range problem.Balances {
		n.allowed[b.gauge] = ^set(0)
		n.add(b, b.cells)
	}
	for _, c := range all {
		switch c.Form {
		case constraint.Binary:
			n.add(newPair(c, tables), c.Cells)
		case constraint.Linear:
			n.add(newSum(c, problem.Peers), c.Cells)
		default:
			n.add(&automaton{c.Cells, c.Walker()}, c.Cells)
		}
	}
	return n
}

func (n *network) add(p propagator, reads []int) {
	i := len(n.propagators)
	for _, cell := range reads {
		n.watchers(cell)[i/64] |= 1 << (i % 64)
	}
	n.propagators = append(n.propagators, p)
}

func (n *network) watchers(cell int) []uint64 { return n.watching[cell*len(n.awake):][:len(n.awake)] }

// degree counts the propagators that read a cell.
func (n *network) degree(cell int) (count int) {
	for _, word := range n.watchers(cell) {
		count += bits.OnesCount64(word)
	}
	return count
}

func (n *network) wake(cell int) {
	for word, watchers := range n.watchers(cell) {
		n.awake[word] |= watchers
	}
}

func (n *network) wakeAll() {
	for i := range n.propagators {
		n.awake[i/64] |= 1 << (i % 64)
	}
}

func sees(peers [][]int, a, b int) bool {
	_, found := slices.BinarySearch(peers[a], b)
	return found
}
