// Package library shows what is saved: My games, their backup and the best times.
package library

import (
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/board"
	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/session"
	"github.com/satdoku/satdoku/app/internal/play/store"
	"github.com/satdoku/satdoku/app/internal/play/widget"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/sudoku"
)

const gamesDialog = "games-dialog"

// Games is the dialog that lists the saved games.
type Games struct {
	session.Env
	Backup *Backup

	list     []store.Summary
	deleted  deletions
	outcome  string // of restoring a backup
	severity ui.Severity
}

// NewGames takes what to do when a backup has changed the stored games and settings.
func NewGames(e session.Env, restored func()) *Games {
	g := &Games{Env: e, deleted: deletions{screen: e.Host, count: msg.PlayGamesDeleted}}
	g.Backup = &Backup{Env: e, restored: restored, report: g.report}
	return g
}

func (g *Games) Show() {
	g.Session.Save()
	g.outcome = ""
	g.Dialog.Show(gamesDialog, msg.PlayGames, g.render)
	g.Refresh()
}

func (g *Games) Refresh() {
	if g.Dialog.Shows(gamesDialog) {
		g.list = g.Session.Store.Games()
	}
}

// report shows the list with the outcome of restoring a backup, which a notice would put behind the dialog.
func (g *Games) report(severity ui.Severity, outcome string) {
	g.Show()
	g.severity, g.outcome = severity, outcome
	g.Host.AfterRender(func() { ui.Announce(outcome) })
}

func (g *Games) render() app.UI {
	saved, tr := g.list, g.Host.Tr
	var rows app.UI = ui.EmptyState(ui.IconList, tr(msg.PlayNoGame), tr(msg.PlayGamesEmpty))
	if len(saved) > 0 {
		rows = &ui.WindowedList{
			Label: tr(msg.PlayGames), Count: len(saved), RowHeight: widget.RowHeight, Class: "play-list",
			Row: func(i int) app.UI { return g.renderRow(saved[i]) },
		}
	}
	return app.Div().Class("play-games").Body(
		ui.Callout(g.severity, app.Text(g.outcome)).Hidden(g.outcome == "").DataSet("testid", "restored"),
		rows,
		g.deleted.render(g.Refresh),
		g.Backup.render(),
	)
}

func (g *Games) renderRow(saved store.Summary) app.UI {
	name, picture := string(saved.Variant), app.UI(app.Span())
	label := widget.Subtitle(g.Host, saved.Level, saved.Daily, saved.Own, saved.Draft, saved.Shared)
	if puzzle, err := sudoku.ParseLine(saved.Variant, saved.Line); err == nil {
		sight := game.New(puzzle).Look(game.Sight{})
		name, label = widget.PuzzleName(g.Host, sight.Puzzle.Rules), widget.Credited(g.Host, puzzle.Rules, label)
		picture = board.Picture(drawing.DrawIn(sight.Puzzle.Rules, sight.Fog))
	}
	progress := g.Host.Tr(msg.PlayFilled, saved.Filled, saved.Blanks)
	if saved.Finished {
		progress = g.Host.Tr(msg.PlayFinished)
	}
	when := saved.Saved.Format(time.DateOnly + " 15:04")
	if saved.Current {
		when = g.Host.Tr(msg.PlayCurrent)
	}
	open := widget.ListRow(picture, name, label, progress+" · "+msg.Clock(saved.Elapsed)+" · "+when)
	remove := ui.IconButton(ui.IconTrash, g.Host.Tr(msg.PlayDelete, name)).Class("quiet").Disabled(saved.Current)
	return app.Div().Class("play-saved").Body(
		ui.Action(open, "open-"+saved.ID, func() { g.Open(saved.ID) }),
		ui.Action(remove, "delete-"+saved.ID, func() { g.delete(saved.ID) }),
	)
}

func (g *Games) Open(id string) {
	g.Dialog.Close()
	if !g.Session.OpenSaved(id) {
		g.Host.Notify(ui.Warning, g.Host.Tr(msg.PlayCannotOpen))
	}
}

func (g *Games) delete(id string) {
	g.deleted.add(g.Session.Store.Delete(id))
	g.Refresh()
}
