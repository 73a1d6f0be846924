package solver

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/engine"
)

// MaxThreads is the most that Options.Threads may be. Each thread holds the whole formula, and hears all the others.
const MaxThreads = 64

// Team makes a run one of several that cannot share memory, as Web Workers cannot. They search in different ways and
// tell each other what they learn. All must be given the same formula and options, apart from Seat.
type Team struct {
	// Seat tells the runs apart, from 0. Seat 0 searches as it would alone until it hears from another.
	Seat int
	// Exchange passes sent on to all the other runs, and returns what they have sent since the last call. It may
	// delay, join, reorder or lose what is sent, but nothing else: the answer rests on it. It is called thousands of
	// times a second, and neither side uses the other's slice past the next call.
	Exchange func(sent []byte) (received []byte)
}

// resolvedThreads checks Threads and Team, and takes them away from a run that has to work alone.
func (o Options) resolvedThreads() (Options, error) {
	switch {
	case o.Threads < 0 || o.Threads > MaxThreads:
		return o, fmt.Errorf("%d threads: choose from 1 to %d", o.Threads, MaxThreads)
	case o.Team != nil && (o.Threads > 1 || o.Team.Seat < 0 || o.Team.Exchange == nil):
		return o, errors.New("a run in a team needs one thread, a seat from 0 and an Exchange")
	case o.Proof != nil || o.Engine == DPLL:
		o.Threads, o.Team = 1, nil
	}
	return o, nil
}

func (t *Team) forRun() *engine.Team {
	if t == nil {
		return nil
	}
	return &engine.Team{Seat: t.Seat, Exchange: t.Exchange}
}

// solveInThreads runs a team until one of it has an answer. Seat 0 stays on the caller's goroutine, for Progress.
func solveInThreads(ctx context.Context, f *cnf.Formula, opts Options) (Result, error) {
	started := time.Now()
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	table := make(table, opts.Threads)
	results, errs := make([]Result, opts.Threads), make([]error, opts.Threads)
	play := func(seat int) {
		own := opts
		own.Team = &Team{Seat: seat, Exchange: func(sent []byte) []byte { return table.exchange(seat, sent) }}
		if opts.Progress != nil {
			own.Progress = func(stats Stats) {
				if table.note(seat, stats); seat == 0 {
					opts.Progress(table.total())
				}
			}
		}
		results[seat], errs[seat] = solveOnce(ctx, f, own)
		table.note(seat, results[seat].Stats)
		if results[seat].Status != cnf.Unknown || errs[seat] != nil {
			cancel()
		}
	}
	var others sync.WaitGroup
	for seat := 1; seat < opts.Threads; seat++ {
		others.Go(func() { play(seat) })
	}
	play(0)
	others.Wait()
	if err := errors.Join(errs...); err != nil {
		return Result{}, err
	}
	result, err := agreed(results)
	result.Stats, result.Search, result.Threads = table.total(), time.Since(started)-result.Preprocess, opts.Threads
	return result, err
}

// agreed returns the first result that is an answer, or else the first.
func agreed(results []Result) (Result, error) {
	first := results[0]
	for _, other := range results[1:] {
		switch {
		case other.Status == cnf.Unknown:
		case first.Status == cnf.Unknown:
			first = other
		case first.Status != other.Status:
			return Result{}, errors.New("internal error: the solver's threads disagree")
		}
	}
	return first, nil
}

// table is where threads leave things for each other, a place for each seat.
type table []place

type place struct {
	sync.Mutex
	inbox, reading []byte
	stats          Stats
}

// maxInbox bounds the bytes that wait for a thread that is busy with something else.
const maxInbox = 1 << 22

func (t table) exchange(seat int, sent []byte) []byte {
	for other := range t {
		if other != seat && len(sent) > 0 {
			t[other].deliver(sent)
		}
	}
	own := &t[seat]
	own.Lock()
	defer own.Unlock()
	own.inbox, own.reading = own.reading[:0], own.inbox
	return own.reading
}

func (p *place) deliver(sent []byte) {
	p.Lock()
	defer p.Unlock()
	if len(p.inbox) < maxInbox {
		p.inbox = append(p.inbox, sent...)
	}
}

func (t table) note(seat int, stats Stats) {
	t[seat].Lock()
	defer t[seat].Unlock()
	t[seat].stats = stats
}

func (t table) total() Stats {
	var sum Stats
	for seat := range t {
		t[seat].Lock()
		sum = sum.Plus(t[seat].stats)
		t[seat].Unlock()
	}
	return sum
}
