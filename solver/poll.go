package solver

import (
	"context"
	"time"

	"github.com/satdoku/satdoku/solver/internal/engine"
)

// progressInterval is long because each report redraws the page, which takes processor time from the search.
const progressInterval = 250 * time.Millisecond

// poller tells a run when to stop, and reports its progress.
type poller struct {
	run      *engine.Run
	progress func(Stats)
	done     <-chan struct{}
	deadline time.Time
	reported time.Time
}

// attach puts the run under ctx, from the time now.
func (p *poller) attach(ctx context.Context, now time.Time) {
	p.done, p.reported = ctx.Done(), now
	p.deadline, _ = ctx.Deadline()
	p.run.Resume()
}

func (p *poller) poll() bool {
	select {
	case <-p.done:
		return true
	default:
	}
	if p.progress == nil && p.deadline.IsZero() {
		return p.run.Proof.Failed()
	}
	now := time.Now()
	if p.progress != nil && now.Sub(p.reported) >= progressInterval {
		p.reported = now
		p.progress(p.run.Total())
	}
	// In WebAssembly no timer fires while the solver runs, so the context cannot notice its own deadline.
	return p.run.Proof.Failed() || !p.deadline.IsZero() && !now.Before(p.deadline)
}

func newPoller(opts Options) *poller {
	p := &poller{run: &engine.Run{MaxConflicts: opts.MaxConflicts}, progress: opts.Progress}
	p.run.Poll = p.poll
	return p
}
