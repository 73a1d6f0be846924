package textbook

import (
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/engine"
	"github.com/satdoku/satdoku/solver/trace"
)

// mark is what conflict analysis knows of a variable.
type mark uint8

const (
	seen    mark = 1 << iota // it is, or has been, in the resolvent
	implied                  // it follows from the other literals of the first UIP clause
)

// analysis is a walk down the trail from a conflict.
type analysis struct {
	*Solver
	met     []engine.Var
	present int       // literals of the conflict's level in the resolvent
	added   []cnf.Lit // to the resolvent since the last event
}

// analyse logs the resolutions that lead to the clause to learn, and returns it, latest literal first.
// It logs and returns nothing if the conflict rests on no decision.
func (s *Solver) analyse() (learned []lit) {
	if s.level() == 0 {
		return nil
	}
	a, guessed, logged := analysis{Solver: s}, s.trail[s.starts[0]:], len(s.log.Events)
	a.meet(s.conflict)
	for i, l := range slices.Backward(guessed) {
		switch m := s.marks[l.Var()]; {
		case m&seen == 0:
		case s.vars[l.Var()].reason != 0 && (s.log.LearnDecisions || m&implied != 0 || len(learned) == 0 && a.present > 1):
			a.resolve(l)
		default:
			if len(learned) == 0 && !s.log.LearnDecisions {
				s.ranking.bump(a.met)
				if !s.log.NoMinimise {
					s.markImplied(guessed[:i])
				}
			}
			learned = append(learned, l.Not())
		}
	}
	if s.log.LearnDecisions {
		s.ranking.bump(a.met)
	}
	for _, v := range a.met {
		s.marks[v] = 0
	}
	for _, l := range guessed {
		s.marks[l.Var()] = 0
	}
	if len(learned) == 0 {
		s.log.Events = s.log.Events[:logged]
	}
	return learned
}

func (a *analysis) meet(c uint32) {
	for _, l := range a.clauses[c] {
		if a.marks[l.Var()]&seen != 0 {
			continue
		}
		a.marks[l.Var()] |= seen
		a.met, a.added = append(a.met, l.Var()), append(a.added, l.Export())
		if a.levelOf(l) == a.level() {
			a.present++
		}
	}
}

// resolve logs only the literals that its step brings in, as every engine does.
func (a *analysis) resolve(l lit) {
	reason := a.vars[l.Var()].reason
	a.meet(reason)
	a.log.Emit(trace.Event{Kind: trace.Resolve, Clause: int(reason), Pivot: l.Export().Var(), Lits: a.added})
	a.added = nil
	a.present--
}

// markImplied finds the assignments before the first UIP whose causes are all in the clause, implied, or of level 0.
func (s *Solver) markImplied(before []lit) {
	for _, l := range before {
		needed := func(cause lit) bool { return cause != l && s.marks[cause.Var()] == 0 && s.levelOf(cause) > 0 }
		if reason := s.vars[l.Var()].reason; reason != 0 && !slices.ContainsFunc(s.clauses[reason], needed) {
			s.marks[l.Var()] |= implied
		}
	}
}
