// Package textbook is CDCL as exercise sheets prescribe it, for traced runs only. It counts each clause's true and
// false literals in place of watching two, so it always knows every unit clause and every pure literal.
// It never restarts or forgets.
package textbook

import (
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/engine"
)

type lit = engine.Lit

// tally is the state of one clause.
type tally struct {
	satisfied uint32 // true literals
	left      uint32 // literals that are not false
}

func (t tally) unit() bool { return t.satisfied == 0 && t.left == 1 }

// assignment says when and why an assigned variable got its value.
type assignment struct{ level, reason uint32 }

// Solver searches one formula, by the rules of its log. Clauses go by their numbers in the trace, and 0 is none.
type Solver struct {
	log    *engine.Log
	status cnf.Status

	// These are only appended to, so clones share what they have in common.
	clauses [][]lit
	occurs  [][]uint32 // by literal, in ascending order

	tallies []tally
	counts  []uint32 // by literal, the open clauses that hold it
	values  []int8
	vars    []assignment
	trail   []lit
	starts  []int // where each level above 0 starts on the trail

	conflict uint32      // the lowest-numbered false clause
	units    engine.Heap // clauses that may be unit: a heap under ClauseOrder, and otherwise a queue
	suspects engine.Heap // variables that may be pure
	suspect  []bool      // by variable, whether it is among them
	marks    []mark      // by variable; all 0 between conflicts

	decisions int64
	ranking   ranking
}

// New returns a solver that is driven by Step. A seed other than 0 shuffles its first decisions.
func New(f *cnf.Formula, rules engine.Rules, seed uint64) *Solver {
	n := f.NumVars()
	s := &Solver{
		log: &engine.Log{Rules: rules}, clauses: make([][]lit, 1), tallies: make([]tally, 1),
		occurs: make([][]uint32, 2*n), counts: make([]uint32, 2*n), values: make([]int8, 2*n),
		vars: make([]assignment, n), suspect: make([]bool, n), marks: make([]mark, n), ranking: newRanking(n, seed),
	}
	lits, marks := make([]lit, 0, f.NumLits()), make([]bool, 2*n)
	for _, clause := range f.Clauses() {
		lits, _ = engine.ImportClause(lits[len(lits):], clause, marks)
		if c := s.add(lits); len(lits) == 1 {
			s.enqueue(c)
		} else if len(lits) == 0 && s.conflict == 0 {
			s.conflict = c
		}
	}
	return s
}

// add stores a clause that has no true literal, and returns its number.
func (s *Solver) add(lits []lit) uint32 {
	c, t := uint32(len(s.clauses)), tally{}
	for _, l := range lits {
		s.occurs[l] = append(s.occurs[l], c)
		if s.values[l] == engine.Unassigned {
			t.left++
		}
	}
	s.clauses, s.tallies = append(s.clauses, lits), append(s.tallies, t)
	s.open(c)
	return c
}

// Clone returns an independent copy, which goes on exactly as s would.
func (s *Solver) Clone() *Solver {
	c := *s
	c.log, c.ranking, c.clauses, c.occurs = s.log.Clone(), s.ranking.clone(), slices.Clip(s.clauses), slices.Clone(s.occurs)
	for l := range c.occurs {
		c.occurs[l] = slices.Clip(c.occurs[l])
	}
	c.tallies, c.counts, c.values = slices.Clone(s.tallies), slices.Clone(s.counts), slices.Clone(s.values)
	c.vars, c.trail, c.starts = slices.Clone(s.vars), slices.Clone(s.trail), slices.Clone(s.starts)
	c.units, c.suspects, c.suspect, c.marks = slices.Clone(s.units), slices.Clone(s.suspects), slices.Clone(s.suspect), slices.Clone(s.marks)
	return &c
}

// Log returns the solver's log.
func (s *Solver) Log() *engine.Log { return s.log }

// Model returns the assignment that satisfied every clause.
func (s *Solver) Model() cnf.Model { return engine.ModelOf(s.values) }
