package play

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/play/store"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/sudoku/generate"
)

// finish is the panel of a finished game.
type finish struct {
	screen             ui.Screen
	table              *table
	store              *store.Store
	newGame, showTimes func()

	fresh   bool // it has just happened, and the rest is known
	ranked  bool
	earlier store.Times
}

func (f *finish) clear() {
	f.fresh, f.ranked, f.earlier = false, false, store.Times{}
}

func (f *finish) won() bool { return f.fresh && !f.table.game.BySolver() }

func (f *finish) record() {
	f.clear()
	f.fresh = true
	if kind, ok := generate.KindOf(f.table.rules()); ok && f.table.game.Ranked() && !f.store.Spoiled(f.table.game.Puzzle) {
		f.ranked = true
		f.earlier = f.store.RecordTime(kind.Name, f.table.game.Level, f.table.game.Elapsed)
	}
	f.table.game.Timed = true
	f.table.save()
	ui.Announce(f.title() + "\n" + f.remark())
}

// unconfirmed reports whether the full grid may still break a rule that cannot be checked.
func (f *finish) unconfirmed() bool { return f.table.game.Prose() && f.table.game.Solution == nil }

func (f *finish) title() string {
	switch {
	case f.table.game.BySolver():
		return f.screen.Tr(msg.PlaySolvedForYou)
	case f.unconfirmed():
		return f.screen.Tr(msg.PlayFinished)
	default:
		return f.screen.Tr(msg.PlaySolvedIn, msg.Clock(f.table.game.Elapsed))
	}
}

func (f *finish) remark() string {
	switch earlier := f.earlier; {
	case f.table.game.BySolver():
		return f.screen.Tr(msg.PlayUndoSolve)
	case f.unconfirmed():
		return f.screen.Tr(msg.AboutNoClash)
	case f.table.game.Helps > 0:
		return f.screen.Tr(msg.PlayWithHelp)
	case !f.ranked:
		return f.screen.Tr(msg.PlayWellDone)
	case earlier.Finished == 0:
		return f.screen.Tr(msg.PlayFirstTime)
	case f.table.game.Elapsed < earlier.Best():
		return f.screen.Tr(msg.PlayNewBest, msg.Clock(earlier.Best()))
	default:
		return f.screen.Tr(msg.PlayBestIs, msg.Clock(earlier.Best()))
	}
}

func (f *finish) render() app.UI {
	title := f.title()
	second := ui.Action(ui.Button(f.screen.Tr(msg.PlayTimes)), "finish-times", f.showTimes)
	if f.table.game.BySolver() {
		second = ui.Action(ui.Button(f.screen.Tr(msg.PlayUndo)), "finish-undo", leavingPanel(f.screen, f.table.undo))
	}
	remark := f.remark()
	if f.table.game.Puzzle.Givens.Filled() == len(f.table.game.Puzzle.Givens) {
		title, remark = f.screen.Tr(msg.PlayFinished), f.screen.Tr(msg.PlayAlreadyFull)
	}
	return panel{
		id: "finish", tone: good, icon: ui.IconCheck, title: title,
		body: []app.UI{app.P().Text(remark)},
		actions: []app.UI{
			ui.Action(ui.Button(f.screen.Tr(msg.PlayAgain)).Class("primary"), "play-again", leavingPanel(f.screen, f.newGame)), second,
		},
	}.render(f.screen)
}
