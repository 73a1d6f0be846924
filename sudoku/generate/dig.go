package generate

import (
	"slices"

	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/search"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// digNodes bounds the proof that a hole keeps the solution unique. Past it, the clue stays.
const digNodes = 200

// site is a grid being dug. Its givens always have one solution, and are never above the level asked for.
type site struct {
	*draft
	rules            *sudoku.Rules
	solution, givens sudoku.Grid
}

func newSite(d *draft, rules *sudoku.Rules, solution sudoku.Grid) *site {
	return &site{d, rules, solution, slices.Clone(solution)}
}

func (s *site) holes() int { return len(s.givens) - s.givens.Filled() }

// orbits returns, in random order, the sets of clues that are dug together.
func (s *site) orbits(symmetric bool) [][]int {
	// A kakuro's first row and column hold no cells, so the centre is that of the cells and not of the board.
	first, last := sudoku.Pos{Row: s.rules.Rows, Col: s.rules.Cols}, sudoku.Pos{}
	for _, p := range s.rules.Cells {
		first = sudoku.Pos{Row: min(first.Row, p.Row), Col: min(first.Col, p.Col)}
		last = sudoku.Pos{Row: max(last.Row, p.Row), Col: max(last.Col, p.Col)}
	}
	var orbits [][]int
	for cell, p := range s.rules.Cells {
		opposite, ok := s.rules.CellAt(sudoku.Pos{Row: first.Row + last.Row - p.Row, Col: first.Col + last.Col - p.Col})
		switch {
		case s.givens[cell] == 0:
		case !symmetric || !ok || opposite == cell:
			orbits = append(orbits, []int{cell})
		case opposite > cell:
			orbits = append(orbits, []int{cell, opposite})
		}
	}
	s.rng.Shuffle(len(orbits), func(i, j int) { orbits[i], orbits[j] = orbits[j], orbits[i] })
	return orbits
}

// dig tries each orbit in turn, up to a number of holes.
func (s *site) dig(orbits [][]int, maxHoles int) {
	done := s.holes()
	for _, cells := range orbits {
		if s.stopped() {
			return
		}
		if s.holes()+len(cells) <= maxHoles {
			s.remove(cells)
		}
		done += len(cells)
		s.report(done, len(s.givens))
	}
}

// remove clears the cells if the puzzle can spare them.
func (s *site) remove(cells []int) {
	for _, cell := range cells {
		s.givens[cell] = 0
	}
	// With these clues the solution was unique, so a second one differs in one of them.
	other, decided := s.run(s.rules, func(in *search.Search) (sudoku.Grid, search.Outcome) {
		return in.OtherAt(s.givens, s.solution, cells, digNodes)
	})
	if other != nil || !decided || !s.withinLevel() {
		for _, cell := range cells {
			s.givens[cell] = s.solution[cell]
		}
	}
}

// removeAll clears every cell if the rules alone make a puzzle that is within the level.
func (s *site) removeAll() bool {
	if len(s.rules.Clues) == 0 || !s.rules.Traditional() {
		return false
	}
	clear(s.givens)
	if other, decided := s.rival(s.rules, s.givens, s.solution); other == nil && decided && s.withinLevel() {
		return true
	}
	copy(s.givens, s.solution)
	return false
}

func (s *site) withinLevel() bool {
	if s.level == "" || s.level == technique.Evil {
		return true
	}
	_, ok := s.grade(s.rules, s.givens, s.level)
	return ok
}

// result returns the puzzle, and whether it is of the level asked for.
func (s *site) result() (Result, bool) {
	level, _ := s.grade(s.rules, s.givens, technique.Evil)
	puzzle := sudoku.Puzzle{Rules: s.rules, Givens: s.givens}
	return Result{puzzle, s.solution, level}, !s.stopped() && (s.level == "" || s.level == level)
}
