package watch

import (
	"strings"

	"github.com/satdoku/satdoku/app/internal/msg"
	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/trace"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/encode"
)

// look is a name with the class that colours it.
type look struct {
	name msg.Text
	tone string
}

var (
	kindLooks = map[trace.Kind]look{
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
	moveLook    = look{msg.WatchKindMove, "accent"}
	statusLooks = map[cnf.Status]look{
		cnf.Unknown: {msg.WatchUnfinished, "plain"},
		cnf.Sat:     {msg.WatchSatisfiable, "good"},
		cnf.Unsat:   {msg.WatchUnsatisfiable, "conflict"},
	}
	// relaxedVerdicts claim nothing about the formula that a cut-off file was meant to hold.
	relaxedVerdicts = map[cnf.Status]msg.Text{cnf.Sat: msg.SolveSatRelaxed, cnf.Unsat: msg.SolveUnsatRelaxed}
)

func engineName(engine solver.Engine) string { return strings.ToUpper(string(engine)) }

var (
	heuristicNames = map[solver.Heuristic]msg.Text{
		solver.First: msg.WatchHeuristicFirst, solver.FirstLiteral: msg.WatchHeuristicFirstLiteral,
		solver.Shortest: msg.WatchHeuristicShortest, solver.JW: msg.WatchHeuristicJW,
		solver.DLIS: msg.WatchHeuristicDLIS, solver.MOMS: msg.WatchHeuristicMOMS,
	}
	encodingNames = map[encode.Encoding]msg.Text{
		sudoku.Minimal: msg.WatchEncodingMinimal, sudoku.Extended: msg.WatchEncodingExtended,
		sudoku.Reduced: msg.WatchEncodingReduced, sudoku.Binary: msg.WatchEncodingBinary,
	}
)

func classIf(class string, condition bool) string {
	if condition {
		return class
	}
	return ""
}
