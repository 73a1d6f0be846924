package watch

import (
	"slices"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/trace"
)

// speeds are in steps a second.
var speeds = []int{1, 2, 4, 8, 15, 30, 60, 600, 6000}

const (
	// firstSpeed leaves time to read the sentence, and to follow a digit from its cause to its effects.
	firstSpeed = 1
	// frameRate is the most frames a second. A higher speed takes several steps a frame.
	frameRate = 60
	// Up to this speed the board moves. Beyond it, motion could not be followed.
	motionSpeed = 8
	// While it moves, a long wave takes so many times as long as a digit, and a guess, conflict or backjump so many.
	waveBeats, pauseBeats = 4, 2
)

// playback steps the run on a timer.
type playback struct {
	part

	playing bool
	resume  bool // playback stopped for the user's decision, and goes on after it
	speed   int
	beat    time.Time // when the last step was due
	timer   *time.Timer
}

func (p *playback) toggle() {
	if p.playing || p.run.frame.Busy {
		p.run.halt()
		return
	}
	if p.run.frame.Finished() {
		p.run.seek(0)
	}
	p.playing, p.beat = true, time.Now()
	if !p.run.frame.Finished() {
		p.playBeat()
	}
}

func (p *playback) pause() {
	p.playing = false
	if p.timer != nil {
		p.timer.Stop()
		p.timer = nil
	}
}

func (p *playback) playBeat() {
	count := max(1, p.speed/frameRate)
	p.run.enqueue(protocol.WatchMove{Action: protocol.WatchForward, Unit: p.run.view.Unit, Count: count})
}

// keepPlaying follows a frame with the next step when it is due. So playback never runs ahead of the page.
func (p *playback) keepPlaying() {
	f := p.run.frame
	if !p.playing || p.timer != nil || p.run.waiting {
		return
	}
	if f.Finished() || f.Halted || f.Choice != nil {
		p.playing, p.resume = false, f.Choice != nil
		return
	}
	interval := max(p.motion(), time.Second/time.Duration(min(p.speed, frameRate)))
	if p.run.view.Unit == protocol.WatchByDigit && p.motion() > 0 && f.Kind != trace.Propagate {
		interval *= pauseBeats
	}
	wait := max(0, interval-time.Since(p.beat))
	p.beat = time.Now().Add(wait)
	var timer *time.Timer
	timer = time.AfterFunc(wait, func() {
		p.Dispatch(func(ctx app.Context) {
			if p.timer == timer {
				p.timer = nil
				p.act(ctx, p.playBeat)
			}
		})
	})
	p.timer = timer
}

func (p *playback) changeSpeed(by int) {
	at := slices.Index(speeds, p.speed) + by
	p.setSpeed(speeds[min(max(at, 0), len(speeds)-1)])
}

func (p *playback) setSpeed(speed int) {
	p.speed = speed
	p.run.refresh() // it is kept with the next frame
}

// choose makes the user's decision.
func (p *playback) choose(lit cnf.Lit) {
	resume := p.resume
	p.run.move(protocol.WatchMove{Action: protocol.WatchChoose, Lit: lit})
	p.run.selectTarget(protocol.WatchTarget{})
	p.playing, p.beat = resume, time.Now()
	ui.FocusOn(`[data-testid="step-forward"]`) // the pressed button is about to go
}

// interrupt is pause for good: playback does not go on after a decision.
func (p *playback) interrupt() {
	p.pause()
	p.resume = false
}

func (p *playback) resetSpeed() { p.speed = firstSpeed }

// hurries reports whether steps pass too fast for their reasons to be read, or worth rendering.
func (p *playback) hurries() bool { return p.playing && p.speed > motionSpeed }

// motion returns how long the board takes to show the frame, or 0 if it should not move.
func (p *playback) motion() time.Duration {
	switch f := p.run.frame; {
	case p.speed > motionSpeed || f.Busy:
		return 0
	case f.Grid != nil && f.Grid.Wave:
		return waveBeats * time.Second / time.Duration(p.speed)
	}
	return time.Second / time.Duration(p.speed)
}

// act runs a control's action. If that asks for a frame, rendering waits for it instead of holding it up.
func (p *playback) act(ctx app.Context, action func()) {
	if p.run.frame == nil {
		return
	}
	const patience = 30 * time.Millisecond
	// Playback does not linger: it renders one frame while the worker makes the next.
	if action(); p.run.waiting && (p.playing || !p.run.worker.Linger(patience)) {
		ctx.PreventUpdate()
	}
}
