package play

import (
	"cmp"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/internal/text/msg"
)

// shortcutRows lists each action's keys, and an Apple keyboard's where they differ: Safari keeps ⌘ with a digit or
// with Y for itself. Spaces part the keys, and "+" and "/" stand between them as they are.
var shortcutRows = []struct {
	keys, onApple string
	does          msg.Text
}{
	{"← ↑ ↓ →", "", msg.PlayKeyMove},
	{"Shift + ← ↑ ↓ →", "", msg.PlayKeyExtend},
	{"Ctrl + A", "⌘ + A", msg.PlayKeyAll},
	{"1–9 / A–G", "", msg.PlayKeyDigit},
	{"Shift + 1–9", "", msg.PlayKeyCorner},
	{"Ctrl / Alt + 1–9", "Option + 1–9", msg.PlayKeyCentre},
	{"Ctrl / Alt + Shift + 1–9", "Option + Shift + 1–9", msg.PlayModePaint},
	{"Backspace / Delete / 0", "Delete / 0", msg.PlayErase},
	{"Z X C V / Space", "", msg.PlayKeyModes},
	{"L / O", "", msg.PenKeys},
	{"Shift + ← ↑ ↓ →", "", msg.PenKeysDraw},
	{"Shift + Home End PgUp PgDn", "", msg.PenKeysDiagonal},
	{"Ctrl + ← ↑ ↓ →", "⌘ + ← ↑ ↓ →", msg.PenKeysCross},
	{"Enter", "", msg.PenKeysCentre},
	{"Ctrl + Z", "⌘ + Z", msg.PlayUndo},
	{"Ctrl + Y", "⌘ + Shift + Z", msg.PlayRedo},
	{"H", "", msg.PlayKeyHint},
	{"[ ] / PgUp PgDn", "[ ]", msg.HintFrameKeys},
	{"K", "", msg.PlayCheck},
	{"M", "", msg.PlayCandidatesTip},
	{"S / R", "", msg.SavepointKeys},
	{"P", "", msg.PlayPause},
	{"N", "", msg.PlayNewGame},
	{"Ctrl + V", "⌘ + V", msg.PlayKeyPaste},
	{"Esc", "", msg.PlayKeyDismiss},
	{"?", "", msg.PlayShortcuts},
}

func onApple() bool {
	platform := app.Window().Get("navigator").Get("platform").String()
	return strings.HasPrefix(platform, "Mac") || strings.HasPrefix(platform, "iP")
}

func (p *page) showShortcuts() {
	p.Dialog.Show("shortcuts-dialog", msg.PlayShortcuts, p.renderShortcuts)
}

func (p *page) renderShortcuts() app.UI {
	apple, toggle, alt := onApple(), "Ctrl", "Alt"
	if apple {
		toggle, alt = "⌘", "Option"
	}
	var rows []app.UI
	for _, row := range shortcutRows {
		if apple {
			row.keys = cmp.Or(row.onApple, row.keys)
		}
		var caps []app.UI
		for key := range strings.FieldsSeq(row.keys) {
			if key == "+" || key == "/" {
				caps = append(caps, app.Span().Text(key))
			} else {
				caps = append(caps, app.Kbd().Text(key))
			}
		}
		rows = append(rows, app.Dt().Text(p.Host.Tr(row.does)), app.Dd().Body(caps...))
	}
	return app.Div().Class("stack").Body(
		app.Dl().Class("play-shortcuts").Body(rows...),
		app.P().Class("muted small").Text(p.Host.Tr(msg.PlayKeyMouse, toggle, alt)),
	)
}
