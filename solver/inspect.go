package solver

import (
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/cdcl"
	"github.com/satdoku/satdoku/solver/trace"
)

// Inspect turns the records behind Leaders, Moves and Watches on or off. They start off, and never change the run.
// The engine works up to a round of propagation and its conflict ahead of Next, so a change takes that long to show.
func (s *Stepper) Inspect(on bool) { s.log.Inspecting = on }

// Leaders returns the heuristic's best few candidates for the Decide event that Next has just returned, the chosen
// one first. There are none if the decision was not the heuristic's.
func (s *Stepper) Leaders() []trace.Candidate {
	leaders := slices.Clone(s.log.Leaders)
	for i := range leaders {
		leaders[i].Lit = s.formula.outer(leaders[i].Lit)
	}
	return leaders
}

// Moves returns, in order, the watches that CDCL moved between the last two events that Next returned.
func (s *Stepper) Moves() (moves []trace.Move) {
	for _, m := range s.log.Moves {
		if m.Before == s.next-1 {
			moves = append(moves, trace.Move{Clause: m.Clause, From: s.formula.outer(m.From), To: s.formula.outer(m.To)})
		}
	}
	return moves
}

// Watches returns the two literals that each of some distinct clauses watches at the event that Next returned last.
// They are 0 under DPLL or [StepRules.Textbook], and for a clause that is forgotten, always true or shorter than two.
func (s *Stepper) Watches(clauses []int) [][2]cnf.Lit {
	pairs := make([][2]cnf.Lit, len(clauses))
	watcher, watches := s.engine.(*cdcl.Solver)
	if !watches {
		return pairs
	}
	watcher.Watches(clauses, pairs)
	for i := range pairs {
		pair := pairs[i][:]
		for _, m := range slices.Backward(s.log.Moves) {
			if at := slices.Index(pair, m.To); m.Clause == clauses[i] && m.Before >= s.next && at >= 0 {
				pair[at] = m.From
			}
		}
		pair[0], pair[1] = s.formula.outer(pair[0]), s.formula.outer(pair[1])
	}
	return pairs
}
