package play

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/sudoku"
)

const (
	iconCandidates ui.IconPath = "M4 4h16v16H4zM8 8h.1M12 8h.1M16 8h.1M8 12h.1M16 12h.1M8 16h.1M12 16h.1"
	iconSolve      ui.IconPath = "M13 3L5 13.5h6L10.5 21 19 10h-6.5z"
)

// aids are what a stuck player can ask for, and the row of buttons that offers most of them.
type aids struct {
	host        shell.Host
	table       *table
	entry       *entry
	preferences *preferences
	solver      *shell.Worker
	panels      panels
	modal       *modal
	savepoint   savepoint
}

func (a aids) check() {
	if !a.table.solving() {
		return
	}
	g := a.table.game
	filled, blanks := g.Progress()
	switch wrong := g.Mistakes(); {
	case len(wrong) == 1:
		a.panels.say(remark{text: msg.PlayOneMistake, tone: bad, wrong: wrong})
	case len(wrong) > 1:
		a.panels.say(remark{text: msg.PlayMistakes, count: len(wrong), tone: bad, wrong: wrong})
	case g.Solution == nil && g.Prose():
		a.panels.say(remark{text: msg.AboutNoClash})
	case g.Solution == nil:
		a.panels.say(remark{text: msg.PlayNoClash})
	default:
		a.panels.say(remark{text: msg.PlayNoMistake, count: blanks - filled, tone: good})
	}
}

func (a aids) backToFirstMistake() {
	moves := a.table.game.Moves()
	a.entry.edit(game.Game.BackToFirstMistake)
	if undone := moves - a.table.game.Moves(); undone > 0 {
		a.panels.say(remark{text: msg.PlayWentBack, count: undone})
	} else {
		a.check()
	}
	focusBoard()
}

func (a aids) reveal() {
	if !a.table.open() || !a.panels.verdict.needSolution(a.reveal) {
		return
	}
	if !slices.ContainsFunc(a.entry.selection, func(cell int) bool { return !a.table.game.Given(cell) }) {
		a.panels.say(remark{text: msg.PlaySelectFirst})
		return
	}
	a.entry.edit(func(g game.Game) game.Game { return g.Reveal(a.entry.selection, a.preferences.AutoClean) })
}

func (a aids) restart() {
	t := a.table
	if t.attentive() && t.game.Finished() {
		t.begin(t.game.Again())
		return
	}
	moves := t.game.Moves()
	if t.travel(game.Game.Restart); t.game.Moves() != moves && !t.game.Draft {
		a.panels.say(remark{text: msg.PlayRestarted})
	}
}

// offerSolution asks first: Undo takes the digits back, but not the sight of them.
func (a aids) offerSolution() {
	if !a.table.open() || a.table.game.Prose() && !a.panels.verdict.needSolution(nil) {
		return
	}
	tr := a.host.Tr
	a.modal.show(dialog{id: "solve-dialog", title: msg.PlaySolveAsk, body: func() app.UI {
		return app.Div().Class("stack").Body(
			app.P().Text(tr(msg.PlaySolveCost)),
			app.Div().Class("dialog-actions").Body(
				ui.Action(ui.Button(tr(msg.Cancel)), "solve-cancel", a.modal.close),
				ui.Action(ui.Button(tr(msg.PlaySolveShow)).Class("primary"), "solve-confirm", leavingPanel(a.host, a.solve)),
			),
		)
	}})
}

func (a aids) solve() {
	if a.modal.close(); !a.table.open() {
		return
	}
	if solution := a.table.game.Solution; solution != nil {
		a.fill(solution)
		return
	}
	shell.Call(a.solver, protocol.PlayComplete, a.table.position(), nil, func(solution sudoku.Grid, err error) {
		switch {
		case a.host.Failed(err):
		case solution == nil:
			a.panels.verdict.needSolution(nil)
		default:
			a.fill(solution)
		}
	})
}

func (a aids) fill(solution sudoku.Grid) {
	a.table.play(func(g game.Game) game.Game { return g.Solve(solution) })
}

// watch opens the present position in Watch. A finished one would leave the solver nothing to do.
func (a aids) watch(assume *protocol.WatchClaim) {
	g := a.table.game
	puzzle := g.Posed()
	handover := shell.PuzzleHandover{Puzzle: puzzle, Assume: assume}
	if !g.Finished() {
		handover.Entries = g.Grid()
		for cell, given := range puzzle.Givens {
			if given != 0 {
				handover.Entries[cell] = 0
			}
		}
	}
	a.host.OpenPuzzleInWatch(handover)
}

func (a aids) render() app.UI {
	tr, closed, hidden := a.host.Tr, !a.table.solving(), !a.table.attentive()
	action := func(path ui.IconPath, label msg.Text, id string, do func()) app.HTMLButton {
		return ui.Action(ui.LabelledButton(path, tr(label)), id, do).Disabled(closed)
	}
	back := action(ui.IconRestart, msg.PlayRestart, "restart", a.restart).Disabled(hidden)
	if a.savepoint.isSet() {
		back = a.savepoint.renderButton()
	}
	return app.Div().Class("play-actions").Body(
		action(ui.IconBulb, msg.PlayHint, "hint", a.panels.hint.advance),
		action(ui.IconCheck, msg.PlayCheck, "check", a.check),
		action(iconCandidates, msg.PlayCandidates, "candidates", a.entry.fillCandidates).Title("%s", tr(msg.PlayCandidatesTip)),
		back,
		action(iconSolve, msg.PlaySolve, "solve", a.offerSolution),
		action(ui.IconEye, msg.PlayWatch, "watch", func() { a.watch(nil) }).
			Disabled(hidden || a.table.game.Prose()).Title("%s", tr(msg.PlayWatchTip)),
	)
}
