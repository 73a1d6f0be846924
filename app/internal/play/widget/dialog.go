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

func (m *DialogSlot) Show(id string, title msg.Text, body func() app.UI) {
	m.shown = &dialog{id, title, body, false}
}

func (m *DialogSlot) ShowWide(id string, title msg.Text, body func() app.UI) {
	m.shown = &dialog{id, title, body, true}
}

func (m *DialogSlot) Close() { m.shown = nil }

func (m *DialogSlot) IsOpen() bool { return m.shown != nil }

func (m *DialogSlot) Shows(id string) bool { return m.IsOpen() && m.shown.id == id }

func (m *DialogSlot) Render() app.UI {
	d := m.shown
	if d == nil {
		return nil
	}
	return &ui.Dialog{Screen: m.screen, Title: m.screen.Tr(d.title), TestID: d.id, Body: d.body, Wide: d.wide, OnClose: m.Close}
}
