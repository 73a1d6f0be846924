package play

import (
	"cmp"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/widget"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
)

// askToConfirm sets the rules that were read beside the setter's words. Once the player has confirmed them, it goes on
// with what they had asked for.
func (b *rulebook) askToConfirm(then func()) {
	tr := b.Host.Tr
	confirm := func() {
		b.Dialog.Close()
		b.Session.Amend(func(g *game.Game) { g.Confirmed = true })
		b.Host.AfterRender(widget.RescueFocus)
		then()
	}
	column := func(title msg.Text, content app.UI) app.UI {
		return app.Section().Body(app.H3().Class("field-label").Text(tr(title)), content)
	}
	b.Dialog.ShowWide("confirm-dialog", msg.ConfirmTitle, func() app.UI {
		words := app.P().Class("play-words-text").Attr("dir", "auto").Text(cmp.Or(b.rules().About.Text, tr(msg.ConfirmNoWords)))
		return app.Div().Class("play-about stack").Body(
			app.Div().Class("play-compare").TabIndex(0).Body(column(msg.ConfirmSetter, words), column(msg.ConfirmRead, b.renderList())),
			app.P().Class("field-hint").Text(tr(msg.ConfirmWhy)),
			app.Div().Class("dialog-actions").Body(
				ui.Action(ui.Button(tr(msg.ConfirmNo)), "confirm-no", b.Dialog.Close),
				ui.Action(ui.Button(tr(msg.ConfirmYes)).Class("primary"), "confirm-rules", confirm),
			),
		)
	})
}
