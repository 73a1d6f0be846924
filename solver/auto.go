package solver

import (
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/engine"
)

func solveByStructure(run *engine.Run, f *cnf.Formula, seed uint64) Result {
	return solveByCDCL(run, f, seed, nil)
}
