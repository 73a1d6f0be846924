// Package proof checks DRAT proofs that a formula is unsatisfiable. It shares no logic with the solver.
//
// A proof is a list of steps, each adding or deleting a clause. An added clause must follow by unit propagation (RUP)
// or be a resolution asymmetric tautology (RAT) on its first literal; see Wetzler, Heule and Hunt, "DRAT-trim" (2014).
//
// Steps are checked forwards as they are read. So every step is checked, needed or not, the step named is the first
// false one, and memory follows the clauses alive at one time rather than the length of the proof.
package proof

import (
	"context"
	"io"
	"time"

	"github.com/satdoku/satdoku/solver/cnf"
)

// Options says how to check a proof.
type Options struct {
	Progress func(Report) // called about ten times a second, on the checking goroutine
}

// Report counts the steps checked so far.
type Report struct {
	Added   int64
	RAT     int64 // of the added clauses, those that needed the RAT rule
	Deleted int64
}

// Steps returns how many steps were checked.
func (r Report) Steps() int64 { return r.Added + r.Deleted }

const (
	pollSteps      = 64 // between looks at the clock
	progressPeriod = 100 * time.Millisecond
)

// Check reads a proof in text or binary DRAT, compressed or not, and returns nil only if it refutes f.
// A proof that does not gives an [*Error]. Checking ends once unit propagation alone finds a conflict.
func Check(ctx context.Context, f *cnf.Formula, r io.Reader, options Options) (Report, error) {
	var report Report
	steps, err := newStepReader(r)
	if err != nil {
		return report, err
	}
	c := newChecker(f)
	lastProgress := time.Now()
	for !c.refuted {
		if report.Steps()%pollSteps == 0 {
			if err := ctx.Err(); err != nil {
				return report, err
			}
			if options.Progress != nil && time.Since(lastProgress) >= progressPeriod {
				options.Progress(report)
				lastProgress = time.Now()
			}
		}
		if err := steps.next(); err != nil {
			return report, err
		}
		if steps.deletes {
			c.delete(steps.clause)
			report.Deleted++
			continue
		}
		rule := c.derive(steps.clause)
		if rule == unjustified {
			return report, steps.falseStep()
		}
		report.Added++
		if rule == byRAT {
			report.RAT++
		}
	}
	return report, nil
}
