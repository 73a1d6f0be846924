package widget

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// DialogSlot is the place of the one dialog that can be open.
type DialogSlot struct {
	screen ui.Screen
	shown  *dialog
}

type dialog struct {
	id    string
	title msg.Text
	body  func() app.UI
	wide  bool
}

func NewDialogSlot(screen ui.Screen) *DialogSlot { return &DialogSlot{screen: screen} }

func (s *DialogSlot) Show(id string, title msg.Text, body func() app.UI) {
	s.shown = &dialog{id, title, body, false}
}

func (s *DialogSlot) ShowWide(id string, title msg.Text, body func() app.UI) {
	s.shown = &dialog{id, title, body, true}
}

func (s *DialogSlot) Close() { s.shown = nil }

func (s *DialogSlot) IsOpen() bool { return s.shown != nil }

func (s *DialogSlot) Shows(id string) bool { return s.IsOpen() && s.shown.id == id }

func (s *DialogSlot) Render() app.UI {
	d := s.shown
	if d == nil {
		return nil
	}
	return &ui.Dialog{Screen: s.screen, Title: s.screen.Tr(d.title), TestID: d.id, Body: d.body, Wide: d.wide, OnClose: s.Close}
}
