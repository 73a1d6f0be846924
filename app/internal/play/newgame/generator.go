// Package newgame chooses and generates new puzzles.
package newgame

import (
	"cmp"
	"math/rand/v2"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/board"
	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/sample"
	"github.com/satdoku/satdoku/app/internal/play/session"
	"github.com/satdoku/satdoku/app/internal/play/widget"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/internal/text/msg"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/generate"
	"github.com/satdoku/satdoku/sudoku/technique"
)

// firstKind is what a new visitor gets.
const firstKind = "percent"

// order describes a puzzle to be made.
type order struct {
	kind       string
	level      technique.Level
	holes      int // in place of a level
	asymmetric bool
	daily      string // a date, in place of all three
}

func (o order) options() generate.Options {
	if date, err := time.Parse(time.DateOnly, o.daily); err == nil {
		return generate.Daily(o.kind, date.Year(), date.Month(), date.Day())
	}
	return generate.Options{Kind: o.kind, Level: o.level, Holes: o.holes, Asymmetric: o.asymmetric, Seed: rand.Uint64()}
}

// Generator makes one puzzle at a time: the one that the player waits for, or else the next one ahead.
type Generator struct {
	session.Env
	worker *shell.Worker

	next     order // what New game makes
	order    order // being made, or made
	making   bool
	made     *protocol.PlayGenerated
	progress generate.Progress
}

func NewGenerator(e session.Env) *Generator {
	return &Generator{Env: e, worker: e.Host.NewWorker(), next: order{kind: firstKind}}
}

// Preview pictures the kind of puzzle to come.
func (m *Generator) Preview() app.UI { return board.Picture(sample.Of(m.next.kind).Drawing) }

// ShownRules are the game's, or while there is none yet those of the first puzzle to come.
func (m *Generator) ShownRules() *sudoku.Rules {
	if m.Session.HasGame() {
		return m.Session.Rules()
	}
	return sample.Of(m.next.kind).Rules
}

// Follow has the next puzzle be like a game's.
func (m *Generator) Follow(g game.Game) {
	if kind, ok := generate.KindOf(g.Puzzle.Rules); ok {
		m.next = order{kind: kind.Name}
		if !g.Own && g.Daily == "" {
			m.next.level = technique.Level(g.Level)
		}
	}
	m.Host.Update(m.MakeAhead) // later, so that the caller may still change what comes next
}

// nextOrder fills in from the settings what the last game leaves open.
func (m *Generator) nextOrder() order {
	next := m.next
	next.asymmetric = m.Preferences.Asymmetric
	if kind, err := generate.KindNamed(next.kind); err == nil && next.holes == 0 {
		next.level = kind.Nearest(cmp.Or(next.level, m.Preferences.ChosenLevel()))
	}
	return next
}

func (m *Generator) NewGame() { m.await(m.nextOrder()) }

// await starts a game as soon as its puzzle is there.
func (m *Generator) await(wanted order) {
	m.Dialog.Close()
	m.Session.SetGenerating(true)
	m.Host.DismissErrors()
	m.Session.Save()
	switch {
	case m.order == wanted && m.made != nil:
		m.startMade()
	case m.order != wanted || !m.making:
		m.make(wanted)
	}
}

func (m *Generator) MakeAhead() {
	t, next := m.Session, m.nextOrder()
	if t.InView && !t.Generating && !t.Game.Draft && (m.order != next || (!m.making && m.made == nil)) {
		m.make(next)
	}
}

func (m *Generator) make(wanted order) {
	if m.making {
		m.worker.Stop()
	}
	m.order, m.making, m.made, m.progress = wanted, true, nil, generate.Progress{}
	progressed := func(progress generate.Progress) { m.progress = progress }
	shell.Call(m.worker, protocol.PlayGenerate, wanted.options(), progressed, func(made protocol.PlayGenerated, err error) {
		m.making = false
		if err == nil && made.Unmet == nil {
			m.made = &made
		}
		switch {
		case !m.Session.Generating || shell.Stopped(err):
		case err != nil:
			m.giveUp(m.Host.FailureText(err))
		case made.Unmet != nil && made.Unmet.Reached > 0:
			m.giveUp(m.Host.Tr(msg.PlayHolesUnreached, wanted.holes, made.Unmet.Reached))
		case made.Unmet != nil:
			m.giveUp(m.Host.Tr(msg.PlayHolesImpossible, wanted.holes))
		default:
			m.startMade()
		}
	})
}

func (m *Generator) startMade() {
	made, wanted := *m.made, m.order
	m.made = nil
	g := game.New(made.Puzzle)
	g.Solution, g.Level, g.Daily = made.Solution, string(made.Level), wanted.daily
	g.Timed = wanted.holes > 0 // one hole is rated easy too, but is no match for an easy puzzle
	if wanted.daily != "" {
		m.Session.ResumeOrBegin(g)
	} else {
		m.Session.Begin(g)
		m.next = wanted
	}
	ui.Announce(m.Host.Tr(msg.PlayStarted, widget.KindName(m.Host, made.Puzzle.Rules)))
}

func (m *Generator) giveUp(reason string) {
	m.Host.Notify(ui.Error, reason)
	m.Cancel()
}

func (m *Generator) Cancel() {
	m.Session.SetGenerating(false)
	if m.making {
		m.worker.Stop()
	}
}

// RenderProgress is the card that covers the board while the player waits.
func (m *Generator) RenderProgress() []app.UI {
	fraction, attempt := -1.0, ""
	if m.progress.Total > 0 && m.progress.Attempt <= 3 { // later, how far one attempt has come says nothing
		fraction = float64(m.progress.Done) / float64(m.progress.Total)
	}
	if m.progress.Attempt > 1 {
		attempt = m.Host.Tr(msg.PlayAttempt, m.progress.Attempt)
	}
	return []app.UI{
		app.H2().Text(m.Host.Tr(msg.PlayMaking, sample.Of(m.order.kind).Name(m.Host.Lang()))),
		ui.ProgressBar(m.Host.Tr(msg.PlayProgress), fraction),
		app.P().Class("muted small").Text(attempt),
		ui.Action(ui.Button(m.Host.Tr(msg.Cancel)), "cancel-generation", m.Cancel),
	}
}
