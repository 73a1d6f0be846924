package proof

import (
	"fmt"

	"github.com/satdoku/satdoku/solver/internal/proofshape"
)

// Cause is why a proof is refused.
type Cause string

// The causes of an [Error].
const (
	FalseStep  Cause = "false-step" // the clause in Text is neither RUP nor RAT
	Incomplete Cause = "incomplete" // every step holds, but they reach no contradiction
	CutOff     Cause = "cut-off"    // the file ends inside a step
	NotDRAT    Cause = "not-drat"   // Text is not part of a step
	IsFRAT     Cause = "is-frat"    // the proof is in FRAT, which is not read
)

// The causes that only LRAT has.
const (
	NotLRAT      Cause = "not-lrat"       // Text is not part of a step
	NoSuchClause Cause = "no-such-clause" // the hint in Text names a clause that is deleted, or was never there
	NotUnit      Cause = "not-unit"       // the hint in Text names a clause with several literals left
	Unproven     Cause = "unproven"       // the hints do not show the clause in Text
)

// Error says where a proof fails.
type Error struct {
	Cause Cause
	Step  int64  // from 1, deletions included; for Incomplete, the number of steps
	Line  int64  // from 1; 0 in a binary proof
	Text  string // shortened
}

func (e *Error) Error() string {
	place := fmt.Sprintf("step %d", e.Step)
	if e.Line > 0 {
		place += fmt.Sprintf(" (line %d)", e.Line)
	}
	switch e.Cause {
	case FalseStep:
		return fmt.Sprintf("%s: the clause %q does not follow from those before it (neither RUP nor RAT)", place, e.Text)
	case Incomplete:
		return fmt.Sprintf("the proof ends after step %d without reaching a contradiction", e.Step)
	case IsFRAT:
		return proofshape.FRATRefusal
	case CutOff:
		return place + ": the proof is cut off before this step's closing 0"
	case NotLRAT:
		return fmt.Sprintf("%s: %q is not LRAT", place, e.Text)
	case NoSuchClause:
		return fmt.Sprintf("%s: hint %s names a clause that was deleted or never added", place, e.Text)
	case NotUnit:
		return fmt.Sprintf("%s: hint %s names a clause that is neither unit nor false at that point", place, e.Text)
	case Unproven:
		return fmt.Sprintf("%s: the clause %q does not follow from its hints (neither RUP nor RAT)", place, e.Text)
	default:
		return fmt.Sprintf("%s: %q is not DRAT", place, e.Text)
	}
}
