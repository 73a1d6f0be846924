package play

import (
	"slices"

	"github.com/satdoku/satdoku/app/internal/link"
	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/scene"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/sudoku"
)

// openPuzzle goes on with the saved game of the player's own puzzle, or else starts one.
func (p *page) openPuzzle(puzzle sudoku.Puzzle) {
	g := game.New(puzzle)
	g.Own = true
	p.modal.close()
	p.table.resumeOrBegin(g)
}

// openLink opens the puzzle or the position of a link's fragment.
func (p *page) openLink(fragment string) error {
	puzzle, board, err := link.ParsePosition(fragment)
	if err != nil {
		return err
	}
	if board == "" {
		p.openPuzzle(puzzle)
		return nil
	}
	shared, err := game.New(puzzle).WithSharedBoard(board)
	if err != nil {
		return link.ErrDamaged
	}
	p.openShared(shared)
	return nil
}

// openShared opens a position beside the player's own game of the puzzle, never in it.
func (p *page) openShared(g game.Game) {
	p.modal.close()
	p.host.DismissErrors()
	p.table.save()
	own := p.table.store.GamesOf(g.Puzzle)
	if !p.table.showIf(p.table.store.FindShared(g)) {
		p.table.begin(g)
	}
	if len(own) > 0 {
		p.host.NotifyWith(ui.Info, p.host.Tr(msg.PositionApart), p.host.Tr(msg.PositionMyGame), func() {
			p.host.Navigate(shell.Play)
			p.games.open(own[0].ID)
		})
	}
}

// typeIn opens a puzzle's givens for editing.
func (p *page) typeIn(puzzle sudoku.Puzzle) {
	p.modal.close()
	p.table.begin(game.NewDraft(puzzle))
	p.entry.selection = scene.Selection{max(0, slices.Index(puzzle.Rules.Clashes(puzzle.Givens), true))}
	p.host.AfterRender(focusBoard)
}

// startAnother opens a new draft in place of the present one, which Undo in a notice brings back with its history.
func (p *page) startAnother(puzzle sudoku.Puzzle) {
	left := p.table.store.ID()
	if g := p.table.game; g.Grid().Filled() > 0 || len(g.Puzzle.Rules.Clues) > 0 || !p.table.discardUnplayed() {
		p.host.OfferUndo(p.host.Tr(msg.SetterDraftKept), func() {
			p.host.Navigate(shell.Play)
			p.games.open(left)
		})
	}
	p.typeIn(puzzle)
}

func (p *page) playAs(variant sudoku.Variant) {
	if puzzle, err := p.table.game.Posed().WithVariant(variant); err == nil {
		p.own.list.playAs(variant)
		p.supersede(func() { p.openPuzzle(puzzle) })
	}
}

// supersede opens another form of the present puzzle, which stays in the list only if it has had a move.
func (p *page) supersede(open func()) {
	if !p.table.discardUnplayed() && !p.table.game.Draft {
		p.host.Notify(ui.Info, p.host.Tr(msg.PlayKeptInList))
	}
	open()
	p.host.AfterRender(focusBoard)
}
