package solver

import (
	"math"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/cdcl"
	"github.com/satdoku/satdoku/solver/internal/dense"
	"github.com/satdoku/satdoku/solver/internal/gauss"
)

// Turns are counted in ticks, of which some fifty million make a second.
const (
	firstTurn = 100_000
	raceTurn  = 250_000
	// promising is the most work that DPLL may seem to have left and still be favoured.
	promising = 20_000_000_000
)

// solveByStructure is the auto engine. CDCL goes first, as it ends most formulas at once. Then Gaussian elimination
// looks at the XORs, and a formula small enough for bit-parallel DPLL is raced. Any other stays with CDCL.
func solveByStructure(s *cdcl.Solver, f *cnf.Formula) Result {
	run, small := s.Run, dense.Fits(f)
	s.SharesProof = small
	result := cdclOutcome(s, s.Continue(run.Ticks+firstTurn+int64(f.NumLits())))
	if result.Status != cnf.Unknown || run.Stopped() {
		return result
	}
	if run.Proof == nil {
		run.Aside(func() { result.Status, result.Model = gauss.Solve(run, f) })
		if result.Status != cnf.Unknown {
			result.Method = ByGauss
			return result
		}
	}
	if small {
		return race(s, dense.New(run, f))
	}
	return cdclOutcome(s, s.Continue(math.MaxInt64))
}

// race lets the two take turns. DPLL can tell how fast it is getting through its tree: while the end is in sight it
// has four fifths of the work, and otherwise so little that CDCL hardly notices.
func race(learner *cdcl.Solver, backtracker *dense.Solver) Result {
	run := learner.Run
	for turn := int64(raceTurn); ; turn += turn / 8 {
		status, before := cnf.Unknown, backtracker.Progress()
		run.Aside(func() { status = backtracker.Solve(turn) })
		if status != cnf.Unknown {
			return outcome(status, ByDPLL, backtracker.Model)
		}
		after, share := backtracker.Progress(), 30*turn
		if (1-after)*float64(turn) < (after-before)*promising {
			share = turn / 4
		}
		if status = learner.Continue(run.Ticks + share); status != cnf.Unknown || run.Stopped() {
			return cdclOutcome(learner, status)
		}
	}
}
