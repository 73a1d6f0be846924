// Package play is the Play page. Its parts are a file each; page.go wires them together and lays them out.
package play

import (
	"errors"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/link"
	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/setting"
	"github.com/satdoku/satdoku/app/internal/play/shortcut"
	"github.com/satdoku/satdoku/app/internal/play/store"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/identify"
	"github.com/satdoku/satdoku/sudoku"
)

// New returns the Play page.
func New(host shell.Host) shell.Page {
	p := &page{host: host, solver: host.NewWorker(), modal: &modal{screen: host}}
	saved := store.New(browserStorage{shell.LocalStorage}, browserStorage{shell.SessionStorage}, time.Now, p.storageTrouble)
	preferences := newPreferences(saved)
	p.table = &table{screen: host, store: saved, onShow: p.gameShown, onMove: p.moved, onFollow: p.followed}
	p.preferences = preferences
	p.maker = newMaker(host, p.table, preferences, p.modal)
	p.entry = &entry{screen: host, table: p.table, preferences: preferences}
	p.setter = &setter{screen: host, table: p.table, entry: p.entry}
	p.rulebook = &rulebook{screen: host, modal: p.modal, rules: p.maker.shownRules}
	p.wirePanels(saved, preferences)
	p.wireDialogs(saved, preferences)
	p.keypad = keypad{screen: host, table: p.table, entry: p.entry, setter: p.setter, preferences: preferences, rules: p.maker.shownRules}
	p.stage = stage{
		screen: host, table: p.table, preferences: preferences, entry: p.entry, maker: p.maker, panels: p.panels,
		setter: p.setter, choose: p.picker.show, pick: p.picked,
	}
	p.keyboard = keyboard{
		screen: host, table: p.table, entry: p.entry, modal: p.modal, setter: p.setter, pick: p.picked,
		commands: map[shortcut.Action]func(){
			shortcut.Dismiss: p.dismiss, shortcut.Hint: p.panels.hint.advance, shortcut.Check: p.aids.check,
			shortcut.Pause: p.table.togglePause, shortcut.NewGame: p.maker.newGame, shortcut.Help: p.menu.showShortcuts,
			shortcut.SetSavepoint: p.aids.savepoint.set, shortcut.BackToSavepoint: p.aids.savepoint.goBack,
		},
	}
	return p
}

type page struct {
	host   shell.Host
	solver *shell.Worker // answers questions about the game

	preferences *preferences
	table       *table
	maker       *maker
	entry       *entry
	setter      *setter
	keyboard    keyboard
	keypad      keypad
	stage       stage
	rulebook    *rulebook
	panels      panels
	aids        aids

	modal  *modal
	menu   menu
	picker *picker
	own    *own
	share  *share
	games  *games
	times  *times
	backup *backup

	held ui.Releases
}

func (p *page) wirePanels(saved *store.Store, preferences *preferences) {
	host, table := p.host, p.table
	note := &note{screen: host}
	inspector := &inspector{host: host, table: table, worker: host.NewWorker()}
	verdict := &verdict{
		host: host, table: table, solver: p.solver, rater: host.NewWorker(), note: note,
		playAs: p.playAs, onDraft: inspector.diagnosed,
		edit: func(puzzle sudoku.Puzzle) { p.supersede(func() { p.typeIn(puzzle) }) },
	}
	hint := &hint{host: host, table: table, preferences: preferences, solver: p.solver, verdict: verdict, note: note}
	hint.reading, hint.deselect = &reading{screen: host, pointing: &pointing{screen: host}}, p.entry.deselect
	path := &path{host: host, table: table, worker: host.NewWorker(), verdict: verdict, reading: hint.reading, begin: hint.clear}
	finish := &finish{
		screen: host, table: table, store: saved,
		newGame: p.maker.newGame, showTimes: func() { p.menu.showTimes() },
	}
	p.panels = panels{
		screen: host, table: table, note: note, verdict: verdict, hint: hint, path: path, finish: finish, unread: newUnread(host, table),
		cages: cages{screen: host, table: table, entry: p.entry, preferences: preferences},
		draft: draft{
			screen: host, table: table, verdict: verdict, setter: p.setter, inspector: inspector, skipCell: p.entry.skip,
			play: func(puzzle sudoku.Puzzle) { p.supersede(func() { p.openPuzzle(puzzle) }) },
		},
	}
	p.aids = aids{host: host, table: table, entry: p.entry, preferences: preferences, solver: p.solver, panels: p.panels, modal: p.modal}
	p.aids.savepoint = savepoint{host: host, table: table, entry: p.entry, panels: p.panels}
	hint.close, hint.watch = p.panels.close, p.aids.watch
	note.close, note.goBack = p.panels.close, p.aids.backToFirstMistake
}

func (p *page) wireDialogs(saved *store.Store, preferences *preferences) {
	host, table, modal := p.host, p.table, p.modal
	files := host.NewWorker()
	p.own = &own{
		host: host, modal: modal, table: table, files: files, unread: p.panels.unread,
		openPuzzle: p.openPuzzle, openLink: p.openLink, typeIn: p.typeIn,
	}
	p.own.restore()
	p.picker = &picker{screen: host, modal: modal, preferences: preferences, maker: p.maker, showOwn: p.own.show}
	p.share = &share{host: host, modal: modal, table: table, files: files}
	p.backup = &backup{
		host: host, table: table, store: saved,
		refused: func(reason string) { p.games.report(ui.Error, reason) },
		restored: func(outcome string) {
			p.catchUp()
			p.games.report(ui.Info, outcome)
		},
	}
	p.games = &games{host: host, modal: modal, table: table, store: saved, backup: p.backup}
	p.games.deleted = deletions{screen: host, count: msg.PlayGamesDeleted}
	p.times = &times{screen: host, modal: modal, store: saved, cleared: deletions{screen: host, count: msg.PlayTimesCleared}}
	p.setter.showTools = toolbox{
		screen: host, modal: modal, table: table, setter: p.setter, typeIn: p.startAnother,
		caption: newCaption(host, modal, table),
	}.show
	p.menu = menu{
		host: host, modal: modal, table: table, entry: p.entry, aids: p.aids, list: p.own.list, typeIn: p.typeIn,
		showRules: p.rulebook.show, showOwn: p.own.show, showShare: p.share.show, showGames: p.games.show,
		showTimes:     p.times.show,
		showSettings:  func() { showSettings(host, modal, preferences, p.entry.disarm) },
		showShortcuts: func() { showShortcuts(host, modal) },
	}
}

func (p *page) Enter(fragment string) {
	if !p.table.inView {
		p.table.inView = true
		p.held.Add(p.keyboard.listen(), ui.Listen(app.Window(), "click", refocusBoard))
		p.held.Add(p.own.listen()...)
		p.held.Add(append(p.panels.hint.reading.listen(), p.panels.path.listen())...)
		p.held.Add(p.setter.listen()...)
		p.held.Add(p.table.saveWhenHidden()...)
		p.held.Add(p.followOtherTabs()...)
		p.catchUp()
	}
	switch err := p.openLink(fragment); {
	case err == nil:
		p.panels.verdict.quiet = true
	case !errors.Is(err, link.ErrNone):
		p.host.Notify(ui.Error, msg.LinkProblem(p.host.Lang(), err))
	}
	if !p.table.hasGame() && !p.table.covered && !p.beginFirst() && !p.table.resume() {
		p.maker.newGame()
	}
	p.table.runClock()
	p.host.Update(p.maker.makeAhead)
}

func (p *page) Leave() {
	p.table.inView = false
	p.modal.close()
	p.panels.path.close()
	p.held.Run()
	p.table.save()
	if !p.table.covered {
		p.maker.cancel() // the other pages time their work, and need the cores
	}
}

func (p *page) ReceiveFiles(files []shell.File) {
	var backups, puzzles []shell.File
	for _, file := range files {
		if file.Kind == identify.Backup {
			backups = append(backups, file)
		} else {
			puzzles = append(puzzles, file)
		}
	}
	p.backup.restore(backups)
	p.own.receive(puzzles)
}

// gameShown has every part start afresh with the game that has just been put on the table.
func (p *page) gameShown() {
	if p.solver.Busy() {
		p.solver.Stop()
	}
	p.entry.reset()
	p.setter.take(setting.Givens)
	p.panels.reset()
	p.dropStaleLink()
	p.maker.follow(p.table.game)
	p.panels.verdict.examine()
}

// dropStaleLink takes a link out of the address if a reload would open another game by it. It always would
// in a shared position or a draft.
func (p *page) dropStaleLink() {
	if !p.table.inView || p.host.Fragment() == "" {
		return
	}
	linked, err := link.Parse(p.host.Fragment())
	if err != nil || p.table.game.Shared || p.table.game.Draft || link.Fragment(linked) != link.Fragment(p.table.game.Puzzle) {
		p.host.ReplaceFragment("")
	}
}

func (p *page) picked(pick drawing.Pick) {
	if p.setter.drawing() && p.table.attentive() {
		p.setter.picked(pick)
	} else {
		p.entry.picked(pick)
	}
}

func (p *page) moved(before game.Game) {
	if before.Puzzle.Rules != p.table.rules() {
		p.host.AfterRender(rescueFocus) // other rules get a new board
	}
	p.panels.moved(before)
	p.backup.played(p.table.game)
	if p.table.game.Finished() && !before.Finished() {
		p.entry.deselect()
		p.panels.finished()
	}
}

// followed drops what another tab's moves have outdated. That tab has counted any finish.
func (p *page) followed(before game.Game) {
	if before.Puzzle.Rules != p.table.rules() {
		p.setter.lift()
	}
	p.panels.moved(before)
}

// dismiss puts away the topmost of what Escape can.
func (p *page) dismiss() {
	switch {
	case p.table.covered:
		p.maker.cancel()
	case p.table.game.Paused:
		p.table.togglePause()
	case p.panels.closable():
		p.panels.close()
	default:
		p.entry.deselect()
	}
}

func (p *page) Render() app.UI {
	panel, panelName := p.panels.render()
	rules := p.maker.shownRules()
	root := app.Div().Class("play").DataSet("testid", "play").DataSet("panel", panelName).
		DataSet("digits", rules.Digits).DataSet("state", p.stage.state()).DataSet("level", p.table.game.Level)
	if p.share.printDigits {
		root.Class("print-digits")
	}
	top := bar{screen: p.host, table: p.table, choose: p.picker.show, newGame: p.maker.newGame, more: p.menu.show}
	return root.Body(
		app.H1().Class("sr-only").Text(p.host.Tr(msg.FramePlay)),
		top.render(rules, p.stage.preferences.ShowTimer),
		p.stage.render(rules),
		app.Div().Class("play-side").Body(
			p.rulebook.render(),
			p.keypad.renderTools(), p.keypad.renderKeys(), p.aids.render(), panel,
		),
		p.modal.render(),
	)
}
