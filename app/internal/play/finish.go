package play

import (
	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/session"
	"github.com/satdoku/satdoku/app/internal/play/store"
	"github.com/satdoku/satdoku/app/internal/play/widget"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/sudoku/generate"
)

// finish is the panel of a finished game.
type finish struct {
	session.Env
	newGame, showTimes func()

	fresh   bool // it has just happened, and the rest is known
	ranked  bool
	earlier store.Times
}

func (f *finish) clear() {
	f.fresh, f.ranked, f.earlier = false, false, store.Times{}
}

func (f *finish) won() bool { return f.fresh && !f.Session.Game.BySolver() }

func (f *finish) record() {
	f.clear()
	f.fresh = true
	if kind, ok := generate.KindOf(f.Session.Rules()); ok && f.Session.Game.Ranked() && !f.Session.Store.Spoiled(f.Session.Game.Puzzle) {
		f.ranked = true
		f.earlier = f.Session.Store.RecordTime(kind.Name, f.Session.Game.Level, f.Session.Game.Elapsed)
	}
	f.Session.Amend(func(g *game.Game) { g.Timed = true })
	ui.Announce(f.title() + "\n" + f.remark())
}

// unconfirmed reports whether the full grid may still break a rule that cannot be checked.
func (f *finish) unconfirmed() bool {
	return f.Session.Unconfirmed() || f.Session.Game.Prose() && f.Session.Game.Solution == nil
}

func (f *finish) title() string {
	switch {
	case f.Session.Game.BySolver():
		return f.Host.Tr(msg.PlaySolvedForYou)
	case f.unconfirmed():
		return f.Host.Tr(msg.PlayFinished)
	default:
		return f.Host.Tr(msg.PlaySolvedIn, msg.Clock(f.Session.Game.Elapsed))
	}
}

func (f *finish) remark() string {
	switch earlier := f.earlier; {
	case f.Session.Game.BySolver():
		return f.Host.Tr(msg.PlayUndoSolve)
	case f.unconfirmed():
		return f.Host.Tr(msg.AboutNoClash)
	case f.Session.Game.Helps > 0:
		return f.Host.Tr(msg.PlayWithHelp)
	case !f.ranked:
		return f.Host.Tr(msg.PlayWellDone)
	case earlier.Finished == 0:
		return f.Host.Tr(msg.PlayFirstTime)
	case f.Session.Game.Elapsed < earlier.Best():
		return f.Host.Tr(msg.PlayNewBest, msg.Clock(earlier.Best()))
	default:
		return f.Host.Tr(msg.PlayBestIs, msg.Clock(earlier.Best()))
	}
}

func (f *finish) render() app.UI {
	title := f.title()
	second := ui.Action(ui.Button(f.Host.Tr(msg.PlayTimes)), "finish-times", f.showTimes)
	if f.Session.Game.BySolver() {
		second = ui.Action(ui.Button(f.Host.Tr(msg.PlayUndo)), "finish-undo", widget.LeavingPanel(f.Host, f.Session.Undo))
	}
	remark := f.remark()
	if puzzle := f.Session.Game.Puzzle; puzzle.Givens.Filled() == len(puzzle.Givens) && !puzzle.Rules.HasFog() {
		title, remark = f.Host.Tr(msg.PlayFinished), f.Host.Tr(msg.PlayAlreadyFull)
	}
	return widget.Panel{
		Id: "finish", Tone: widget.Good, Icon: ui.IconCheck, Title: title,
		Body: []app.UI{app.P().Text(remark)},
		Actions: []app.UI{
			ui.Action(ui.Button(f.Host.Tr(msg.PlayAgain)).Class("primary"), "play-again", widget.LeavingPanel(f.Host, f.newGame)), second,
		},
	}.Render(f.Host)
}
