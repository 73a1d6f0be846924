package app

import (
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/msg"
)

// playSaveGap is how much of the clock's time a crash can lose. Moves are saved at once.
const playSaveGap = 5 * time.Second

type playClock struct {
	since time.Time     // when the game's Elapsed was last brought up to date; zero while the clock stands
	saved time.Duration // the Elapsed last saved
	tick  *time.Timer
}

// runClock adds the time played to the game, and then runs or stops the clock as things now stand.
func (p *playPage) runClock() {
	now := time.Now()
	if !p.clock.since.IsZero() {
		p.game.Elapsed += now.Sub(p.clock.since)
	}
	p.clock.since = time.Time{}
	if p.clock.tick != nil {
		p.clock.tick.Stop()
	}
	if p.entered && p.open() && !p.game.Draft && !document().Get("hidden").Bool() {
		p.clock.since = now
		p.clock.tick = time.AfterFunc(time.Second-p.game.Elapsed%time.Second, func() { update(p.ticked) })
	}
}

func (p *playPage) ticked() {
	p.runClock()
	if p.game.Elapsed-p.clock.saved >= playSaveGap {
		p.save()
	}
}

func (p *playPage) listenForVisibility() {
	save := func(app.Event) { update(p.save) }
	p.held.add(listen(document(), "visibilitychange", save), listen(app.Window(), "pagehide", save))
}

func (p *playPage) togglePause() {
	if p.paused || (p.open() && !p.game.Draft) {
		p.paused = !p.paused
		p.save()
	}
}

func (p *playPage) renderClock() app.UI {
	path, label := iconPause, tr(msg.PlayPause)
	if p.paused {
		path, label = iconPlay, tr(msg.PlayResume)
	}
	return app.Div().Class("play-clock").Hidden(!p.hasGame() || p.game.Draft).Body(
		app.Span().Role("timer").Aria("label", tr(msg.PlayTime)).DataSet("testid", "timer").
			Hidden(!p.settings.ShowTimer).Text(msg.Clock(p.game.Elapsed)),
		playButton(iconButton(path, label).Class("quiet"), "pause", p.togglePause).Disabled(!p.paused && !p.open()),
	)
}
