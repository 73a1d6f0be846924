package app

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/game"
	"github.com/satdoku/satdoku/app/internal/msg"
)

func (p *playPage) renderDialog(id string, title msg.Text, body func() app.UI) *dialog {
	return &dialog{Title: tr(title), TestID: id, Body: body, OnClose: func() { p.dialog = nil }}
}

func (p *playPage) showMenu() { p.dialog = p.renderMenu }

func (p *playPage) renderMenu() app.UI {
	item := func(path iconPath, label msg.Text, id string, do func()) app.HTMLButton {
		return playButton(labelledButton(path, tr(label)).Class("quiet"), id, func() {
			p.dialog = nil
			do()
		})
	}
	show := func(render func() app.UI) func() { return func() { p.dialog = render } }
	return p.renderDialog("menu", msg.PlayMore, func() app.UI {
		closed := !p.open() || p.game.Draft
		return app.Div().Class("play-menu").Body(
			item(iconEye, msg.PlayReveal, "reveal", p.reveal).Disabled(closed),
			item(iconToStart, msg.PlayBack, "menu-back", p.backToFirstMistake).Disabled(closed),
			item(iconErase, msg.PlayClearMarks, "clear-marks", func() { p.edit(game.Game.ClearMarks) }).Disabled(closed),
			app.Hr(),
			item(iconPencil, msg.PlayOwn, "own", p.showOwn),
			app.If(len(p.own.list) > 0, func() app.UI {
				return item(iconFile, msg.PlayListAgain, "list-again", show(p.renderList))
			}),
			item(iconLink, msg.PlayShare, "share", show(p.renderShare)).Disabled(!p.hasGame()),
			item(iconList, msg.PlayGames, "games", p.showGames),
			item(iconClock, msg.PlayTimes, "times", p.showTimes),
			app.Hr(),
			item(iconSettings, msg.PlaySettings, "settings", show(p.renderSettings)),
			item(iconKeyboard, msg.PlayShortcuts, "shortcuts", show(p.renderShortcuts)),
		)
	})
}
