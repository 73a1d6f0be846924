package play

import (
	"errors"
	"slices"

	"github.com/satdoku/satdoku/app/internal/link"
	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/widget"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// openPuzzle goes on with the saved game of the player's own puzzle, or else starts one.
func (p *page) openPuzzle(puzzle sudoku.Puzzle) {
	g := game.New(puzzle)
	g.Own = true
	p.Dialog.Close()
	p.Session.ResumeOrBegin(g)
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
	p.Dialog.Close()
	p.Host.DismissErrors()
	p.Session.Save()
	own := p.Session.Store.GamesOf(g.Puzzle)
	if !p.Session.ShowIf(p.Session.Store.FindShared(g)) {
		p.Session.Begin(g)
	}
	if len(own) > 0 {
		p.Host.NotifyWith(ui.Info, p.Host.Tr(msg.PositionApart), p.Host.Tr(msg.PositionMyGame), func() {
			p.Host.Navigate(shell.Play)
			p.games.Open(own[0].ID)
		})
	}
}

// typeIn opens a puzzle's givens for editing.
func (p *page) typeIn(puzzle sudoku.Puzzle) {
	p.Dialog.Close()
	p.Session.Begin(game.NewDraft(puzzle))
	p.input.SelectCell(max(0, slices.Index(puzzle.Rules.Clashes(puzzle.Givens), true)))
	p.Host.AfterRender(widget.FocusBoard)
}

// editable prepares a published puzzle for a draft, which drops the stored solution that vouched for its reading.
// With none stored, clues that contradict each other bind again, so that the conflict can be shown and mended.
func editable(puzzle sudoku.Puzzle) sudoku.Puzzle {
	about := puzzle.Rules.About
	if about.Solution == nil {
		about.DrawnOnly = nil
	} else if !about.Prose && (len(about.Drawings) > 0 || about.Text != "") {
		about.Assumed = true
	}
	if rules, err := puzzle.Rules.WithAbout(about); err == nil {
		puzzle.Rules = rules
	}
	return puzzle
}

// startAnother opens a new draft in place of the present one, which Undo in a notice brings back with its history.
func (p *page) startAnother(puzzle sudoku.Puzzle) {
	left := p.Session.Store.ID()
	if g := p.Session.Game; g.Grid().Filled() > 0 || len(g.Puzzle.Rules.Clues) > 0 || !p.Session.DiscardUnplayed() {
		p.Host.OfferUndo(p.Host.Tr(msg.SetterDraftKept), func() {
			p.Host.Navigate(shell.Play)
			p.games.Open(left)
		})
	}
	p.typeIn(puzzle)
}

func (p *page) playAs(variant sudoku.Variant) {
	if puzzle, err := p.Session.Game.Posed().WithVariant(variant); err == nil {
		p.importer.List.PlayAs(variant)
		p.supersede(func() { p.openPuzzle(puzzle) })
	}
}

// supersede opens another form of the present puzzle, which stays in the list only if it has had a move.
func (p *page) supersede(open func()) {
	if !p.Session.DiscardUnplayed() && !p.Session.Game.Draft {
		p.Host.Notify(ui.Info, p.Host.Tr(msg.PlayKeptInList))
	}
	open()
	p.Host.AfterRender(widget.FocusBoard)
}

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
	p.Session.Begin(g)
	if first.Entries != first.Givens {
		p.Session.Play(func(g game.Game) game.Game { return g.WriteDigits(written.Givens) })
	}
	if first.Selected >= 0 {
		p.input.SelectCell(first.Selected)
		p.Host.AfterRender(widget.FocusBoard)
	}
	ui.Announce(p.Host.Tr(msg.PlayStarted, widget.KindName(p.Host, puzzle.Rules)))
	return true
}
