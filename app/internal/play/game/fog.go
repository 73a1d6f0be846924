package game

import (
	"slices"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/sudoku"
)

// A game's cells hold only the givens that are clear at the start. In the others the player can write, as in any blank,
// and the given stands over that once the fog has left it.

// Sight is the puzzle as the player may see it now.
type Sight struct {
	Puzzle sudoku.Puzzle // under fog, only the givens and the whole clues that are clear of it
	Fog    drawing.Fog
}

// Look returns what the player may see. While that is the same as last time, so is the pointer to its rules.
func (g Game) Look(last Sight) Sight {
	hidden := g.hidden()
	switch whole := g.Puzzle.Rules; {
	case hidden == nil || g.Finished():
		return Sight{Puzzle: g.Puzzle}
	case last.Fog.Over == whole && slices.Equal(last.Fog.Hidden, hidden):
		return last
	default:
		rules, clues := rulesInSight(whole, hidden)
		return Sight{
			Puzzle: sudoku.Puzzle{Rules: rules, Givens: uncovered(g.Puzzle.Givens, hidden)},
			Fog:    drawing.Fog{Hidden: hidden, Over: whole, Clues: clues},
		}
	}
}

// Through returns the game as it looks in a sight. It is only to be read.
func (g Game) Through(sight Sight) Game {
	if g.hasFog() {
		g.Puzzle, g.cells, g.seen = sight.Puzzle, slices.Clone(g.cells), true
		for cell, given := range sight.Puzzle.Givens {
			if given != 0 {
				g.cells[cell].Digit = given
			}
		}
	}
	return g
}

// inSight makes a move that knows only what the player can see.
func (g Game) inSight(move func(Game) Game) Game {
	before := g.Through(g.Look(Sight{}))
	after := move(before)
	g.Helps = after.Helps
	return g.play(func(cells []Cell) {
		for i, cell := range after.cells {
			if cell.Digit == before.cells[i].Digit {
				cell.Digit = cells[i].Digit
			}
			cells[i] = cell
		}
	})
}

func (g Game) hasFog() bool {
	return !g.Draft && !g.seen && g.Puzzle.Rules != nil && g.Puzzle.Rules.HasFog()
}

// hidden reports by cell whether the fog covers it, and is nil if it covers none.
func (g Game) hidden() []bool {
	if !g.hasFog() {
		return nil
	}
	entries, rules := g.Grid(), *g.Puzzle.Rules
	for cell, given := range g.openingGivens() {
		if given != 0 {
			entries[cell] = 0
		}
	}
	if rules.About.Solution == nil {
		rules.About.Solution = g.Solution
	}
	return unlit(sudoku.Puzzle{Rules: &rules, Givens: g.Puzzle.Givens}, entries)
}

func unlit(puzzle sudoku.Puzzle, entries sudoku.Grid) []bool {
	cells := puzzle.Lit(entries)
	if !slices.Contains(cells, false) {
		return nil
	}
	for cell, lit := range cells {
		cells[cell] = !lit
	}
	return cells
}

// openingGivens returns the givens that can be seen before the first move.
func (g Game) openingGivens() sudoku.Grid {
	if !g.hasFog() {
		return g.Puzzle.Givens
	}
	return uncovered(g.Puzzle.Givens, unlit(g.Puzzle, g.Puzzle.Rules.NewGrid()))
}

// withLitGivens is [Game.Through] for those who need no more than the digits.
func (g Game) withLitGivens() Game {
	if !g.hasFog() {
		return g
	}
	return g.Through(Sight{Puzzle: sudoku.Puzzle{Rules: g.Puzzle.Rules, Givens: uncovered(g.Puzzle.Givens, g.hidden())}})
}

func uncovered(givens sudoku.Grid, hidden []bool) sudoku.Grid {
	givens = slices.Clone(givens)
	for cell, covered := range hidden {
		if covered {
			givens[cell] = 0
		}
	}
	return givens
}

// rulesInSight returns the rules with the clues that can be read whole, and the index that each has among all.
func rulesInSight(whole *sudoku.Rules, hidden []bool) (*sudoku.Rules, []int) {
	var ofGrid, marked []int
	isHidden := func(cell int) bool { return hidden[cell] }
	for i, clue := range whole.Clues {
		switch form, _ := whole.ClueForm(clue.Kind); {
		case form.Shape == sudoku.WholeGrid:
			ofGrid = append(ofGrid, i)
		case form.Shape == sudoku.OutsideLine || form.Shape == sudoku.OutsideDiagonal,
			form.Shape == sudoku.OnSide && (!hidden[clue.Cells[0]] || !hidden[clue.Cells[1]]),
			!slices.ContainsFunc(clue.Cells, isHidden) && (form.Shape != sudoku.CellGroup || inOnePiece(whole, clue.Cells)):
			marked = append(marked, i)
		}
	}
	clues := slices.Sorted(slices.Values(append(selfContained(whole, ofGrid), selfContained(whole, marked)...)))
	rules, about := whole.Keeping(clues), &whole.About
	rules.About = sudoku.About{
		Title: about.Title, Author: about.Author, Text: about.Text, Symbols: about.Symbols, Blanks: about.Blanks,
		Assumed: about.Assumed, Prose: about.Prose, DrawnOnly: about.DrawnOnly,
	}
	return rules, clues
}

// inOnePiece reports whether some cells all hang together. Of a scattered group, the fog might hold more.
func inOnePiece(rules *sudoku.Rules, cells []int) bool {
	reached := []int{cells[0]}
	for i := 0; i < len(reached); i++ {
		for _, cell := range rules.Around(reached[i]) {
			if slices.Contains(cells, cell) && !slices.Contains(reached, cell) {
				reached = append(reached, cell)
			}
		}
	}
	return len(reached) == len(cells)
}

// selfContained leaves out the clues whose meaning rests on others that are not among them. A rule that all dots are
// given would tell where the fog hides one.
func selfContained(whole *sudoku.Rules, clues []int) []int {
	kept := whole.Keeping(clues)
	alone, err := kept.WithClues(kept.Clues)
	if err != nil || len(alone.Clues) != len(clues) {
		return nil
	}
	for i := range clues {
		if len(alone.Constraints[i]) != len(kept.Constraints[i]) {
			return selfContained(whole, slices.Delete(clues, i, i+1))
		}
	}
	return clues
}
