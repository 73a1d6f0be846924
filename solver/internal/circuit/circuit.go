// Package circuit finds the gates among a formula's clauses, and uses them in two ways: it proves gates equal, as the
// halves of a miter are full of such, and it goes through the truth table of a circuit with few inputs.
package circuit

import (
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/clauseset"
	"github.com/satdoku/satdoku/solver/internal/engine"
)

type (
	lit      = engine.Lit
	variable = engine.Var
)

// Circuit is a formula, seen as gates and constraints on them.
type Circuit struct {
	*netlist
	run    *engine.Run
	merger *merger // nil until its first turn
}

// Find returns nil if the run is stopped.
func Find(run *engine.Run, f *cnf.Formula) *Circuit {
	defer run.Land()
	random := engine.NewRandom(0)
	return &Circuit{netlist: findGates(run, clauseset.New(run, f, nil), &random), run: run}
}
