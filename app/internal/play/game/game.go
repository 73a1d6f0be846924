// Package game holds a game of sudoku as a value: a move gives a new game and leaves the old one as it was.
package game

import (
	"slices"
	"time"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/sudoku"
)

// Paints is the number of colours.
const Paints = 9

// Cell is what stands in one cell. Marks stay under a digit, and show again when it is erased.
type Cell struct {
	Digit          uint8
	Corner, Centre sudoku.DigitSet
	Paint          sudoku.DigitSet // the colours, from 1
	MarkColours    [16]uint8       // of the pen, by digit minus 1
	Pen            drawing.Penned
}

// Game is a puzzle and all that a player has done to it.
type Game struct {
	Puzzle   sudoku.Puzzle
	Solution sudoku.Grid // nil unless the puzzle is known to have exactly one; with rules in prose, the setter's
	Level    string      // "" if it is not rated
	Daily    string      // the date, as 2006-01-02, of a daily puzzle
	Own      bool        // typed, pasted, dropped or linked rather than generated
	Shared   bool        // begun from a link to a position, and so not the player's own game of the puzzle
	Draft    bool        // a puzzle being typed in: its digits are to become the givens
	Elapsed  time.Duration
	Paused   bool
	Helps    int  // hints, revealed cells and the like
	Timed    bool // its time cannot count: it was finished before, begun elsewhere, or made with a number of holes
	Solved   bool // the last move of the history, made or undone, is the solver's

	Confirmed bool // the player has confirmed the rules that were read from the file

	seen bool // it is another game as the player sees it; see [Game.Through]

	cells   []Cell
	history []move // the moves made, then the moves undone
	at      int    // how many are made

	savepoint []Cell // nil if none is set

	start  string // a draft's puzzle line before its first move
	fields string // a draft's present rules, as the fields of that line
}

// A move changes some cells at once, or a draft's rules.
type move struct {
	changes []change
	edit    edit
}

type change struct {
	cell          int
	before, after Cell
}

// New starts a game.
func New(puzzle sudoku.Puzzle) Game {
	g := Game{Puzzle: puzzle, cells: startingCells(puzzle)}
	if about := puzzle.Rules.About; about.Prose {
		g.Solution = about.Solution
	}
	return g
}

func startingCells(puzzle sudoku.Puzzle) []Cell { return cellsOf(Game{Puzzle: puzzle}.openingGivens()) }

func cellsOf(givens sudoku.Grid) []Cell {
	cells := make([]Cell, len(givens))
	for i, given := range givens {
		cells[i].Digit = given
	}
	return cells
}

// Cell returns what stands in a cell.
func (g Game) Cell(cell int) Cell { return g.cells[cell] }

// Given reports whether the puzzle fills the cell.
func (g Game) Given(cell int) bool { return g.Puzzle.Givens[cell] != 0 && g.openingGivens()[cell] != 0 }

// Grid returns the givens and the player's digits.
func (g Game) Grid() sudoku.Grid {
	grid := make(sudoku.Grid, len(g.cells))
	for i, cell := range g.cells {
		grid[i] = cell.Digit
	}
	return grid
}

// Finished reports whether every cell is filled and no rule is broken.
// Rules in prose are judged by the setter's solution, if there is one, which may leave cells blank.
func (g Game) Finished() bool {
	return !g.Draft && g.Puzzle.Rules.Finishes(g.withLitGivens().Grid())
}

// Prose reports whether the game's puzzle has rules that cannot be checked.
func (g Game) Prose() bool { return !g.Draft && g.Puzzle.Rules != nil && g.Puzzle.Rules.About.Prose }

// Progress returns how many of the puzzle's blanks hold a digit, and how many there are.
func (g Game) Progress() (filled, blanks int) {
	g = g.withLitGivens()
	givens := g.Puzzle.Givens.Filled()
	return g.Grid().Filled() - givens, len(g.cells) - givens
}

// Remaining returns, by digit minus 1, how many more times each digit must be written.
// It is nil where the rules do not settle that.
func (g Game) Remaining() []int {
	rules := g.Puzzle.Rules
	if len(rules.Squares) == 0 || rules.About.Blanks || len(g.cells)%rules.Digits != 0 {
		return nil
	}
	remaining := slices.Repeat([]int{len(g.cells) / rules.Digits}, rules.Digits)
	for _, cell := range g.cells {
		if cell.Digit != 0 {
			remaining[cell.Digit-1]--
		}
	}
	return remaining
}

// Moves returns the number of moves that Undo can take back.
func (g Game) Moves() int { return g.at }

// CanRedo reports whether a move has been undone.
func (g Game) CanRedo() bool { return g.at < len(g.history) }

// Undo takes back the last move, if there is one.
func (g Game) Undo() Game { return g.goTo(max(g.at-1, 0)) }

// Redo makes the last undone move again, if there is one.
func (g Game) Redo() Game { return g.goTo(min(g.at+1, len(g.history))) }

// goTo undoes or redoes moves until so many are made. It stays put if stored rules prove to be damaged there.
func (g Game) goTo(at int) Game {
	next, fields := g, g.fields
	next.cells, next.at = slices.Clone(g.cells), at
	for i := g.at; i < at; i++ {
		fields = g.history[i].edit.apply(fields)
		for _, c := range g.history[i].changes {
			next.cells[c.cell] = c.after
		}
	}
	for i := g.at - 1; i >= at; i-- {
		fields = g.history[i].edit.reversed().apply(fields)
		for _, c := range g.history[i].changes {
			next.cells[c.cell] = c.before
		}
	}
	if next, err := next.withFields(fields); err == nil {
		return next
	}
	return g
}

// play makes one move of whatever edit does to a copy of the cells. If it does nothing, there is no move.
func (g Game) play(edit func(cells []Cell)) Game {
	cells := slices.Clone(g.cells)
	edit(cells)
	var changes []change
	for i := range cells {
		if cells[i] = cells[i].tidied(); cells[i] != g.cells[i] {
			changes = append(changes, change{i, g.cells[i], cells[i]})
		}
	}
	if changes == nil {
		return g
	}
	g.cells = cells
	return g.after(move{changes: changes})
}

func (g Game) after(made move) Game {
	g.history = append(slices.Clip(g.history[:g.at]), made)
	g.at, g.Solved = g.at+1, false
	return g
}

// Blank is a puzzle with no givens.
func Blank(rules *sudoku.Rules) sudoku.Puzzle {
	return sudoku.Puzzle{Rules: rules, Givens: rules.NewGrid()}
}
