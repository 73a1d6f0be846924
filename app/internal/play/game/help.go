package game

import (
	"cmp"
	"slices"

	"github.com/satdoku/satdoku/sudoku"
)

// Mistakes returns the cells whose digit is not the solution's. A setter's may leave cells unchecked.
// Without a single solution, they are the player's digits that break a rule.
func (g Game) Mistakes() []int {
	if g.hasFog() {
		return g.Through(g.Look(Sight{})).Mistakes()
	}
	var clashes []bool
	if g.Solution == nil {
		clashes = g.Puzzle.Rules.Clashes(g.Grid())
	}
	var wrong []int
	for i, cell := range g.cells {
		if cell.Digit == 0 || g.Given(i) {
			continue
		}
		if (g.Solution == nil && clashes[i]) || (g.Solution != nil && g.Solution[i] != 0 && cell.Digit != g.Solution[i]) {
			wrong = append(wrong, i)
		}
	}
	return wrong
}

// BackToFirstMistake undoes moves until the board holds no mistake. They can be redone.
func (g Game) BackToFirstMistake() Game {
	if len(g.Mistakes()) > 0 {
		g.Helps++
	}
	for g.at > 0 && len(g.Mistakes()) > 0 {
		g = g.Undo()
	}
	return g
}

// Reveal writes the solution's digit in the cells.
func (g Game) Reveal(selected []int, clean bool) Game {
	if g.hasFog() {
		return g.inSight(func(seen Game) Game { return seen.Reveal(selected, clean) })
	}
	if g.Solution == nil {
		return g
	}
	return g.helped(func(cells []Cell) {
		for _, cell := range selected {
			if g.Solution[cell] == 0 || cells[cell].Digit == g.Solution[cell] {
				continue
			}
			cells[cell].Digit = g.Solution[cell]
			if clean {
				g.cleanAround(cells, cell)
			}
		}
	})
}

// Solve fills the board from a solution.
func (g Game) Solve(solution sudoku.Grid) Game {
	next := g.helped(func(cells []Cell) {
		for cell, digit := range solution {
			cells[cell].Digit = cmp.Or(digit, cells[cell].Digit)
		}
	})
	next.Solved = next.Solved || next.at != g.at
	return next
}

// BySolver reports whether the board shows what Solve has filled in.
func (g Game) BySolver() bool { return g.Solved && !g.CanRedo() }

func (g Game) helped(edit func(cells []Cell)) Game {
	next := g.play(edit)
	if next.at != g.at {
		next.Helps++
	}
	return next
}

// Ranked reports whether the game's time may stand among the best times.
func (g Game) Ranked() bool { return g.Helps == 0 && !g.Timed && !g.Own && g.Level != "" }

// SameBoard reports whether two games show the same puzzle with the same digits and centre marks,
// which is all that a hint rests on.
func (g Game) SameBoard(other Game) bool {
	return g.Puzzle.Rules == other.Puzzle.Rules && slices.EqualFunc(g.cells, other.cells, func(a, b Cell) bool {
		return a.Digit == b.Digit && a.Centre == b.Centre
	})
}
