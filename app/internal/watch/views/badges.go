package views

import (
	"github.com/satdoku/satdoku/internal/text/msg"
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
	kindTones = map[trace.Kind]string{
		0: "accent", trace.Decide: "decision", trace.Flip: "decision", trace.Propagate: "propagation", trace.Pure: "propagation",
		trace.Conflict: "conflict", trace.Resolve: "learned", trace.Learn: "learned", trace.Forget: "learned",
		trace.Backtrack: "plain", trace.Restart: "plain",
	}
	statusTones = [...]string{cnf.Unknown: "plain", cnf.Sat: "good", cnf.Unsat: "conflict"}
	// relaxedVerdicts claim nothing about the formula that a cut-off file was meant to hold.
	relaxedVerdicts = map[cnf.Status]msg.Text{cnf.Sat: msg.SolveSatRelaxed, cnf.Unsat: msg.SolveUnsatRelaxed}
)

var EncodingNames = map[encode.Encoding]msg.Text{
	sudoku.Minimal: msg.WatchEncodingMinimal, sudoku.Extended: msg.WatchEncodingExtended,
	sudoku.Reduced: msg.WatchEncodingReduced, sudoku.Binary: msg.WatchEncodingBinary,
}
