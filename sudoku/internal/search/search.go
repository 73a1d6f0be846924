// Package search is a backtracking solver over candidate bitmasks. The generator asks thousands of small questions
// a puzzle, and this answers each in less time than it takes to write the question as a formula.
package search

import (
	"math/rand/v2"
	"slices"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/internal/cagesum"
)

// Outcome is how a search ended.
type Outcome uint8

// A search finds a solution, shows that there is none, or runs out of nodes.
const (
	Found Outcome = iota
	Exhausted
	GaveUp
)

// Search solves puzzles under one set of rules.
type Search struct {
	Nodes int // visited by all searches so far

	rules    *sudoku.Rules
	fitter   *cagesum.Fitter
	states   []state // by depth
	pending  []int   // cells down to one digit that their peers still have
	failures []int   // by cell; branching where the search has failed before is dom/wdeg (Boussemart et al., 2004)
	limit    int
	rng      *rand.Rand  // nil: try digits in order
	known    sudoku.Grid // a solution that does not count, and whose digits are tried first
	solution sudoku.Grid
}

// state is the candidates at one depth of the search.
type state struct {
	cells []sudoku.DigitSet
	cages []int // each cage's masks added up when it was last fitted; masks only shrink, so equal means unchanged
}

// New returns a search for these rules.
func New(rules *sudoku.Rules) *Search {
	s := &Search{rules: rules, failures: make([]int, len(rules.Cells))}
	if len(rules.Cages) > 0 {
		s.fitter = cagesum.New(rules.Digits)
	}
	return s
}

// Fill looks for a random full grid within the given number of nodes.
func (s *Search) Fill(rng *rand.Rand, nodes int) (sudoku.Grid, Outcome) {
	s.start(s.rules.NewGrid(), nodes)
	s.rng = rng
	return s.finish(s.descend(0))
}

// Other looks for a solution of the givens other than the known one.
func (s *Search) Other(givens, known sudoku.Grid, nodes int) (sudoku.Grid, Outcome) {
	s.start(givens, nodes)
	s.known = known
	return s.finish(s.descend(0))
}

// OtherAt looks for a solution of the givens that differs from the known one in one of the cells.
func (s *Search) OtherAt(givens, known sudoku.Grid, cells []int, nodes int) (sudoku.Grid, Outcome) {
	root := s.start(givens, nodes)
	for _, cell := range cells {
		if !s.propagate(root) {
			break
		}
		digit := sudoku.Only(known[cell])
		if root.cells[cell] == digit {
			continue
		}
		if outcome := s.branch(0, cell, ^digit); outcome != Exhausted {
			return s.finish(outcome)
		}
		if !s.narrow(root, cell, digit) {
			break
		}
	}
	return nil, Exhausted
}

func (s *Search) start(givens sudoku.Grid, nodes int) state {
	s.limit, s.rng, s.known, s.pending = s.Nodes+nodes, nil, nil, s.pending[:0]
	root := s.at(0)
	clear(root.cages)
	for cell, digit := range givens {
		s.failures[cell] = s.failures[cell]/2 + 1
		root.cells[cell] = s.rules.AllDigits()
		if digit != 0 {
			root.cells[cell] = sudoku.Only(digit)
			s.pending = append(s.pending, cell)
		}
	}
	return root
}

func (s *Search) finish(outcome Outcome) (sudoku.Grid, Outcome) {
	if outcome != Found {
		return nil, outcome
	}
	return s.solution, Found
}

func (s *Search) at(depth int) state {
	if depth == len(s.states) {
		cells, cages := make([]sudoku.DigitSet, len(s.rules.Cells)), make([]int, len(s.rules.Cages))
		s.states = append(s.states, state{cells, cages})
	}
	return s.states[depth]
}

// branch searches a copy of the state at depth in which the cell keeps only the allowed digits.
func (s *Search) branch(depth, cell int, allowed sudoku.DigitSet) Outcome {
	from, to := s.at(depth), s.at(depth+1)
	copy(to.cells, from.cells)
	copy(to.cages, from.cages)
	outcome := Exhausted
	if s.narrow(to, cell, allowed) {
		outcome = s.descend(depth + 1)
	}
	s.pending = s.pending[:0]
	return outcome
}

func (s *Search) descend(depth int) Outcome {
	here := s.at(depth)
	for {
		if s.Nodes++; s.Nodes > s.limit {
			return GaveUp
		}
		if !s.propagate(here) {
			return Exhausted
		}
		cell := s.tightestCell(here)
		if cell < 0 {
			s.solution = s.rules.NewGrid()
			for cell, digits := range here.cells {
				s.solution[cell] = digits.Min()
			}
			if slices.Equal(s.solution, s.known) {
				return Exhausted
			}
			return Found
		}
		digit := s.pick(cell, here.cells[cell])
		if outcome := s.branch(depth, cell, digit); outcome != Exhausted {
			return outcome
		}
		s.narrow(here, cell, ^digit)
	}
}

// tightestCell returns the open cell with the fewest candidates for its failures, or -1 if none is open.
func (s *Search) tightestCell(here state) int {
	best, bestCount, bestFailures := -1, 1, 0
	for cell, digits := range here.cells {
		if digits&(digits-1) == 0 {
			continue
		}
		if count := digits.Len(); count*bestFailures < bestCount*s.failures[cell] {
			best, bestCount, bestFailures = cell, count, s.failures[cell]
		}
	}
	return best
}

func (s *Search) pick(cell int, digits sudoku.DigitSet) sudoku.DigitSet {
	if s.known != nil && digits.Has(s.known[cell]) {
		return sudoku.Only(s.known[cell]) // a second solution is mostly close to the first
	}
	if s.rng != nil {
		for range s.rng.Uint64N(uint64(digits.Len())) {
			digits &= digits - 1
		}
	}
	return digits & -digits
}
