package msg

import (
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/trace"
)

// The names of the kinds of step, the start among them, and of a run's results.
var (
	WatchKinds = [...]Text{
		0: WatchKindStart, trace.Decide: WatchKindDecision, trace.Flip: WatchKindFlip, trace.Propagate: WatchKindPropagation,
		trace.Pure: WatchKindPure, trace.Conflict: WatchKindConflict, trace.Resolve: WatchKindResolve,
		trace.Learn: WatchKindLearned, trace.Backtrack: WatchKindBacktrack, trace.Restart: WatchKindRestart,
		trace.Forget: WatchKindForget, trace.Result: WatchColumnResult,
	}
	WatchStatuses = [...]Text{cnf.Unknown: WatchUnfinished, cnf.Sat: WatchSatisfiable, cnf.Unsat: WatchUnsatisfiable}
)
