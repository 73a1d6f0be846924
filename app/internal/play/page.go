// Package play is the Play page. Each larger job has a folder; page.go wires the parts together and lays them out.
package play

import (
	"errors"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/link"
	"github.com/satdoku/satdoku/app/internal/play/cluetool"
	"github.com/satdoku/satdoku/app/internal/play/diagnosis"
	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/hints"
	"github.com/satdoku/satdoku/app/internal/play/importer"
	"github.com/satdoku/satdoku/app/internal/play/library"
	"github.com/satdoku/satdoku/app/internal/play/newgame"
	"github.com/satdoku/satdoku/app/internal/play/session"
	"github.com/satdoku/satdoku/app/internal/play/setter"
	"github.com/satdoku/satdoku/app/internal/play/share"
	"github.com/satdoku/satdoku/app/internal/play/shortcut"
	"github.com/satdoku/satdoku/app/internal/play/widget"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/identify"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/sudoku"
)

// New returns the Play page.
func New(host shell.Host) shell.Page {
	p := &page{Env: session.Env{Host: host}} // the store may report trouble while the rest is being made
	e := session.NewEnv(host, session.Observer{OnShow: p.gameShown, OnMove: p.moved, OnFollow: p.followed}, p.storageTrouble)
	p.Env, p.generator, p.input = e, newgame.NewGenerator(e), &session.Input{Env: e}
	p.setter = setter.New(e, p.input, p.startAnother)
	p.rulebook = &rulebook{Env: e, rules: p.generator.ShownRules}
	p.games, p.times = library.NewGames(e, p.catchUp), library.NewTimes(e)
	p.wirePanels(e)
	p.wireDialogs(e)
	p.actions = actions{Env: e, input: p.input, panels: p.panels, savepoint: savepoint{Env: e, input: p.input, panels: p.panels}}
	p.keypad = keypad{Env: e, input: p.input, setter: p.setter, rules: p.generator.ShownRules}
	p.board = boardView{Env: e, input: p.input, generator: p.generator, panels: p.panels, setter: p.setter, zoom: &zoom{Env: e}, choose: p.picker.Show, pick: p.picked}
	p.keyboard = keyboard{
		Env: e, input: p.input, setter: p.setter, pick: p.picked,
		commands: map[shortcut.Action]func(){
			shortcut.Dismiss: p.dismiss, shortcut.Hint: p.panels.hint.Advance, shortcut.Check: p.actions.check,
			shortcut.Pause: p.Session.TogglePause, shortcut.NewGame: p.generator.NewGame, shortcut.Help: p.showShortcuts,
			shortcut.SetSavepoint: p.actions.savepoint.set, shortcut.BackToSavepoint: p.actions.savepoint.goBack,
		},
	}
	return p
}

type page struct {
	session.Env

	generator *newgame.Generator
	input     *session.Input
	setter    *setter.Setter
	keyboard  keyboard
	keypad    keypad
	board     boardView
	rulebook  *rulebook
	panels    *panels
	actions   actions

	picker   *newgame.Picker
	importer *importer.Importer
	share    *share.Dialog
	games    *library.Games
	times    *library.Times

	held         ui.Releases
	storageFreed func() // ends the warning that the storage is full
}

func (p *page) wirePanels(e session.Env) {
	p.panels = &panels{Env: e, cages: cages{Env: e, input: p.input}}
	all := p.panels
	all.note = &session.Note{Screen: e.Host, Close: all.close, GoBack: func() { p.actions.backToFirstMistake() }}
	analysis := &setter.Analysis{Env: e, Worker: e.Host.NewWorker()}
	all.diagnosis = &diagnosis.Panel{
		Env: e, Solver: e.Host.NewWorker(), Rater: e.Host.NewWorker(), Note: all.note, PlayAs: p.playAs, OnDraft: analysis.Diagnosed,
		Confirm: p.rulebook.askToConfirm,
		Edit:    func(puzzle sudoku.Puzzle) { p.supersede(func() { p.typeIn(editable(puzzle)) }) },
	}
	all.hint, all.path = hints.New(e, all.diagnosis, p.input.Deselect, all.close, func(claim *protocol.WatchClaim) { p.actions.watch(claim) })
	all.finish = &finish{Env: e, newGame: p.generator.NewGame, showTimes: p.times.Show}
	all.draft = setter.DraftPanel{
		Env: e, Diagnosis: all.diagnosis, Setter: p.setter, Analysis: analysis,
		Play: func(puzzle sudoku.Puzzle) { p.supersede(func() { p.openPuzzle(puzzle) }) },
	}
}

func (p *page) wireDialogs(e session.Env) {
	files := e.Host.NewWorker()
	p.importer = &importer.Importer{Env: e, Files: files, Supply: p.panels.diagnosis.Supply, OpenPuzzle: p.openPuzzle, OpenLink: p.openLink, TypeIn: p.typeIn}
	p.importer.Load()
	p.panels.warnings = p.importer.Warnings
	p.picker = &newgame.Picker{Env: e, Generator: p.generator, ShowImporter: p.importer.Show}
	p.share = &share.Dialog{Env: e, Files: files}
}

func (p *page) Enter(fragment string) {
	if !p.Session.InView {
		p.Session.SetInView(true)
		p.held.Add(p.keyboard.listen(), ui.Listen(app.Window(), "click", widget.RefocusBoard))
		p.held.Add(p.importer.Listen()...)
		p.held.Add(append(p.panels.hint.Reasoning.Listen(), p.panels.path.Listen())...)
		p.held.Add(p.setter.Listen()...)
		p.held.Add(p.Session.SaveWhenHidden()...)
		p.held.Add(p.followOtherTabs()...)
		p.catchUp()
	}
	switch err := p.openLink(fragment); {
	case err == nil:
		p.panels.diagnosis.Hush()
	case !errors.Is(err, link.ErrNone):
		p.Host.Notify(ui.Error, link.Problem(err).In(p.Host.Lang()))
	}
	if !p.Session.HasGame() && !p.Session.Generating && !p.beginFirst() && !p.Session.Resume() {
		p.generator.NewGame()
	}
	p.Host.Update(p.generator.MakeAhead)
}

func (p *page) Leave() {
	p.Session.SetInView(false)
	p.Dialog.Close()
	p.panels.path.Close()
	p.held.Run()
	p.Session.Save()
	if !p.Session.Generating {
		p.generator.Cancel() // the other pages time their work, and need the cores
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
	p.games.Backup.Restore(backups)
	p.importer.Receive(puzzles)
}

// gameShown has every part start afresh with the game that has just been put on the board.
func (p *page) gameShown() {
	p.panels.diagnosis.Stop()
	p.input.Reset()
	p.board.zoom.reset()
	p.setter.Take(cluetool.Givens)
	p.panels.reset()
	p.dropStaleLink()
	p.generator.Follow(p.Session.Game)
	p.panels.diagnosis.Examine()
}

// dropStaleLink takes a link out of the address if a reload would open another game by it. It always would
// in a shared position or a draft.
func (p *page) dropStaleLink() {
	if !p.Session.InView || p.Host.Fragment() == "" {
		return
	}
	linked, err := link.Parse(p.Host.Fragment())
	if err != nil || p.Session.Game.Shared || p.Session.Game.Draft || link.Fragment(linked) != link.Fragment(p.Session.Game.Puzzle) {
		p.Host.ReplaceFragment("")
	}
}

func (p *page) picked(pick drawing.Pick) {
	if p.setter.Drawing() && p.Session.TakesInput() {
		p.setter.Picked(pick)
	} else {
		p.input.Picked(pick)
	}
}

func (p *page) moved(before game.Game) {
	if before.Puzzle.Rules != p.Session.Rules() || before.Puzzle.Rules.HasFog() {
		p.Host.AfterRender(widget.RescueFocus) // other rules get a new board, and so does lifted fog
	}
	p.panels.moved(before)
	p.games.Backup.Played(p.Session.Game)
	if p.Session.Game.Finished() && !before.Finished() {
		p.input.Deselect()
		p.panels.finished()
	}
}

// followed drops what another tab's moves have outdated. That tab has counted any finish.
func (p *page) followed(before game.Game) {
	if before.Puzzle.Rules != p.Session.Rules() {
		p.setter.Lift()
	}
	p.panels.moved(before)
}

// dismiss puts away the topmost of what Escape can.
func (p *page) dismiss() {
	switch {
	case p.Session.Generating:
		p.generator.Cancel()
	case p.Session.Game.Paused:
		p.Session.TogglePause()
	case p.panels.closable():
		p.panels.close()
	default:
		p.input.Deselect()
	}
}

func (p *page) Render() app.UI {
	panel, panelName := p.panels.render()
	rules := p.generator.ShownRules()
	root := app.Div().Class("play").DataSet("testid", "play").DataSet("panel", panelName).
		DataSet("digits", rules.Digits).DataSet("state", p.board.state()).DataSet("level", p.Session.Game.Level)
	root.Class(ui.ClassIf("print-digits", p.share.PrintDigits), ui.ClassIf("with-pen", p.input.Pen.Open), ui.ClassIf("drawing", p.input.Drawing()))
	top := bar{Env: p.Env, zoom: p.board.zoom, choose: p.picker.Show, newGame: p.generator.NewGame, more: p.showMenu}
	return root.Body(
		app.H1().Class("sr-only").Text(p.Host.Tr(msg.FramePlay)),
		top.render(rules),
		p.board.render(rules),
		app.Div().Class("play-side").Body(
			p.rulebook.render(),
			p.keypad.renderTools(), p.keypad.renderKeys(), p.actions.render(), panel,
		),
		p.Dialog.Render(),
	)
}
