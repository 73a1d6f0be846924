package encode

import (
	"context"

	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku/rules"
)

// Live is a puzzle's clauses in an incremental solver. It keeps its memory from one puzzle to the next.
type Live struct {
	encoder
	givens rules.Grid
}

// NewLive returns one that has no puzzle yet.
func NewLive(options solver.Options) *Live {
	return &Live{encoder: encoder{sat: solver.NewIncremental(options)}}
}

// Load replaces the puzzle.
func (l *Live) Load(p rules.Puzzle) {
	l.sat.Reset()
	l.numClauses = 0
	l.encode(p, Reduced)
	l.givens = p.Givens
}

// NumVars counts the variables of the puzzle's clauses.
func (l *Live) NumVars() int { return l.formula.NumVars() }

// NumClauses counts the clauses.
func (l *Live) NumClauses() int { return l.numClauses }

// Forbid rules a solution out.
func (l *Live) Forbid(solution rules.Grid) {
	for cell, digit := range solution {
		l.isNot(cell, digit)
	}
	l.finish(NoOrigin)
}

// Next looks for a solution that is not forbidden, and that has the digit in the cell unless the digit is 0.
// The solution has been checked against the rules, and is nil unless the status is Sat.
func (l *Live) Next(ctx context.Context, cell int, digit uint8) (rules.Grid, solver.Result, error) {
	var assumed []cnf.Lit
	if digit != 0 && !l.possible(cell).Has(digit) {
		return nil, solver.Result{Status: cnf.Unsat}, nil
	} else if digit != 0 && l.settled[cell] == 0 {
		assumed = append(assumed, l.digitLit(cell, digit))
	}
	result, err := l.sat.Solve(ctx, assumed...)
	if err != nil || result.Status != cnf.Sat {
		return nil, result, err
	}
	solution, err := l.solution(result.Model, l.givens)
	return solution, result, err
}
