package solver

import (
	"slices"

	"github.com/satdoku/satdoku/solver/cnf"
	"github.com/satdoku/satdoku/solver/internal/cdcl"
	"github.com/satdoku/satdoku/solver/internal/dpll"
	"github.com/satdoku/satdoku/solver/internal/engine"
	"github.com/satdoku/satdoku/solver/internal/textbook"
	"github.com/satdoku/satdoku/solver/trace"
)

// tracedEngine is an engine that logs each move.
type tracedEngine interface {
	Step() cnf.Status
	Log() *engine.Log
	Model() cnf.Model
}

// Stepper gives the events of a run one at a time, and solves only as far as it is asked. It does no preprocessing,
// so every step can be followed in the formula's own clauses.
type Stepper struct {
	formula   compacted
	engine    tracedEngine
	log       *engine.Log
	next      int           // in the log
	resolvent []cnf.Lit     // of the last event, if that was a Resolve
	spare     []cnf.Lit     // room for the resolvents to come
	ledger    *trace.Ledger // of the events before the log's, if the run is to end with a refutation
	ended     bool
	model     cnf.Model
}

// NewStepper starts a run. Of the options, Engine, Heuristic, Seed and Rules apply, and Auto means CDCL.
// The formula must not change while the run goes on.
func NewStepper(f *cnf.Formula, opts Options) (*Stepper, error) {
	opts, err := opts.resolvedForSteps(f)
	if err != nil {
		return nil, err
	}
	s := &Stepper{formula: compact(&engine.Run{}, f)}
	rules := opts.Rules.forEngine(s.formula)
	switch {
	case opts.Engine == DPLL:
		s.engine = dpll.New(&engine.Run{}, s.formula.Formula, dpllHeuristics[opts.Heuristic], &engine.Log{})
	case opts.Rules.Textbook():
		s.engine = textbook.New(s.formula.Formula, rules, opts.Seed)
	default:
		s.engine = cdcl.NewTraced(s.formula.Formula, cdcl.Config{Seed: opts.Seed})
	}
	s.log = s.engine.Log()
	s.log.Rules = rules
	if opts.Rules.Refute {
		s.ledger = trace.NewLedger(s.formula.Formula)
	}
	return s, nil
}

// Next returns the next event, or false once the Result event has been returned.
func (s *Stepper) Next() (trace.Event, bool) {
	for s.next == len(s.log.Events) {
		if s.ended {
			return trace.Event{}, false
		}
		s.updateLedger()
		s.log.Empty()
		s.next = 0
		if status := s.engine.Step(); status != cnf.Unknown {
			s.end(status)
		}
	}
	event := s.log.Events[s.next]
	s.next++
	if event.Kind == trace.Resolve {
		// The log has only the literals that the step brings in.
		isPivot := func(l cnf.Lit) bool { return l.Var() == event.Pivot }
		s.resolvent = append(s.resolvent, event.Lits...)
		at := slices.IndexFunc(s.resolvent, isPivot)
		s.resolvent = slices.Delete(s.resolvent, at, at+1)
		event.Lits = s.kept(s.resolvent)
	} else {
		s.resolvent = s.resolvent[:0]
	}
	if s.formula.names != nil {
		return s.renamed(event), true
	}
	return event, true
}

// kept returns a copy that is never changed. Resolvents are many, so they share allocations.
func (s *Stepper) kept(lits []cnf.Lit) []cnf.Lit {
	const resolventsAtOnce = 32
	if len(s.spare) < len(lits) {
		s.spare = make([]cnf.Lit, resolventsAtOnce*len(lits))
	}
	n := copy(s.spare, lits)
	lits, s.spare = s.spare[:n:n], s.spare[n:]
	return lits
}

func (s *Stepper) updateLedger() {
	if s.ledger != nil {
		for _, e := range s.log.Events {
			s.ledger.Apply(e)
		}
	}
}

func (s *Stepper) end(status cnf.Status) {
	if status == cnf.Unsat && s.ledger != nil {
		s.updateLedger()
		s.log.Events = append(s.log.Events, s.ledger.Refutation()...)
	}
	if status == cnf.Sat {
		if model, err := s.formula.checkedModel(s.engine.Model()); err == nil {
			s.model = model
		} else {
			status = cnf.Unknown
		}
	}
	s.ended = true
	s.log.Emit(trace.Event{Kind: trace.Result, Status: status})
}

func (s *Stepper) renamed(e trace.Event) trace.Event {
	e.Lit, e.Pivot = s.formula.outer(e.Lit), int(s.formula.outer(cnf.Lit(e.Pivot)))
	inner := e.Lits
	e.Lits = nil
	for _, l := range inner {
		e.Lits = append(e.Lits, s.formula.outer(l))
	}
	return e
}

// Choose makes the n-th Decide event, counting from 1, take the literal, provided that it is unassigned then and
// that Next has not yet returned that event.
func (s *Stepper) Choose(n int64, l cnf.Lit) {
	if l = s.formula.inner(l); l == 0 {
		return
	}
	if s.log.Choices == nil {
		s.log.Choices = map[int64]engine.Lit{}
	}
	s.log.Choices[n] = engine.Import(l)
}

// Clone returns a checkpoint: an independent Stepper that goes on exactly as s would.
func (s *Stepper) Clone() *Stepper {
	c := *s
	c.resolvent, c.spare = slices.Clone(s.resolvent), nil
	switch e := s.engine.(type) {
	case *cdcl.Solver:
		c.engine = e.Clone()
	case *dpll.Solver:
		c.engine = e.Clone()
	case *textbook.Solver:
		c.engine = e.Clone()
	}
	if s.ledger != nil {
		c.ledger = s.ledger.Clone()
	}
	c.log = c.engine.Log()
	return &c
}

// Model returns the checked model of a run that has ended satisfiable, or else nil.
func (s *Stepper) Model() cnf.Model { return s.model }
