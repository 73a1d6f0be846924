package play

import (
	"slices"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/session"
	"github.com/satdoku/satdoku/app/internal/play/widget"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/sudoku"
)

const (
	iconCandidates ui.IconPath = "M4 4h16v16H4zM8 8h.1M12 8h.1M16 8h.1M8 12h.1M16 12h.1M8 16h.1M12 16h.1"
	iconSolve      ui.IconPath = "M13 3L5 13.5h6L10.5 21 19 10h-6.5z"
)

// actions are what a stuck player can ask for, and the row of buttons that offers most of them.
type actions struct {
	session.Env
	input     *session.Input
	panels    *panels
	savepoint savepoint
}

func (a actions) check() {
	if !a.Session.Solving() || a.panels.diagnosis.AwaitsConfirming(a.check) {
		return
	}
	g := a.Session.Seen()
	filled, blanks := g.Progress()
	switch wrong := g.Mistakes(); {
	case len(wrong) == 1:
		a.panels.say(session.Remark{Text: msg.PlayOneMistake, Tone: widget.Bad, Wrong: wrong})
	case len(wrong) > 1:
		a.panels.say(session.Remark{Text: msg.PlayMistakes, Count: len(wrong), Tone: widget.Bad, Wrong: wrong})
	case g.Solution == nil && g.Prose():
		a.panels.say(session.Remark{Text: msg.AboutNoClash})
	case g.Solution == nil:
		a.panels.say(session.Remark{Text: msg.PlayNoClash})
	default:
		a.panels.say(session.Remark{Text: msg.PlayNoMistake, Count: blanks - filled, Tone: widget.Good})
	}
}

func (a actions) backToFirstMistake() {
	if a.panels.diagnosis.AwaitsConfirming(a.backToFirstMistake) {
		return
	}
	moves := a.Session.Game.Moves()
	a.input.Edit(game.Game.BackToFirstMistake)
	if undone := moves - a.Session.Game.Moves(); undone > 0 {
		a.panels.say(session.Remark{Text: msg.PlayWentBack, Count: undone})
	} else {
		a.check()
	}
	widget.FocusBoard()
}

func (a actions) reveal() {
	if !a.Session.TakesMoves() || !a.panels.diagnosis.NeedSolution(a.reveal) {
		return
	}
	if !slices.ContainsFunc(a.input.Selection, func(cell int) bool { return !a.Session.Seen().Given(cell) }) {
		a.panels.say(session.Remark{Text: msg.PlaySelectFirst})
		return
	}
	a.input.Edit(func(g game.Game) game.Game { return g.Reveal(a.input.Selection, a.Preferences.AutoClean) })
}

func (a actions) restart() {
	t := a.Session
	if t.TakesInput() && t.Game.Finished() {
		t.Begin(t.Game.Again())
		return
	}
	moves := t.Game.Moves()
	if t.Travel(game.Game.Restart); t.Game.Moves() != moves && !t.Game.Draft {
		a.panels.say(session.Remark{Text: msg.PlayRestarted})
	}
}

// offerSolution asks first: Undo takes the digits back, but not the sight of them.
func (a actions) offerSolution() {
	if !a.Session.TakesMoves() || a.panels.diagnosis.AwaitsConfirming(a.offerSolution) ||
		a.Session.Game.Prose() && !a.panels.diagnosis.NeedSolution(nil) {
		return
	}
	tr := a.Host.Tr
	a.Dialog.Show("solve-dialog", msg.PlaySolveAsk, func() app.UI {
		return app.Div().Class("stack").Body(
			app.P().Text(tr(msg.PlaySolveCost)),
			app.Div().Class("dialog-actions").Body(
				ui.Action(ui.Button(tr(msg.Cancel)), "solve-cancel", a.Dialog.Close),
				ui.Action(ui.Button(tr(msg.PlaySolveShow)).Class("primary"), "solve-confirm", widget.LeavingPanel(a.Host, a.solve)),
			),
		)
	})
}

func (a actions) solve() {
	if a.Dialog.Close(); !a.Session.TakesMoves() {
		return
	}
	if solution := a.Session.Game.Solution; solution != nil {
		a.fill(solution)
		return
	}
	position := protocol.PlayPosition{Puzzle: a.Session.Game.Puzzle, Position: a.Session.Game.Position()}
	shell.Call(a.panels.diagnosis.Solver, protocol.PlayComplete, position, nil, func(solution sudoku.Grid, err error) {
		switch {
		case a.Host.Failed(err):
		case solution == nil:
			a.panels.diagnosis.NeedSolution(nil)
		default:
			a.fill(solution)
		}
	})
}

func (a actions) fill(solution sudoku.Grid) {
	a.Session.Play(func(g game.Game) game.Game { return g.Solve(solution) })
}

// watch opens the present position in Watch. A finished one would leave the solver nothing to do.
func (a actions) watch(assume *protocol.WatchClaim) {
	g := a.Session.Seen()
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
	a.Host.OpenPuzzleInWatch(handover)
}

func (a actions) render() app.UI {
	tr, closed, hidden := a.Host.Tr, !a.Session.Solving(), !a.Session.TakesInput()
	action := func(path ui.IconPath, label msg.Text, id string, do func()) app.HTMLButton {
		return ui.Action(ui.LabelledButton(path, tr(label)), id, do).Disabled(closed)
	}
	back := action(ui.IconRestart, msg.PlayRestart, "restart", a.restart).Disabled(hidden)
	if a.savepoint.isSet() {
		back = a.savepoint.renderButton()
	}
	return app.Div().Class("play-actions").Body(
		action(ui.IconBulb, msg.PlayHint, "hint", a.panels.hint.Advance),
		action(ui.IconCheck, msg.PlayCheck, "check", a.check),
		action(iconCandidates, msg.PlayCandidates, "candidates", a.input.FillCandidates).Title("%s", tr(msg.PlayCandidatesTip)),
		back,
		action(iconSolve, msg.PlaySolve, "solve", a.offerSolution),
		action(ui.IconEye, msg.PlayWatch, "watch", func() { a.watch(nil) }).
			Disabled(hidden || a.Session.Game.Prose()).Title("%s", tr(msg.PlayWatchTip)),
	)
}
