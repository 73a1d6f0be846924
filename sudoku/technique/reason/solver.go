package reason

import (
	"math"
	"slices"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/constraint"
	"github.com/satdoku/satdoku/sudoku/sums"
)

type outcome uint8

const (
	possible outcome = iota
	refuted
	undecided
)

// solver asks whether a supposition can hold under some of the rules. It changes the known solution as little as it
// must, so a question takes time only near its own cells.
type solver struct {
	*network
	solution, left []set // by cell
	active         []bool
	work           int // roughly, the candidate sets that it has looked at

	trail   []Choice // what each narrowed cell had before
	told    int      // how much of the trail has been passed on to pairs
	broken  bool
	stale   []bool // by group
	pending []int

	// blame counts each cell's failures, for dom/wdeg (Boussemart et al., 2004). While it is nil, the solver branches
	// only where the solution needs mending.
	blame           []int
	failures, limit int

	fitter sums.Fitter
	sets   []set
	sums   []uint64
}

func newSolver(rules *sudoku.Rules, solution sudoku.Grid) *solver {
	s := &solver{network: newNetwork(rules), left: make([]set, len(solution))}
	s.active, s.stale = make([]bool, len(s.cellsOf)), make([]bool, len(s.groups))
	for _, digit := range solution {
		s.solution = append(s.solution, constraint.Only(digit))
	}
	return s
}

func (s *solver) use(rules []Rule) {
	clear(s.active)
	for _, rule := range rules {
		s.active[rule] = true
	}
}

// try decides a supposition within so many failures. It leaves the candidates as they were.
func (s *solver) try(c Choice, limit int) outcome {
	defer s.undo(len(s.trail))
	return s.suppose(c, limit)
}

// suppose is like try, but after possible it leaves the candidates for [solver.value] to read.
func (s *solver) suppose(c Choice, limit int) outcome {
	s.failures, s.limit = 0, limit
	s.narrow(c.Cell, c.Digits)
	return s.search()
}

func (s *solver) search() outcome {
	for s.propagate() {
		cell, done := s.nextCell()
		switch {
		case done:
			return possible
		case s.failures >= s.limit:
			return undecided
		case cell < 0:
			s.failures++
			return refuted
		}
		mark, digit := len(s.trail), s.nextDigit(cell)
		s.narrow(cell, digit)
		if result := s.search(); result != refuted {
			return result
		}
		s.undo(mark)
		s.narrow(cell, ^digit)
	}
	s.failures++
	return refuted
}

func (s *solver) undo(mark int) {
	for _, before := range slices.Backward(s.trail[mark:]) {
		s.left[before.Cell] = before.Digits
	}
	for _, g := range s.pending {
		s.stale[g] = false
	}
	s.trail, s.told, s.pending, s.broken = s.trail[:mark], mark, s.pending[:0], false
}

// value is the cell's digit in the solution while it may have that, and otherwise its candidates.
func (s *solver) value(cell int) set {
	if kept := s.left[cell] & s.solution[cell]; kept != 0 {
		return kept
	}
	return s.left[cell]
}

// nextCell returns a cell to branch on, or -1 if a constraint fails with none open, or done if the values will do.
func (s *solver) nextCell() (cell int, done bool) {
	if cell = s.mostBlamed(); cell >= 0 {
		return cell, false
	}
	s.work += len(s.trail)
	for _, changed := range s.trail {
		if s.value(changed.Cell).IsOpen() {
			cell = s.tighter(cell, changed.Cell)
		}
	}
	if cell >= 0 {
		return cell, false
	}
	g := s.unmet()
	if g == nil {
		return -1, true
	}
	for _, member := range g.Cells {
		if s.left[member].IsOpen() {
			cell = s.tighter(cell, member)
		}
	}
	return cell, false
}

func (s *solver) tighter(best, cell int) int {
	if best < 0 || s.left[cell].Len() < s.left[best].Len() {
		return cell
	}
	return best
}

func (s *solver) mostBlamed() int {
	best, least := -1, math.MaxInt
	s.work += len(s.blame)
	for cell, blame := range s.blame {
		if !s.left[cell].IsOpen() {
			continue
		}
		const scale, headStart = 1 << 20, 8
		if bound := s.degree(cell); bound > 0 {
			if score := s.left[cell].Len() * scale / (bound*headStart + blame); score < least {
				best, least = cell, score
			}
		}
	}
	return best
}

// degree counts the active rules on a cell.
func (s *solver) degree(cell int) (count int) {
	for i := range s.ties[cell] {
		if s.active[s.ties[cell][i].rule] {
			count++
		}
	}
	return count
}

// unmet returns an active sum or automaton that the values break, or nil.
func (s *solver) unmet() *group {
	for _, changed := range s.trail {
		if !s.displacedAt(changed) {
			continue
		}
		for i := range s.ties[changed.Cell] {
			if t := &s.ties[changed.Cell][i]; s.active[t.rule] {
				if g := s.unmetOf(t); g != nil {
					return g
				}
			}
		}
	}
	return nil
}

// displacedAt reports whether a cell has lost its digit of the solution since an entry of the trail.
func (s *solver) displacedAt(before Choice) bool {
	return before.Digits&s.solution[before.Cell] != 0 && s.left[before.Cell]&s.solution[before.Cell] == 0
}

func (s *solver) unmetOf(t *tie) *group {
	for _, index := range t.groups {
		if g := &s.groups[index]; g.Form != constraint.Distinct && !s.holds(g) {
			return g
		}
	}
	return nil
}

// holds reports whether the values meet a sum or an automaton.
func (s *solver) holds(g *group) bool {
	s.work += len(g.Cells)
	if g.Form == constraint.Linear {
		total := 0
		for i, cell := range g.Cells {
			total += g.Weights[i] * int(s.value(cell).Min())
		}
		return total == g.Total
	}
	var node int32
	for i, cell := range g.Cells {
		edges, digit := g.walker.Edges(i, node), s.value(cell)
		at := slices.IndexFunc(edges, func(edge constraint.Edge) bool { return edge.Digits&digit != 0 })
		if at < 0 {
			return false
		}
		node = edges[at].To
	}
	return true
}

// nextDigit keeps the solution's digit, or else takes one that another cell has given up, which may close a cycle.
func (s *solver) nextDigit(cell int) set {
	digits := s.value(cell)
	for _, changed := range s.trail {
		if freed := s.solution[changed.Cell] &^ s.left[changed.Cell] & digits; freed != 0 {
			return freed
		}
	}
	return digits & -digits
}
