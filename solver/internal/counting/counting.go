// Package counting refutes formulas such as the pigeonhole principle, on which resolution needs exponential time.
// It recovers "at most k of these" from the clauses that spell it out, and looks for a weighted sum of all the
// constraints that no assignment can reach. It never finds a model.
package counting

import (
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/clauseset"
	"github.com/satdoku/satdoku/solver/internal/engine"
)

type lit = engine.Lit

// Outcome is how far a Counter has come.
type Outcome uint8

// The outcomes.
const (
	GaveUp  Outcome = iota // counting says nothing of this formula, or the run was stopped
	Working                // it needs another turn
	Refuted
)

// Counter works on one formula in turns.
type Counter struct {
	run          *engine.Run
	formula      *cnf.Formula
	fixed        func(lit) int8
	recovery     *recovery
	relaxation   *relaxation
	guards       *guards
	nextRounding int // the step of the relaxation at which to try for a proof again
}

// New returns a Counter that has done nothing yet. fixed gives the values that are known to follow from the formula.
// If the run has a proof, they must follow there by propagation, and the formula's clauses must stand in it.
func New(run *engine.Run, f *cnf.Formula, fixed func(lit) int8) *Counter {
	return &Counter{run: run, formula: f, fixed: fixed}
}

// Work goes on for about so many ticks.
func (c *Counter) Work(ticks int64) Outcome {
	defer c.run.Land()
	limit := c.run.Ticks + ticks
	if c.relaxation == nil {
		if c.recovery == nil {
			c.recovery = newRecovery(c.run, c.clauses())
		}
		if !c.recovery.advance(limit) {
			return Working
		}
		if len(c.recovery.found.least) == 0 {
			return GaveUp
		}
		c.relaxation, c.recovery = newRelaxation(c.run, c.recovery.constraints(), 2*c.formula.NumVars()), nil
	}
	outcome := Working
	for outcome == Working && c.run.Ticks < limit {
		if outcome = c.relaxation.step(); outcome == Refuted && c.run.Proof != nil {
			outcome = c.prove()
		}
	}
	return outcome
}

// prove logs the refutation if the weights round to small numbers. Until they do, the descent goes on refining them.
func (c *Counter) prove() Outcome {
	r := c.relaxation
	if r.steps >= c.nextRounding {
		c.nextRounding = r.steps + r.steps/4 + maxWeight
		if weights := r.wholeWeights(); weights != nil {
			vars := c.formula.NumVars()
			if prove(c.run, pigeonsOf(c.run, &r.constraints, weights, 2*vars), c.guards, vars) {
				return Refuted
			}
			return GaveUp
		}
	}
	if r.steps >= maxSteps {
		return GaveUp
	}
	r.move()
	return Working
}

// clauses returns a set that is satisfiable if the formula is, without fixed variables and needless guards.
func (c *Counter) clauses() *clauseset.Set {
	open := func(clause []lit) ([]lit, bool) {
		if slices.ContainsFunc(clause, func(l lit) bool { return c.fixed(l) == engine.True }) {
			return clause, false
		}
		return slices.DeleteFunc(clause, func(l lit) bool { return c.fixed(l) == engine.False }), true
	}
	if c.run.Proof != nil {
		for l := range lit(2 * c.formula.NumVars()) {
			if c.run.Sweep(1); c.fixed(l) == engine.True {
				c.run.Proof.Add(l) // its reason may be deleted before the proof needs it
			}
		}
	}
	set := clauseset.New(c.run, c.formula, open)
	if c.guards = findGuards(c.run, set); c.guards == nil {
		return set
	}
	return clauseset.New(c.run, c.formula, func(clause []lit) ([]lit, bool) {
		clause, keep := open(clause)
		return c.guards.strip(clause), keep
	})
}
