package hints

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/board"
	"github.com/satdoku/satdoku/app/internal/board/drawing"
	"github.com/satdoku/satdoku/app/internal/play/diagnosis"
	"github.com/satdoku/satdoku/app/internal/play/session"
	"github.com/satdoku/satdoku/app/internal/play/walk"
	"github.com/satdoku/satdoku/app/internal/play/widget"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/hinttext"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/sudoku/technique"
)

const IconPath ui.IconPath = "M6 20a2 2 0 1 0 0-4 2 2 0 0 0 0 4zM18 8a2 2 0 1 0 0-4 2 2 0 0 0 0 4zM8 18h8a3 3 0 0 0 0-6H8a3 3 0 0 1 0-6h8"

// Path is the view that lists a puzzle's steps from start to finish. It has a board of its own, and the game is
// out of reach meanwhile.
type Path struct {
	session.Env
	worker    *shell.Worker // its own, so that stopping it costs the hints nothing
	diagnosis *diagnosis.Panel
	reasoning *Reasoning
	begin     func() // puts the other panels away

	found   walk.Walk
	chosen  int
	listing bool // on a small screen, the list is shown in place of the step
}

func (p *Path) Shown() bool { return p.Session.PathShown }

// Offered holds for a finished game too.
func (p *Path) Offered() bool {
	return p.Session.TakesInput() && !p.Session.Game.Draft && !p.Session.Game.Prose() && !p.Session.Fogged()
}

func (p *Path) Show() {
	if !p.Offered() || !p.diagnosis.NeedSolution(p.Show) {
		return
	}
	p.begin()
	p.Session.SetPathShown(true)
	p.listing = true
	if p.found.Complete() {
		p.started()
	} else {
		p.search()
	}
	p.Session.Save()
	p.Host.AfterRender(func() { ui.FocusOn(`[data-testid="path-list"]`) })
}

func (p *Path) search() {
	puzzle := p.Session.Game.Puzzle
	p.found, p.chosen = walk.From(puzzle), 0
	add := func(steps []technique.Step) {
		first := p.found.Len() == 0
		if p.found.Add(steps); first && len(steps) > 0 {
			p.started()
		}
	}
	shell.Call(p.worker, protocol.PlayPath, puzzle, add, func(rest []technique.Step, err error) {
		if shell.Stopped(err) {
			return
		}
		if !p.Host.Failed(err) {
			add(rest)
		}
		if p.found.Len() == 0 {
			p.Close()
		}
		p.worker.Stop()
	})
}

// started counts the path as help, since it gives the solution away.
func (p *Path) started() {
	if !p.Session.Game.Finished() {
		p.Session.CountHelp()
	}
	p.choose(p.chosen)
}

func (p *Path) Close() {
	if !p.Shown() {
		return
	}
	p.worker.Stop()
	p.reasoning.close()
	p.Session.SetPathShown(false)
	p.Host.AfterRender(widget.RescueFocus)
}

// Clear forgets the steps of another puzzle.
func (p *Path) Clear() {
	p.Close()
	p.found, p.chosen = walk.Walk{}, 0
}

func (p *Path) choose(index int) {
	if !p.Shown() || index >= p.found.Len() {
		return
	}
	step := p.found.Step(index)
	p.chosen = index
	p.reasoning.open(p.Session.Rules(), &step, p)
	ui.Announce(p.place() + "\n" + p.reasoning.explanation().Name + "\n" + p.reasoning.spoken())
}

func (p *Path) has(by int) bool { return p.chosen+by >= 0 && p.chosen+by < p.found.Len() }

func (p *Path) turn(by int) {
	if p.has(by) {
		p.choose(p.chosen + by)
	}
}

// Listen gives the arrow keys, which have no selection to move here, to the steps and their frames.
func (p *Path) Listen() (release func()) {
	return ui.Listen(app.Window(), "keydown", func(e app.Event) {
		key := ui.KeyOf(e)
		direction, isArrow := drawing.Arrow(key.Name())
		switch {
		case !isArrow || key.Alt || !p.Shown() || ui.TypingIn(e):
		case direction.Row != 0:
			p.Host.Update(func() { p.turn(direction.Row) })
		default:
			p.Host.Update(func() { p.reasoning.turn(direction.Col) })
		}
	})
}

func (p *Path) Grid() *board.Grid {
	grid := &board.Grid{Rules: p.Session.Rules(), Lang: p.Host.Lang(), Cursor: -1}
	grid.Cells, grid.Links, grid.Lit = p.found.Draw(p.chosen, p.reasoning.Picture())
	return grid
}

func (p *Path) place() string { return p.Host.Tr(msg.PathPlace, p.chosen+1, p.found.Len()) }

func (p *Path) status() string {
	switch count := p.found.Len(); {
	case p.worker.Busy():
		return p.Host.Tr(msg.PathSoFar, count)
	case p.found.Complete():
		return p.Host.Tr(msg.PathSteps, count)
	default:
		return p.Host.Tr(msg.PathCutShort, count)
	}
}

func (p *Path) Render() app.UI {
	tr, busy := p.Host.Tr, p.worker.Busy()
	label := tr(msg.PathTitle)
	if !p.listing {
		label = p.place()
	} else if p.found.Len() > 0 {
		label += " · " + strconv.Itoa(p.found.Len())
	}
	toggle := app.Button().Type("button").Class("btn quiet small play-path-toggle").Aria("expanded", p.listing).
		Disabled(p.found.Len() == 0).Body(app.Span().Text(label), ui.Icon(ui.IconChevronDown))
	return app.Div().Class("play-path").DataSet("testid", "path").DataSet("listing", p.listing).Aria("busy", busy).Body(
		app.Div().Class("play-path-head").Body(
			app.H2().Text(tr(msg.PathTitle)),
			app.Span().DataSet("testid", "path-status").Text(p.status()),
			ui.Action(toggle, "path-toggle", func() { p.listing = !p.listing }),
			ui.Action(ui.Button(tr(msg.PathBack)).Class("small"), "path-close", p.Close),
		),
		ui.ProgressBar(tr(msg.PathTitle), p.found.Done()).Hidden(!busy),
		&ui.WindowedList{
			Label: tr(msg.PathTitle), Count: p.found.Len(), RowHeight: 32, Row: p.renderRow, Reveal: p.chosen + 1, TestID: "path-list",
		},
		p.renderStep(),
	)
}

func (p *Path) renderRow(index int) app.UI {
	step, number := p.found.Step(index), strconv.Itoa(index+1)
	row := app.Button().Type("button").Class("play-path-step").DataSet("level", string(step.Rating.Level())).
		Aria("current", index == p.chosen).Body(
		app.Small().Text(number),
		app.Span().Text(hinttext.TechniqueName(p.Host.Lang(), step.Technique)),
		app.Small().Text(p.found.Outcome(index)),
	)
	return ui.Action(row, "path-step-"+number, func() {
		p.choose(index)
		p.listing = false
		p.Host.AfterRender(func() { widget.KeepFocusOn(`[data-testid="frame-next"]`) })
	})
}

func (p *Path) renderStep() app.UI {
	if p.found.Len() == 0 {
		return ui.BusyState(p.Host.Tr(msg.PlayHintPending))
	}
	shown := widget.Panel{Id: "step", Tone: widget.Accent, Icon: ui.IconBulb, Title: p.reasoning.explanation().Name}
	shown.Aside = p.Host.Tr(msg.PathRating, p.found.Step(p.chosen).Rating.String())
	p.reasoning.fill(&shown)
	return shown.Render(p.Host).DataSet("stage", int(hintReasoning))
}
