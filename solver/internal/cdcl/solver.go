// Package cdcl is a conflict-driven clause learning solver, one file a technique. Its state is flat slices of
// integers, so the collector has nothing to trace and a checkpoint is a handful of copies.
package cdcl

import (
	"slices"
	"time"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/engine"
)

type (
	lit      = engine.Lit
	variable = engine.Var
)

const (
	noLit      = engine.NoLit
	isFalse    = engine.False
	unassigned = engine.Unassigned
	isTrue     = engine.True
)

// Solver holds a formula that may grow between calls of Solve.
type Solver struct {
	*engine.Run
	// Simplifying is the time spent so far on simplification, not on search.
	Simplifying time.Duration

	// SharesProof keeps the original clauses in the proof, because another engine's steps rest on them.
	SharesProof bool

	config Config
	random engine.Random
	status cnf.Status // of the current call
	// refuted says that the clauses are unsatisfiable whatever is assumed.
	refuted bool

	arena   []lit
	watches watches

	values []int8 // by literal
	vars   []assignment
	states []varState
	trail  []lit
	levels []level // levels[0] is the root
	intact int     // how much of the trail has stayed since Changes
	head   int     // how much of the trail has been propagated

	assumptions []lit
	selectors   int // how many of the first assumptions only switch clauses on
	failed      []cnf.Lit

	scores scores
	queue  queue
	phases phases
	mode   mode

	restarts     restarts
	reduction    reduction
	schedule     schedule
	vivification vivification
	removed      extension
	sharing      sharing
	tracer       *tracer
	unswept      int // literals read where a call of Sweep would be too dear; sweepRead reports them

	scratch
}

// scratch is working memory that carries nothing from one step to the next.
type scratch struct {
	marks     []mark // by variable
	litMarks  []bool
	clause    []lit      // the clause being added or learned
	analyzed  []variable // marked seen
	explored  []variable // marked removable or poisoned
	touched   []uint32   // levels in the learned clause
	keys      []uint64   // for sorting
	unblocked []uint32   // places in the watch list being visited; it has room for the longest
}

// varState says how simplification may treat a variable.
type varState struct {
	removed bool // eliminated or substituted: in no clause, and valued by the extension stack
	frozen  bool // the caller needs it to stay
	settled bool // none of its clauses has changed since elimination last failed on it
}

// New returns a solver with no clauses.
func New(run *engine.Run, config Config) *Solver {
	s := &Solver{Run: run}
	s.Reset(config)
	return s
}

// Reset drops every clause and variable but keeps the memory.
func (s *Solver) Reset(config Config) {
	*s = Solver{
		Run: s.Run, config: config, random: engine.NewRandom(config.Seed),
		arena:   append(s.arena[:0], 0), // no clause lies at noRef
		watches: watches{lists: s.watches.lists[:0], pool: s.watches.pool[:0], pending: s.watches.pending[:0]},
		values:  s.values[:0], vars: s.vars[:0], states: s.states[:0],
		trail: s.trail[:0], levels: append(s.levels[:0], level{}),
		scores:  s.scores.emptied(),
		queue:   s.queue.emptied(),
		phases:  s.phases.emptied(),
		scratch: s.scratch,
	}
	s.marks, s.litMarks = s.marks[:0], s.litMarks[:0]
	s.mode = newMode(s.Run)
	s.reduction.next = s.Conflicts + reduceInterval
	s.phases.next = s.Conflicts + rephaseInterval
	s.vivification = vivification{next: s.Conflicts + vivifyInterval, ticks: s.Ticks}
	s.schedule = schedule{next: s.Conflicts + firstSimplification}
}

// Reseed changes the seed for the variables that are declared from now on.
func (s *Solver) Reseed(seed uint64) { s.config.Seed, s.random = seed, engine.NewRandom(seed) }

// Declare makes sure that variables 1 to n exist.
func (s *Solver) Declare(n int) {
	old := len(s.vars)
	if n <= old {
		return
	}
	s.values = extended(s.values, 2*n)
	s.litMarks = extended(s.litMarks, 2*n)
	s.watches.lists = extended(s.watches.lists, 2*n)
	s.Sweep(n - old)
	s.vars = extended(s.vars, n)
	s.states = extended(s.states, n)
	s.marks = extended(s.marks, n)
	s.trail = slices.Grow(s.trail, n-len(s.trail))
	s.phases.extend(n)
	s.Sweep(n - old)
	s.scores.extend(n)
	s.Sweep(n - old)
	s.queue.extend(n)
	if s.config.Seed != 0 {
		s.shuffle(old)
	}
}

// extended returns s at length n, with zeros in the new part.
func extended[T any](s []T, n int) []T { return append(s, make([]T, n-len(s))...) }

// Clone returns an independent copy that goes on exactly as s would.
func (s *Solver) Clone() *Solver {
	c, run := *s, *s.Run
	c.Run = &run
	c.arena = slices.Clone(s.arena)
	c.watches = s.watches.clone()
	c.values, c.vars, c.states = slices.Clone(s.values), slices.Clone(s.vars), slices.Clone(s.states)
	c.trail = append(make([]lit, 0, len(s.vars)), s.trail...)
	c.levels = slices.Clone(s.levels)
	c.assumptions, c.failed = slices.Clone(s.assumptions), slices.Clone(s.failed)
	c.scores, c.queue, c.phases = s.scores.clone(), s.queue.clone(), s.phases.clone()
	c.removed = slices.Clone(s.removed)
	c.tracer = s.tracer.clone()
	c.scratch = scratch{marks: make([]mark, len(s.marks)), litMarks: make([]bool, len(s.litMarks))}
	return &c
}

// Model returns the assignment that Solve has just found, extended to the variables that simplification removed.
func (s *Solver) Model() cnf.Model {
	model := engine.ModelOf(s.values)
	s.removed.extend(model)
	return model
}
