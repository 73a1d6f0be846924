package library

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/play/sample"
	"github.com/satdoku/satdoku/app/internal/play/session"
	"github.com/satdoku/satdoku/app/internal/play/store"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/hinttext"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/sudoku/generate"
	"github.com/satdoku/satdoku/sudoku/technique"
)

const timesDialog = "times-dialog"

// Times is the dialog with the table of best times.
type Times struct {
	session.Env

	best    store.BestTimes
	cleared deletions
}

func NewTimes(e session.Env) *Times {
	return &Times{Env: e, cleared: deletions{screen: e.Host, count: msg.PlayTimesCleared}}
}

func (t *Times) Show() {
	t.Dialog.Show(timesDialog, msg.PlayTimes, t.render)
	t.Refresh()
}

func (t *Times) Refresh() {
	if t.Dialog.Shows(timesDialog) {
		t.best = t.Session.Store.BestTimes()
	}
}

func (t *Times) render() app.UI {
	var rows []app.UI
	for _, kind := range generate.Kinds() {
		for _, level := range technique.Levels() {
			if result, played := t.best[kind.Name][string(level)]; played {
				rows = append(rows, t.renderRow(kind.Name, level, result))
			}
		}
	}
	tr := t.Host.Tr
	var table app.UI = ui.EmptyState(ui.IconClock, tr(msg.PlayNoTimes), tr(msg.PlayTimesRule))
	if rows != nil {
		table = app.Table().Class("table play-times").Body(
			app.THead().Body(app.Tr().Body(
				app.Th().Text(tr(msg.PlayPuzzle)), app.Th().Text(tr(msg.PlayLevel)),
				app.Th().Class("num").Text(tr(msg.PlayBest)), app.Th().Class("num").Text(tr(msg.PlayFinished)), app.Td(),
			)),
			app.TBody().Body(rows...),
		)
	}
	return app.Div().Class("stack").Body(
		table, t.cleared.render(t.Refresh), app.P().Class("muted small").Hidden(rows == nil).Text(tr(msg.PlayTimesRule)),
	)
}

func (t *Times) renderRow(kind string, level technique.Level, result store.Times) app.UI {
	name, levelName := sample.Of(kind).Name(t.Host.Lang()), hinttext.LevelName(t.Host.Lang(), level)
	bin := ui.IconButton(ui.IconTrash, t.Host.Tr(msg.PlayClearTimes, name, levelName)).Class("quiet")
	return app.Tr().Body(
		app.Th().Scope("row").Text(name),
		app.Td().Text(levelName),
		app.Td().Class("num").Text(msg.Clock(result.Best())),
		app.Td().Class("num").Text(result.Finished),
		app.Td().Body(ui.Action(bin, "clear-"+kind+"-"+string(level), func() {
			t.cleared.add(t.Session.Store.ClearTimes(kind, string(level)))
			t.Refresh()
		})),
	)
}
