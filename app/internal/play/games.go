package play

import (
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/board"
	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/play/store"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/sudoku"
)

const (
	rowHeight   = 60
	gamesDialog = "games-dialog"
)

// games is the dialog that lists the saved games.
type games struct {
	host   shell.Host
	modal  *modal
	table  *table
	store  *store.Store
	backup *backup

	list     []store.Summary
	deleted  deletions
	outcome  string // of restoring a backup
	severity ui.Severity
}

func (g *games) show() {
	g.table.save()
	g.outcome = ""
	g.modal.show(dialog{id: gamesDialog, title: msg.PlayGames, body: g.render})
	g.refresh()
}

func (g *games) refresh() {
	if g.modal.shows(gamesDialog) {
		g.list = g.store.Games()
	}
}

// report shows the list with the outcome of restoring a backup, which a notice would put behind the dialog.
func (g *games) report(severity ui.Severity, outcome string) {
	g.show()
	g.severity, g.outcome = severity, outcome
	g.host.AfterRender(func() { ui.Announce(outcome) })
}

func (g *games) render() app.UI {
	saved, tr := g.list, g.host.Tr
	var rows app.UI = ui.EmptyState(ui.IconList, tr(msg.PlayNoGame), tr(msg.PlayGamesEmpty))
	if len(saved) > 0 {
		rows = &ui.WindowedList{
			Label: tr(msg.PlayGames), Count: len(saved), RowHeight: rowHeight, Class: "play-list",
			Row: func(i int) app.UI { return g.renderRow(saved[i]) },
		}
	}
	return app.Div().Class("play-games").Body(
		ui.Callout(g.severity, app.Text(g.outcome)).Hidden(g.outcome == "").DataSet("testid", "restored"),
		rows,
		g.deleted.render(g.refresh),
		g.backup.render(),
	)
}

func (g *games) renderRow(saved store.Summary) app.UI {
	name, picture := string(saved.Variant), app.UI(app.Span())
	label := subtitle(g.host, saved.Level, saved.Daily, saved.Own, saved.Draft, saved.Shared)
	if puzzle, err := sudoku.ParseLine(saved.Variant, saved.Line); err == nil {
		name, label, picture = puzzleName(g.host, puzzle.Rules), credited(g.host, puzzle.Rules, label), board.Thumbnail(puzzle.Rules)
	}
	progress := g.host.Tr(msg.PlayFilled, saved.Filled, saved.Blanks)
	if saved.Finished {
		progress = g.host.Tr(msg.PlayFinished)
	}
	when := saved.Saved.Format(time.DateOnly + " 15:04")
	if saved.Current {
		when = g.host.Tr(msg.PlayCurrent)
	}
	open := listRow(picture, name, label, progress+" · "+msg.Clock(saved.Elapsed)+" · "+when)
	remove := ui.IconButton(ui.IconTrash, g.host.Tr(msg.PlayDelete, name)).Class("quiet").Disabled(saved.Current)
	return app.Div().Class("play-saved").Body(
		ui.Action(open, "open-"+saved.ID, func() { g.open(saved.ID) }),
		ui.Action(remove, "delete-"+saved.ID, func() { g.delete(saved.ID) }),
	)
}

func listRow(picture app.UI, name, label, detail string) app.HTMLButton {
	return app.Button().Type("button").Class("play-row").Body(
		picture,
		app.Span().Class("play-row-name").Body(app.Strong().Text(name), app.Span().Class("muted").Text(label)),
		app.Span().Class("play-row-detail").Text(detail),
	)
}

func (g *games) open(id string) {
	g.modal.close()
	if !g.table.openSaved(id) {
		g.host.Notify(ui.Warning, g.host.Tr(msg.PlayCannotOpen))
	}
}

func (g *games) delete(id string) {
	g.deleted.add(g.store.Delete(id))
	g.refresh()
}
