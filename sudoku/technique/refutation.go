package technique

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/satdoku/satdoku/solver"
	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/sudoku"
	"github.com/satdoku/satdoku/sudoku/encode"
)

// The search for a short refutation goes in rounds. Each gives half as many candidates four times the conflicts,
// and the last has one candidate and no limit, so a hard position costs only a few times one refutation.
// A formula of very long sums is too slow to load and try so often, and gets only the last round.
const (
	firstRoundCandidates = 32
	firstRoundConflicts  = 32
	maxRoundClauses      = 200_000
)

// refutation removes the false candidate that the SAT solver refutes in the fewest conflicts.
func (t *Tutor) refutation(ctx context.Context) (Step, error) {
	b := t.board
	encoded := sudoku.Encode(sudoku.Puzzle{Rules: t.puzzle.Rules, Givens: b.grid}, sudoku.Reduced)
	excluded := t.exclusions(encoded)
	suspects := t.suspects()
	count := firstRoundCandidates
	if encoded.Formula.NumClauses() > maxRoundClauses {
		count = 1
	}
	for limit := int64(firstRoundConflicts); count > 1; count, limit = count/2, limit*4 {
		var best *Candidate
		for _, c := range suspects[:min(count, len(suspects))] {
			lit, ok := encoded.Lit(c.Cell, c.digit())
			if !ok {
				continue
			}
			result, err := solveWith(ctx, encoded.Formula, append(excluded, lit), limit)
			if err = errors.Join(err, ctx.Err()); err != nil {
				return Step{}, err
			}
			if result.Status == cnf.Unsat && (best == nil || result.Stats.Conflicts < limit) {
				best, limit = &c, max(result.Stats.Conflicts, 1)
			}
		}
		if best != nil {
			return refuted(*best), nil
		}
	}
	// Solving races the clauses against a search, which is far the quicker on some clues.
	c, grid := suspects[0], slices.Clone(b.grid)
	grid[c.Cell] = c.digit()
	answer, err := sudoku.Solve(ctx, sudoku.Puzzle{Rules: t.puzzle.Rules, Givens: grid})
	if err != nil || answer.Count != sudoku.None {
		return Step{}, cmp.Or(err, errors.New("the solver refuted no false candidate"))
	}
	return refuted(c), nil
}

func refuted(c Candidate) Step {
	return Step{
		Technique: Refutation, Rating: refutationRating, Look: Area{Cells: []int{c.Cell}},
		Cells: []int{c.Cell}, Marks: []Mark{{c, Assumed}}, Eliminations: []Candidate{c}, Assume: &c,
	}
}

// suspects returns the false candidates, those of the tightest cells first: removing one of these gains the most.
func (t *Tutor) suspects() []Candidate {
	b := t.board
	var suspects []Candidate
	for cell, digit := range t.solution {
		suspects = append(suspects, b.candidatesIn([]int{cell}, ^sudoku.Only(digit))...)
	}
	slices.SortStableFunc(suspects, func(x, y Candidate) int { return b.digits[x.Cell].Len() - b.digits[y.Cell].Len() })
	return suspects
}

// exclusions returns the position's eliminations as literals.
func (t *Tutor) exclusions(encoded *encode.Encoded) []cnf.Lit {
	b := t.board
	var lits []cnf.Lit
	for cell := range b.grid {
		for digit := range (b.rules.AllDigits() &^ b.options(cell)).All() {
			if lit, ok := encoded.Lit(cell, digit); ok {
				lits = append(lits, -lit)
			}
		}
	}
	return lits
}

// solveWith starts afresh, so that what one refutation has learned does not make the next look short.
func solveWith(ctx context.Context, f *cnf.Formula, units []cnf.Lit, maxConflicts int64) (solver.Result, error) {
	s := solver.NewIncremental(solver.Options{MaxConflicts: maxConflicts})
	for _, unit := range units {
		s.Add(unit)
	}
	for _, clause := range f.Clauses() {
		s.Add(clause...)
	}
	return s.Solve(ctx)
}
