package play

import (
	"errors"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/scene"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// beginFirst goes on with the puzzle that came with the page, which needs no worker, and reports whether there is one.
func (p *page) beginFirst() bool {
	first, found := shell.TakeFirstPuzzle()
	if !found {
		return false
	}
	puzzle, puzzleErr := sudoku.ParseLine(sudoku.Percent, first.Givens)
	solved, solvedErr := sudoku.ParseLine(sudoku.Percent, first.Solution)
	written, writtenErr := sudoku.ParseLine(sudoku.Percent, first.Entries)
	if errors.Join(puzzleErr, solvedErr, writtenErr) != nil {
		return false
	}
	g := game.New(puzzle)
	g.Solution, g.Level = solved.Givens, string(technique.Easy)
	g.Elapsed = first.Played
	p.table.begin(g)
	if first.Entries != first.Givens {
		p.table.play(func(g game.Game) game.Game { return g.WriteDigits(written.Givens) })
	}
	if first.Selected >= 0 {
		p.entry.selection = scene.Selection{first.Selected}
		p.host.AfterRender(focusBoard)
	}
	ui.Announce(p.host.Tr(msg.PlayStarted, kindName(p.host, puzzle.Rules)))
	return true
}
