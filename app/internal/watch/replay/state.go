// Package replay follows a solver's trace: the state after any number of steps, and a timeline that moves through a
// run of any length, either way, in bounded memory.
package replay

import (
	"cmp"
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/trace"
)

// Assignment is one entry of the trail.
type Assignment struct {
	Step   int64 // the step that made it
	Lit    cnf.Lit
	Level  int32
	Reason int32 // the clause that forced it, or 0
	Kind   trace.Kind
}

// IsGuess reports whether the assignment opened its level.
func (a Assignment) IsGuess() bool { return a.Kind == trace.Decide || a.Kind == trace.Flip }

// Analysis is the conflict in hand. It lasts from a Conflict step until the Backtrack that follows.
type Analysis struct {
	Conflict  int       // the false clause, or 0 when there is no conflict
	Pivots    []int     // the variables resolved away so far
	Resolvent []cnf.Lit // the clause that they have led to
	Before    []cnf.Lit // the resolvent as it was before the latest Resolve or Learn
	Learned   int       // its number, once it is learned

	Derivation *Derivation // of the resolvent, if the state derives
}

// State is everything that the views show. It is a function of the formula and the events applied, and nothing else.
type State struct {
	Formula  *cnf.Formula
	Step     int64       // the number of events applied
	Event    trace.Event // the last of them
	Previous trace.Kind  // the kind of the one before it
	Level    int
	Trail    []Assignment
	Undone   []Assignment // what the latest Backtrack took off the trail
	Analysis Analysis
	Stats    Stats
	History  History
	Tree     Tree

	positions []int32 // by variable: its index in Trail plus one, or 0
	values    []int8  // by literal, with 0 in the middle. A frame evaluates every clause, so Value must not branch.
	learned   learnedClauses
	derives   bool // it keeps what a proof is drawn from
}

// NewState returns the state before the first step.
func NewState(f *cnf.Formula) *State {
	return &State{Formula: f, positions: make([]int32, f.NumVars()+1), values: make([]int8, 2*f.NumVars()+1)}
}

// Apply takes one step.
func (s *State) Apply(e trace.Event) {
	s.Step++
	s.Previous, s.Event = s.Event.Kind, e
	if e.Kind != trace.Forget {
		s.learned.sweep()
	}
	levelBefore := s.Level
	switch e.Kind {
	case trace.Decide, trace.Flip, trace.Propagate, trace.Pure:
		s.assign(e)
	case trace.Conflict:
		s.Analysis = Analysis{Conflict: e.Clause, Resolvent: s.Clause(e.Clause)}
	case trace.Resolve:
		s.Analysis.Pivots = append(s.Analysis.Pivots, e.Pivot)
		s.Analysis.Before, s.Analysis.Resolvent = s.Analysis.Resolvent, e.Lits
	case trace.Learn:
		s.learned.add(e.Clause, e.Lits)
		s.Analysis.Before, s.Analysis.Resolvent, s.Analysis.Learned = s.Analysis.Resolvent, e.Lits, e.Clause
	case trace.Backtrack:
		s.backtrack(e.Level)
	case trace.Forget:
		s.learned.forget(e.Clause)
	case trace.Restart, trace.Result:
	}
	s.Stats.count(s, levelBefore)
	if s.derives {
		s.derive()
	}
	s.History.record(s)
	s.Tree.grow(s)
}

func (s *State) assign(e trace.Event) {
	s.Level = e.Level
	s.Trail = append(s.Trail, Assignment{s.Step, e.Lit, int32(e.Level), int32(e.Clause), e.Kind})
	s.positions[e.Lit.Var()] = int32(len(s.Trail))
	s.setValue(e.Lit, 1)
}

func (s *State) setValue(l cnf.Lit, value int8) {
	middle := len(s.values) / 2
	s.values[middle+int(l)], s.values[middle-int(l)] = value, -value
}

func (s *State) backtrack(level int) {
	kept := s.LevelStart(level + 1)
	s.Undone = append(s.Undone[:0], s.Trail[kept:]...)
	for _, a := range s.Undone {
		s.positions[a.Lit.Var()] = 0
		s.setValue(a.Lit, 0)
	}
	s.Trail, s.Level, s.Analysis = s.Trail[:kept], level, Analysis{}
}

// LevelStart returns the index in Trail of the first assignment at the level or above.
func (s *State) LevelStart(level int) int {
	i, _ := slices.BinarySearchFunc(s.Trail, level, func(a Assignment, level int) int {
		return cmp.Compare(int(a.Level), level)
	})
	return i
}

// Position returns the index in Trail of the variable's assignment, or -1.
func (s *State) Position(variable int) int { return int(s.positions[variable]) - 1 }

// Assignment returns the variable's entry on the trail, if it has one.
func (s *State) Assignment(variable int) (Assignment, bool) {
	if i := s.Position(variable); i >= 0 {
		return s.Trail[i], true
	}
	return Assignment{}, false
}

// Value returns 1 for a true literal, -1 for a false one and 0 for one that is unassigned.
func (s *State) Value(l cnf.Lit) int8 { return s.values[len(s.values)/2+int(l)] }

// AboveRoot returns the clause without its literals that are false at level 0, which nothing can make true.
func (s *State) AboveRoot(clause []cnf.Lit) []cnf.Lit {
	return slices.DeleteFunc(slices.Clone(clause), func(l cnf.Lit) bool {
		a, assigned := s.Assignment(l.Var())
		return assigned && a.Lit == -l && a.Level == 0
	})
}

// Assigned reports whether the last step put a literal on the trail.
func (s *State) Assigned() bool { return len(s.Trail) > 0 && s.Trail[len(s.Trail)-1].Step == s.Step }

// Finished reports whether the run is over.
func (s *State) Finished() bool { return s.Event.Kind == trace.Result }

// Clone returns a state that goes on independently.
func (s *State) Clone() *State {
	c := *s
	c.Trail, c.Undone = slices.Clone(s.Trail), slices.Clone(s.Undone)
	c.Analysis.Pivots = slices.Clone(s.Analysis.Pivots)
	c.History.Spans = slices.Clone(s.History.Spans)
	c.Tree.Nodes = slices.Clone(s.Tree.Nodes)
	c.positions, c.values = slices.Clone(s.positions), slices.Clone(s.values)
	c.learned.clauses = slices.Clone(s.learned.clauses)
	return &c
}

// Jumped returns the learned clause that the last step jumped back for, or nil if it was no such step.
func (s *State) Jumped() []cnf.Lit {
	if s.Event.Kind != trace.Backtrack || s.Previous != trace.Learn {
		return nil
	}
	return s.learned.clauses[len(s.learned.clauses)-1].lits
}
