package run

import (
	"slices"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/satdoku/satdoku/app/internal/protocol"
	"github.com/satdoku/satdoku/app/internal/ui"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/trace"
)

// Speeds are in steps a second.
var Speeds = []int{1, 2, 4, 8, 15, 30, 60, 600, 6000}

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

// Playback steps the run on a timer.
type Playback struct {
	Part

	Playing bool
	resume  bool // Playback stopped for the user's decision, and goes on after it
	Speed   int
	beat    time.Time // when the last step was due
	timer   *time.Timer
}

func (p *Playback) Toggle() {
	if p.Playing || p.Run.Frame.Busy {
		p.Run.Halt()
		return
	}
	if p.Run.Frame.Finished() {
		p.Run.GoTo(0)
	}
	p.Playing, p.beat = true, time.Now()
	if !p.Run.Frame.Finished() {
		p.playBeat()
	}
}

func (p *Playback) Pause() {
	p.Playing = false
	if p.timer != nil {
		p.timer.Stop()
		p.timer = nil
	}
}

func (p *Playback) playBeat() {
	count := max(1, p.Speed/frameRate)
	p.Run.enqueue(protocol.WatchMove{Action: protocol.WatchForward, Unit: p.Run.View.Unit, Count: count})
}

// KeepPlaying follows a frame with the next step when it is due. So playback never runs ahead of the page.
func (p *Playback) KeepPlaying() {
	f := p.Run.Frame
	if !p.Playing || p.timer != nil || p.Run.waiting {
		return
	}
	if f.Finished() || f.Halted || f.Choice != nil {
		p.Playing, p.resume = false, f.Choice != nil
		return
	}
	interval := max(p.Motion(), time.Second/time.Duration(min(p.Speed, frameRate)))
	if p.Run.View.Unit == protocol.WatchByDigit && p.Motion() > 0 && f.Kind != trace.Propagate {
		interval *= pauseBeats
	}
	wait := max(0, interval-time.Since(p.beat))
	p.beat = time.Now().Add(wait)
	var timer *time.Timer
	timer = time.AfterFunc(wait, func() {
		p.Dispatch(func(ctx app.Context) {
			if p.timer == timer {
				p.timer = nil
				p.Act(ctx, p.playBeat)
			}
		})
	})
	p.timer = timer
}

func (p *Playback) ChangeSpeed(by int) {
	at := slices.Index(Speeds, p.Speed) + by
	p.SetSpeed(Speeds[min(max(at, 0), len(Speeds)-1)])
}

func (p *Playback) SetSpeed(speed int) {
	p.Speed = speed
	p.Run.Refresh() // it is kept with the next frame
}

// Choose makes the user's decision.
func (p *Playback) Choose(lit cnf.Lit) {
	resume := p.resume
	p.Run.move(protocol.WatchMove{Action: protocol.WatchChoose, Lit: lit})
	p.Run.SelectTarget(protocol.WatchTarget{})
	p.Playing, p.beat = resume, time.Now()
	ui.FocusOn(`[data-testid="step-forward"]`) // the pressed button is about to go
}

// interrupt is pause for good: playback does not go on after a decision.
func (p *Playback) interrupt() {
	p.Pause()
	p.resume = false
}

// Hurries reports whether steps pass too fast for their reasons to be read, or worth rendering.
func (p *Playback) Hurries() bool { return p.Playing && p.Speed > motionSpeed }

// Motion returns how long the board takes to show the frame, or 0 if it should not move.
func (p *Playback) Motion() time.Duration {
	switch f := p.Run.Frame; {
	case p.Speed > motionSpeed || f.Busy:
		return 0
	case f.Grid != nil && f.Grid.Wave:
		return waveBeats * time.Second / time.Duration(p.Speed)
	}
	return time.Second / time.Duration(p.Speed)
}

// Act runs a control's action. If that asks for a frame, rendering waits for it instead of holding it up.
func (p *Playback) Act(ctx app.Context, action func()) {
	if p.Run.Frame == nil {
		return
	}
	const patience = 30 * time.Millisecond
	// Playback does not linger: it renders one frame while the worker makes the next.
	if action(); p.Run.waiting && (p.Playing || !p.Run.Worker.Linger(patience)) {
		ctx.PreventUpdate()
	}
}
