package solver

import (
	"fmt"
	"time"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/engine"
)

// Stats counts the work of a run: Decisions, Propagations, Conflicts, Restarts and Learned, each an int64.
type Stats = engine.Stats

// Method names what found an answer, or what was at work when the run stopped.
type Method string

// The methods.
const (
	ByCDCL  Method = "cdcl"
	ByDPLL  Method = "dpll"
	ByGauss Method = "gauss" // Gaussian elimination on the formula's XOR constraints
	ByWalk  Method = "walk"  // local search

	ByCounting Method = "counting" // a weighted sum of the formula's cardinality constraints
	ByTable    Method = "table"    // the truth table of a circuit with few inputs

	ByGaussThenCDCL Method = "gauss+cdcl" // CDCL on what Gaussian elimination made of the formula
)

// Result is the outcome of a run.
type Result struct {
	Status cnf.Status
	Model  cnf.Model // when Sat: a value for every variable, checked against the formula
	Stats  Stats
	Method Method
	// Threads is how many solvers Solve ran. Stats is the work of them all.
	Threads int
	// Preprocess is the time spent loading and simplifying the formula, and Search the rest.
	Preprocess, Search time.Duration
}

// checkModel stands between every engine and the claim that a formula is satisfiable.
func checkModel(f *cnf.Formula, model cnf.Model) error {
	if falsified := f.Falsified(model); len(falsified) > 0 {
		return fmt.Errorf("internal error: the solver's model falsifies clause %d", falsified[0]+1)
	}
	return nil
}
