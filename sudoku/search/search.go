// Package search is a backtracking solver over candidate bitmasks. The generator asks thousands of small questions
// a puzzle, and this answers each in less time than it takes to write the question as a formula. It is also far
// quicker than clauses on long sums.
package search

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/satdoku/satdoku/sudoku/constraint"
	"github.com/satdoku/satdoku/sudoku/rules"
)

type (
	set  = constraint.DigitSet
	grid = []uint8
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
	Work  int // roughly, the candidate sets that they have looked at

	problem problem
	network
	states   [][]set // by depth
	pending  []int   // cells down to one digit that their peers still have
	failures []int   // by cell; branching where the search has failed before is dom/wdeg (Boussemart et al., 2004)
	limit    int
	rng      *rand.Rand // nil: try digits in order
	known    grid       // a solution that does not count, and whose digits are tried first
	solution grid
	watcher  Watcher
}

// Watcher follows a search of every solution. Either method ends it by returning false.
type Watcher interface {
	Found(solution []uint8) (goOn bool)
	Poll() (goOn bool) // at every node
}

// New returns a search for a puzzle's rules.
func New(r *rules.Rules) *Search { return newSearch(problemOf(r), false) }

// NewThorough returns a search that also works with what the rules imply together, such as the rest of a region
// beside its cages. It costs more to set up and at each node, and needs far fewer nodes on hard sums.
func NewThorough(r *rules.Rules) *Search {
	return newSearch(withImplied(r), true)
}

func newSearch(problem problem, thorough bool) *Search {
	s := &Search{problem: problem, network: newNetwork(problem, thorough), failures: make([]int, len(problem.Peers))}
	if thorough {
		const headStart = 100 // the failures that each constraint on a cell counts for, until real ones outweigh it
		for cell := range s.failures {
			s.failures[cell] = headStart * s.degree(cell)
		}
	}
	return s
}

// Each shows a watcher the solutions of the givens, and returns Exhausted if that was all of them.
// It tries digits in order unless it is given a source of chance.
func (s *Search) Each(givens grid, rng *rand.Rand, watcher Watcher) Outcome {
	s.start(givens, math.MaxInt-s.Nodes)
	s.rng, s.watcher = rng, watcher
	return s.descend(0)
}

// Fill looks for a random full grid within the given number of nodes.
func (s *Search) Fill(rng *rand.Rand, nodes int) (grid, Outcome) {
	s.start(make(grid, s.problem.Cells), nodes)
	s.rng = rng
	return s.finish(s.descend(0))
}

// Other looks for a solution of the givens other than the known one.
func (s *Search) Other(givens, known grid, nodes int) (grid, Outcome) {
	s.start(givens, nodes)
	s.known = known
	return s.finish(s.descend(0))
}

// OtherAt looks for a solution of the givens that differs from the known one in one of the cells.
func (s *Search) OtherAt(givens, known grid, cells []int, nodes int) (grid, Outcome) {
	root := s.start(givens, nodes)
	for _, cell := range cells {
		if !s.propagate(root) {
			break
		}
		digit := constraint.Only(known[cell])
		if root[cell] == digit {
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

func (s *Search) start(givens grid, nodes int) []set {
	s.limit, s.rng, s.known, s.watcher, s.pending = s.Nodes+nodes, nil, nil, nil, s.pending[:0]
	root := s.at(0)
	s.wakeAll()
	for cell := range root {
		s.failures[cell] = s.failures[cell]/2 + 1
		if root[cell] = s.allowed[cell]; cell < len(givens) && givens[cell] != 0 {
			root[cell] &= constraint.Only(givens[cell])
		}
		if root[cell]&(root[cell]-1) == 0 {
			s.pending = append(s.pending, cell)
		}
	}
	return root
}

func (s *Search) finish(outcome Outcome) (grid, Outcome) {
	if outcome != Found {
		return nil, outcome
	}
	return s.solution, Found
}

func (s *Search) at(depth int) []set {
	if depth == len(s.states) {
		s.states = append(s.states, make([]set, len(s.failures)))
	}
	return s.states[depth]
}

// branch searches a copy of the state at depth in which the cell keeps only the allowed digits.
func (s *Search) branch(depth, cell int, allowed set) Outcome {
	from, to := s.at(depth), s.at(depth+1)
	copy(to, from)
	outcome := Exhausted
	if s.narrow(to, cell, allowed) {
		outcome = s.descend(depth + 1)
	}
	s.pending = s.pending[:0]
	clear(s.awake)
	return outcome
}

func (s *Search) descend(depth int) Outcome {
	here := s.at(depth)
	for {
		if s.Nodes++; s.Nodes > s.limit || s.watcher != nil && !s.watcher.Poll() {
			return GaveUp
		}
		if !s.propagate(here) {
			return Exhausted
		}
		cell := s.tightestCell(here)
		if cell < 0 {
			s.solution = make(grid, s.problem.Cells)
			for cell, digits := range here[:s.problem.Cells] {
				s.solution[cell] = digits.Min()
			}
			if slices.Equal(s.solution, s.known) || s.watcher != nil && s.watcher.Found(s.solution) {
				return Exhausted
			}
			return Found
		}
		digit := s.pick(cell, here[cell])
		if outcome := s.branch(depth, cell, digit); outcome != Exhausted {
			return outcome
		}
		s.narrow(here, cell, ^digit)
	}
}

// tightestCell returns the open cell with the fewest candidates for its failures, or -1 if none is open.
func (s *Search) tightestCell(here []set) int {
	best, bestCount, bestFailures := -1, 1, 0
	for cell, digits := range here {
		if digits&(digits-1) == 0 {
			continue
		}
		failures := s.failures[cell]
		if cell >= s.problem.Cells {
			failures *= gaugeWeight
		}
		if count := digits.Len(); count*bestFailures < bestCount*failures {
			best, bestCount, bestFailures = cell, count, failures
		}
	}
	return best
}

func (s *Search) pick(cell int, digits set) set {
	if s.known != nil && digits&constraint.Only(s.known[cell]) != 0 {
		return constraint.Only(s.known[cell]) // a second solution is mostly close to the first
	}
	if s.rng != nil {
		for range s.rng.Uint64N(uint64(digits.Len())) {
			digits &= digits - 1
		}
	}
	return digits & -digits
}
