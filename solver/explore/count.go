package explore

import (
	"context"
	"math/big"

	"github.com/satdoku/satdoku/solver/cnf"
)

// Count is a number of models.
type Count struct {
	Models *big.Int
	// Exact is false if the count was cut short, and there may be more.
	Exact bool
}

// String returns the number, after ">=" unless it is exact.
func (c Count) String() string {
	if c.Exact {
		return c.Models.String()
	}
	return ">=" + c.Models.String()
}

// Count counts the models, without listing those that differ only in independent parts. A count that reaches the
// limit, unless that is nil, ends there as "at least the limit". progress, which may be nil, is called about four
// times a second with a lower bound.
func (s Space) Count(ctx context.Context, limit *big.Int, progress func(Count)) (Count, error) {
	known := func() *big.Int { return new(big.Int) }
	bounded := func(models *big.Int, exact bool) Count {
		if limit != nil && models.Cmp(limit) >= 0 {
			return Count{Models: new(big.Int).Set(limit)}
		}
		return Count{Models: models, Exact: exact}
	}
	x, status, err := s.explore(ctx, func() {
		if progress != nil {
			progress(bounded(known(), false))
		}
	})
	if status != cnf.Sat {
		return bounded(known(), status == cnf.Unsat), err
	}

	r, free := &race{lister: x}, len(x.free)
	// This cannot wait for the counter: search may never find a second model of an XOR system.
	if rest := x.withoutXORs(); rest != nil {
		r.lister, free = rest, free+len(rest.free)
	}
	known = func() *big.Int {
		models := r.lowerBound()
		return models.Lsh(models, uint(free))
	}
	exact, err := r.run(func() bool { return limit == nil || known().Cmp(limit) < 0 })
	return bounded(known(), exact), err
}

const (
	// turnTicks is the work of a turn in a race, and leaderTurns how many the one ahead has for each of the other's.
	turnTicks   = 1 << 17
	leaderTurns = 8
	// listedFirst is how many models are listed before the counter joins in, with a look at the limit after each.
	listedFirst = 64
)

// race lets listing and counting take turns. Counting is exponentially faster where a formula falls apart, and many
// times slower where it does not, as in a sudoku.
type race struct {
	lister  *explorer
	listed  int64
	counter *counter // nil until its first turn
}

// run goes on while it is wanted, and reports whether the lower bound has become the count.
func (r *race) run(wanted func() bool) (exact bool, err error) {
	run, counted, turnEnd := r.lister.run, false, int64(0)
	exact = r.lister.enumerate(func() bool {
		if r.listed++; r.listed < listedFirst {
			return wanted()
		}
		if run.Ticks < turnEnd {
			return true
		}
		if r.counter == nil {
			if r.counter = newCounter(r.lister); r.counter == nil {
				return false
			}
		}
		counting, listing := int64(turnTicks), int64(turnTicks)
		if r.counter.lowerBound().Cmp(big.NewInt(r.listed)) > 0 {
			counting = leaderTurns * (turnTicks + run.Ticks - turnEnd) // the lister's last model may have taken long
		} else {
			listing *= leaderTurns
		}
		if wanted() {
			counted = r.counter.count(run.Ticks + counting)
		}
		turnEnd = run.Ticks + listing
		return !counted && r.counter.err == nil && wanted()
	})
	if r.counter != nil && r.counter.err != nil {
		return false, r.counter.err
	}
	return exact || counted, r.lister.err
}

func (r *race) lowerBound() *big.Int {
	models := big.NewInt(max(1, r.listed))
	if r.counter != nil {
		if counted := r.counter.lowerBound(); counted.Cmp(models) > 0 {
			return counted
		}
	}
	return models
}
