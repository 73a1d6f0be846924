package solver

import (
	"math"
	"time"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/cdcl"
	"github.com/satdoku/satdoku/solver/internal/circuit"
	"github.com/satdoku/satdoku/solver/internal/counting"
	"github.com/satdoku/satdoku/solver/internal/dense"
	"github.com/satdoku/satdoku/solver/internal/engine"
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
// looks at the XORs, and a formula that it makes much simpler is raced. In any other, gates are looked for, and then a
// counting argument. What is left stays with CDCL, in a race with bit-parallel DPLL if it is small.
func solveByStructure(s *cdcl.Solver, f *cnf.Formula, seed uint64) Result {
	run, small := s.Run, dense.Fits(f)
	s.SharesProof = true
	result := search(s, firstTurn+int64(f.NumLits()))
	if settled(s, result) {
		return result
	}
	run.Aside(&engine.Side{}, func() { result.Status, result.Model = gauss.Solve(run, f) })
	if result.Status != cnf.Unknown {
		result.Method = ByGauss
		return result
	}
	if run.Proof == nil {
		var rewriting *gauss.Rewriting
		if run.Aside(&engine.Side{}, func() { rewriting = gauss.Rewrite(run, f) }); rewriting != nil {
			return raceRewriting(s, rewriting, seed)
		}
	}
	// Finding the gates takes about a quarter as long as this turn, in which many large formulas end.
	if result = search(s, 20*int64(f.NumLits())); settled(s, result) {
		return result
	}
	if result = useGates(s, f); settled(s, result) {
		return result
	}
	if result = raceCounting(s, f, small); settled(s, result) {
		return result
	}
	s.SharesProof = small
	if small {
		return raceDPLL(s, dense.New(run, f))
	}
	return cdclOutcome(s, s.Continue(math.MaxInt64))
}

// searchShare is how much work the search gets for each tick of an engine that is not winning. It is above four,
// which would leave that engine a fifth, because ticks spent on gates take longer than those of the search.
const searchShare = 6

// useGates takes turns with the search: first to prove gates equal, and then to go through the truth table of a circuit
// that has few inputs.
func useGates(s *cdcl.Solver, f *cnf.Formula) Result {
	const varsPerFact = 50
	side, result := &engine.Side{}, Result{Method: ByCDCL}
	aside := func(work func()) {
		started := time.Now()
		s.Aside(side, work)
		s.Simplifying += time.Since(started)
	}
	var gates *circuit.Circuit
	var facts *cnf.Formula
	if aside(func() { gates = circuit.Find(s.Run, f) }); gates == nil {
		return result
	}
	for aside(func() { facts = gates.Merge(raceTurn) }); facts == nil; aside(func() { facts = gates.Merge(raceTurn) }) {
		if result = search(s, searchShare*raceTurn); settled(s, result) {
			return result
		}
	}
	var table *circuit.Table
	if s.Proof == nil {
		aside(func() { table = gates.Table(s.Fixed) })
	}
	if facts.NumClauses()*varsPerFact >= f.NumVars() {
		s.Absorb(facts)
		result = search(s, firstTurn)
	}
	if table == nil || settled(s, result) {
		return result
	}
	return raceTable(s, table)
}

// raceTable knows how much work the table has left. It lets the table finish once the search has had as much in vain.
func raceTable(s *cdcl.Solver, table *circuit.Table) (result Result) {
	const atOnce = 4_000_000 // under a tenth of a second
	for side := new(engine.Side); !settled(s, result); {
		turn := int64(raceTurn)
		if table.TicksLeft() <= s.Ticks+atOnce {
			turn = math.MaxInt64 / 2
		}
		s.Aside(side, func() { result = outcome(table.Solve(turn), ByTable, table.Model) })
		if result.Status == cnf.Unknown {
			result = search(s, 4*raceTurn)
		}
	}
	return result
}

// raceCounting gives the search for a counting argument an ever smaller share, until it ends. A small formula has just
// one turn of it, as DPLL is waiting.
func raceCounting(s *cdcl.Solver, f *cnf.Formula, small bool) Result {
	const smallTurn = 2_000_000
	counter, side, turn := counting.New(s.Run, f, s.Fixed), &engine.Side{}, 4*int64(firstTurn+f.NumLits())
	if small {
		turn = smallTurn
	}
	for share := 5 * turn; ; share += 5 * turn {
		if !small {
			if result := search(s, share); settled(s, result) {
				return result
			}
		}
		var progress counting.Outcome
		if s.Aside(side, func() { progress = counter.Work(turn) }); progress == counting.Refuted {
			return Result{Status: cnf.Unsat, Method: ByCounting}
		}
		if progress == counting.GaveUp || small {
			return Result{Method: ByCDCL}
		}
	}
}

// search gives CDCL a turn.
func search(s *cdcl.Solver, ticks int64) Result { return cdclOutcome(s, s.Continue(s.Ticks+ticks)) }

func settled(s *cdcl.Solver, result Result) bool { return result.Status != cnf.Unknown || s.Stopped() }

// raceRewriting gives four fifths of the work to the rewritten formula, and the rest to the original, whose own
// structure may yet be the easier.
func raceRewriting(original *cdcl.Solver, rewriting *gauss.Rewriting, seed uint64) Result {
	run, side := original.Run, &engine.Side{}
	rewritten, loaded := cdcl.New(run, cdclConfig(seed)), false
	run.Aside(side, func() { loaded = rewritten.Load(rewriting.Formula) })
	if loaded { // a team can trade on it because rewriting depends on neither seed nor seat
		run.Aside(side, func() { rewritten.Join(engine.Rewritten, rewriting.Formula.NumVars()) })
	}
	result := Result{Method: ByGaussThenCDCL}
	for loaded && result.Status == cnf.Unknown && !run.Stopped() {
		run.Aside(side, func() {
			status := rewritten.Continue(run.Ticks + 4*raceTurn)
			result = outcome(status, ByGaussThenCDCL, func() cnf.Model { return rewriting.Restore(rewritten.Model()) })
		})
		if result.Status == cnf.Unknown {
			result = cdclOutcome(original, original.Continue(run.Ticks+raceTurn))
		}
	}
	result.Preprocess = rewritten.Simplifying
	return result
}

// raceDPLL lets the two take turns. DPLL can tell how fast it is getting through its tree: while the end is in sight
// it has four fifths of the work, and otherwise so little that CDCL hardly notices.
func raceDPLL(learner *cdcl.Solver, backtracker *dense.Solver) Result {
	run := learner.Run
	for turn := int64(raceTurn); ; turn += turn / 8 {
		status, before := cnf.Unknown, backtracker.Progress()
		run.Aside(&engine.Side{}, func() { status = backtracker.Solve(turn) })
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
