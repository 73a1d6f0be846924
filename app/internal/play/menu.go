package play

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/sudoku"
)

// menu is the More dialog.
type menu struct {
	host   shell.Host
	modal  *modal
	table  *table
	entry  *entry
	aids   aids
	list   *list
	typeIn func(sudoku.Puzzle)

	showRules, showOwn, showShare, showGames, showTimes, showSettings, showShortcuts func()
}

func (m menu) show() { m.modal.show(dialog{id: "menu", title: msg.PlayMore, body: m.render}) }

func (m menu) item(path ui.IconPath, label msg.Text, id string, do func()) app.HTMLButton {
	return ui.Action(ui.LabelledButton(path, m.host.Tr(label)).Class("quiet"), id, func() {
		m.modal.close()
		do()
	})
}

func (m menu) render() app.UI {
	closed, savepoint, setSavepoint := !m.table.solving(), m.aids.savepoint, msg.SavepointSet
	if savepoint.isSet() {
		setSavepoint = msg.SavepointMove
	}
	return app.Div().Class("play-menu").Body(
		m.item(iconFlag, setSavepoint, "savepoint-set", savepoint.set).Disabled(closed),
		app.If(savepoint.isSet(), func() app.UI { return m.item(ui.IconClose, msg.SavepointDrop, "savepoint-drop", savepoint.drop) }),
		m.item(ui.IconEye, msg.PlayReveal, "reveal", m.aids.reveal).Disabled(closed),
		m.item(iconPath, msg.PathTitle, "menu-path", m.aids.panels.path.show).Disabled(!m.aids.panels.path.offered()),
		m.item(ui.IconToStart, msg.PlayBack, "menu-back", m.aids.backToFirstMistake).Disabled(closed),
		m.item(ui.IconErase, msg.PlayClearMarks, "clear-marks", func() { m.entry.edit(game.Game.ClearMarks) }).Disabled(closed),
		app.If(m.table.hasGame() && (len(m.table.rules().Clues) > 0 || hasWords(m.table.rules().About)), func() app.UI {
			return m.item(ui.IconGrid, msg.RulesTitle, "menu-rules", m.showRules)
		}),
		app.Hr(),
		m.item(ui.IconPencil, msg.PlayOwn, "own", m.showOwn),
		app.If(m.list.exists(), func() app.UI { return m.item(ui.IconFile, msg.PlayListAgain, "list-again", m.list.show) }),
		m.item(ui.IconPlus, msg.SetterOpen, "set", func() { m.typeIn(blankPuzzle(sudoku.MustRules(sudoku.Classic, 9))) }),
		app.If(m.table.hasGame() && m.table.game.Own && !m.table.game.Draft, func() app.UI {
			return m.item(ui.IconCopy, msg.SetterEdit, "edit-copy", func() { m.typeIn(m.table.game.Puzzle) })
		}),
		m.item(ui.IconLink, msg.PlayShare, "share", m.showShare).Disabled(!m.table.hasGame()),
		m.item(ui.IconList, msg.PlayGames, "games", m.showGames),
		m.item(ui.IconClock, msg.PlayTimes, "times", m.showTimes),
		app.Hr(),
		m.item(ui.IconSettings, msg.PlaySettings, "settings", m.showSettings),
		m.item(ui.IconKeyboard, msg.PlayShortcuts, "shortcuts", m.showShortcuts),
		app.P().Class("play-version").DataSet("testid", "version").Text("Satdoku "+m.host.Version()),
	)
}
