package play

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/play/session"
	"github.com/satdoku/satdoku/app/internal/play/widget"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/sudoku"
)

// bar stands above the board: the puzzle's kind, the clock, and the way to other games.
type bar struct {
	session.Env
	zoom                  *zoom
	choose, newGame, more func()
}

func (b bar) render(rules *sudoku.Rules) app.UI {
	g, tr := b.Session.Game, b.Host.Tr
	kind := app.Button().Type("button").Class("play-kind").Title("%s", tr(msg.PlayChoose)).Aria("haspopup", "dialog").
		DataSet("credited", rules.About.Author != "").Body(
		app.Span().Class("play-kind-name").Text(widget.PuzzleName(b.Host, rules)),
		app.Span().Class("play-kind-level").Text(widget.Credited(b.Host, rules, widget.Subtitle(b.Host, g.Level, g.Daily, g.Own, g.Draft, g.Shared))),
		ui.Icon(ui.IconChevronDown),
	)
	return app.Div().Class("play-bar").Body(
		app.Div().Class("play-bar-game").Body(ui.Action(kind, "picker", b.choose), b.renderClock()),
		app.Div().Class("play-bar-menu").Body(
			ui.Action(ui.LabelledButton(ui.IconPlus, tr(msg.PlayNewGame)).Class("play-new"), "new-game", b.newGame),
			ui.Action(ui.LabelledButton(ui.IconMore, tr(msg.PlayMore)).Class("play-more"), "more", b.more).
				Aria("haspopup", "dialog"),
		),
	)
}

func (b bar) renderClock() app.UI {
	t, tr := b.Session, b.Host.Tr
	path, label := ui.IconPause, tr(msg.PlayPause)
	if t.Game.Paused {
		path, label = ui.IconPlay, tr(msg.PlayResume)
	}
	return app.Div().Class("play-clock").Hidden(!t.HasGame()).Body(
		app.Span().Role("timer").Aria("label", tr(msg.PlayTime)).DataSet("testid", "timer").
			Hidden(!b.Preferences.ShowTimer || t.Game.Draft).Text(msg.Clock(t.Game.Elapsed)),
		ui.Action(ui.IconButton(path, label).Class("quiet"), "pause", t.TogglePause).Hidden(t.Game.Draft).Disabled(!t.Game.Paused && !t.TakesMoves()),
		b.zoom.renderButton(),
	)
}
