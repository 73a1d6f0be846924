package explore

import (
	"context"
	"errors"

	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/cdcl"
	"github.com/satdoku/satdoku/solver/internal/engine"
)

var errFalseModel = errors.New("internal error: the solver's model falsifies a clause")

// explorer moves from one model of a space to another. Its variables are those of its excerpt.
type explorer struct {
	*excerpt
	run     *engine.Run
	solver  *cdcl.Solver
	witness *assignment // the model last found
	shown   []bool      // whether each variable v, at v-1, is projected on
	free    []int       // the projected variables that are in no clause, by their original numbers
	err     error
}

// explore finds a first model with all the engines. Unless the status is Sat, there is no explorer.
func (s Space) explore(ctx context.Context, report func()) (*explorer, cnf.Status, error) {
	f, err := s.assumed()
	if err != nil {
		return nil, cnf.Unknown, err
	}
	shown, err := s.projected()
	if err != nil {
		return nil, cnf.Unknown, err
	}
	first, err := solver.Solve(ctx, f, solver.Options{Progress: func(solver.Stats) { report() }})
	if first.Status != cnf.Sat {
		return nil, first.Status, err
	}
	x := newExplorer(newRun(ctx, report), f, shown, first.Model)
	if x == nil {
		return nil, cnf.Unknown, nil
	}
	return x, cnf.Sat, nil
}

// newExplorer starts from a model of the formula, and uses up shown. It returns nil if the run is stopped.
func newExplorer(run *engine.Run, f *cnf.Formula, shown []bool, model cnf.Model) *explorer {
	x := &explorer{run: run}
	// Every variable has to keep its meaning, so none is eliminated or substituted.
	x.solver = cdcl.New(x.run, cdcl.Config{Techniques: cdcl.AllTechniques &^ (cdcl.Eliminate | cdcl.Equivalence)})
	if x.excerpt = newExcerpt(x.run, f, func(int) bool { return true }); x.excerpt == nil || !x.solver.Load(&x.Formula) {
		return nil
	}
	values := make(cnf.Model, x.NumVars())
	for i, v := range x.variables {
		values[i], x.shown, shown[v-1] = model[v-1], append(x.shown, shown[v-1]), false
	}
	x.free = make([]int, 0, len(shown)-len(x.variables))
	for i, free := range shown {
		if free {
			x.free = append(x.free, i+1)
		}
	}
	x.witness = newAssignment(x.excerpt, values)
	if len(x.witness.falsified) > 0 {
		x.err = errFalseModel
	}
	return x
}

// fork returns an explorer that goes its own way from the witness, within the same run.
func (x *explorer) fork() *explorer {
	other := *x
	other.solver, other.witness = x.solver.Clone(), newAssignment(x.excerpt, x.witness.values)
	other.solver.Run = x.run
	return &other
}

func (x *explorer) isShown(v int) bool { return x.shown[v-1] }

func (x *explorer) isOpen(v int) bool { return x.solver.Value(cnf.Lit(v)) == 0 }

// halted reports whether the exploration has to end, and with it anything that its last steps seemed to show.
func (x *explorer) halted() bool { return !spend(x.run, x.witness.collectWork()) || x.err != nil }

// follow has the solver's next search start from the witness.
func (x *explorer) follow() {
	for v := 1; v <= x.NumVars(); v++ {
		x.solver.Prefer(x.witness.values.Lit(v))
	}
}

// search looks for a model under the solver's assumptions, and makes it the witness.
func (x *explorer) search() bool {
	if x.solver.Search() != cnf.Sat {
		return false
	}
	for _, l := range x.solver.Changes() {
		x.witness.set(l.Export().Var(), l.Sign() > 0)
	}
	if len(x.witness.falsified) > 0 {
		x.err = errFalseModel
	}
	return x.err == nil
}
