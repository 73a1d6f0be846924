package play

import (
	"cmp"
	"math/rand/v2"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/app/internal/play/game"
	"github.com/satdoku/satdoku/app/internal/play/sample"
	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/shell"
	"github.com/satdoku/satdoku/app/internal/ui"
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

// maker makes one puzzle at a time: the one that the player waits for, or else the next one ahead.
type maker struct {
	host        shell.Host
	table       *table
	preferences *preferences
	modal       *modal
	worker      *shell.Worker

	next     order // what New game makes
	order    order // being made, or made
	making   bool
	made     *protocol.PlayGenerated
	progress generate.Progress
}

func newMaker(host shell.Host, table *table, preferences *preferences, modal *modal) *maker {
	return &maker{
		host: host, table: table, preferences: preferences, modal: modal,
		worker: host.NewWorker(), next: order{kind: firstKind},
	}
}

// shownRules are the game's, or while there is none yet those of the first puzzle to come.
func (m *maker) shownRules() *sudoku.Rules {
	if m.table.hasGame() {
		return m.table.rules()
	}
	return sample.Of(m.next.kind).Rules
}

// follow has the next puzzle be like a game's.
func (m *maker) follow(g game.Game) {
	if kind, ok := generate.KindOf(g.Puzzle.Rules); ok {
		m.next = order{kind: kind.Name}
		if !g.Own && g.Daily == "" {
			m.next.level = technique.Level(g.Level)
		}
	}
	m.host.Update(m.makeAhead) // later, so that the caller may still change what comes next
}

// nextOrder fills in from the settings what the last game leaves open.
func (m *maker) nextOrder() order {
	next := m.next
	next.asymmetric = m.preferences.Asymmetric
	if kind, err := generate.KindNamed(next.kind); err == nil && next.holes == 0 {
		next.level = kind.Nearest(cmp.Or(next.level, m.preferences.level()))
	}
	return next
}

func (m *maker) newGame() { m.await(m.nextOrder()) }

// await starts a game as soon as its puzzle is there.
func (m *maker) await(wanted order) {
	m.modal.close()
	m.table.covered = true
	m.host.DismissErrors()
	m.table.save()
	switch {
	case m.order == wanted && m.made != nil:
		m.startMade()
	case m.order != wanted || !m.making:
		m.make(wanted)
	}
}

func (m *maker) makeAhead() {
	t, next := m.table, m.nextOrder()
	if t.inView && !t.covered && !t.game.Draft && (m.order != next || (!m.making && m.made == nil)) {
		m.make(next)
	}
}

func (m *maker) make(wanted order) {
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
		case !m.table.covered || shell.Stopped(err):
		case err != nil:
			m.giveUp(m.host.FailureText(err))
		case made.Unmet != nil && made.Unmet.Reached > 0:
			m.giveUp(m.host.Tr(msg.PlayHolesUnreached, wanted.holes, made.Unmet.Reached))
		case made.Unmet != nil:
			m.giveUp(m.host.Tr(msg.PlayHolesImpossible, wanted.holes))
		default:
			m.startMade()
		}
	})
}

func (m *maker) startMade() {
	made, wanted := *m.made, m.order
	m.made = nil
	puzzle, err := made.Puzzle.Parse()
	if err != nil {
		m.giveUp(err.Error())
		return
	}
	g := game.New(puzzle)
	g.Solution, g.Level, g.Daily = made.Solution, string(made.Level), wanted.daily
	g.Timed = wanted.holes > 0 // one hole is rated easy too, but is no match for an easy puzzle
	if wanted.daily != "" {
		m.table.resumeOrBegin(g)
	} else {
		m.table.begin(g)
		m.next = wanted
	}
	ui.Announce(m.host.Tr(msg.PlayStarted, kindName(m.host, puzzle.Rules)))
}

func (m *maker) giveUp(reason string) {
	m.host.Notify(ui.Error, reason)
	m.cancel()
}

func (m *maker) cancel() {
	m.table.covered = false
	if m.making {
		m.worker.Stop()
	}
	m.table.runClock()
}

// renderProgress is the card that covers the board while the player waits.
func (m *maker) renderProgress() []app.UI {
	fraction, attempt := -1.0, ""
	if m.progress.Total > 0 && m.progress.Attempt <= 3 { // later, how far one attempt has come says nothing
		fraction = float64(m.progress.Done) / float64(m.progress.Total)
	}
	if m.progress.Attempt > 1 {
		attempt = m.host.Tr(msg.PlayAttempt, m.progress.Attempt)
	}
	return []app.UI{
		app.H2().Text(m.host.Tr(msg.PlayMaking, sample.Of(m.order.kind).Name(m.host.Lang()))),
		ui.ProgressBar(m.host.Tr(msg.PlayProgress), fraction),
		app.P().Class("muted small").Text(attempt),
		ui.Action(ui.Button(m.host.Tr(msg.Cancel)), "cancel-generation", m.cancel),
	}
}
