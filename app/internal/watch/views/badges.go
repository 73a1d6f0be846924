package views

import (
	"strings"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/trace"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/encode"
)

// badge is a name with the class that colours it.
type badge struct {
	name msg.Text
	tone string
}

var (
	kindBadges = map[trace.Kind]badge{
		0:               {msg.WatchKindStart, "accent"},
		trace.Decide:    {msg.WatchKindDecision, "decision"},
		trace.Flip:      {msg.WatchKindFlip, "decision"},
		trace.Propagate: {msg.WatchKindPropagation, "propagation"},
		trace.Pure:      {msg.WatchKindPure, "propagation"},
		trace.Conflict:  {msg.WatchKindConflict, "conflict"},
		trace.Resolve:   {msg.WatchKindResolve, "learned"},
		trace.Learn:     {msg.WatchKindLearned, "learned"},
		trace.Backtrack: {msg.WatchKindBacktrack, "plain"},
		trace.Restart:   {msg.WatchKindRestart, "plain"},
		trace.Forget:    {msg.WatchKindForget, "learned"},
	}
	moveBadge    = badge{msg.WatchKindMove, "accent"}
	statusBadges = map[cnf.Status]badge{
		cnf.Unknown: {msg.WatchUnfinished, "plain"},
		cnf.Sat:     {msg.WatchSatisfiable, "good"},
		cnf.Unsat:   {msg.WatchUnsatisfiable, "conflict"},
	}
	// relaxedVerdicts claim nothing about the formula that a cut-off file was meant to hold.
	relaxedVerdicts = map[cnf.Status]msg.Text{cnf.Sat: msg.SolveSatRelaxed, cnf.Unsat: msg.SolveUnsatRelaxed}
)

func EngineName(engine solver.Engine) string { return strings.ToUpper(string(engine)) }

var EncodingNames = map[encode.Encoding]msg.Text{
	sudoku.Minimal: msg.WatchEncodingMinimal, sudoku.Extended: msg.WatchEncodingExtended,
	sudoku.Reduced: msg.WatchEncodingReduced, sudoku.Binary: msg.WatchEncodingBinary,
}
