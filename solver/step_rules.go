package solver

import (
	"errors"
	"fmt"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/engine"
)

// StepRules make a Stepper work as an exercise prescribes. The zero value changes nothing.
type StepRules struct {
	// Order gives the decisions: each takes the first of these literals that is unassigned. When there is none, the
	// heuristic decides. Stepper.Choose overrules it.
	Order []cnf.Lit
	// NoPure keeps DPLL from assigning pure literals.
	NoPure bool
	// NoPropagation leaves unit clauses to decisions. Given with Auto it means DPLL; with CDCL it is an error.
	NoPropagation bool
	// NoMinimise has CDCL learn the clause as it stands at the first unique implication point.
	NoMinimise bool
	// LearnDecisions has CDCL learn the negation of the decisions that led to the conflict.
	LearnDecisions bool
	// ClauseOrder has either engine propagate the lowest-numbered unit clause first.
	ClauseOrder bool
	// Chronological has CDCL go back only as far as it must to undo the learned clause's last level.
	Chronological bool
	// Pure has CDCL assign pure literals before it decides. Learned clauses count as any other.
	Pure bool
	// Refute ends an unsatisfiable run of CDCL with the resolutions that reach the empty clause.
	Refute bool
}

// Textbook reports whether CDCL then runs on a plainer engine, which has no watches, restarts or forgetting.
func (r StepRules) Textbook() bool {
	return r.LearnDecisions || r.ClauseOrder || r.Chronological || r.Pure
}

func (o Options) resolvedForSteps(f *cnf.Formula) (Options, error) {
	o, err := o.resolved()
	if err != nil {
		return o, err
	}
	for _, l := range o.Rules.Order {
		if l.Var() < 1 || l.Var() > f.NumVars() {
			return o, fmt.Errorf("the order holds %d, which is no literal of the formula", l)
		}
	}
	if o.Rules.NoPropagation {
		if o.Engine == CDCL {
			return o, errors.New("only dpll can go without propagation: cdcl learns from what propagation did")
		}
		o.Engine = DPLL
	}
	switch r := o.Rules; {
	case r.Pure && r.NoPure:
		return o, errors.New("pure literals cannot be both on and off")
	case o.Engine == DPLL && r.LearnDecisions:
		return o, errors.New("only cdcl can learn from decisions: dpll learns no clauses")
	case o.Engine == DPLL && r.Chronological:
		return o, errors.New("only cdcl has a choice of how to backtrack: dpll always goes back to its latest untried branch")
	case o.Engine == DPLL && r.Refute:
		return o, errors.New("only cdcl can end with the empty clause: dpll does not resolve")
	}
	return o, nil
}

func (r StepRules) forEngine(f compacted) engine.Rules {
	rules := engine.Rules{
		NoPure: r.NoPure, NoPropagation: r.NoPropagation, NoMinimise: r.NoMinimise,
		LearnDecisions: r.LearnDecisions, ClauseOrder: r.ClauseOrder, Chronological: r.Chronological, Pure: r.Pure,
	}
	for _, l := range r.Order {
		if l = f.inner(l); l != 0 {
			rules.Order = append(rules.Order, engine.Import(l))
		}
	}
	return rules
}
