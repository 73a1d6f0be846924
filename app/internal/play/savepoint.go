package play

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/scene"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/sudoku"
)

const iconFlag ui.IconPath = "M6 21V4h13l-3 4.5 3 4.5H6"

// savepoint lets the player try a guess and come back.
type savepoint struct {
	host   shell.Host
	table  *table
	entry  *entry
	panels panels
}

func (s savepoint) isSet() bool { return s.table.game.HasSavepoint() && !s.table.game.Finished() }

func (s savepoint) set() {
	if s.table.solving() {
		s.table.game = s.table.game.SetSavepoint()
		s.table.save()
		s.panels.say(remark{text: msg.SavepointMade})
	}
}

func (s savepoint) drop() {
	id, dropped := s.table.store.ID(), s.table.game.Savepoint()
	s.table.game = s.table.game.DropSavepoint()
	s.table.save()
	s.panels.note.hide()
	s.host.OfferUndo(s.host.Tr(msg.SavepointDropped), func() {
		s.host.Navigate(shell.Play)
		if id != s.table.store.ID() && !s.table.openSaved(id) {
			return
		}
		if g, err := s.table.game.WithSavepoint(dropped); err == nil {
			s.table.game = g
			s.table.save()
		}
	})
}

// goBack names and selects the guess, which the player will want to rule out.
func (s savepoint) goBack() {
	if !s.table.solving() {
		return
	}
	tried := s.table.game
	if !tried.HasSavepoint() {
		s.panels.say(remark{text: msg.SavepointNone})
		return
	}
	s.table.play(game.Game.BackToSavepoint)
	said := remark{text: msg.SavepointReached}
	if cell, guessed := tried.Guess(); guessed {
		s.entry.selection = scene.Selection{cell}
		said = remark{text: msg.SavepointGuess, digit: sudoku.Symbol(tried.Cell(cell).Digit), cell: s.table.rules().CellName(cell)}
	}
	s.panels.say(said)
}

func (s savepoint) renderButton() app.HTMLButton {
	return ui.Action(ui.LabelledButton(iconFlag, s.host.Tr(msg.SavepointBack)), "savepoint-back", s.goBack).
		Title("%s", s.host.Tr(msg.SavepointBackTip)).Disabled(!s.table.solving())
}
