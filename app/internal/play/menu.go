package play

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/hints"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/sudoku"
)

// showMenu opens the More dialog, which leads to the other parts.
func (p *page) showMenu() { p.Dialog.Show("menu", msg.PlayMore, p.renderMenu) }

func (p *page) menuItem(path ui.IconPath, label msg.Text, id string, do func()) app.HTMLButton {
	return ui.Action(ui.LabelledButton(path, p.Host.Tr(label)).Class("quiet"), id, func() {
		p.Dialog.Close()
		do()
	})
}

func (p *page) renderMenu() app.UI {
	closed, savepoint, setSavepoint := !p.Session.Solving(), p.actions.savepoint, msg.SavepointSet
	if savepoint.isSet() {
		setSavepoint = msg.SavepointMove
	}
	return app.Div().Class("play-menu").Body(
		p.menuItem(iconFlag, setSavepoint, "savepoint-set", savepoint.set).Disabled(closed),
		app.If(savepoint.isSet(), func() app.UI { return p.menuItem(ui.IconClose, msg.SavepointDrop, "savepoint-drop", savepoint.drop) }),
		p.menuItem(iconPen, msg.PenOpen, "menu-pen", p.input.NextPenTool).Disabled(closed),
		p.menuItem(ui.IconEye, msg.PlayReveal, "reveal", p.actions.reveal).Disabled(closed),
		p.menuItem(hints.IconPath, msg.PathTitle, "menu-path", p.panels.path.Show).Disabled(!p.panels.path.Offered()),
		p.menuItem(ui.IconToStart, msg.PlayBack, "menu-back", p.actions.backToFirstMistake).Disabled(closed),
		p.menuItem(ui.IconErase, msg.PlayClearMarks, "clear-marks", func() { p.input.Edit(game.Game.ClearMarks) }).Disabled(closed),
		app.If(p.Session.HasGame() && (len(p.Session.Rules().Clues) > 0 || hasWords(p.Session.Game.Puzzle.Rules.About)), func() app.UI {
			return p.menuItem(ui.IconGrid, msg.RulesTitle, "menu-rules", p.rulebook.show)
		}),
		app.Hr(),
		p.menuItem(ui.IconPencil, msg.PlayOwn, "own", p.importer.Show),
		app.If(p.importer.List.Exists(), func() app.UI { return p.menuItem(ui.IconFile, msg.PlayListAgain, "list-again", p.importer.List.Show) }),
		p.menuItem(ui.IconPlus, msg.SetterOpen, "set", func() { p.typeIn(game.Blank(sudoku.MustRules(sudoku.Classic, 9))) }),
		app.If(p.Session.HasGame() && p.Session.Game.Own && !p.Session.Game.Draft, func() app.UI {
			return p.menuItem(ui.IconCopy, msg.SetterEdit, "edit-copy", func() { p.typeIn(editable(p.Session.Game.Puzzle)) }).
				Disabled(p.Session.Fogged())
		}),
		p.menuItem(ui.IconLink, msg.PlayShare, "share", p.share.Show).Disabled(!p.Session.HasGame()),
		p.menuItem(ui.IconList, msg.PlayGames, "games", p.games.Show),
		p.menuItem(ui.IconClock, msg.PlayTimes, "times", p.times.Show),
		app.Hr(),
		p.menuItem(ui.IconSettings, msg.PlaySettings, "settings", p.showSettings),
		p.menuItem(ui.IconKeyboard, msg.PlayShortcuts, "shortcuts", p.showShortcuts),
		app.P().Class("play-version").DataSet("testid", "version").Text("Satdoku "+p.Host.Version()),
	)
}
