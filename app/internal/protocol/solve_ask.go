package protocol

import (
	"github.com/satdoku/satdoku/internal/text"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/explore"
	"github.com/satdoku/satdoku/sudoku/check"
)

// The questions that follow a verdict. A progress message is the answer so far, which is what the page keeps if it
// stops the worker.
var (
	SolveWhyNot    = Call[About[[]cnf.Lit], SolveCore, SolveCore]{Name: "solve.why-not"}
	SolveWriteCore = Call[About[SolveCoreRequest], None, Blob]{Name: "solve.write-core"}
	SolveHowMany   = Call[About[[]cnf.Lit], SolveCount, SolveCount]{Name: "solve.how-many"}
	SolveMore      = Call[About[SolveMoreRequest], None, SolveSolutions]{Name: "solve.more"}
	SolveWriteAll  = Call[About[[]cnf.Lit], SolveListing, SolveListing]{Name: "solve.write-all"}
	SolveFixed     = Call[About[[]cnf.Lit], explore.Backbone, explore.Backbone]{Name: "solve.fixed"}
	SolveTryRules  = Call[About[string], None, SolveRulesTried]{Name: "solve.try-rules"}
)

// SolveCore is a set of the user's clauses and lines that conflict.
type SolveCore struct {
	Members []int // the first clause of each; nil until the formula has been refuted
	Needed  int   // how many of them are known to be needed
	Of      int   // how many the file has

	Assumed    []cnf.Lit // what the members rule out
	MaybeSpare bool      // as in answers.Reason
}

// SolveRulesTried says why rules cannot be added to a formula, if they cannot.
type SolveRulesTried struct{ Refusal *text.Error }

// SolveCoreRequest asks for a core as a file.
type SolveCoreRequest struct {
	Core     SolveCore
	ForWatch bool // without the variables that it does not use
}

// SolveCount is a number of solutions.
type SolveCount struct {
	Digits string
	Exact  bool
}

// SolveMoreRequest asks for the next few solutions, and at least one if there is one.
type SolveMoreRequest struct {
	Pins  []cnf.Lit
	First Bytes // the page's first solution, if it has one, which need not be the worker's first
	Have  int   // how many the page has
	Most  int
}

// SolveSolution is one solution, as in SolveResult.
type SolveSolution struct {
	Model Bytes
	Grid  check.Grid
}

// SolveSolutions are the next few solutions.
type SolveSolutions struct {
	Found    []SolveSolution
	Complete bool      // whether there are no more
	Conflict []cnf.Lit // if there are none at all, a minimal set of the pins that is to blame
}

// The limits of a download of all solutions, beyond which a browser is the wrong tool.
const (
	SolveMaxListed      = 1_000_000
	SolveMaxListedBytes = 200_000_000
)

// SolveListing is a file of solutions, or in a progress message only how many have been written.
type SolveListing struct {
	Listed   int
	Complete bool
	File     Blob
}
