package play

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/session"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
)

const iconFlag ui.IconPath = "M6 21V4h13l-3 4.5 3 4.5H6"

// savepoint lets the player try a guess and come back.
type savepoint struct {
	session.Env
	input  *session.Input
	panels *panels
}

func (s savepoint) isSet() bool { return s.Session.Game.HasSavepoint() && !s.Session.Game.Finished() }

func (s savepoint) set() {
	if s.Session.Solving() {
		s.Session.Amend(func(g *game.Game) { *g = g.SetSavepoint() })
		s.panels.say(session.Remark{Text: msg.SavepointMade})
	}
}

func (s savepoint) drop() {
	id, dropped := s.Session.Store.ID(), s.Session.Game.Savepoint()
	s.Session.Amend(func(g *game.Game) { *g = g.DropSavepoint() })
	s.panels.note.Hide()
	s.Host.OfferUndo(s.Host.Tr(msg.SavepointDropped), func() {
		s.Host.Navigate(shell.Play)
		if id != s.Session.Store.ID() && !s.Session.OpenSaved(id) {
			return
		}
		if g, err := s.Session.Game.WithSavepoint(dropped); err == nil {
			s.Session.Amend(func(now *game.Game) { *now = g })
		}
	})
}

// goBack names and selects the guess, which the player will want to rule out.
func (s savepoint) goBack() {
	if !s.Session.Solving() {
		return
	}
	tried := s.Session.Game
	if !tried.HasSavepoint() {
		s.panels.say(session.Remark{Text: msg.SavepointNone})
		return
	}
	s.Session.Play(game.Game.BackToSavepoint)
	said := session.Remark{Text: msg.SavepointReached}
	if cell, guessed := tried.Guess(); guessed {
		s.input.SelectCell(cell)
		said = session.Remark{Text: msg.SavepointGuess, Digit: s.Session.Rules().Symbol(tried.Cell(cell).Digit), Cell: s.Session.Rules().CellName(cell)}
	}
	s.panels.say(said)
}

func (s savepoint) renderButton() app.HTMLButton {
	return ui.Action(ui.LabelledButton(iconFlag, s.Host.Tr(msg.SavepointBack)), "savepoint-back", s.goBack).
		Title("%s", s.Host.Tr(msg.SavepointBackTip)).Disabled(!s.Session.Solving())
}
